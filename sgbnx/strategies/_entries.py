"""A list of nodes or of edges as Hypothesis's choices, which two functions make alike.

`record_entries` draws each choice from a range that has only the given value, and
`draw_entries` from one that is open. So what the first has recorded, the second reads
back, and Hypothesis can then change any of it.

The choice 0 ends the list, and -1 deletes the entry. The nodes are named -2, -3, ...,
which few of the user's numbers equal, so Hypothesis can merge two nodes by lowering one
name everywhere.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import chain, cycle

from hypothesis import strategies as st

from ..specimens import Data, copy_mutable_values

DrawData = Callable[[st.DrawFn], Data]
Entry = tuple[Sequence[int], Data]  # a node or two ends, and their attributes

# Hypothesis draws 8 KiB for an example at most.
MOST_LISTED = 200
_MOST_WITH_DATA = 100  # the later entries reuse their attributes

_END, _FIRST_NAME = 0, -2

# A strategy costs more to make than to draw from.
cached_integers = lru_cache(1024)(st.integers)


def record_choice(draw: st.DrawFn, value: int) -> int:
    """Make `value` the next choice."""
    return draw(cached_integers(value, value))


def record_entries(
    draw: st.DrawFn, given: Sequence[Sequence[int]], data: DrawData | None, room: int
) -> list[Entry]:
    """Record as many entries as there is `room` for, and give attributes to all."""
    drawn = []
    for place, nodes in enumerate(given[:room]):
        for v in nodes:
            record_choice(draw, _FIRST_NAME - v)
        if place < _MOST_WITH_DATA:
            drawn.append(data(draw) if data else {})
    record_choice(draw, _END)
    return repeat_data(given, drawn)


def draw_entries(
    draw: st.DrawFn,
    width: int,
    n: int,
    data: DrawData | None,
    unlisted: Sequence[Sequence[int]] = (),
) -> list[Entry]:
    """Draw entries that each have `width` nodes below n. Deleted ones are negative."""
    entries: list[Entry] = []
    while len(entries) < MOST_LISTED:
        has_data = len(entries) < _MOST_WITH_DATA
        entry = draw(_draw_one_entry(width, n, data if has_data else None))
        if entry is None:
            break
        entries.append(entry)
    else:
        record_choice(draw, _END)
    drawn = [attributes for _, attributes in entries[:_MOST_WITH_DATA]]
    return repeat_data([*(nodes for nodes, _ in entries), *unlisted], drawn)


def repeat_data(given: Sequence[Sequence[int]], drawn: list[Data]) -> list[Entry]:
    """Give the attributes to the entries in turn. Unhashable values are copied."""
    again = map(copy_mutable_values, cycle(drawn))
    return list(zip(given, chain(drawn, again), strict=False))


@lru_cache(64)
@st.composite
def _draw_one_entry(
    draw: st.DrawFn, width: int, n: int, data: DrawData | None
) -> Entry | None:
    names = cached_integers(_FIRST_NAME - (n - 1), _END)
    if (first := draw(names)) == _END:
        return None
    rest = [draw(names) for _ in range(width - 1)]
    return [_FIRST_NAME - name for name in (first, *rest)], data(draw) if data else {}
