"""Between linked arc records and arrays of edges, in both directions."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from ..base import Array, Indexes, pieces
from . import _lists_kernel as kernel
from ._lists import ListedArcs, list_arcs
from ._mates import pair_arcs
from ._records import NULL, SPARE_VERTICES, Records, check_room, whole_blocks

LINKS = ("arcs", "next", "tip")

_DIRECTED_ID = re.compile(r"(random_lengths\()*random_graph\(\d+,\d+,-?\d,\d,1,")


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
        if (sources > targets).any():
            sources, targets = (
                np.minimum(sources, targets),
                np.maximum(sources, targets),
            )
        return cls(False, sources, targets, arcs, arcs + 1)

    def __getitem__(self, chosen: Array) -> Self:
        columns = self.sources, self.targets, self.arcs, self.mates
        return type(self)(self.directed, *(column[chosen] for column in columns))

    def usual_sizes(self, n: int) -> tuple[int, int, int]:
        """Return the vertex records, arc records and m of a graph that Knuth built."""
        m = len(self.arcs) + int(np.count_nonzero(self.mates != NULL))
        return n + SPARE_VERTICES, whole_blocks(m), m

    def pairs(self) -> tuple[Indexes, Indexes]:
        """Return the two records of each edge that has two."""
        paired = self.mates != NULL
        return self.arcs[paired], self.mates[paired]

    def has_odd_pairs(self) -> bool:
        """Say whether some edge is an odd record and the next."""
        return bool(((self.mates == self.arcs + 1) & (self.arcs % 2 == 1)).any())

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


def find_edges(
    records: Records, directed: bool | None = None, *, odd_pairs: bool = True
) -> Edges:
    """Return the edges among the n vertices.

    Unless told otherwise, a graph is undirected when all of its arcs pair off and
    its id does not name a directed random graph. In a graph that is undirected only
    by request, an arc without a mate is an edge by itself.
    """
    listing = list_arcs(records)
    arcs, tail, tip = listing.inner, listing.tail, records["tip"]
    if directed is None and (
        has_directed_id(records) or _is_unbalanced(tail[arcs], tip[arcs])
    ):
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
        return Edges(True, tail[arcs], tip[arcs], arcs, np.full_like(arcs, NULL))
    return paired_edges(records, listing, mates)


def has_directed_id(records: Records) -> bool:
    return bool(_DIRECTED_ID.match(records.id))


def _is_unbalanced(tails: Indexes, tips: Indexes) -> bool:
    """Say whether the sums show that the arcs cannot pair off, which spares a sort."""
    return bool(tails.sum(dtype=np.int64) != tips.sum(dtype=np.int64))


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
