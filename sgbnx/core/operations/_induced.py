"""Graphs made by deleting, merging, splitting and replacing vertices."""

from collections.abc import Iterable, Mapping, Set
from typing import Any

import numpy as np

from ..base import Array, Flag, check_int, check_str, ragged_pairs, show
from ..errors import (
    BAD_SPECS,
    MISSING_OPERAND,
    VERY_BAD_SPECS,
    SGBError,
    WrongTypeError,
)
from ..extras import Extras
from ..families import BILLION, board, check_billion
from ..graph import (
    Graph,
    GraphBuilder,
    Records,
    call_id,
    check_size,
    compound_id,
    merge_parallels,
    natural_naming,
    sole_records,
)
from ._operands import HALF_A_NAME, ArcList, check_operand, direction_of, vertex_names

Code = int | Records


def induced(
    g: Graph,
    codes: Iterable[int | Graph],
    description: str | None = None,
    self_loops: Flag = False,
    multi: Flag = False,
    directed: Flag | None = None,
) -> Graph:
    """Return `g` with some vertices deleted, merged, split or replaced by graphs.

    Parameters
    ----------
    g : Graph
        It is not changed.
    codes : sequence of int or Graph
        One for each vertex. 0 deletes it, 1 keeps it, and a greater k splits it into k
        with the same neighbours. A Graph puts a copy of itself in the vertex's place.
        All vertices with the code -k become one, named "-k"; those from "-1" to the
        lowest code come first, and exist even if no vertex has their code.
    description : str, optional
        Text for the id, which does not record the codes.
    self_loops : bool
        Whether the result may have loops.
    multi : bool
        Whether to keep parallel edges. If not, they are merged into the shortest.
    directed : bool, optional
        Whether to take the graphs as directed, and to make arcs. By default, whether
        one of them is directed.

    Returns
    -------
    Graph
        The copies of a vertex are named after it.

    See Also
    --------
    networkx.induced_subgraph : Deleting alone.
    networkx.quotient_graph : Merging alone.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> g = sgbnx.core.induced(sgbnx.core.board(5), [-1, 2, 1, 0, -1])
    >>> [v.name for v in g.vertices], g.m // 2
    (['-1', '1', "1'", '2'], 4)
    """
    graph = check_operand("g", g)
    checked = _check_codes(codes, graph.n)
    note = "" if description is None else check_str("description", description)
    self_loops, multi = bool(self_loops), bool(multi)
    inserted = (code for code in checked if isinstance(code, Records))
    directed = direction_of(directed, graph, *inserted)
    after = f",{note},{self_loops:d},{multi:d},{directed:d})"
    id = compound_id("induced(", graph.id, after)
    result = _induce(id, graph, checked, self_loops, multi, directed)
    if directed and not result.is_directed():  # which this id does not settle
        records = sole_records(result)
        records.extras = Extras.bare(True, natural_naming(records))
    return result


def bi_complete(n1: int, n2: int, directed: Flag = False) -> Graph:
    """Return the graph that joins each of `n1` vertices to each of `n2` others.

    Parameters
    ----------
    n1, n2 : int
        The sizes of the two parts.
    directed : bool
        Whether to make arcs, which leave the first part.

    Returns
    -------
    Graph
        The first part's vertices come first, and ``uu`` is their number.

    See Also
    --------
    networkx.complete_bipartite_graph : The same for NetworkX.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.bi_complete(2, 3)
    <Graph 'bi_complete(2,3,0)': 5 vertices, 12 arcs>
    """
    n1, n2 = _check_copies("n1", n1), _check_copies("n2", n2)
    id = call_id("bi_complete", n1, n2, directed := bool(directed))
    pair = check_operand("g", board(2, directed=directed))
    graph = _induce(id, pair, [n1, n2], False, True, directed)
    graph.mark_bipartite(n1)
    return graph


def wheel(n: int, n1: int, directed: Flag = False) -> Graph:
    """Return a ring of `n` vertices, each joined to all of `n1` hubs.

    Parameters
    ----------
    n : int
        The length of the ring. That is ``board(n, wrap=1)``, so for 0 it is the usual 8
        by 8 board.
    n1 : int
        The number of hubs.
    directed : bool
        Whether to make arcs, which leave the hubs and go round the ring.

    Returns
    -------
    Graph
        The hubs come first.

    See Also
    --------
    networkx.wheel_graph : A wheel with one hub, for NetworkX.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.wheel(5, 1)
    <Graph 'wheel(5,1,0)': 6 vertices, 20 arcs>
    """
    n, n1 = _check_copies("n", n), _check_copies("n1", n1)
    id = call_id("wheel", n, n1, directed := bool(directed))
    check_billion(id, n + n1, VERY_BAD_SPECS + 1)
    check_size(id, n + n1, n * (n1 + 1), directed)
    pair = check_operand("g", board(2, directed=directed))
    ring = check_operand("g", board(n, wrap=1, directed=directed))
    return _induce(id, pair, [n1, ring], False, False, directed)


