"""The components of many ids at once, by number or by least id."""

from collections.abc import Iterable

import numpy as np

from ..base import Array, Indexes
from ..errors import SGBError
from ..graph import NULL
from ..ids import Cells, Ids, as_list, has_side, ints_or_list, take_ids
from ._rings import Rings, unknown_vertex_error


class Lookup:
    """Finds some ids among the vertices. One that is missing or unknown gets NULL.

    `remedy` ends the error for an unknown id; None allows one. An id without a side is
    never allowed if all `need_sides`.
    """

    def __init__(
        self,
        rings: Rings,
        chunks: Iterable[Cells],
        remedy: str | None,
        need_sides: bool,
    ) -> None:
        self._rings, index = rings, rings.index
        self._unknown: list[tuple[Array, Ids]] = []  # places among all ids, and the ids
        parts, done = [np.zeros(0, np.int32)], 0
        for ids, absent in chunks:
            slots = rings.slots(ids)
            if len(places := np.flatnonzero(slots == NULL)):
                unknown = take_ids(ids, places)
                rings.check_numerals(unknown, admit=False)
                (first,) = as_list(take_ids(ids, places[:1]))
                _check_unknown(first, remedy, need_sides)
                rows = done + np.flatnonzero(~absent)[places]
                self._unknown.append((rows, unknown))
            parts.append(np.full(len(absent), NULL, np.int32))
            parts[-1][~absent] = slots
            done += len(absent)
        if rings.index is not index:  # so the slots that were found have moved
            raise SGBError("the decomposition changed while the ids were being read")
        self._slots: Indexes = np.concatenate(parts)

    def labels(self) -> Indexes:
        """Return the number of each id's component, or NULL."""
        rings = self._rings
        if "numbers" not in rings.answers:
            used, numbers = rings.used(), np.full(len(rings.ring) + 1, NULL, np.int32)
            numbers[used] = rings.component_numbers(used)  # NULL reads the last
            rings.answers["numbers"] = numbers
        return rings.answers["numbers"][self._slots]

    def representatives(self) -> Array:
        """Return the least id in each component, an unknown id itself, or else None."""
        found = self._slots != NULL
        slots = _least_slots(self._rings, self._slots[found])
        distinct, which = _without_repeats(slots, len(self._rings.ring))
        least = as_int64_if_possible(self._rings.index.ids(distinct))[which]
        if found.all():
            return least
        results = np.full(len(found), None, object)
        results[found] = least
        for rows, ids in self._unknown:
            results[rows] = np.fromiter(as_list(ids), object, len(ids))
        return as_int64_if_possible(results)


def _least_slots(rings: Rings, slots: Indexes) -> Indexes:
    """Return the least id's slot in each one's component. No cycle is walked twice."""
    # They are taken out meanwhile, since an error would leave them half made.
    size, answers = len(rings.ring), rings.answers
    least, listed = answers.pop("least", None), answers.pop("listed", None)
    if least is None or listed is None:
        least, listed = np.empty(size, np.int32), np.zeros(size, np.int8)
    if len(new := slots[listed[slots] == 0]):
        members, sizes = rings.cycles_through(new, listed)
        least[members] = rings.index.least(members, sizes).repeat(sizes)
    answers.update(least=least, listed=listed)
    return least[slots]


def _without_repeats(slots: Indexes, bound: int) -> tuple[Indexes, Array]:
    """Return the different slots, and which of them each one is."""
    if 16 * len(slots) < bound:
        return np.unique(slots, return_inverse=True)
    place, each = np.empty(bound, np.int32), np.arange(len(slots), dtype=np.int32)
    place[slots] = each
    distinct = slots[place.take(slots) == each]
    place[distinct] = each[: len(distinct)]
    return distinct, place.take(slots)


def _check_unknown(vertex: object, remedy: str | None, need_sides: bool) -> None:
    if need_sides and not has_side(vertex):
        remedy = "; side=0 or side=1 says which column it is from"
    if remedy is not None:
        raise unknown_vertex_error(vertex, remedy)


def as_int64_if_possible(ids: Array) -> Array:
    """Return an array of objects as one of int64, if that holds them all."""
    may_be_ints = ids.dtype == object and not isinstance(
        next(iter(ids), ""), str | tuple
    )
    if may_be_ints and isinstance(ints := ints_or_list(ids.tolist()), np.ndarray):
        return ints
    return ids
