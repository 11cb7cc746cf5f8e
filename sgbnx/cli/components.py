"""``sgbnx components``."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Any

import click

from .._labels import word
from . import _options
from ._facts import find_node, print_json, print_table, some_of

if TYPE_CHECKING:
    from ..components import Decomposition

_ROWS_AT_ONCE = 1 << 16
_LONG = click.IntRange(-(2**61), 2**61)


@click.command()
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option("-o", "--output", metavar="CSV", help="Write each vertex's component.")
@_options.escape_formulas
@_options.as_json
@click.option(
    "--connected",
    "pairs",
    nargs=2,
    multiple=True,
    metavar="A B",
    help="Is there a path?",
)
@click.option(
    "--vertex", "vertices", multiple=True, metavar="V", help="Show V's component."
)
@click.option(
    "--nodes",
    type=(_LONG, _LONG),
    metavar="FIRST LAST",
    help="Count these vertices even if no edge has them.",
)
@_options.method
@click.option(
    "--jobs", type=click.IntRange(1, 1024), metavar="N", help="Use N threads."
)
@click.option("--scheduler", metavar="ADDRESS", help="Use this Dask cluster.")
@_options.reading
def components(
    files: tuple[str, ...],
    output: str | None,
    escape_formulas: bool,
    as_json: bool,
    pairs: tuple[tuple[str, str], ...],
    vertices: tuple[str, ...],
    nodes: tuple[int, int] | None,
    method: Any,
    jobs: int | None,
    scheduler: str | None,
    **reading: Any,
) -> None:
    """Find the components of a graph, or of all edges in some files.

    Direction is ignored. Edge files are streamed, so they may be larger than memory.
    """
    if output == "-" and (as_json or pairs or vertices):
        raise click.UsageError(
            "-o - leaves no room for --json, --connected or --vertex"
        )
    if nodes and nodes[0] > nodes[1]:
        raise click.UsageError(f"--nodes {nodes[0]} {nodes[1]} has FIRST above LAST")
    from ..components import Decomposition
    from ._cells import FormulaGuard
    from ._files import Input, write_bytes
    from ._workers import workers

    sources = [Input(file, **reading) for file in files]
    d = Decomposition(method)
    d.add_nodes(range(nodes[0], nodes[1] + 1) if nodes else ())
    with workers(jobs, scheduler) as keywords:
        for streamed, group in groupby(sources, lambda source: source.is_edge_file):
            if streamed:
                alike = list(group)
                options = alike[0].edge_options
                d.add_edges([source.file for source in alike], **keywords, **options)
            for source in () if streamed else group:
                d.add_edges(source.graph())

    facts = _facts(d, pairs, vertices)
    if output:
        write_bytes(output, _csv(d, FormulaGuard() if escape_formulas else str))
    if as_json:
        print_json(facts)
    elif output != "-":
        print_table(_rows(facts))


def _facts(
    d: "Decomposition", pairs: tuple[tuple[str, str], ...], vertices: tuple[str, ...]
) -> dict[str, Any]:
    sizes = d.sizes()
    ends = [[find_node("--connected", end, d.ring) for end in pair] for pair in pairs]
    return {
        "nodes": len(d.ring),
        "components": len(d),
        "connected": d.is_connected(),
        "singletons": sizes.count(1),
        "largest": max(sizes, default=None),
        "smallest": min(sizes, default=None),
        "mean_size": d.mean_size() if sizes else None,
        "pairs": [{"pair": pair, "connected": d.connected(*pair)} for pair in ends],
        "vertices": [_about(d, find_node("--vertex", v, d.ring)) for v in vertices],
    }


def _about(d: "Decomposition", vertex: Any) -> dict[str, Any]:
    try:
        members = sorted(d.component(vertex))
    except TypeError:  # numbers beside text
        members = sorted(d.component(vertex), key=str)
    bounds = members[0], members[-1]
    return {
        "vertex": vertex,
        "size": len(members),
        "bounds": bounds,
        "members": members,
    }


def _rows(facts: dict[str, Any]) -> Iterator[tuple[str, object]]:
    for name, value in facts.items():
        if value is not None and not isinstance(value, list):
            yield name.replace("_", " "), value
    for answer in facts["pairs"]:
        yield (
            "path from {} to {}".format(*map(word, answer["pair"])),
            answer["connected"],
        )
    for about in facts["vertices"]:
        span = "from {} to {}".format(*map(word, about["bounds"]))
        text = f"size {about['size']}, {span}: {some_of(about['members'])}"
        yield f"component of {word(about['vertex'])}", text


def _csv(d: "Decomposition", guard: Callable[[str], str]) -> Iterator[bytes]:
    from ..core._progress import report
    from ..core._work import pieces
    from ._cells import quoted

    yield b"vertex,component\n"
    vertices, numbers = d.labels()
    for piece in pieces(len(vertices), _ROWS_AT_ONCE):
        cells = vertices[piece].tolist()
        if vertices.dtype == object:
            cells = [quoted(guard(str(cell))) for cell in cells]
        rows = map("{},{}\n".format, cells, numbers[piece].tolist())
        yield "".join(rows).encode(errors="backslashreplace")
        report("writing", piece.stop, len(vertices), " rows")
