"""The line graph."""

import numpy as np

from ..base import Array, Flag, ragged_chunks
from ..errors import INVALID_OPERAND, SGBError
from ..graph import NULL, Graph, GraphBuilder, Records, compound_id
from ._operands import HALF_A_NAME, ArcList, check_operand, direction_of, vertex_names


def lines(g: Graph, directed: Flag | None = None) -> Graph:
    """Return the line graph: a vertex for each edge of `g`, joined where they meet.

    Parameters
    ----------
    g : Graph
        It is not changed.
    directed : bool, optional
        If true, each arc of `g` leads to those that start where it ends. Otherwise two
        parallel edges are joined twice. By default, whether `g` is directed.

    Returns
    -------
    Graph
        A vertex is named after its edge, as ``u--v`` or ``u->v``. Every length is 1.

    See Also
    --------
    networkx.line_graph : The same for a NetworkX graph.

    Notes
    -----
    The result has about d**2 / 2 edges for each vertex of degree d.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> g = sgbnx.core.lines(sgbnx.core.board(4))
    >>> [v.name for v in g.vertices], g.m // 2
    (['2--3', '1--2', '0--1'], 2)
    """
    graph = check_operand("g", g, with_lengths=False)
    directed = direction_of(directed, graph)
    id = compound_id("lines(", graph.id, f",{directed:d})")
    arcs = ArcList.of(graph, directed)
    edges = arcs.edges(directed)
    edges = edges[np.argsort(-edges.tails, kind="stable")]
    if len(edges) != (graph.m if directed else graph.m // 2):
        cause = f"its m is {graph.m}, and it has {len(edges)} such edges"
        raise _unlistable_error(graph, cause)
    counts = np.bincount(edges.tails, minlength=graph.n)  # of those that leave a vertex
    starts = len(edges) - np.cumsum(counts)

    # Each line is joined to some runs of a pool of lines.
    every = pool = np.arange(len(edges))
    runs = [(starts[edges.tips], counts[edges.tips])]
    total = int(runs[0][1].sum())
    if not directed:
        arriving, bounds = _arriving_lines(graph, arcs, edges)
        pool, sizes = np.concatenate([every, arriving]), np.diff(bounds)
        runs = [
            (starts[edges.tails], every - starts[edges.tails]),
            (len(edges) + bounds[edges.tips], sizes[edges.tips]),
            (starts[edges.tips], counts[edges.tips] * (edges.tails < edges.tips)),
        ]
        meeting_at_tips = (sizes * (sizes - 1)).sum() // 2
        total = int(runs[0][1].sum() + meeting_at_tips + runs[2][1].sum())

    builder = GraphBuilder(id, len(edges), total, directed)
    run_starts, run_sizes = (
        np.column_stack(c).ravel() for c in zip(*runs, strict=True)
    )
    for run, offset in ragged_chunks(run_sizes):
        sources, targets = run // len(runs), pool[run_starts[run] + offset]
        keep = (targets < sources) | directed
        builder.add(sources[keep], targets[keep])
    firsts = vertex_names(graph, HALF_A_NAME - 1) + ("->" if directed else "--")
    return builder.finish(
        firsts[edges.tails] + vertex_names(graph, HALF_A_NAME)[edges.tips]
    )


def _arriving_lines(
    graph: Records, arcs: ArcList, edges: ArcList
) -> tuple[Array, Array]:
    """Return the lines that come to each vertex from earlier ones, in its list's order.

    The second array says where those of each vertex begin.
    """
    mates = edges.records + 1
    tips = np.append(graph["tip"], np.int32(NULL))
    for i in np.flatnonzero(tips[mates] != edges.tails)[:1]:
        raise _unlistable_error(
            graph, f"the record after arc A{edges.records[i]} does not go back"
        )
    line_of = np.full(graph.arc_records, NULL)
    line_of[mates] = np.arange(len(edges))
    arcs = arcs[(line_of[arcs.records] != NULL) & ~arcs.echoes]
    for i in np.flatnonzero(arcs.tails < arcs.tips)[:1]:
        cause = f"arc A{arcs.records[i]} would belong to two edges"
        raise _unlistable_error(graph, cause)
    return line_of[arcs.records], arcs.starts(graph.n)


def _unlistable_error(graph: Records, cause: str) -> SGBError:
    return SGBError(
        f"the edges of {graph.id} cannot be listed: {cause}; if it is directed, give "
        "directed=True",
        code=INVALID_OPERAND,
    )
