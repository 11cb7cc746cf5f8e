"""The edges in tables: which columns have them, and which rows have none."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ..base import Array, show
from ..errors import SGBError, warn
from ..ids import (
    IDS_AT_ONCE,
    Cells,
    Ids,
    Missing,
    SpelledIds,
    in_turn,
    interleaved,
    missing_id,
    on_sides,
    with_loops,
)
from ._frames import Frame, frames_of, series_of
from ._names import TableOptions, named_columns, position_of
from ._series import BadCellError, cells_in, slices_of

_ROWS_AT_ONCE = IDS_AT_ONCE // 4
_ROW_NUMBERS = ("", "Unnamed: 0")  # an index that has been through a CSV file


def table_ends(tables: Iterable[Any], options: TableOptions) -> Iterator[Ids]:
    """Yield the ends of the edges, u and v in turn. Rows count through all tables."""
    reader = RowReader(options)
    for table in tables:
        for frame in frames_of(table):
            if len(frame.table):
                columns = reader.choose(frame)
                names = [frame.names[i] for i in columns]
                both = (slices_of(frame.table[:, i], _ROWS_AT_ONCE) for i in columns)
                for pair in zip(*both, strict=True):
                    yield with_loops(*reader.cells(pair, names))


def column_cells(name: str, column: Any, missing: Missing) -> Iterator[Cells]:
    """Yield the cells of the argument `name`."""
    done = 0
    for series in series_of(name, column):
        for part in slices_of(series, IDS_AT_ONCE):
            yield _checked(part, f"{name}=", done, missing, allow_fractions=True)
            done += len(part)


class RowReader:
    """Reads the tables of one source. So many `rows` of it came before them."""

    def __init__(self, options: TableOptions, rows: int = 0, origin: str = "") -> None:
        self._options, self._rows = options, rows
        self._origin = origin  # with which a warning begins
        self._warned: set[str] = set()
        self._first: list[str] = []  # the names that were chosen in the first table
        self._allow_fractions = False

    def choose(self, frame: Frame) -> tuple[int, int]:
        """Return the places of the two columns of ids."""
        names = frame.names
        if self._options.columns:
            u, v = (position_of(column, names) for column in self._options.columns)
        elif self._first and all(names.count(name) == 1 for name in self._first):
            u, v = map(names.index, self._first)
        else:
            u, v = named_columns(names) or self._leading_columns(frame)
        if max(u, v) >= len(names):
            raise SGBError(
                f"an edge needs {max(u, v) + 1} columns, but there are {show(names)}"
            )
        self._first = self._first or [names[u], names[v]]
        # Beside a column of labels, and with no other to choose, floats are labels too.
        self._allow_fractions = len(names) == 2 and not all(
            dtype.is_numeric() for dtype in frame.table.schema.values()
        )
        return u, v

    def _leading_columns(self, frame: Frame) -> tuple[int, int]:
        if len(frame.names) < 3:
            return 0, 1
        if frame.names[0] in _ROW_NUMBERS:
            return 1, 2
        first, second, third = list(frame.table.schema.values())[:3]
        if first != second == third and not (first.is_float() or second.is_float()):
            self._warn_once(
                f"took the columns {show(frame.names[:2])} for the ids, but it is the "
                "second and third that have one type; columns= settles it"
            )
        return 0, 1

    def cells(self, pair: Sequence[Any], names: list[str]) -> Cells:
        """Return the cells of the next rows' two series in turn."""
        left, right = (
            self._column(series, f"column {name!r}")
            for series, name in zip(pair, names, strict=True)
        )
        self._rows += len(left.absent)
        ends = interleaved(left.ids, right.ids)
        absent = in_turn(left.absent, right.absent, bool)
        return Cells(on_sides(ends) if self._options.bipartite else ends, absent)

    def _column(self, series: Any, where: str) -> Cells:
        missing = self._options.missing
        cells = _checked(
            series, where, self._rows, missing, allow_fractions=self._allow_fractions
        )
        if missing == "error" and where not in self._warned and _empty(cells).any():
            self._warn_once(
                f"row {self._rows + _empty(cells).argmax()} of {where} has the id '', "
                "which joins all rows that have it; missing='skip' takes it for no id",
                where,
            )
        return cells

    def _warn_once(self, message: str, topic: str = "") -> None:
        if topic not in self._warned:
            self._warned.add(topic)
            warn(self._origin + message)


def _checked(
    series: Any, where: str, done: int, missing: Missing, *, allow_fractions: bool
) -> Cells:
    """Return a series' cells. So many rows were `done` before it."""
    try:
        cells = cells_in(series, allow_fractions=allow_fractions)
    except BadCellError as error:
        raise SGBError(f"row {done + error.row} of {where}: {error}") from None
    if missing == "skip":
        return Cells(cells.ids, cells.absent | _empty(cells))
    if cells.absent.any():
        row = done + cells.absent.argmax()
        raise SGBError(missing_id(f"row {row} of {where} has no value"))
    return cells


def _empty(cells: Cells) -> Array:
    """Say which ids are the empty text, as Arrow reads an empty cell of a CSV file."""
    if isinstance(cells.ids, SpelledIds):
        return cells.ids.are_empty()
    return np.zeros(len(cells.absent), bool)
