"""The union and the intersection of two graphs on the same vertices."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..base import Array, Flag, show, show_keyword
from ..errors import INVALID_OPERAND, SGBError
from ..graph import (
    Graph,
    GraphBuilder,
    Records,
    double_compound_id,
    first_alike,
    merge_parallels,
    patched_nodes,
)
from ._operands import ArcList, check_operand, direction_of, with_nodes_of


def gunion(
    g: Graph, gg: Graph, multi: Flag = False, directed: Flag | None = None
) -> Graph:
    """Return the vertices of `g`, with the edges of both graphs.

    Parameters
    ----------
    g, gg : Graph
        Vertices are matched by position. Those of `gg` beyond ``g.n`` are left out.
    multi : bool
        Whether to keep parallel edges. If not, they are merged into the shortest.
    directed : bool, optional
        Whether to take the graphs as directed, and to make arcs. By default, whether
        one of them is directed.

    Returns
    -------
    Graph
        It has the nodes of `g`.

    See Also
    --------
    intersection : The edges that both have.
    networkx.compose : A union that matches nodes by their labels.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> rook, bishop = sgbnx.core.board(piece=-1), sgbnx.core.board(piece=-2)
    >>> queen = sgbnx.core.gunion(rook, bishop)
    >>> queen.n, queen.m // 2
    (64, 728)
    """
    id, graph, directed, ours, theirs = _check_operands(
        "gunion", g, gg, multi, directed
    )
    arcs = (ours + theirs).edges(directed)
    arcs = arcs[np.argsort(arcs.tails, kind="stable")]
    return _with_edges(id, graph, arcs, multi, directed)


def intersection(
    g: Graph, gg: Graph, multi: Flag = False, directed: Flag | None = None
) -> Graph:
    """Return the vertices of `g`, with the edges that both graphs have.

    An edge has the length that it has in `gg`, or that of the shortest such edge of `g`
    if this is greater.

    Parameters
    ----------
    g, gg : Graph
        Vertices are matched by position.
    multi : bool
        Whether two vertices get as many edges as they have in both graphs. If not,
        those are merged into the shortest.
    directed : bool, optional
        Whether to take the graphs as directed, and to make arcs. By default, whether
        one of them is directed.

    Returns
    -------
    Graph
        It has the nodes of `g`.

    See Also
    --------
    gunion : The edges that either has.
    networkx.intersection : An intersection that matches nodes by their labels.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> ring, path = sgbnx.core.board(5, wrap=1), sgbnx.core.board(5)
    >>> sgbnx.core.intersection(ring, path).m // 2
    4
    """
    id, graph, directed, ours, theirs = _check_operands(
        "intersection", g, gg, multi, directed
    )
    ours, theirs = ours.edges(directed), theirs.edges(directed)
    both = ours + theirs
    first = first_alike(both.tails, both.tips, True)
    own, match = first[: len(ours)], first[len(ours) :]
    shortest = ours.lengths.copy()
    np.minimum.at(shortest, own, ours.lengths)

    shared = match < len(ours)
    arcs, match = theirs[shared], match[shared]
    arcs = replace(arcs, lengths=np.maximum(shortest[match], arcs.lengths))
    if multi:
        arcs = arcs[_earlier_alike(match) < np.bincount(own)[match]]
    return _with_edges(id, graph, arcs, multi, directed)


def _with_edges(
    id: str, graph: Records, arcs: ArcList, multi: Flag, directed: bool
) -> Graph:
    edges = arcs.tails, arcs.tips, arcs.lengths
    sources, targets, lengths = edges if multi else merge_parallels(*edges, directed)
    builder = GraphBuilder(id, graph.n, len(sources), directed)
    builder.add(sources, targets, len=lengths)
    return with_nodes_of(graph, builder)


def _check_operands(
    name: str, g: Graph, gg: Graph, multi: Flag, directed: Flag | None
) -> tuple[str, Records, bool, ArcList, ArcList]:
    one, two = check_operand("g", g), check_operand("gg", gg)
    directed = direction_of(directed, one, two)
    if one.extras and two.extras:
        _check_order(patched_nodes(one, one.extras), patched_nodes(two, two.extras))
    after = f",{bool(multi):d},{directed:d})"
    return (
        double_compound_id(f"{name}(", one.id, ",", two.id, after),
        one,
        directed,
        ArcList.of(one, directed),
        ArcList.of(two, directed, below=one.n),
    )


def _check_order(ours: Sequence[Any], theirs: Sequence[Any]) -> None:
    """Refuse graphs from NetworkX in which one node would be taken for two."""
    position = {node: i for i, node in enumerate(ours)} if ours != theirs else {}
    for i, node in enumerate(theirs if position else ()):
        if position.get(node, i) != i:
            raise SGBError(
                f"vertices are matched by position, but the node {show(node)} is "
                f"vertex {position[node]} of g and vertex {i} of gg; use NetworkX's "
                "operator, or convert them with " + show_keyword("extras", False),
                code=INVALID_OPERAND,
            )


def _earlier_alike(keys: Array) -> Array:
    """Count for each key its occurrences before it."""
    order = np.argsort(keys, kind="stable")
    counts = np.empty_like(order)
    counts[order] = np.arange(len(keys)) - np.searchsorted(keys[order], keys[order])
    return counts
