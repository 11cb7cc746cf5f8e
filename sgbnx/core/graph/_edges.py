"""Between linked arc records and arrays of edges, in both directions."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from ..base import Array, Indexes, cut_range, fast_full
from . import _lists_kernel as kernel
from ._lists import LINKS, ListedArcs, check_pointers, list_arcs
from ._mates import pair_arcs
from ._origins import Origin
from ._records import (
    NULL,
    SPARE_VERTICES,
    UNUSED,
    Column,
    Records,
    check_room,
    whole_blocks,
)


@dataclass(slots=True)
class Edges:
    """A graph's edges in record order. One with a mate has source <= target."""

    directed: bool
    sources: Indexes
    targets: Indexes
    # The records of `arcs` and `mates`. Without them the edges are *standard*: they
    # are placed and linked as by gb_new_arc or gb_new_edge, in records of usual sizes.
    placed: tuple[Indexes, Indexes] | None = None
    simple: bool = False  # true only if no two are parallel

    @classmethod
    def standard(cls, sources: Indexes, targets: Indexes, directed: bool) -> Self:
        if not (directed or kernel.are_ordered(sources, targets)):
            ends = sources, targets
            sources, targets = np.minimum(*ends), np.maximum(*ends)
        return cls(directed, sources, targets)

    @property
    def arcs(self) -> Indexes:
        """The record of each edge's arc from source to target."""
        if self.placed:
            return self.placed[0]
        step = 1 if self.directed else 2
        return np.arange(0, step * len(self.sources), step, dtype=np.int32)

    @property
    def mates(self) -> Indexes:
        """The record of each edge's arc back, or NULL."""
        if self.placed:
            return self.placed[1]
        if self.directed:
            return fast_full(len(self.sources), NULL, np.int32)
        return np.arange(1, 2 * len(self.sources), 2, dtype=np.int32)

    def values_in(self, column: Array) -> Array:
        """Return ``column[arcs]``, without a copy where that can be."""
        if self.placed:
            return column[self.arcs]
        step = 1 if self.directed else 2
        return column[: step * len(self.sources) : step]

    def store(self, column: Array, chosen: Array | slice, values: Any) -> None:
        """Put the values of the chosen edges at their one or two records."""
        if self.placed:
            arcs, mates = self.arcs[chosen], self.mates[chosen]
            column[arcs] = column[np.where(mates == NULL, arcs, mates)] = values
            return
        step = 1 if self.directed else 2
        for side in range(step):
            column[side : step * len(self.sources) : step][chosen] = values

    def usual_sizes(self, n: int) -> tuple[int, int, int]:
        """Return the vertex records, arc records and m that Knuth would give them."""
        m = len(self.sources) * (1 if self.directed else 2)
        check_room(arc_records := whole_blocks(m), "arcs")
        return n + SPARE_VERTICES, arc_records, m

    def pairs(self) -> tuple[Indexes, Indexes]:
        """Return the two records of each edge that has two."""
        paired = (mates := self.mates) != NULL
        return self.arcs[paired], mates[paired]

    def has_odd_pairs(self) -> bool:
        """Say whether some edge is an odd record and the next."""
        if not self.placed:
            return False
        return bool(((self.mates == self.arcs + 1) & (self.arcs % 2 == 1)).any())


def link_edges(n: int, edges: Edges, sizes: Sequence[int] | None = None) -> Records:
    """Return nameless records that hold `edges`, the latest at each list's front.

    `sizes` are the numbers of vertex and arc records and m, if they are not usual.
    """
    records = blank_records(n, sizes or edges.usual_sizes(n))
    records.free_arcs = 0 if sizes else records.arc_records - records.m
    if not edges.placed:
        push_new_edges(records, edges.sources, edges.targets, edges.directed)
        return records
    columns = edges.sources, edges.targets, *edges.placed
    for piece in cut_range(len(edges.sources)):
        push_edges(records, *(column[piece] for column in columns))
    return records


def blank_records(n: int, sizes: Sequence[int]) -> Records:
    """Return records of these sizes that have columns for their links."""
    vertex_records, arc_records, m = sizes
    columns = {
        "arcs": Column.blank("A", vertex_records),
        "next": Column.blank("A", arc_records),
        "tip": Column.blank("V", arc_records),
    }
    id = f"gb_new_graph({n})"
    return Records(n, m, id, vertex_records, arc_records, UNUSED, columns)


