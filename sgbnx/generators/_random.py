"""Random graphs, as NetworkX graphs."""

from typing import Any, Literal, overload

import numpy as np

from .. import core
from ..convert import (
    MATE,
    AnyGraph,
    CreateUsing,
    LinkedTable,
    Multi,
    MultiDi,
    convert_new_edges,
    convert_new_graph,
    list_graph,
    options_for_bare_graph,
)
from ..core.base import Flag, check_str, show
from ..core.errors import SGBError
from ..core.graph import NULL, arc_order, records_of
from ..core.rand import Distribution, GraphRequest, Seed, assign_lengths


# fmt: off
@overload
def random_graph(
    n: int, m: int, multi: int = ..., self_loops: Flag = ...,
    directed: Literal[False, 0] = ..., dist_from: Distribution = ...,
    dist_to: Distribution = ..., min_len: int = ..., max_len: int = ...,
    seed: Seed = ..., *, create_using: CreateUsing[Multi] = ...
) -> Multi: ...
@overload
def random_graph(
    n: int, m: int, multi: int = ..., self_loops: Flag = ...,
    directed: Literal[True, 1] = ..., dist_from: Distribution = ...,
    dist_to: Distribution = ..., min_len: int = ..., max_len: int = ...,
    seed: Seed = ..., *, create_using: CreateUsing[MultiDi] = ...
) -> MultiDi: ...
@overload
def random_graph(
    n: int, m: int, multi: int = ..., self_loops: Flag = ..., directed: bool = ...,
    dist_from: Distribution = ..., dist_to: Distribution = ..., min_len: int = ...,
    max_len: int = ..., seed: Seed = ..., *, create_using: CreateUsing[Multi] = ...
) -> Multi: ...
# fmt: on
def random_graph(
    n: int,
    m: int,
    multi: int = 0,
    self_loops: Flag = False,
    directed: Flag = False,
    dist_from: Distribution = None,
    dist_to: Distribution = None,
    min_len: int = 1,
    max_len: int = 1,
    seed: Seed = None,
    *,
    create_using: Any = None,
) -> Any:
    """Return the random graph that Knuth's ``random_graph`` makes from these arguments.

    Parameters
    ----------
    n, m : int
        The numbers of nodes and of edges.
    multi : int
        0 forbids parallel edges and 1 allows them. With -1, repeated edges are merged
        and keep the smaller weight, so there may be fewer than `m`.
    self_loops, directed : bool
        Whether loops may occur, and whether the edges have a direction.
    dist_from, dist_to : sequence of n ints, optional
        How likely each node is to be an edge's first or second end, in shares that sum
        to 2**30; see `distribution`. None or 0 makes all equally likely.
    min_len, max_len : int
        The bounds of the uniformly random ``weight`` of each edge.
    seed : int, None, random.Random or NumPy generator
        The same int gives the same graph on every machine. Otherwise an int is drawn,
        by default from the global `random`, and the graph's name records it.
    create_using : NetworkX class or graph, optional
        Graph and DiGraph keep the shortest of parallel edges.

    Returns
    -------
    MultiGraph or MultiDiGraph
        Its nodes are 0 to n - 1. Its name lists the arguments, with the word ``dist``
        in place of each distribution.

    Raises
    ------
    SGBError
        If an argument is out of range, or no such graph has `m` edges. Unlike in
        NetworkX, the third argument is not the seed.

    See Also
    --------
    random_connected_graph : A sparse graph that is sure to be connected.
    networkx.gnm_random_graph : The same model, with other random numbers.
    sgbnx.core.random_graph : The same graph as records, in far less memory.

    Notes
    -----
    Each draw takes constant expected time. Without `multi`, draws go on until `m`
    different edges have come up, which is slow if some of them are very unlikely.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAND.

    Examples
    --------
    >>> G = sgbnx.random_graph(1000, 5000, min_len=1, max_len=9, seed=7)
    >>> G.name
    'random_graph(1000,5000,0,0,0,0,0,1,9,7)'
    >>> nx.utils.graphs_equal(G, sgbnx.random_graph(1000,5000,0,0,0,0,0,1,9,7))
    True
    """
    options = options_for_bare_graph(bool(directed), create_using)
    request = GraphRequest.of(
        n, m, multi, self_loops, directed, dist_from, dist_to, min_len, max_len, seed
    )
    edges, lengths = request.edges()
    return convert_new_edges(request.id, request.n, edges, lengths, options)


