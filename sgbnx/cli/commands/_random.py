"""``sgbnx random``."""

from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

import click

from .. import options
from ..options import Command


def _parse_weights(_: object, __: object, text: str | None) -> list[int] | None:
    if text is None:
        return None
    from ...core.rand import distribution

    try:
        text = Path(text[1:]).read_text("utf-8-sig") if text[:1] == "@" else text
        return distribution([*map(_parse_weight, text.replace(",", " ").split())])
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


def _parse_weight(text: str) -> Fraction | float:
    return Fraction(text) if text.isdecimal() else float(text)


def _weights_option(name: str, help: str) -> Callable[[Command], Command]:
    return click.option(name, metavar="WEIGHTS", callback=_parse_weights, help=help)


@click.command(context_settings={"show_default": True})
@click.argument("n", type=int)
@click.argument("m", type=int)
@options.graph_output
@options.seed
@click.option(
    "--multi",
    type=click.IntRange(-1, 1),
    default=0,
    help="1 allows parallel edges; -1 merges them and keeps the shortest.",
)
@click.option("--self-loops", is_flag=True, help="Allow loops.")
@click.option("--directed", is_flag=True, help="Make arcs.")
@click.option(
    "--bipartite",
    type=int,
    metavar="N1",
    help="Join only the first N1 vertices with the others.",
)
@click.option(
    "--connected",
    is_flag=True,
    help="Make a random tree with further edges, which is not Knuth's graph.",
)
@click.option("--min-len", default=1, help="The least length.")
@click.option("--max-len", default=1, help="The greatest length.")
@_weights_option(
    "--dist-from", "For each vertex, or each of the first part, as a first end."
)
@_weights_option(
    "--dist-to", "For each vertex, or each of the second part, as a second end."
)
@_weights_option(
    "--dist-len", "For each length; this applies random_lengths afterwards."
)
def random(
    n: int,
    m: int,
    output: str,
    to: str | None,
    plain_records: bool,
    lossy: bool,
    bipartite: int | None,
    connected: bool,
    dist_len: list[int] | None,
    **keywords: Any,
) -> None:
    """Make Knuth's random graph with N vertices and M edges.

    WEIGHTS say how likely each outcome is: numbers with commas between them, or @FILE
    for a file of numbers.
    """
    from ... import core
    from ...core.rand import check_seed
    from ..files import OutputFile

    target = OutputFile(output, to, plain_records, lossy)
    keywords["seed"] = check_seed(keywords["seed"])  # one for the edges and the lengths
    if connected:
        g = core.random_connected_graph(n, m, **_for_connected(bipartite, keywords))
    elif bipartite is None:
        g = core.random_graph(n, m, **keywords)
    else:
        renamed = _for_bigraph(n, bipartite, keywords)
        g = core.random_bigraph(bipartite, n - bipartite, m, **renamed)
    if dist_len:
        lengths = keywords["min_len"], keywords["max_len"], dist_len
        core.random_lengths(g, keywords["directed"], *lengths, keywords["seed"])
    target.write(g)


def _for_connected(bipartite: int | None, keywords: dict[str, Any]) -> dict[str, Any]:
    """Return the keywords of random_connected_graph for those of random_graph."""
    taken = {name: keywords[name] for name in ("min_len", "max_len", "seed")}
    for name, value in (keywords | {"bipartite": bipartite is not None}).items():
        if value and name not in taken:
            option = name.replace("_", "-")
            raise click.UsageError(f"--connected does not allow --{option}")
    return taken


def _for_bigraph(n: int, first: int, keywords: dict[str, Any]) -> dict[str, Any]:
    """Return the keywords of random_bigraph for those of random_graph."""
    if not 0 < first < n:
        raise click.UsageError(f"--bipartite {first} must be from 1 to N - 1 = {n - 1}")
    keywords = dict(keywords)
    if keywords.pop("directed") | keywords.pop("self_loops"):
        raise click.UsageError("--bipartite allows neither --directed nor --self-loops")
    keywords["dist1"], keywords["dist2"] = map(keywords.pop, ["dist_from", "dist_to"])
    return keywords
