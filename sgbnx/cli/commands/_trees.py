"""``sgbnx trees``."""

from decimal import Decimal
from typing import Any

import click

from .. import options


@click.command()
@click.argument("file")
@click.option("--count", is_flag=True, help="Print only their exact number.")
@click.option("--changes", is_flag=True, help="After the first tree, print only swaps.")
@click.option(
    "--limit", type=click.IntRange(0), metavar="N", help="Stop after N trees."
)
@click.option("--root", metavar="NODE", help="Count a digraph's trees from this node.")
@options.as_json
@options.reading
def trees(
    file: str,
    count: bool,
    changes: bool,
    limit: int | None,
    root: str | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """List a graph's spanning trees, one to a line, or count them.

    An edge is u--v, and u--v#key if it has a parallel one. Each tree is one swap from
    the one before; this is not the order of weight.
    """
    if count and (changes or limit is not None):
        raise click.UsageError("--count allows neither --changes nor --limit")
    if as_json and not count:
        raise click.UsageError("--json applies only to --count")
    from ...components import decompose
    from ...trees import number_of_spanning_trees
    from ..files import InputFile
    from ..terminal import emit, find_node, print_json
    from ._tree_lines import tree_lines

    source = InputFile(file, **reading)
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
    if not count:
        emit(tree_lines(G, changes, limit))
        return
    start = None if root is None else find_node("--root", root, G)
    total = int(number_of_spanning_trees(G, root=start))
    if as_json:
        print_json({"nodes": len(G), "components": len(decompose(G)), "trees": total})
    else:
        emit([f"{Decimal(total)}\n"])  # which, unlike int, prints any number of digits
