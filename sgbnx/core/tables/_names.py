"""Which two columns hold the ids, by their names."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..base import show
from ..errors import SGBError
from ..ids import Missing

_FILLER = re.compile(r"[\W_]|node|vertex|name|label|id")
_COLUMN_NAMES = [
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("from", "to"),
    ("origin", "destination"),
    ("start", "end"),
    ("parent", "child"),
    ("1", "2"),  # node1 and node2, id_1 and id_2, ...
]


class TableOptions(NamedTuple):
    """The options of `sgbnx.decompose` that apply to tables. They have been checked."""

    columns: Sequence[int | str] | None
    bipartite: bool
    missing: Missing


def named_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """Return the places of cells such as "Source" and "Target", if there are any."""
    names = ["" if c.isdigit() else _FILLER.sub("", c.lower()) for c in cells]
    for source, target in _COLUMN_NAMES:
        if source in names and target in names:
            found = names.index(source), names.index(target)
            if source != "1" or all(cells[i][0].isalpha() for i in found):
                return found
    return None


def position_of(column: int | str, names: list[str]) -> int:
    """Return the place of a column that is given by its place or its name."""
    if not isinstance(column, str):
        return int(column)
    for fold in (str, str.casefold):
        if fold(column) in (folded := list(map(fold, names))):
            return folded.index(fold(column))
    raise SGBError(f"no column is named {column!r}: the header has {show(names)}")