def random_connected_graph(
    n: int,
    m: int,
    *,
    min_len: int = 1,
    max_len: int = 1,
    seed: Seed = None,
    create_using: CreateUsing[Multi] = None,
) -> Multi:
    """Return a uniformly random tree with m - n + 1 further random edges.

    The graph has no loop and no parallel edge. This generator is not Knuth's.

    Parameters
    ----------
    n, m : int
        The numbers of nodes and of edges.
    min_len, max_len : int
        The bounds of the uniformly random ``weight`` of each edge. They do not affect
        which edges there are.
    seed : int, None, random.Random or NumPy generator
        The same int gives the same graph on every machine, and different ints give
        independent graphs. Otherwise an int is drawn, as in `random_graph`.
    create_using : NetworkX class or graph, optional
        The class of the result, which must be undirected.

    Returns
    -------
    MultiGraph
        Its nodes are 0 to n - 1, and `generate` makes it again from its name.

    Raises
    ------
    SGBError
        If `m` is less than n - 1, or more than there are pairs of nodes.

    See Also
    --------
    random_graph : Every graph is equally likely, connected or not.
    networkx.random_labeled_tree : The tree alone.
    sgbnx.core.random_connected_graph : The same graph as records, in far less memory.

    Notes
    -----
    Connected graphs are not equally likely: a graph's chance is proportional to its
    number of spanning trees. The expected time is linear in `m`, at any density.

    Examples
    --------
    >>> G = sgbnx.random_connected_graph(1000, 1010, max_len=9, seed=7)
    >>> nx.is_connected(G), G.name
    (True, 'random_connected_graph(1000,1010,min_len=1,max_len=9,seed=7)')
    """
    options = options_for_bare_graph(False, create_using, is_argument=False)
    g = core.random_connected_graph(n, m, min_len=min_len, max_len=max_len, seed=seed)
    return convert_new_graph(g, options)


def random_bigraph(
    n1: int,
    n2: int,
    m: int,
    multi: int = 0,
    dist1: Distribution = None,
    dist2: Distribution = None,
    min_len: int = 1,
    max_len: int = 1,
    seed: Seed = None,
    *,
    create_using: CreateUsing[Multi] = None,
) -> Multi:
    """Return Knuth's random bipartite graph.

    Parameters
    ----------
    n1, n2 : int
        The sizes of the two parts. The first has the nodes 0 to n1 - 1.
    m : int
        The number of edges.
    multi : int
        0 forbids parallel edges, 1 allows them, and -1 merges them into the lightest.
    dist1, dist2 : sequence of n1 or n2 ints, optional
        How likely each node of a part is to be an edge's end.
    min_len, max_len : int
        The bounds of the uniformly random ``weight`` of each edge.
    seed : int, None, random.Random or NumPy generator
        As in `random_graph`.
    create_using : NetworkX class or graph, optional
        The class of the result, which must be undirected.

    Returns
    -------
    MultiGraph
        Its nodes have the attribute ``bipartite``, 0 or 1.

    See Also
    --------
    networkx.algorithms.bipartite.generators.gnmk_random_graph :
        The same model, with other random numbers.
    sgbnx.core.random_bigraph : The same graph as records, in far less memory.

    Notes
    -----
    Each draw takes constant expected time, as in `random_graph`.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAND.

    Examples
    --------
    >>> G = sgbnx.random_bigraph(2, 3, 4)
    >>> dict(G.nodes(data="bipartite"))
    {0: 0, 1: 0, 2: 1, 3: 1, 4: 1}
    """
    options = options_for_bare_graph(False, create_using, is_argument=False)
    g = core.random_bigraph(n1, n2, m, multi, dist1, dist2, min_len, max_len, seed)
    return convert_new_graph(g, options)


def random_lengths(
    G: AnyGraph,
    min_len: int,
    max_len: int,
    dist: Distribution = None,
    seed: Seed = None,
    *,
    weight: str = "weight",
) -> None:
    """Give every edge a random length, in place, as Knuth's ``random_lengths`` does.

    The graph's name records the call. After an error the graph is unchanged.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    min_len, max_len : int
        The bounds of the lengths, both included.
    dist : sequence of ints, optional
        How likely each length is, in shares that sum to 2**30; see `distribution`.
    seed : int, None, random.Random or NumPy generator
        As in `random_graph`.
    weight : str
        The edge attribute to set. If it is set beside a ``weight`` that the edges
        have, the name says so.

    See Also
    --------
    distribution : Shares for `dist`, from any weights.
    networkx.set_edge_attributes : Values that you have already.

    Notes
    -----
    It draws one number for each edge, in the order of Knuth's lists of arcs.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAND.

    Examples
    --------
    >>> G = nx.path_graph(4)
    >>> sgbnx.random_lengths(G, 1, 6, seed=1)
    >>> list(G.edges(data="weight"))
    [(0, 1, 4), (1, 2, 6), (2, 3, 3)]
    """
    weight = check_str("weight", weight)
    if isinstance(G, core.Graph):
        extras = records_of(G).extras
        if weight not in ("weight", extras and extras.weight):
            raise SGBError(
                f"weight={show(weight)}: a core.Graph has one length for each arc, and "
                "no further attribute; sgbnx.to_networkx gives a graph that has"
            )
        core.random_lengths(G, G.is_directed(), min_len, max_len, dist, seed)
        return
    linked = LinkedTable.paired(list_graph(G, whole=True))
    records, edges = linked.records, linked.edges
    id = str(G.name or records.id)
    mates = np.full(records.arc_records, NULL, np.int32)
    arcs, backs = edges.pairs()
    mates[arcs], mates[backs] = backs, arcs
    order = arc_order(records)
    is_beside = weight != "weight" and "weight" in linked.table.columns["edge"]
    note = f",weight={show(weight)}" if is_beside else ""
    assign_lengths(
        records, id, order, mates, edges.directed, min_len, max_len, dist, seed, note
    )
    lengths = edges.values_in(records["len"]).tolist()
    for edge, length in zip(linked.table.edges(), lengths, strict=True):
        row = G.get_edge_data(*edge)
        row[weight] = length
        row.pop(MATE + weight, None)
    G.name = records.id