def push_edges(
    records: Records, sources: Indexes, targets: Indexes, arcs: Array, mates: Array
) -> None:
    kernel.push_edges(sources, targets, arcs, mates, *records.links)


def push_new_edges(
    records: Records, sources: Indexes, targets: Indexes, directed: bool, first: int = 0
) -> None:
    """Link edges as Knuth does, in the arc records from `first` on."""
    links = records.links
    for piece in cut_range(len(sources)):
        arc = first + piece.start * (1 if directed else 2)
        kernel.push_new_edges(sources[piece], targets[piece], arc, directed, *links)


def find_edges(
    records: Records, directed: bool | None = None, *, odd_pairs: bool = True
) -> Edges:
    """Return the edges among the n vertices.

    Unless told otherwise, a graph is undirected when all of its arcs pair off and
    its id does not say that it is directed. In a graph that is undirected only
    by request, an arc without a mate is an edge by itself.
    """
    if directed is None and has_directed_id(records):
        directed = True
    if not directed and (edges := _standard_edges(records, False)):
        return edges
    edges = None if directed is False else _standard_edges(records, True)
    if edges and (directed or is_unbalanced(edges.sources, edges.targets)):
        return edges

    listing = list_arcs(records)
    arcs, tail, tip = listing.inner, listing.tail, records["tip"]
    if directed is None and is_unbalanced(tail[arcs], tip[arcs]):
        directed = True
    if not directed:
        mates = pair_arcs(records, listing, same_length=True, odd_pairs=odd_pairs)
        if (mates[arcs] == NULL).any():
            if directed is None:
                directed = True
            else:
                mates = pair_arcs(
                    records, listing, same_length=False, odd_pairs=odd_pairs
                )
    if directed:
        return Edges(True, tail[arcs], tip[arcs], (arcs, np.full_like(arcs, NULL)))
    return paired_edges(records, listing, mates)


def _standard_edges(records: Records, directed: bool) -> Edges | None:
    """Return the edges if they are standard, which one pass shows with no search."""
    n, m, step = records.n, records.m, 1 if directed else 2
    edits, known_directed, simple = records.generated or (None, None, False)
    is_known = edits == records.edits and known_directed == directed
    simple = simple and is_known
    if is_known and not directed:
        tip = records["tip"]
        return Edges(False, tip[1:m:2].copy(), tip[:m:2].copy(), None, simple)
    if not is_known:
        sizes = records.vertex_records, records.arc_records
        if m < 0 or m % step or sizes != (n + SPARE_VERTICES, whole_blocks(m)):
            return None
        if records.odd_edges and not directed:
            return None
        check_pointers(records, passing_over=LINKS)
    first, following, tip = records.links
    tail, length = np.empty(m, np.int32), records["len"]
    if not kernel.find_new_edges(n, directed, first, following, tip, length, tail):
        return None
    sources = tail if directed else tail[::2].copy()
    return Edges(directed, sources, tip[:m:step].copy(), None, simple)


def has_directed_id(records: Records) -> bool:
    """Published files have undirected graphs whose arcs `induced` copied one by one."""
    is_copy = records.id.startswith("induced(")
    return not is_copy and bool(Origin.of(records.id).directed)


def is_unbalanced(tails: Indexes, tips: Indexes) -> bool:
    """Say whether the sums show that the arcs cannot pair off, which spares a sort."""
    return bool(tails.sum(dtype=np.int64) != tips.sum(dtype=np.int64))


def paired_edges(records: Records, listing: ListedArcs, mates: Indexes) -> Edges:
    """Return one undirected edge for each pair of mates and each arc without one."""
    arcs = listing.inner
    tails, tips = listing.tail.take(arcs), records["tip"].take(arcs)
    back = mates.take(arcs)
    leads = (tails < tips) | ((tails == tips) & (arcs < back)) | (back == NULL)
    at = np.flatnonzero(leads)
    return Edges(False, tails[at], tips[at], (arcs[at], back[at]))


def is_directed(records: Records) -> bool:
    """Say whether NetworkX would get a directed graph."""
    return records.extras.directed if records.extras else find_edges(records).directed
