"""``sgbnx trees``."""

from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from .. import options

if TYPE_CHECKING:
    from ...convert import NetworkXGraph

_EXCLUDES = {
    "--count": ("--changes", "--limit", "--by-weight", "--random"),
    "--log": ("--changes", "--limit", "--by-weight", "--random"),
    "--random": ("--changes", "--limit", "--by-weight"),
    "--changes": ("--by-weight", "--root"),
    "--root": ("--roots",),
}
_NEEDS_ONE_OF = {
    "--json": ("--count", "--log"),
    "--seed": ("--random",),
    "--weight": ("--by-weight", "--random", "--count", "--log"),
}


@click.command()
@click.argument("file")
@click.option("--count", is_flag=True, help="Print only their exact number.")
@click.option("--log", is_flag=True, help="Print only that number's natural logarithm.")
@click.option("--changes", is_flag=True, help="After the first tree, print only swaps.")
@click.option("--by-weight", is_flag=True, help="List the lightest trees first.")
@click.option(
    "--random", type=click.IntRange(0), metavar="K", help="Draw K trees at random."
)
@options.seed
@click.option(
    "--limit", type=click.IntRange(0), metavar="N", help="Stop after N trees."
)
@click.option("--root", metavar="NODE", help="Where a digraph's trees lead from.")
@click.option(
    "--roots",
    metavar="NODES",
    multiple=True,
    help="Give forests, with one of these in each tree.",
)
@click.option(
    "--include", metavar="EDGES", multiple=True, help="Edges that every tree has."
)
@click.option(
    "--exclude", metavar="EDGES", multiple=True, help="Edges that no tree has."
)
@click.option("--weight", metavar="NAME", help="The edge attribute with the weights.")
@options.as_json
@options.input_options
def trees(
    file: str,
    count: bool,
    log: bool,
    changes: bool,
    by_weight: bool,
    random: int | None,
    seed: int | None,
    limit: int | None,
    root: str | None,
    roots: tuple[str, ...],
    include: tuple[str, ...],
    exclude: tuple[str, ...],
    weight: str | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """List a graph's spanning trees, one to a line, or count them.

    An edge is u--v, and u--v#key if it has a parallel one. By default each tree is one
    swap from the one before. --by-weight goes by the attribute 'weight' unless --weight
    names another. Draws and counts ignore weights unless --weight is given.

    NODES and EDGES are lists with commas or spaces, and their flags may be repeated.
    """
    _check_flags(click.get_current_context())
    from ..files import InputFile
    from ..terminal import find_node, write_stdout
    from . import _tree_lines as lines
    from ._tree_constraints import find_constraints

    source = InputFile(file, **reading)
    G = source.networkx()
    if not G:
        raise click.ClickException(f"{source.name}: the graph has no nodes")
    if root is not None and not G.is_directed():
        raise click.UsageError(
            "--root applies only to a directed graph; --roots gives forests"
        )
    if G.is_directed() and changes and roots:
        raise click.UsageError("--changes applies only to an undirected graph")
    if G.is_directed() and root is None and not roots:
        raise click.ClickException(
            f"{source.name}: the graph is directed, so its trees need a root: list "
            "them with --root NODE, or count them with --count --root NODE"
        )
    if weight is not None or by_weight:
        _check_attribute(G, weight)
    wanted: dict[str, Any] = find_constraints(
        G, roots=roots, include=include, exclude=exclude
    )
    if root is not None:
        wanted["root"] = find_node("--root", root, G)
    if count or log:
        _print_count(G, wanted, weight, log, as_json)
    elif random is not None:
        write_stdout(lines.lines_at_random(G, wanted, weight, seed, random))
    elif by_weight:
        name = "weight" if weight is None else weight
        write_stdout(lines.lines_by_weight(G, wanted, name, limit))
    elif G.is_directed():
        write_stdout(lines.lines_from_root(G, wanted, limit))
    else:
        write_stdout(lines.lines_by_swaps(G, wanted, changes, limit))


def _check_flags(context: click.Context) -> None:
    given = {
        parameter.opts[0]
        for parameter in context.command.params
        if context.get_parameter_source(parameter.name or "") != ParameterSource.DEFAULT
    }
    for flag, others in _EXCLUDES.items():
        for other in others:
            if {flag, other} <= given:
                raise click.UsageError(f"{flag} cannot be combined with {other}")
    for flag, others in _NEEDS_ONE_OF.items():
        if flag in given and given.isdisjoint(others):
            raise click.UsageError(f"{flag} applies only to {' or '.join(others)}")


def _check_attribute(G: "NetworkXGraph", weight: str | None) -> None:
    """Say so if no edge has the attribute, since all would silently count as 1."""
    from ...core.errors import warn

    name, rows = "weight" if weight is None else weight, G.edges.values()
    if rows and not any(name in row for row in rows):
        found = ", ".join(sorted({repr(key) for row in rows for key in row})) or "none"
        problem = f"no edge has the attribute {name!r} (they have {found})"
        if weight is not None:
            raise click.ClickException(f"--weight {weight}: {problem}")
        warn(f"{problem}, so all trees weigh the same; --weight NAME chooses another")


def _print_count(
    G: "NetworkXGraph",
    wanted: dict[str, Any],
    weight: str | None,
    log: bool,
    as_json: bool,
) -> None:
    from ...components import decompose
    from ...trees import log_number_of_spanning_trees, number_of_spanning_trees
    from ..terminal import print_json, write_stdout

    function = log_number_of_spanning_trees if log else number_of_spanning_trees
    total = function(G, weight=weight, **wanted)
    if as_json:
        size = {"nodes": len(G), "components": len(decompose(G))}
        print_json({**size, "log_trees" if log else "trees": total})
    elif isinstance(total, Fraction) and total.denominator > 1:
        write_stdout([f"{Decimal(total.numerator)}/{Decimal(total.denominator)}\n"])
    else:  # Decimal, unlike int, prints any number of digits
        shown = total if isinstance(total, float) else Decimal(int(total))
        write_stdout([f"{shown}\n"])
