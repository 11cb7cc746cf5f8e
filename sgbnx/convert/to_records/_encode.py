"""From nodes, edges and attributes to the fields of the records.

Only what fits is stored here. The rest is found afterwards, by decoding the records
again and comparing.
"""

import enum
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.base import Array
from ...core.columns import (
    NO_VALUES,
    Columns,
    SparseColumn,
    common_dtype,
    is_numbering,
    object_array,
    stable_str,
    whole_numbers,
)
from ...core.extras import BIPARTITE, MATE, VERTEX, Naming, scale_weights
from ...core.gbfile import MAX_ID, UTIL_TYPES, make_savable
from ...core.graph import BLANK, NULL, Column, Origin, natural_naming
from .._attributes import FIELDS, RESERVED, AttributeNames
from ..from_records import all_edges_cross
from ._linking import LinkedTable


class FieldUse(enum.Enum):
    """Which attributes go into utility fields."""

    ASKED = enum.auto()  # those that the caller's `fields` name
    NAMED = enum.auto()  # and those that have a field's name, or a generator's for it
    ANY = enum.auto()  # and other ints and strs, while there are free fields

    @classmethod
    def of(cls, extras: bool, plain_records: bool) -> "FieldUse":
        return cls.ASKED if plain_records else cls.NAMED if extras else cls.ANY


def encode(
    linked: LinkedTable, names: AttributeNames, use: FieldUse
) -> tuple[Naming, AttributeNames, int]:
    """Fill the linked table's records, and return the way to read them.

    The int is the power of ten by which the weights were scaled.
    """
    encoder = _Encoder(linked, names, use)
    columns = linked.table.columns
    if columns["graph"]:
        encoder.adopt_id_and_types()
        encoder.adopt_readable_names()
    naming = encoder.name_vertices()
    first_part = encoder.first_part() if BIPARTITE in columns["node"] else None
    for scope in FIELDS:
        if columns[scope]:
            encoder.choose_fields(scope, naming, first_part)
    scale = encoder.fill_lengths()
    encoder.fill_fields()
    if first_part:
        linked.records.declare("uu", "I")
        linked.records.put("uu", [first_part])
    if linked.layout and linked.layout_fits:
        linked.layout.fill_in(linked.records, linked.edges)
    return naming, encoder.names, scale


