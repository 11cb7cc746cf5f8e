"""GB_RAND: random graphs and lengths that are the same on every machine."""

import numpy as np

from ..base import (
    Flag,
    Indexes,
    check_int,
    cut_range,
)
from ..errors import (
    BAD_SPECS,
    INVALID_OPERAND,
    SGBError,
)
from ..graph import (
    NULL,
    Graph,
    Records,
    after_new_lengths,
    arc_order,
    call_id,
    compound_id,
    editing,
    graph_of,
    id_arguments,
    list_arcs,
    pair_arcs,
    whole_id,
)
from . import _draw_kernel as kernel
from ._distributions import (
    Distribution,
    check_distribution,
    make_die,
    uniform_distribution,
)
from ._request import (
    SOURCE_CODES,
    TARGET_CODES,
    GraphRequest,
    check_length_range,
    check_multi,
)
from ._seeds import PERIOD, Seed, check_seed

_LENGTH_CODES = (-1, 1, 2)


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
) -> Graph:
    """Return Knuth's random graph as records.

    Parameters
    ----------
    n, m : int
        The numbers of vertices and of edges.
    multi : int
        0 forbids parallel edges, 1 allows them, and -1 merges them into the shortest.
    self_loops, directed : bool
        Whether loops may occur, and whether an edge is one arc and not two.
    dist_from, dist_to : sequence of n ints, optional
        How likely each vertex is to be an edge's first or second end; see
        `sgbnx.distribution`.
    min_len, max_len : int
        The bounds of each edge's random length.
    seed : int, None, random.Random or NumPy generator
        The same int gives the same graph on every machine. By default one is drawn.

    Returns
    -------
    Graph
        Its vertices are named "0" to "n - 1", and its id lists the arguments.

    See Also
    --------
    sgbnx.random_graph : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAND.

    Examples
    --------
    >>> sgbnx.core.random_graph(1000, 5000, seed=0)
    <Graph 'random_graph(1000,5000,0,0,0,0,0,1,1,0)': 1000 vertices, 10000 arcs>
    """
    request = GraphRequest.of(
        n, m, multi, self_loops, directed, dist_from, dist_to, min_len, max_len, seed
    )
    return graph_of(request.records())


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
) -> Graph:
    """Return Knuth's random bipartite graph as records.

    Parameters
    ----------
    n1, n2 : int
        The sizes of the two parts.
    m : int
        The number of edges.
    multi : int
        0 forbids parallel edges, 1 allows them, and -1 merges them into the shortest.
    dist1, dist2 : sequence of n1 or n2 ints, optional
        How likely each vertex of a part is to be an edge's end.
    min_len, max_len : int
        The bounds of each edge's random length.
    seed : int, None, random.Random or NumPy generator
        The same int gives the same graph on every machine. By default one is drawn.

    Returns
    -------
    Graph
        The first part's vertices come first, and ``uu`` is their number.

    See Also
    --------
    sgbnx.random_bigraph : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAND.

    Examples
    --------
    >>> g = sgbnx.core.random_bigraph(4, 5, 9)
    >>> g.n, g.uu
    (9, 4)
    """
    n1 = check_int("n1", n1, 1, 2**30 - 1, BAD_SPECS)
    n2 = check_int("n2", n2, 1, 2**30 - n1, BAD_SPECS)
    lengths = check_length_range(min_len, max_len, too_wide=BAD_SPECS + 1)
    m, multi = check_int("m", m, 0, code=BAD_SPECS), check_multi(multi)
    seed = check_seed(seed)
    first = check_distribution("dist1", dist1, n1, SOURCE_CODES)
    second = check_distribution("dist2", dist2, n2, TARGET_CODES)
    dists = (
        np.pad(uniform_distribution(n1) if first is None else first, (0, n2)),
        np.pad(uniform_distribution(n2) if second is None else second, (n1, 0)),
    )
    id = call_id("random_bigraph", n1, n2, m, multi, first, second, *lengths, seed)
    what = "a" if first is second else "with these distributions, a"
    what += f" bipartite graph on {n1} + {n2} vertices"
    request = GraphRequest(
        n1 + n2, m, multi, False, False, *dists, *lengths, seed, id, what
    )
    graph = graph_of(request.records())
    graph.mark_bipartite(n1)
    return graph


