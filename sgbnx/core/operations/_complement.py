"""The complement of a graph."""

import numpy as np

from ..base import STEPS, Flag, cut_range
from ..graph import Graph, GraphBuilder, compound_id
from ._operands import ArcList, check_operand, direction_of, with_nodes_of


def complement(
    g: Graph, copy: Flag = False, self_loops: Flag = False, directed: Flag | None = None
) -> Graph:
    """Return the graph that joins the vertices that `g` does not.

    Parameters
    ----------
    g : Graph
        It is not changed.
    copy : bool
        Join those that `g` does join instead, each pair once.
    self_loops : bool
        Whether the result may have loops.
    directed : bool, optional
        Whether to take `g` as directed, and to make arcs. By default, whether it is.

    Returns
    -------
    Graph
        It has the nodes of `g`, and every length is 1.

    See Also
    --------
    networkx.complement : The same for a NetworkX graph.

    Notes
    -----
    It looks at every pair of vertices, unless `copy` is true.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.complement(sgbnx.core.board(4))
    <Graph 'complement(board(4,0,0,0,1,0,0),0,0,0)': 4 vertices, 6 arcs>
    """
    graph = check_operand("g", g, with_lengths=False)
    copy, self_loops = bool(copy), bool(self_loops)
    directed = direction_of(directed, graph)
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
        return with_nodes_of(graph, builder)
    for rows in cut_range(n, STEPS // (n + 1) + 1):
        ahead = np.arange(n) - np.arange(rows.start, rows.stop)[:, None]
        apart = (ahead != 0 if directed else ahead > 0) | (ahead == 0) & self_loops
        start, stop = np.searchsorted(joined, [rows.start * n, rows.stop * n])
        apart.ravel()[joined[start:stop] - rows.start * n] = False
        sources, targets = np.nonzero(apart)
        builder.add(sources + rows.start, targets)
    return with_nodes_of(graph, builder)
