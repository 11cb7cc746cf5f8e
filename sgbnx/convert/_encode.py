"""From nodes, edges and attributes to the fields of the records.

Only what fits is stored here. The rest is found afterwards, by decoding the records
again and comparing.
"""

import re
from collections import Counter
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np

from ..core.base import LONG_MAX, LONG_MIN
from ..core.gbfile import MAX_ID, savable
from ..core.graph import BLANK, NULL, UNUSED, Column
from ._attributes import BIPARTITE, FIELDS, MATE, RESERVED, AttributeNames
from ._decode import crosses, natural_naming
from ._linking import LinkedTable
from ._table import Attributes
from .extras import Naming, plain

_UTIL_TYPES = re.compile("[ZISVA]{14}")
_ABSENT = object()


def encode(linked: LinkedTable, names: AttributeNames) -> tuple[Naming, AttributeNames]:
    """Fill the linked table's records, and return the way to read them."""
    encoder = _Encoder(linked, names)
    naming = encoder.name_vertices()
    first_part = encoder.first_part()
    for scope in FIELDS:
        encoder.choose_fields(scope, naming, first_part)
    encoder.fill_fields()
    if first_part:
        linked.records.declare("uu", "I")
        linked.records.put("uu", [first_part])
    if linked.layout and linked.layout_fits:
        linked.layout.fill_in(linked.records, linked.edges)
    return naming, encoder.names