def _check_copies(name: str, count: Any, least: int = 0) -> int:
    """From a billion on, Knuth's code stands for a graph."""
    count = check_int(name, count, least, code=BAD_SPECS)
    return check_int(name, count, high=BILLION - 1, code=MISSING_OPERAND + 1)


def _check_codes(codes: Any, n: int) -> list[Code]:
    if isinstance(codes, Mapping | Set | str) or not isinstance(codes, Iterable):
        message = f"codes={show(codes)} must be a list with an entry for each vertex"
        raise WrongTypeError(message)
    checked: list[Code] = [
        check_operand(f"codes[{i}]", code)
        if isinstance(code, Graph)
        else _check_copies(f"codes[{i}]", code, -(2**63))
        for i, code in enumerate(codes)
    ]
    if len(checked) != n:
        raise SGBError(f"codes has {len(checked)} entries, but g has {n} vertices")
    return checked


def _induce(
    id: str,
    graph: Records,
    codes: list[Code],
    self_loops: bool,
    multi: bool,
    directed: bool,
) -> Graph:
    numbers = np.array([c if isinstance(c, int) else c.n for c in codes], np.int64)
    own, merged = numbers.clip(0), -int(numbers.min(initial=0))
    before = np.cumsum(own) - own
    check_billion(id, int(before[own > 0].max(initial=0)))
    check_billion(id, max(int(own.sum()), merged), VERY_BAD_SPECS + 1)
    firsts = np.where(numbers < 0, -1 - numbers, merged + before)
    sizes = np.where(numbers < 0, 1, own)

    arcs = ArcList.of(graph, directed).edges(directed)
    pairs = sizes[arcs.tails] * sizes[arcs.tips].astype(float)
    if not directed:  # a loop joins each copy to itself and the later ones
        pairs = np.where(arcs.tails == arcs.tips, (pairs + sizes[arcs.tips]) / 2, pairs)
    inserted = {v: c for v, c in enumerate(codes) if isinstance(c, Records)}
    arcs_inside = sum(c.m for c in inserted.values())
    most = int(pairs.sum()) + (arcs_inside if directed else arcs_inside // 2)
    builder = GraphBuilder(id, merged + int(own.sum()), most, directed)

    parts = [_edges_inside(c, int(firsts[v]), directed) for v, c in inserted.items()]
    parts.append(_edges_between(arcs[pairs > 0], firsts, sizes, directed))
    edges = np.concatenate(parts, axis=1)
    sources, targets, lengths = edges[:, (edges[0] != edges[1]) | self_loops]
    names = [str(-k) for k in range(1, merged + 1)]
    for name, code in zip(vertex_names(graph), codes, strict=True):
        names += _new_names(name, code)
    if not multi:
        sources, targets, lengths = merge_parallels(sources, targets, lengths, directed)
    builder.add(sources, targets, len=lengths)
    return builder.finish(names)


def _edges_inside(graph: Records, first: int, directed: bool) -> Array:
    """Return the rows of `_edges_between` for a graph put in at the vertex `first`."""
    arcs = ArcList.of(graph, directed).edges(directed)
    return np.array([first + arcs.tails, first + arcs.tips, arcs.lengths])


def _edges_between(arcs: ArcList, firsts: Array, sizes: Array, directed: bool) -> Array:
    """Return the new edges' sources, targets and lengths.

    Each copy of a vertex follows each of its arcs to every copy of the tip.
    """
    starts = arcs.starts(len(sizes))
    degrees = np.diff(starts)
    vertex, copy = ragged_pairs(sizes * (degrees > 0))
    turn, place = ragged_pairs(degrees[vertex])
    vertex, copy = vertex[turn], copy[turn]
    arcs = arcs[starts[vertex] + place]
    passed = copy * ((arcs.tips == vertex) & (not directed))
    arc, other = ragged_pairs(sizes[arcs.tips] - passed)
    sources, targets = firsts[vertex] + copy, firsts[arcs.tips] + passed
    return np.array([sources[arc], targets[arc] + other, arcs.lengths[arc]])


def _new_names(name: str, code: Code) -> list[str]:
    if isinstance(code, Records):
        return list(f"{name[:HALF_A_NAME]}:" + vertex_names(code, HALF_A_NAME))
    if code > 2:
        return [f"{name[:4084]}:{i}" for i in range(code)]
    return [name, f"{name}'"][: max(code, 0)]
