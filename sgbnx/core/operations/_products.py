"""The Cartesian, tensor and strong products of two graphs."""

import numpy as np

from ..base import Array, Flag, check_int, ragged_chunks
from ..families import check_billion
from ..graph import Graph, GraphBuilder, NamePairs, double_compound_id
from ._operands import HALF_A_NAME, ArcList, check_operand, direction_of, vertex_names


def product(g: Graph, gg: Graph, type: int = 0, directed: Flag | None = None) -> Graph:
    """Return a product of two graphs, whose vertices are the pairs of theirs.

    Parameters
    ----------
    g, gg : Graph
        The two factors, which are not changed.
    type : int
        0 is the Cartesian product, in which an edge moves in one of the graphs and
        keeps its length. 1 is the tensor product, in which it moves in both and has the
        smaller length. 2 is the strong product, with both kinds of edges.
    directed : bool, optional
        Whether to take the graphs as directed, and to make arcs. By default, whether
        one of them is directed.

    Returns
    -------
    Graph
        A vertex has the two names, with a comma between them.

    See Also
    --------
    networkx.cartesian_product : Type 0 for NetworkX graphs.
    networkx.tensor_product : Type 1.
    networkx.strong_product : Type 2.

    Notes
    -----
    Time and memory follow the size of the result.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> prism = sgbnx.core.product(sgbnx.core.board(3, wrap=1), sgbnx.core.board(2))
    >>> prism.n, prism.m // 2, prism.vertices[5].name
    (6, 9, '2,1')
    """
    one, two = check_operand("g", g), check_operand("gg", gg)
    type, directed = check_int("type", type), direction_of(directed, one, two)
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
        for j, i in ragged_chunks(np.full(len(inner), one.n)):
            add(still_in_one, i, inner, j, inner.lengths[j])
        for i, j in ragged_chunks(np.full(len(outer), two.n)):
            add(outer, i, still_in_two, j, outer.lengths[i])
    if tensor:
        for i, j in ragged_chunks(np.full(len(outer), len(arcs))):
            add(outer, i, arcs, j, np.minimum(outer.lengths[i], arcs.lengths[j]))
    firsts = vertex_names(one, HALF_A_NAME) + ","
    seconds = vertex_names(two, HALF_A_NAME)
    return builder.finish(NamePairs(firsts, seconds))


def _loops(n: int) -> ArcList:
    """Return an arc from each vertex to itself, of which only the ends count."""
    return ArcList(*[np.arange(n)] * 5)
