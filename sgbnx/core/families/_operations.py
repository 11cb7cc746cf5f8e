"""The complement of a graph, and the products of two."""

import numpy as np

from ..base import STEPS, Array, integer, pieces, ragged_pieces
from ..graph import Graph, GraphBuilder, NamePairs, compound_id, double_compound_id
from ._operands import HALF_A_NAME, ArcList, names_of, operand
from ._sizes import check_billion


def complement(
    g: Graph, copy: bool = False, self_loops: bool = False, directed: bool = False
) -> Graph:
    """Return the graph that joins the vertices that `g` does not.

    Parameters
    ----------
    g : Graph
    copy : bool
        Join those that `g` does join instead, each pair once.
    self_loops : bool
        Whether the result may have loops.
    directed : bool
        Whether to take `g` as directed, and to make arcs.

    Returns
    -------
    Graph
        It has the names of `g`, and every length is 1.

    Examples
    --------
    >>> sgbnx.core.complement(sgbnx.core.board(4))
    <Graph 'complement(board(4,0,0,0,1,0,0),0,0,0)': 4 vertices, 6 arcs>
    """
    graph = operand("g", g, with_lengths=False)
    copy, self_loops, directed = bool(copy), bool(self_loops), bool(directed)
    id = compound_id("complement(", graph.id, f",{copy:d},{self_loops:d},{directed:d})")
    n, arcs = graph.n, ArcList.of(graph, directed).edges(directed)
    arcs = arcs[(arcs.tails != arcs.tips) | self_loops]
    joined = np.unique(arcs.tails * n + arcs.tips)
    pairs = n * (n - 1) // (1 if directed else 2) + (n if self_loops else 0)
    builder = GraphBuilder(
        id, n, len(joined) if copy else pairs - len(joined), directed
    )
    if copy:
        builder.add(*np.divmod(joined, n))
        return builder.finish(names_of(graph))
    for rows in pieces(n, STEPS // (n + 1) + 1):
        ahead = np.arange(n) - np.arange(rows.start, rows.stop)[:, None]
        apart = (ahead != 0 if directed else ahead > 0) | (ahead == 0) & self_loops
        start, stop = np.searchsorted(joined, [rows.start * n, rows.stop * n])
        apart.ravel()[joined[start:stop] - rows.start * n] = False
        sources, targets = np.nonzero(apart)
        builder.add(sources + rows.start, targets)
    return builder.finish(names_of(graph))


def product(g: Graph, gg: Graph, type: int = 0, directed: bool = False) -> Graph:
    """Return a product of two graphs, whose vertices are the pairs of theirs.

    Parameters
    ----------
    g, gg : Graph
    type : int
        0 is the Cartesian product, in which an edge moves in one of the graphs and
        keeps its length. 1 is the tensor product, in which it moves in both and has the
        smaller length. 2 is the strong product, with both kinds of edges.
    directed : bool
        Whether to take the graphs as directed, and to make arcs.

    Returns
    -------
    Graph
        A vertex has the two names, with a comma between them.

    Examples
    --------
    >>> prism = sgbnx.core.product(sgbnx.core.board(3, wrap=1), sgbnx.core.board(2))
    >>> prism.n, prism.m // 2, prism.vertices[5].name
    (6, 9, '2,1')
    """
    one, two = operand("g", g), operand("gg", gg)
    type, directed = integer("type", type), bool(directed)
    cartesian, tensor = type % 2 == 0, type != 0
    shown = (2 if tensor else 0) - type % 2
    after = f",{shown},{directed:d})"
    id = double_compound_id("product(", one.id, ",", two.id, after)
    check_billion(id, one.n * two.n)
    outer, arcs = ArcList.of(one, directed).edges(directed), ArcList.of(two, directed)
    inner = arcs.edges(directed)
    edges = len(inner) * one.n + len(outer) * two.n if cartesian else 0
    if tensor:
        edges += len(outer) * len(arcs)
    builder = GraphBuilder(id, one.n * two.n, edges, directed)

    def add(first: ArcList, i: Array, second: ArcList, j: Array, length: Array) -> None:
        sources = first.tails[i] * two.n + second.tails[j]
        builder.add(sources, first.tips[i] * two.n + second.tips[j], len=length)

    if cartesian:
        still_in_one, still_in_two = _loops(one.n), _loops(two.n)
        for j, i in ragged_pieces(np.full(len(inner), one.n)):
            add(still_in_one, i, inner, j, inner.lengths[j])
        for i, j in ragged_pieces(np.full(len(outer), two.n)):
            add(outer, i, still_in_two, j, outer.lengths[i])
    if tensor:
        for i, j in ragged_pieces(np.full(len(outer), len(arcs))):
            add(outer, i, arcs, j, np.minimum(outer.lengths[i], arcs.lengths[j]))
    firsts, seconds = names_of(one, HALF_A_NAME) + ",", names_of(two, HALF_A_NAME)
    return builder.finish(NamePairs(firsts, seconds))


def _loops(n: int) -> ArcList:
    """Return an arc from each vertex to itself, of which only the ends count."""
    return ArcList(*[np.arange(n)] * 5)
