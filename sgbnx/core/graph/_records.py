"""The records of a GraphBase graph, kept in columns.

A pointer is a record number. Each column has a kind, named by Knuth's type letters:
I (int64), S (str objects), V and A (int32, with NULL and ONE for his constants).
A utility field is a C union, so its values may disagree with each other or with
``util_types``. A column of such values has the kind MIXED and holds them as objects.
"""

import threading
import weakref
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple, Self

import numpy as np

from ..base import Array, Indexes, cut_range, fast_full
from ..errors import NO_ROOM, SGBError
from ..extras import Extras
from ._names_kernel import count_up
from ._pairs import NamePairs

NULL = -1
ONE = -2  # the vertex pointer "1", a constant of Knuth's gate graphs

SPARE_VERTICES = 4
ARCS_PER_BLOCK = 102
MAX_RECORDS = 2_147_483_000  # of either kind: a block more still fits an int32

VERTEX_UTILITIES = ("u", "v", "w", "x", "y", "z")
ARC_UTILITIES = ("a", "b")
GRAPH_UTILITIES = ("uu", "vv", "ww", "xx", "yy", "zz")
UTILITIES = VERTEX_UTILITIES + ARC_UTILITIES + GRAPH_UTILITIES  # as in util_types
VERTEX_FIELDS = ("name", "arcs", *VERTEX_UTILITIES)
ARC_FIELDS = ("tip", "next", "len", *ARC_UTILITIES)
UNUSED = "Z" * len(UTILITIES)

MIXED = "*"
BLANK: dict[str, Any] = {"I": 0, "S": "", "V": NULL, "A": NULL, MIXED: None}
DTYPES = {"I": np.int64, "S": object, "V": np.int32, "A": np.int32, MIXED: object}
STANDARD_KINDS = {"name": "S", "arcs": "A", "tip": "V", "next": "A", "len": "I"}
_LETTER_AT = {name: at for at, name in enumerate(UTILITIES)}


@dataclass(frozen=True, slots=True)
class Pointer:
    """One of the graph's own vertices (kind V) or arcs (kind A), as a field value."""

    kind: str
    record: int


class Column(NamedTuple):
    """One field of every record. `values` may have room for more records."""

    kind: str
    values: Array

    @classmethod
    def of(cls, kind: str, values: Any) -> Self:
        return cls(kind, np.asarray(values, DTYPES[kind]))

    @classmethod
    def blank(cls, kind: str, size: int) -> Self:
        if kind == "I":  # fresh memory is zero already
            return cls(kind, np.zeros(size, np.int64))
        return cls(kind, fast_full(size, BLANK[kind], DTYPES[kind]))

    def get(self, record: int) -> Any:
        """Return a record's value, or None if it is blank."""
        value = self.values.item(record)
        if self.kind == MIXED:
            return value
        if value == BLANK[self.kind]:
            return None
        if self.kind in "VA":
            return 1 if value == ONE else Pointer(self.kind, value)
        return value


def to_cell(kind: str, value: Any) -> Any:
    """Return `value` as a column of this kind stores it, or None if it cannot."""
    if value is None:
        return BLANK[kind]
    if kind == MIXED or _kind_of_value(value) == kind:
        return value.record if kind in "VA" else value
    return ONE if kind == "V" and value == 1 else None


def _kind_of_value(value: object) -> str:
    if isinstance(value, Pointer):
        return value.kind
    return {int: "I", str: "S"}.get(type(value), MIXED)