def random_lengths(
    g: Graph,
    directed: Flag,
    min_len: int,
    max_len: int,
    dist: Distribution = None,
    seed: Seed = None,
) -> None:
    """Give every arc of `g` a random length, in place.

    After an error `g` is unchanged.

    Parameters
    ----------
    g : Graph
        Its id gets a record of the call. The lengths replace its weights.
    directed : bool
        If false, the two arcs of an edge get the same length, and an arc that has no
        mate is an error.
    min_len, max_len : int
        The bounds of the lengths, both included.
    dist : sequence of ints, optional
        How likely each length is; see `sgbnx.distribution`.
    seed : int, None, random.Random or NumPy generator
        The same int gives the same lengths on every machine. By default one is drawn.

    See Also
    --------
    sgbnx.random_lengths : The same for a NetworkX graph.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAND.

    Examples
    --------
    >>> g = sgbnx.core.random_graph(4, 5, seed=0)
    >>> sgbnx.core.random_lengths(g, False, 10, 99, seed=1)
    >>> g.id
    'random_lengths(random_graph(4,5,0,0,0,0,0,1,1,0),0,10,99,0,1)'
    """
    with editing(g) as records:
        mates = np.full(records.arc_records, NULL, np.int32)
        if not directed:
            mates = _mates_of_all(records)
        extras = records.extras and after_new_lengths(records.extras, bool(directed))
        order, id = arc_order(records), whole_id(records)
        assign_lengths(
            records, id, order, mates, bool(directed), min_len, max_len, dist, seed
        )
        records.extras = extras and extras.without("graph", "name")


def _mates_of_all(records: Records) -> Indexes:
    listing = list_arcs(records)
    mates = pair_arcs(records, listing, same_length=False)
    for arc in listing.inner[mates[listing.inner] == NULL][:1]:
        raise SGBError(
            f"directed is false, but arc A{arc} from V{listing.tail[arc]} to "
            f"V{records['tip'][arc]} has no arc that goes back",
            code=INVALID_OPERAND,
        )
    return mates


def assign_lengths(
    records: Records,
    id: str,
    order: Indexes,
    mates: Indexes,
    directed: bool,
    min_len: int,
    max_len: int,
    dist: Distribution,
    seed: Seed,
    note: str = "",
) -> None:
    """Draw a length for each arc of `order`, unless its mate came before it.

    The new id records `id` and the call, with the `note` after its arguments.
    """
    min_len, max_len = check_length_range(min_len, max_len, too_wide=BAD_SPECS)
    sides, seed = max_len - min_len + 1, check_seed(seed)
    shares = check_distribution("dist", dist, sides, _LENGTH_CODES)

    turn = np.full(records.arc_records + 1, len(order))  # NULL reads the last entry
    turn[order] = np.arange(len(order))
    comes_first = turn[order] < turn[mates[order]]
    leaders = order[comes_first]
    drawn = np.empty(len(leaders), np.int64)
    flip, length_die = kernel.FlipKernel(seed % PERIOD), make_die(sides, shares)
    for piece in cut_range(len(drawn)):
        kernel.draw_lengths(flip, length_die, min_len, drawn[piece])

    lengths, paired = records["len"].copy(), mates[leaders] != NULL
    lengths[leaders] = drawn
    lengths[mates[leaders[paired]]] = drawn[paired]
    arguments = id_arguments(directed, min_len, max_len, shares, seed)
    records.put("len", lengths)
    records.id = compound_id("random_lengths(", id, f",{arguments}{note})")
