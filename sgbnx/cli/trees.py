"""``sgbnx trees``."""

from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import chain, islice, starmap
from typing import TYPE_CHECKING, Any

import click

from .._labels import word
from . import _options
from ._facts import find_node
from ._terminal import emit

if TYPE_CHECKING:
    from ..convert._table import NetworkX, Table

_LINES_AT_ONCE = 4096


@click.command()
@click.argument("file")
@click.option("--count", is_flag=True, help="Print only their exact number.")
@click.option("--changes", is_flag=True, help="After the first tree, print only swaps.")
@click.option(
    "--limit", type=click.IntRange(0), metavar="N", help="Stop after N trees."
)
@click.option("--root", metavar="NODE", help="Count a digraph's trees from this node.")
@_options.reading
def trees(
    file: str,
    count: bool,
    changes: bool,
    limit: int | None,
    root: str | None,
    **reading: Any,
) -> None:
    """List a graph's spanning trees, one to a line, or count them.

    An edge is u--v, and u--v#key if it has a parallel one. Each tree is one swap from
    the one before; this is not the order of weight.
    """
    if count and (changes or limit is not None):
        raise click.UsageError("--count allows neither --changes nor --limit")
    from ..trees import number_of_spanning_trees
    from ._files import Input

    source = Input(file, **reading)
    G = source.networkx()
    if not G:
        raise click.ClickException(f"{source.name}: the graph has no nodes")
    if root is not None and not (count and G.is_directed()):
        raise click.UsageError("--root applies only to --count of a directed graph")
    if G.is_directed() and root is None:
        raise click.ClickException(
            f"{source.name}: the graph is directed, so its trees can only be counted, "
            "with --count --root NODE"
        )
    if count:
        start = None if root is None else find_node("--root", root, G)
        total = int(number_of_spanning_trees(G, root=start))
        emit([f"{Decimal(total)}\n"])  # which, unlike int, prints any number of digits
    else:
        emit(_listing(G, changes, limit))


def _listing(G: "NetworkX", changes: bool, limit: int | None) -> Iterator[str]:
    from ..core.errors import warn
    from ..trees import enumeration_of
    from ._total import tree_total

    enumeration, table = enumeration_of(G)
    if not enumeration.connected:
        warn("the graph is not connected, so it has no spanning tree")
        return iter(())
    names = _names(table)
    if changes:
        first, swaps = enumeration.changes(names)
        lines: Iterator[str] = chain(
            [" ".join(first or ())], starmap("- {} + {}".format, swaps)
        )
    else:
        lines = map(" ".join, enumeration.trees(names))
    return _in_blocks(lines, limit, tree_total(len(G), table.sources, table.targets))


def _names(table: "Table") -> list[str]:
    alike = Counter(pairs := table.pairs())
    return [
        f"{word(u)}--{word(v)}" + (f"#{word(*key)}" if alike[pair] > 1 else "")
        for (u, v, *key), pair in zip(table.edges(), pairs, strict=True)
    ]


def _in_blocks(
    lines: Iterator[str], limit: int | None, total: Callable[[], int | None]
) -> Iterator[str]:
    """Join the lines in blocks that start small, so that the first comes at once."""
    from ..core._progress import report

    done, size = 0, 1
    while block := list(
        islice(lines, size if limit is None else min(size, limit - done))
    ):
        yield (text := "\n".join(block) + "\n")
        done += len(block)
        size = min(2 * size, _LINES_AT_ONCE) if len(text) < 1 << 20 else size
        bounds = [bound for bound in (limit, total()) if bound is not None]
        report("trees", done, min(bounds, default=None), " trees")