class _Encoder:
    def __init__(self, linked: LinkedTable, names: AttributeNames) -> None:
        self._linked, self._table = linked, linked.table
        self._records, self._edges = linked.records, linked.edges
        self.names = AttributeNames(names.weight, dict(names.fields))
        graph = self._table.graph
        if isinstance(name := graph.get("name"), str):
            self._records.id = savable(name, MAX_ID)
        types = graph.get("util_types")
        valid = isinstance(types, str) and _UTIL_TYPES.fullmatch(types)
        self._records.util_types = str(types) if valid else UNUSED

    def name_vertices(self) -> Naming:
        """Name a vertex after its node, or after the name attribute of a number."""
        nodes, rows = list(map(plain, self._table.nodes)), self._table.rows["node"]
        types = set(map(type, nodes))
        by_attribute = (
            types == {int}
            and "name" not in self.names.fields.values()
            and any(isinstance(row.get("name"), str) for row in rows)
        )
        if by_attribute:
            nodes = [row.get("name", v) for v, row in zip(nodes, rows, strict=True)]
        column = self._records["name"]
        column[: len(nodes)] = [savable(_spelled(node)) for node in nodes]
        self._records.put("name", column)
        if by_attribute:
            return "index"
        natural = natural_naming(self._records)
        if natural == "index":  # names that became equal on their way into the records
            return "number"
        return "name" if types == {str} else natural

    def first_part(self) -> int | None:
        """Return the size of the first part, if the nodes mark one as Knuth would."""
        marks = [plain(row.get(BIPARTITE)) for row in self._table.rows["node"]]
        if set(map(type, marks)) != {int} or self._records.declared("uu") not in "ZI":
            return None
        size, n = marks.count(0), len(marks)
        in_order = marks == [0] * size + [1] * (n - size)
        marked = in_order and crosses(self._edges, size, n)
        return size if marked and BIPARTITE not in self.names.fields.values() else None

    def choose_fields(self, scope: str, naming: Naming, first_part: int | None) -> None:
        """Give the int and str attributes those fields that util_types leaves free."""
        records, names = self._records, self.names
        kinds = _attribute_kinds(self._table.rows[scope])
        used = records.in_use(FIELDS[scope])
        taken = {*RESERVED[scope], *names.attributes(scope, used).values()}
        if scope == "node":
            taken |= {"name"} if naming == "index" else set()
            taken |= {BIPARTITE} if first_part else set()
        free = [field for field in FIELDS[scope] if field not in used]
        if scope == "graph" and first_part and "uu" in free:
            free.remove("uu")
            taken.add(names.attribute("uu"))
        waiting = {
            name: kind
            for name, kind in kinds.items()
            if name not in taken and not (scope == "edge" and name.startswith(MATE))
        }
        # First the attributes that ask for a field, by the caller's name or its own.
        for field in sorted(free, key=lambda field: field not in names.fields):
            if kind := waiting.pop(names.attribute(field), None):
                records.declare(field, kind)
                free.remove(field)
        # A number in uu would mark a first part.
        free = [field for field in free if field != "uu" and field not in names.fields]
        for field, (name, kind) in zip(free, waiting.items(), strict=False):
            records.declare(field, kind)
            names.fields[field] = name

    def fill_fields(self) -> None:
        records, rows = self._records, self._table.rows
        for scope, fields in FIELDS.items():
            attributes = self.names.attributes(scope, records.in_use(fields))
            if scope == "edge":
                self._fill_arcs("len", attributes.pop("len", None))
            for field, name in attributes.items():
                if scope == "edge":
                    self._fill_arcs(field, name)
                else:
                    column = records[field]
                    column[: len(rows[scope])] = self._cells(field, name, rows[scope])
                    records.put(field, column)

    def _fill_arcs(self, field: str, name: str | None) -> None:
        """Both arcs of an edge get its value, unless it has one for the arc back."""
        rows, edges = self._table.rows["edge"], self._edges
        forward = self._cells(field, name, rows if name else [{}] * len(rows))
        backward = forward.copy()
        if name and not edges.directed:
            own = [i for i, row in enumerate(rows) if MATE + name in row]
            if field == "len":  # loops are told apart by their lengths
                own = [i for i in own if edges.sources[i] != edges.targets[i]]
            backward[own] = self._cells(field, MATE + name, [rows[i] for i in own])
        column = self._records[field]
        edges.spread(forward, backward, column)
        self._records.put(field, column)

    def _cells(self, field: str, name: str | None, rows: list[Attributes]) -> Any:
        kind = self._records.declared(field)
        fit, blank = self._fitter(kind), 1 if field == "len" else BLANK[kind]
        cells = (fit(row.get(name, _ABSENT)) for row in rows)
        return Column.of(kind, [blank if c is None else c for c in cells]).values

    def _fitter(self, kind: str) -> Callable[[Any], Any]:
        """Return a function from a value to its cell, or to None if it has none."""
        if kind == "I":
            return _long
        if kind == "S":
            return lambda value: savable(value) if isinstance(value, str) else None
        if kind == "V":
            position = {node: i for i, node in enumerate(self._table.nodes)}
            return lambda value: _look_up(position, value)
        if (places := self._linked.new_places()) is not None:
            return lambda value: places.get(_long(value, NULL))
        arcs = range(self._records.arc_records)
        return lambda value: _long(value) if _long(value, NULL) in arcs else None


def _long(value: Any, default: Any = None) -> Any:
    """Return a whole number of 64 bits as an int."""
    if type(value) is not int:
        value = plain(value)
        if not (isinstance(value, int | float) and value % 1 == 0):
            return default
    return int(value) if LONG_MIN <= value <= LONG_MAX else default


def _look_up(position: dict[Hashable, int], value: Any) -> int | None:
    try:
        return position.get(value)
    except TypeError:
        return None


def _spelled(node: object) -> str:
    try:
        return str(node)
    except (RecursionError, ValueError):  # such as an int too long for Python to print
        return "?"


def _attribute_kinds(rows: list[Attributes]) -> dict[str, str]:
    """Return the attributes that are all ints (I) or all strings (S), common first."""
    kinds: dict[str, str | None] = {}
    found = Counter((name, type(value)) for row in rows for name, value in row.items())
    for (name, kind), _ in found.most_common():
        is_int = kind is int or issubclass(kind, np.integer)
        letter = "I" if is_int else "S" if issubclass(kind, str) else None
        kinds[name] = letter if kinds.get(name, letter) == letter else None
    return {name: kind for name, kind in kinds.items() if kind and type(name) is str}