def whole_blocks(arcs: int) -> int:
    """Return the number of records that Knuth allocates for so many arcs."""
    return -(-arcs // ARCS_PER_BLOCK) * ARCS_PER_BLOCK


def check_room(count: int, what: str) -> None:
    """Refuse more records than a pointer can address."""
    if count > MAX_RECORDS:
        message = f"{count} {what} are too many: a graph holds at most {MAX_RECORDS}"
        raise SGBError(message, code=NO_ROOM)


@lru_cache(256)
def _in_use(util_types: str, names: tuple[str, ...]) -> Mapping[str, str]:
    kinds = STANDARD_KINDS | dict(zip(UTILITIES, util_types, strict=True))
    return {name: kinds[name] for name in names if kinds[name] in "ISVA"}


@dataclass(eq=False)
class Records:
    """All that a graph holds. A field without a column is blank in every record.

    Whoever changes the records of a Graph holds their `lock`. Whoever reads them for
    long, or hands them to a kernel, takes a `snapshot`.
    """

    n: int
    m: int
    id: str
    vertex_records: int
    arc_records: int = 0
    util_types: str = UNUSED
    columns: dict[str, Column] = field(default_factory=dict)
    numbered: int = 0  # without a name column, so many vertices are "0", "1", ...
    paired: NamePairs | None = None  # or else they have these names
    free_arcs: int = 0  # records of the last block that new arcs may take
    edits: int = 0  # grows with each change, to show what was derived before it
    odd_edges: list[int] = field(default_factory=list)  # odd records that begin an edge
    extras: Extras | None = None  # whoever edits the records keeps these true
    # A generator's edges are standard, so nobody need check. It leaves `edits` at the
    # time, whether they are directed, and whether it knows that none are parallel.
    generated: tuple[int, bool, bool] | None = None

    # These belong to the one object: neither a copy nor a snapshot has them.
    mates: Indexes | None = field(default=None, init=False)  # until a list changes
    graph: "weakref.ref[Any] | None" = field(default=None, init=False)
    lock: "threading.RLock" = field(default_factory=threading.RLock, init=False)

    @property
    def links(self) -> tuple[Indexes, Indexes, Indexes]:
        """The fields ``arcs``, ``next`` and ``tip``."""
        try:
            return (
                self.columns["arcs"].values[: self.vertex_records],
                self.columns["next"].values[: self.arc_records],
                self.columns["tip"].values[: self.arc_records],
            )
        except KeyError:
            return self["arcs"], self["next"], self["tip"]

    def count(self, name: str) -> int:
        """Return the number of records that have this field."""
        if name in ARC_FIELDS:
            return self.arc_records
        return self.vertex_records if name in VERTEX_FIELDS else 1

    def declared(self, name: str) -> str:
        """Return the type letter of a field."""
        return STANDARD_KINDS.get(name) or self.util_types[_LETTER_AT[name]]

    def declare(self, name: str, kind: str) -> None:
        at = _LETTER_AT[name]
        self.util_types = self.util_types[:at] + kind + self.util_types[at + 1 :]

    def in_use(self, names: tuple[str, ...]) -> Mapping[str, str]:
        """Return those fields that a file would hold, and their type letters."""
        return _in_use(self.util_types, names)

    def uses_utilities(self) -> bool:
        """Say whether any utility field has a type, or may have a value."""
        return self.util_types != UNUSED or not self.columns.keys().isdisjoint(
            UTILITIES
        )

    def __getitem__(self, name: str) -> Array:
        """Return a field's value in every record, for reading."""
        column = self.columns.get(name) or self._column(name, self.declared(name))
        if name in ARC_FIELDS:
            return column.values[: self.arc_records]
        return column.values[: self.vertex_records if name in VERTEX_FIELDS else 1]

    def _column(self, name: str, kind: str) -> Column:
        if name in self.columns:
            return self.columns[name]
        column = Column.blank(kind, self.count(name))
        if name == "name" and self.paired:
            column.values[: len(self.paired)] = self.paired.array
        elif name == "name" and self.numbered:
            column.values[: self.numbered] = list(map(str, range(self.numbered)))
        return column

    def put(self, name: str, values: Any) -> None:
        """Replace a whole field by values of its declared kind."""
        kind = self.declared(name)
        self.columns[name] = Column(kind, np.asarray(values, DTYPES[kind]))
        self.edits += 1
        if name == "name" and self.names_are_numbers() and not any(values[self.n :]):
            del self.columns[name]
            self.numbered, self.paired = self.n, None

    def store_names(self) -> None:
        """Give the names a column, if they follow from a rule."""
        self.columns["name"], self.paired = self._column("name", "S"), None

    def names_are_numbers(self) -> bool:
        """Say whether the n vertices are named "0", "1", ... in order."""
        if "name" not in self.columns:
            return self.numbered >= self.n
        names = self.columns["name"].values
        if self.n and names[0] != "0":
            return False
        for piece in cut_range(self.n, 4096):
            lines = "\n".join([*names[piece].tolist(), ""]).encode(errors="replace")
            if count_up(lines, piece.start) != piece.stop:
                return False
        return True

    def get(self, name: str, record: int) -> Any:
        """Return one value, or None if it is blank."""
        if name in self.columns:
            return self.columns[name].get(record)
        if name == "name" and self.paired and record < len(self.paired):
            return self.paired[record]
        return str(record) if name == "name" and record < self.numbered else None

    def set(self, name: str, record: int, value: Any) -> None:
        """Store one value; None, 0 and "" all leave the field blank."""
        value = None if value in (0, "") else value
        kind = self.declared(name)
        if kind not in "ISVA":
            kind = _kind_of_value(value)
        self.edits += 1
        if value is None and self.get(name, record) is None:
            return
        column = self._column(name, kind)
        if value is not None and to_cell(column.kind, value) is None:
            mixed = Column.blank(MIXED, len(column.values))
            mixed.values[:] = [column.get(each) for each in range(len(column.values))]
            column = mixed
        elif not column.values.flags.writeable:  # a snapshot has it too
            column = Column(column.kind, column.values.copy())
        column.values[record] = to_cell(column.kind, value)
        self.columns[name] = column

    def add_vertex(self) -> int:
        """Append a blank vertex record and return its number."""
        check_room(self.vertex_records + 1, "vertices")
        self.vertex_records += 1
        self._grow(VERTEX_FIELDS, self.vertex_records)
        return self.vertex_records - 1

    def add_arcs(self, count: int) -> int:
        """Claim neighbouring arc records and return the first number."""
        if self.free_arcs < count:
            more = whole_blocks(count - self.free_arcs)
            check_room(self.arc_records + more, "arcs")
            self.arc_records += more
            self.free_arcs += more
            self._grow(ARC_FIELDS, self.arc_records)
        self.free_arcs -= count
        return self.arc_records - self.free_arcs - count

    def _grow(self, names: tuple[str, ...], size: int) -> None:
        self.edits += 1
        for name in self.columns.keys() & names:
            kind, values = self.columns[name]
            if len(values) < size:
                larger = Column.blank(kind, 2 * size)
                larger.values[: len(values)] = values
                self.columns[name] = larger

    def snapshot(self) -> Self:
        """Return the records as they are now, for reading. No column is copied yet."""
        with self.lock:
            for column in self.columns.values():
                column.values.setflags(write=False)
            return self.with_columns(self.columns.copy())

    def copy(self) -> Self:
        columns = {
            name: Column(kind, values[: self.count(name)].copy())
            for name, (kind, values) in self.columns.items()
        }
        return self.with_columns(columns)

    def with_columns(self, columns: dict[str, Column]) -> Self:
        """Return other records that are like these, but for their columns."""
        return type(self)(
            self.n,
            self.m,
            self.id,
            self.vertex_records,
            self.arc_records,
            self.util_types,
            columns,
            self.numbered,
            self.paired,
            self.free_arcs,
            self.edits,
            self.odd_edges.copy(),
            self.extras,
            self.generated,
        )

    def equals(self, other: Self) -> bool:
        """Say whether every record holds the same values, however they are stored."""
        scalars = ("n", "m", "id", "util_types", "vertex_records", "arc_records")
        return all(getattr(self, s) == getattr(other, s) for s in scalars) and all(
            self._same_field(other, name)
            for name in {"name", *self.columns, *other.columns}
        )

    def _same_field(self, other: Self, name: str) -> bool:
        kind = (self.columns.get(name) or other.columns.get(name) or ("S",))[0]
        ours, theirs = self._column(name, kind), other._column(name, kind)
        count = self.count(name)
        if ours.kind == theirs.kind != MIXED:
            return np.array_equal(ours.values[:count], theirs.values[:count])
        return [*map(ours.get, range(count))] == [*map(theirs.get, range(count))]
