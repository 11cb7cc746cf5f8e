"""Which two arcs make an edge. No record says so, so it is inferred."""

import numpy as np

from ..base import Array, Indexes
from ._lists import ListedArcs
from ._records import NULL, Records


def pair_arcs(
    records: Records, listing: ListedArcs, *, same_length: bool, odd_pairs: bool = True
) -> Indexes:
    """Return each arc record's mate, the arc that goes back, or NULL.

    Opposite arcs are paired by the first of these rules that fits:

    1. `new_edge` made them together, at an odd record and the next.
    2. They are records 2k and 2k + 1, where Knuth puts an edge, and of one length.
    3. They are of one length, and lie and link as `new_edge` leaves an edge that comes
       after an odd number of single arcs. Without `odd_pairs`, this rule is skipped.
    4. They are records 2k and 2k + 1.
    5. They are of one length.
    6. They are both left over.

    With `same_length`, arcs of different lengths are never paired.
    """
    tail, tip, length = listing.tail, records["tip"], records["len"]
    mates = np.full(records.arc_records, NULL, np.int32)

    # Entry a of these speaks of the records a and a + 1.
    opposite = (tail[:-1] == tip[1:]) & (tail[1:] == tip[:-1])
    opposite &= (tail[:-1] != NULL) & (tail[1:] != NULL)
    alike = opposite & (length[:-1] == length[1:])

    def pair_with_next(arcs: Array) -> None:
        arcs = arcs[(mates[arcs] == NULL) & (mates[arcs + 1] == NULL)]
        mates[arcs], mates[arcs + 1] = arcs + 1, arcs

    known = np.array(records.odd_edges, np.intp)
    pair_with_next(known[(alike if same_length else opposite)[known]])
    pair_with_next(2 * np.flatnonzero(alike[::2]))
    if odd_pairs:
        odd = 2 * np.flatnonzero(alike[1::2]) + 1
        loop = (tail[odd] == tip[odd]) & (records["next"][odd] == odd + 1)
        pair_with_next(odd[(tail[odd] < tip[odd]) | loop])
    if not same_length:
        pair_with_next(2 * np.flatnonzero(opposite[::2] & ~alike[::2]))

    for columns in [[length]] if same_length else [[length], []]:
        single = listing.inner[mates[listing.inner] == NULL]
        keys = [column[single] for column in columns]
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
    other = one + distance[one]
    return order[one], order[other]
