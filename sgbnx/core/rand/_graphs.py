"""GB_RAND: random graphs and lengths that are the same on every machine."""

from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from ..base import (
    STEPS,
    Array,
    Flag,
    Indexes,
    check_int,
    cut_range,
    report_progress,
    show,
    show_keyword,
)
from ..errors import (
    BAD_SPECS,
    INVALID_OPERAND,
    VERY_BAD_SPECS,
    SGBError,
    WrongTypeError,
)
from ..graph import (
    MAX_VERTICES,
    NULL,
    SPARE_VERTICES,
    Column,
    Graph,
    Records,
    after_new_lengths,
    arc_order,
    blank_records,
    call_id,
    check_room,
    compound_id,
    editing,
    graph_of,
    id_arguments,
    list_arcs,
    pair_arcs,
    whole_blocks,
    whole_id,
)
from . import _draw_kernel as kernel
from ._distributions import (
    Distribution,
    check_distribution,
    make_die,
    uniform_distribution,
)
from ._seeds import PERIOD, Seed, check_seed, seed_hint

_SOURCE_CODES = (INVALID_OPERAND, INVALID_OPERAND + 1, INVALID_OPERAND + 2)
_TARGET_CODES = (INVALID_OPERAND + 5, INVALID_OPERAND + 6, INVALID_OPERAND + 7)
_LENGTH_CODES = (-1, 1, 2)


class _GraphRequest(NamedTuple):
    """The checked arguments of random_graph, in Knuth's order."""

    n: int
    m: int
    multi: int
    loops: bool
    directed: bool
    dist_from: Indexes | None
    dist_to: Indexes | None
    min_len: int
    max_len: int
    seed: int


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
    n = check_int("n", n, 1, MAX_VERTICES, BAD_SPECS)
    lengths = check_length_range(min_len, max_len, too_wide=BAD_SPECS + 1)
    request = _GraphRequest(
        n,
        check_int("m", m, 0, code=BAD_SPECS),
        _check_multi(multi),
        bool(self_loops),
        bool(directed),
        check_distribution("dist_from", dist_from, n, _SOURCE_CODES),
        check_distribution("dist_to", dist_to, n, _TARGET_CODES),
        *lengths,
        check_seed(seed),
    )
    plain = not (self_loops or directed) and request.dist_from is request.dist_to
    what = "a simple graph" if plain else "with these options, a graph"
    id = call_id("random_graph", *request)
    return _fulfil_request(id, request, f"{what} on {n} vertices")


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
    m, multi = check_int("m", m, 0, code=BAD_SPECS), _check_multi(multi)
    seed = check_seed(seed)
    first = check_distribution("dist1", dist1, n1, _SOURCE_CODES)
    second = check_distribution("dist2", dist2, n2, _TARGET_CODES)
    dists = (
        np.pad(uniform_distribution(n1) if first is None else first, (0, n2)),
        np.pad(uniform_distribution(n2) if second is None else second, (n1, 0)),
    )
    request = _GraphRequest(n1 + n2, m, multi, False, False, *dists, *lengths, seed)
    what = "a" if first is second else "with these distributions, a"
    id = call_id("random_bigraph", n1, n2, m, multi, first, second, *lengths, seed)
    what += f" bipartite graph on {n1} + {n2} vertices"
    graph = _fulfil_request(id, request, what)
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
    leaders = order[turn[order] < turn[mates[order]]]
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


def _check_multi(multi: Any) -> int:
    """NetworkX's generators have the seed in this place, so a stray one may be that."""
    if isinstance(multi, (int, np.integer, np.bool_)) and -1 <= multi <= 1:
        return int(multi)
    kind = SGBError if isinstance(multi, Integral) else WrongTypeError
    raise kind(f"multi={show(multi)} must be -1, 0 or 1{seed_hint(multi)}")


def check_length_range(min_len: int, max_len: int, too_wide: int) -> tuple[int, int]:
    low, high = check_int("min_len", min_len), check_int("max_len", max_len)
    if low > high:
        least, greatest = show_keyword("min_len", low), show_keyword("max_len", high)
        message = least + " must not be above " + greatest
        raise SGBError(message, code=VERY_BAD_SPECS)
    if high - low >= 2**31:
        both = show_keyword("min_len", low) + " and " + show_keyword("max_len", high)
        raise SGBError(both + " must be less than 2**31 apart", code=too_wide)
    return low, high


def possible_edges(n: int, loops: bool, directed: bool, *dists: Array | None) -> int:
    """Count the different edges that the options and the two distributions allow."""
    sources = targets = both = n
    if dists[0] is not None or dists[1] is not None:
        supports = [dist > 0 for dist in dists if dist is not None]
        sources, targets = (n if d is None else int(np.count_nonzero(d)) for d in dists)
        both = int(np.all(supports, axis=0).sum())
    pairs = sources * targets - (0 if loops else both)
    return pairs if directed else pairs - both * (both - 1) // 2


def _fulfil_request(id: str, request: _GraphRequest, description: str) -> Graph:
    wanted, multi = request.m, request.multi
    dists = request.dist_from, request.dist_to
    possible = possible_edges(request.n, request.loops, request.directed, *dists)
    if wanted > possible and (multi == 0 or possible == 0):
        remedy = (
            show_keyword("multi", 1) + " allows repeats"
            if possible
            else show_keyword("self_loops", True) + " allows loops"
        )
        raise SGBError(
            f"m={wanted} is too many: {description} has at most {possible} "
            f"{'arcs' if request.directed else 'edges'} (" + remedy + ")",
            code=BAD_SPECS,
        )
    records = _draw_records(request, wanted if multi > 0 else min(wanted, possible))
    records.id, records.generated = id, (records.edits, request.directed, multi <= 0)
    return graph_of(records)


def numbered_records(n: int, arcs: int) -> tuple[Records, Array]:
    """Return records for the vertices 0 to n - 1 and blank arcs, and their lengths."""
    check_room(most := whole_blocks(arcs), "arcs")
    records = blank_records(n, (n + SPARE_VERTICES, most, arcs))
    records.columns["len"] = Column("I", lengths := np.zeros(most, np.int64))
    records.numbered, records.free_arcs = n, most - arcs
    return records, lengths


def _draw_records(request: _GraphRequest, room: int) -> Records:
    """Return the records of at most `room` edges."""
    n, wanted, multi, loops, directed, dist_from, dist_to, low, high, seed = request
    records, lengths = numbered_records(n, room if directed else 2 * room)
    first, following, tip = records.links
    slots = 0 if multi > 0 else 1 << (room + room // 2).bit_length()
    # The matrix cannot say which edge is repeated, as multi < 0 needs.
    by_matrix = multi == 0 and n * n <= 32 * slots
    draw = kernel.EdgeDraw(
        kernel.FlipKernel(seed % PERIOD),
        (make_die(n, dist_from), make_die(n, dist_to), make_die(high - low + 1)),
        low,
        multi,
        loops,
        directed,
        following,
        tip,
        lengths,
        np.zeros(slots, np.uint32),
        n if by_matrix else 0,
    )
    while wanted:
        wanted = draw.advance(wanted, STEPS)
        report_progress("drawing", request.m - wanted, request.m, " edges")
    records.m = draw.link(first)
    records.arc_records = whole_blocks(records.m)
    records.free_arcs = records.arc_records - records.m
    # A copy has no room to spare.
    return records if records.arc_records == len(lengths) else records.copy()
