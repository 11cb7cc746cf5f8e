"""Between linked arc records and arrays of edges, in both directions."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from ..base import STEPS, Array, Indexes, pieces
from ..errors import INVALID_OPERAND, SGBError, TangledListError
from . import _lists_kernel as kernel
from ._records import NULL, ONE, SPARE_VERTICES, Records, check_room, whole_blocks

LINKS = ("arcs", "next", "tip")

_DIRECTED_ID = re.compile(r"(random_lengths\()*random_graph\(\d+,\d+,-?\d,\d,1,")


class ListedArcs(NamedTuple):
    """The arcs in the lists of the n vertices."""

    tail: Indexes  # for every arc record its vertex, or NULL if it is in no list
    inner: Indexes  # in record order, the listed arcs that end at one of the n


@dataclass(frozen=True)
class Edges:
    """A graph's edges in record order. One with a mate has source <= target."""

    directed: bool
    sources: Indexes
    targets: Indexes
    arcs: Indexes  # the record of the arc from source to target
    mates: Indexes  # the record of the arc back, or NULL

    @classmethod
    def standard(cls, sources: Indexes, targets: Indexes, directed: bool) -> Self:
        """Place edges where Knuth's gb_new_arc or gb_new_edge would."""
        count = len(sources) * (1 if directed else 2)
        check_room(whole_blocks(count), "arcs")
        if directed:
            arcs = np.arange(count, dtype=np.int32)
            return cls(True, sources, targets, arcs, np.full(count, NULL, np.int32))
        arcs = np.arange(0, count, 2, dtype=np.int32)
        low, high = np.minimum(sources, targets), np.maximum(sources, targets)
        return cls(False, low, high, arcs, arcs + 1)

    def usual_sizes(self, n: int) -> tuple[int, int, int]:
        """Return the vertex records, arc records and m of a graph that Knuth built."""
        m = len(self.arcs) + int(np.count_nonzero(self.mates != NULL))
        return n + SPARE_VERTICES, whole_blocks(m), m

    def pairs(self) -> tuple[Indexes, Indexes]:
        """Return the two records of each edge that has two."""
        paired = self.mates != NULL
        return self.arcs[paired], self.mates[paired]

    def spread(self, forward: Array, backward: Array, column: Array) -> None:
        """Store each edge's values at its one or two records of an arc column."""
        paired = self.mates != NULL
        column[self.arcs] = forward
        column[self.mates[paired]] = backward[paired]


def link(n: int, edges: Edges, sizes: Sequence[int] | None = None) -> Records:
    """Return nameless records that hold `edges`, the latest at each list's front.

    `sizes` are the numbers of vertex and arc records and m, if they are not usual.
    """
    records = blank_records(n, sizes or edges.usual_sizes(n))
    records.free_arcs = 0 if sizes else records.arc_records - records.m
    columns = edges.sources, edges.targets, edges.arcs, edges.mates
    for piece in pieces(len(edges.arcs)):
        push_edges(records, *(column[piece] for column in columns))
    return records


def blank_records(n: int, sizes: Sequence[int]) -> Records:
    """Return records of these sizes that have columns for their links."""
    vertex_records, arc_records, m = sizes
    records = Records(n, m, f"gb_new_graph({n})", vertex_records, arc_records)
    for name in LINKS:
        records.put(name, records[name])
    return records


def push_edges(
    records: Records, sources: Indexes, targets: Indexes, arcs: Array, mates: Array
) -> None:
    kernel.push_edges(sources, targets, arcs, mates, *(records[name] for name in LINKS))


def list_arcs(records: Records) -> ListedArcs:
    """Find the arcs in the lists, and refuse pointers that are inconsistent."""
    check_lists(records)
    first, following = records["arcs"][: records.n], records["next"]
    tail = np.full(records.arc_records, NULL, np.int32)
    vertices = np.flatnonzero(first != NULL)
    tail[first[vertices]] = vertices
    for piece in pieces(len(vertices)):
        arcs = first[vertices[piece]]
        while len(arcs):
            arcs = arcs[: kernel.pass_on_tails(arcs, following, tail, STEPS)]
    tip = records["tip"]
    inner = np.flatnonzero((tail != NULL) & (tip >= 0) & (tip < records.n))
    return ListedArcs(tail, inner.astype(np.int32))


def arc_order(records: Records) -> Indexes:
    """Return the listed arcs vertex by vertex, each list from its front."""
    _check_pointers(records)
    order = np.empty(records.arc_records, np.int32)
    tail = np.full(records.arc_records, NULL, np.int32)
    walk = kernel.ArcWalk(records["arcs"][: records.n], records["next"], order, tail)
    while walk.advance(STEPS):
        pass
    if walk.arc != NULL:
        raise _tangle(walk.vertex, walk.arc, order[: walk.count], tail)
    return order[: walk.count]