class _Encoder:
    def __init__(
        self, linked: LinkedTable, names: AttributeNames, use: FieldUse
    ) -> None:
        self._use = use
        self._linked, self._table = linked, linked.table
        self._records, self._edges = linked.records, linked.edges
        self.names = AttributeNames(names.weight, dict(names.fields))

    def adopt_id_and_types(self) -> None:
        graph = self._table.graph
        if isinstance(name := graph.get("name"), str):
            self._records.id = make_savable([name], MAX_ID)[0]
        types = graph.get("util_types")
        valid = isinstance(types, str) and UTIL_TYPES.fullmatch(types)
        if valid and self._use is not FieldUse.ASKED:
            self._records.util_types = str(types)

    def adopt_readable_names(self) -> None:
        """Lead a generated graph's attributes back to the fields they came from."""
        names, readable = self.names, Origin.of(self._records.id).fields(self._records)
        for scope, columns in self._table.columns.items() if readable else ():
            taken = names.in_use(self._records.util_types)[scope].values()
            for field in FIELDS[scope]:
                name = readable.get(field)
                is_unclaimed = field not in names.fields and field not in columns
                if name and name in columns and name not in taken and is_unclaimed:
                    names.fields[field] = name

    def name_vertices(self) -> Naming:
        """Name a vertex after its node, or after the name attribute of a number."""
        nodes, names = self._table.nodes, self._column("node", "name")
        types = {int} if isinstance(nodes, range) else set(map(type, nodes))
        by_attribute = (
            names is not NO_VALUES
            and types == {int}
            and "name" not in self.names.fields.values()
            and any(issubclass(kind, str) for kind in names.types())
        )
        if not by_attribute and is_numbering(nodes):
            self._records.numbered = len(nodes)
            return "number"
        if by_attribute:
            is_text = np.array([isinstance(name, str) for name in names.values])
            nodes = names[is_text].filled(object_array(nodes)).tolist()
        texts = make_savable(list(nodes if types == {str} else map(stable_str, nodes)))
        texts += [""] * (self._records.vertex_records - len(texts))
        self._records.put("name", object_array(texts))
        if by_attribute:
            return "index"
        natural = natural_naming(self._records)
        if natural == "index":  # names that became equal on their way into the records
            return "number"
        return "name" if types == {str} else natural

    def first_part(self) -> int | None:
        """Return the size of the first part, if the nodes mark one as Knuth would."""
        column, n = self._column("node", BIPARTITE), len(self._table.nodes)
        kinds = "ZI" if self._use is FieldUse.ANY else "I"
        if column.types() != {int} or self._records.declared("uu") not in kinds:
            return None
        size = (marks := column.values.tolist()).count(0)
        in_order = marks == [0] * size + [1] * (n - size)
        marked = in_order and all_edges_cross(self._edges, size, n)
        return size if marked and BIPARTITE not in self.names.fields.values() else None

    def choose_fields(self, scope: str, naming: Naming, first_part: int | None) -> None:
        """Give int and str attributes fields that util_types leaves free."""
        records, names = self._records, self.names
        used = names.in_use(records.util_types)[scope]
        taken = {*RESERVED[scope], *used.values()}
        if scope == "node":
            taken |= {"name"} if naming == "index" else set()
            taken |= {BIPARTITE} if first_part else set()
            taken |= {VERTEX} if self._linked.turned is not None else set()
        columns = self._table.columns[scope]
        if taken.issuperset(columns):
            return
        free = [field for field in FIELDS[scope] if field not in used]
        if self._use is FieldUse.ASKED:
            free = [field for field in free if field in names.fields]
        if scope == "graph" and first_part and "uu" in free:
            free.remove("uu")
            taken.add(names.attribute("uu"))
        waiting = {
            name: kind
            for name, kind in _attribute_kinds(columns).items()
            if name not in taken and not (scope == "edge" and name.startswith(MATE))
        }
        # First the attributes that ask for a field, by the caller's name or its own.
        for field in sorted(free, key=lambda field: field not in names.fields):
            if kind := waiting.pop(names.attribute(field), None):
                records.declare(field, kind)
                free.remove(field)
        if self._use is not FieldUse.ANY:
            return
        # A number in uu would mark a first part.
        free = [field for field in free if field != "uu" and field not in names.fields]
        for field, (name, kind) in zip(free, waiting.items(), strict=False):
            records.declare(field, kind)
            names.fields[field] = name

    def fill_fields(self) -> None:
        records, attributes = self._records, self.names.in_use(self._records.util_types)
        for scope in "graph", "node":
            for field, name in attributes[scope].items():
                column = records[field]
                for piece, cells in self._cells(field, self._column(scope, name)):
                    column[piece.index] = cells
                records.put(field, column)
        for field, name in attributes["edge"].items():
            if field != "len":
                self._fill_arcs(field, name)

    def _fill_arcs(self, field: str, name: str) -> None:
        """Both arcs of an edge get its value, unless it has one for the arc back."""
        column = self._blank_arcs(field)
        for piece, cells in self._cells(field, self._column("edge", name)):
            self._edges.store(column, piece.index, cells)
        if back := self._back(name):
            arcs_back = self._linked.arcs_back()
            for piece, cells in self._cells(field, back):
                column[arcs_back[piece.index]] = cells

    def fill_lengths(self) -> int:
        """Store the weights as lengths, and return the power of ten between them."""
        edges, name, column = self._edges, self.names.weight, self._blank_arcs("len")
        weights = (
            np.ones(len(edges.sources), np.int64)
            if name is None
            else self._table.edge_array(name)
        )
        if back := self._back(name):  # loops are told apart by their lengths
            back = back[edges.sources[back.index] != edges.targets[back.index]]
            both = [weights, back.values]
            weights = np.concatenate(both, dtype=common_dtype(both))
        lengths, scale = scale_weights(weights)
        edges.store(column, slice(None), lengths[: len(edges.sources)])
        if back:
            column[self._linked.arcs_back()[back.index]] = lengths[len(edges.sources) :]
        return scale

    def _blank_arcs(self, field: str) -> Array:
        records = self._records
        column = Column.blank(records.declared(field), records.arc_records)
        records.columns[field] = column
        return column.values

    def _back(self, name: str | None) -> SparseColumn:
        """Return the values that edges have for their arcs back alone."""
        back = self._column("edge", name and MATE + name)
        return back[self._edges.mates[back.index] != NULL] if back else back

    def _column(self, scope: str, name: str | None) -> SparseColumn:
        return self._table.columns[scope].get(name, NO_VALUES)

    def _cells(
        self, field: str, column: SparseColumn
    ) -> Iterator[tuple[SparseColumn, Array]]:
        """Yield pieces and their cells, which are blank where a value does not fit."""
        kind, places = self._records.declared(field), None
        if kind == "V":
            places = {node: i for i, node in enumerate(self._table.nodes)}
        elif kind == "A":
            places = self._linked.new_places()
        for piece in column.pieces():
            cells = piece.values
            if kind == "S":
                cells = _savable_strings(cells)
            elif kind != "V":
                cells = whole_numbers(cells, BLANK[kind])
            if places is not None:
                cells = _look_up_places(places, cells)
            elif kind == "A":
                cells[(cells < 0) | (cells >= self._records.arc_records)] = NULL
            yield piece, cells


def _savable_strings(values: Array) -> Array:
    texts = [value if isinstance(value, str) else "" for value in values.tolist()]
    return object_array(make_savable(texts))


def _look_up_places(places: dict[Any, int], values: Array) -> Array:
    def place(value: Any) -> int:
        try:
            return places.get(value, NULL)
        except TypeError:
            return NULL

    return np.fromiter(map(place, values.tolist()), np.int32, len(values))


def _attribute_kinds(columns: Columns) -> dict[str, str]:
    """Return the attributes that are all ints (I) or all strings (S), common first."""
    kinds = {}
    for name in sorted(columns, key=lambda name: -len(columns[name])):
        types = columns[name].types() if type(name) is str else {object}
        if types == {int} or all(issubclass(kind, str) for kind in types):
            kinds[name] = "I" if types == {int} else "S"
    return kinds