def check_lists(records: Records) -> None:
    """Refuse a wild pointer, and a list that is circular or runs into another.

    Those need two pointers to one arc, so the slow walk is mostly spared.
    """
    _check_pointers(records)
    marked = np.zeros(records.arc_records, np.int8)
    if not all(
        kernel.mark_new(pointers[piece], marked)
        for pointers in (records["arcs"][: records.n], records["next"])
        for piece in pieces(len(pointers))
    ):
        arc_order(records)


def _check_pointers(records: Records) -> None:
    limits = {"V": (ONE, records.vertex_records), "A": (NULL, records.arc_records)}
    for name, (kind, _) in records.columns.items():
        if kind in limits:
            low, high = limits[kind]
            values = records[name]
            if len(values) and (values.min() < low or values.max() >= high):
                wild = ((values < low) | (values >= high)).argmax()
                message = f"field {name} of record {wild} points at no record"
                raise SGBError(message, code=INVALID_OPERAND)


def _tangle(vertex: int, arc: int, order: Indexes, tail: Indexes) -> TangledListError:
    if tail[arc] == vertex:
        problem = f"is circular: it comes back to arc A{arc}"
    else:
        problem = f"shares arc A{arc} with that of vertex V{tail[arc]}"
    message = f"the arc list of vertex V{vertex} {problem}"
    error = TangledListError(message, code=INVALID_OPERAND)
    error.vertex = vertex
    error.arc = int(order[-1]) if tail[order[-1]] == vertex else NULL
    return error


def pair_arcs(records: Records, listing: ListedArcs, *, same_length: bool) -> Indexes:
    """Return each arc record's mate, the arc that goes back, or NULL.

    Records 2k and 2k + 1 are tried first, since Knuth puts an edge there. The arcs
    left over are paired by their ends and lengths, and then, unless `same_length`
    is asked for, by their ends alone.
    """
    tail, tip, length = listing.tail, records["tip"], records["len"]
    mates = np.full(records.arc_records, NULL, np.int32)
    even, odd = slice(0, len(mates) & ~1, 2), slice(1, None, 2)
    mated = (tail[even] == tip[odd]) & (tail[odd] == tip[even])
    mated &= (tail[even] != NULL) & (tail[odd] != NULL)
    if same_length:
        mated &= length[even] == length[odd]
    neighbours = 2 * np.flatnonzero(mated)
    mates[neighbours], mates[neighbours + 1] = neighbours + 1, neighbours

    for alike in [[length]] if same_length else [[length], []]:
        single = listing.inner[mates[listing.inner] == NULL]
        keys = [column[single] for column in alike]
        one, other = _opposites(tail[single], tip[single], keys)
        mates[single[one]], mates[single[other]] = single[other], single[one]
    return mates


def _opposites(tails: Array, tips: Array, keys: list[Array]) -> tuple[Array, Array]:
    """Pair the k-th arc from u to v with the k-th from v to u that has its keys."""
    keys = [*keys, np.maximum(tails, tips), np.minimum(tails, tips)]
    backward = tails > tips
    order = np.lexsort([backward, *keys])
    starts_group = np.arange(len(order)) == 0
    for key in keys:
        starts_group[1:] |= key[order[1:]] != key[order[:-1]]
    group = np.cumsum(starts_group) - 1
    rank = np.arange(len(order)) - np.flatnonzero(starts_group)[group]
    size = np.bincount(group)[group]
    forwards = size - np.bincount(group[backward[order]], minlength=len(order))[group]

    loop = (tails == tips)[order]
    leads = np.where(loop, rank % 2 == 0, rank < forwards)
    distance = np.where(loop, 1, forwards)
    one = np.flatnonzero(leads & (rank + distance < size))
    return order[one], order[one + distance[one]]


def find_edges(records: Records, directed: bool | None = None) -> Edges:
    """Return the edges among the n vertices.

    Unless told otherwise, a graph is undirected when all of its arcs pair off and
    its id does not name a directed random graph. In a graph that is undirected only
    by request, an arc without a mate is an edge by itself.
    """
    listing = list_arcs(records)
    arcs, tail, tip = listing.inner, listing.tail, records["tip"]
    if directed is None and _DIRECTED_ID.match(records.id):
        directed = True
    if not directed:
        mates = pair_arcs(records, listing, same_length=True)
        if (mates[arcs] == NULL).any():
            if directed is None:
                directed = True
            else:
                mates = pair_arcs(records, listing, same_length=False)
    if directed:
        return Edges(True, tail[arcs], tip[arcs], arcs, np.full_like(arcs, NULL))
    return paired_edges(records, listing, mates)


def paired_edges(records: Records, listing: ListedArcs, mates: Indexes) -> Edges:
    """Return one undirected edge for each pair of mates and each arc without one."""
    arcs = listing.inner
    tails, tips, back = (
        listing.tail.take(arcs),
        records["tip"].take(arcs),
        mates.take(arcs),
    )
    leads = (tails < tips) | ((tails == tips) & (arcs < back)) | (back == NULL)
    at = np.flatnonzero(leads)
    return Edges(False, tails[at], tips[at], arcs[at], back[at])
