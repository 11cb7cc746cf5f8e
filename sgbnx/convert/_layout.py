"""What nodes and edges cannot show of the records, as one string.

Without it, a graph gets the records that Knuth's gb_new_graph and gb_new_edge would
give it. The string holds the differences from those; docs/formats.md has its format.
"""

import json
import zlib
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from ..core.base import Array
from ..core.columns import object_array
from ..core.gbfile import make_savable
from ..core.graph import (
    ARC_FIELDS,
    BLANK,
    LINKS,
    MAX_RECORDS,
    NULL,
    UTILITIES,
    VERTEX_FIELDS,
    Column,
    Edges,
    Records,
    check_lists,
    link_edges,
    push_new_edges,
)

_VERSION = 1
_OF_EDGES = {*LINKS, "len"}
_MALFORMED = (LookupError, OverflowError, RecursionError, TypeError, ValueError)


def describe_layout(records: Records, edges: Edges) -> str | None:
    """Return the string for these records, or None if they need none."""
    others = records.columns.keys() - _OF_EDGES
    if not (edges.placed or (others and _may_have_unshown_cells(records, others))):
        return None
    sizes = records.vertex_records, records.arc_records, records.m
    standard = Edges.standard(edges.sources, edges.targets, edges.directed)
    edges = replace(standard, placed=(edges.arcs, edges.mates))
    is_edge = np.zeros(records.arc_records, bool)
    is_edge[edges.arcs] = is_edge[edges.pairs()[1]] = True

    cells = _unshown_cells(records, edges, link_edges(records.n, edges, sizes), is_edge)
    body: dict[str, Any] = {"version": _VERSION, "records": sizes, "cells": cells}
    if not edges.directed and (edges.mates != edges.arcs + 1).any():
        body["mates"] = edges.mates.tolist()
    elif (
        not cells
        and sizes == standard.usual_sizes(records.n)
        and np.array_equal(edges.arcs, standard.arcs)
        and not _points_beside_edges(records, is_edge)
    ):
        return None
    body["seal"] = _layout_checksum(body, records.n, edges)
    return json.dumps(body, separators=(",", ":"))


def _may_have_unshown_cells(records: Records, names: set[str]) -> bool:
    """Of records with standard edges, look at these fields' last few cells."""
    for name in names:
        shown = records.n if name in VERTEX_FIELDS else 1
        unshown = records[name][records.m if name in ARC_FIELDS else shown :]
        if records.declared(name) in "VA" or any(unshown.tolist()):
            return True
    return False


def _unshown_cells(
    records: Records, edges: Edges, usual: Records, is_edge: Array
) -> dict[str, Any]:
    cells = {}
    for name in sorted({*records.columns, *LINKS}):
        values = records[name]
        if name in LINKS:
            at = np.flatnonzero(values != usual[name])
        else:
            at = np.flatnonzero(_unshown(records, name, edges, is_edge))
        if len(at):
            cells[name] = [records.declared(name), at.tolist(), values[at].tolist()]
    return cells


def _unshown(records: Records, name: str, edges: Edges, is_edge: Array) -> Array:
    """Say where a field has a value that no attribute shows or implies."""
    kind, values = records.declared(name), records[name]
    shown = is_edge if name in ARC_FIELDS else np.ones(len(values), bool)
    if name in VERTEX_FIELDS:
        shown[records.n :] = False
    if kind in "VA":
        shown = shown & (values >= 0) & ((values < records.n) | (kind == "A"))
    differs: Array = values != BLANK[kind]
    if name in ARC_FIELDS:  # without a value of its own, a mate would get its arc's
        arcs, mates = edges.pairs()
        differs[mates] |= values[mates] != values[arcs]
    return differs & ~shown


def _points_beside_edges(records: Records, is_edge: Array) -> bool:
    pointers = (records[name] for name in UTILITIES if records.declared(name) == "A")
    return any(not is_edge[arcs[arcs != NULL]].all() for arcs in pointers)


def _layout_checksum(body: dict[str, Any], n: int, edges: Edges) -> int:
    seal = zlib.crc32(json.dumps([n, edges.directed, body], sort_keys=True).encode())
    for column in (edges.sources, edges.targets, edges.arcs):
        seal = zlib.crc32(column.astype("<i4").tobytes(), seal)
    return seal


@dataclass(frozen=True)
class RecordLayout:
    """A parsed string of `describe_layout`. It is checked, since anyone may edit it."""

    body: dict[str, Any]
    seal: object
    cells: dict[str, tuple[Array, Column]]  # the records, and their values

    @classmethod
    def parse(cls, text: Any) -> Self | None:
        """Return None for a value that is no layout, and so an attribute like any."""
        try:
            body = json.loads(text)
            cells = {}
            for name, (kind, at, values) in dict(body["cells"]).items():
                if set(map(type, values)) != {str if kind == "S" else int}:
                    return None
                cells[name] = np.array(at, np.int32), Column.of(kind, values)
            seal = body.pop("seal")
            return cls(body, seal, cells) if body["version"] == _VERSION else None
        except _MALFORMED:
            return None

    @property
    def has_content(self) -> bool:
        """Whether there is more to lose than blank records and the order of lists."""
        return bool(self.cells.keys() - {"arcs", "next"})

    def place(self, n: int, edges: Edges, arcs: Array) -> tuple[Records, Edges] | None:
        """Link `edges` at the records `arcs`, or return None if they no longer fit.

        Edges beyond `arcs` are new. They follow, if the layout is worth keeping.
        """
        old, new = (
            Edges(edges.directed, edges.sources[part], edges.targets[part])
            for part in (slice(len(arcs)), slice(len(arcs), None))
        )
        if not len(new.sources):
            return self._place_all(n, old, arcs)
        placed = self._place_all(n, old, arcs) if self.has_content else None
        if placed is None:
            return None
        records, old = placed
        *_, count = new.usual_sizes(n)
        first = records.add_arcs(count)
        push_new_edges(records, new.sources, new.targets, new.directed, first)
        records.m += count
        mates = new.mates if new.directed else new.mates + first
        both = np.append(old.arcs, new.arcs + first), np.append(old.mates, mates)
        return records, replace(edges, placed=both)

    def _place_all(
        self, n: int, edges: Edges, arcs: Array
    ) -> tuple[Records, Edges] | None:
        edges = replace(edges, placed=(arcs.astype(np.int32), edges.mates))
        if self.seal != _layout_checksum(self.body, n, edges):
            return None
        try:
            sizes = np.array(self.body["records"], np.int64).reshape(3).tolist()
            if not edges.directed:
                mates = np.array(self.body.get("mates", edges.arcs + 1), np.int32)
                edges = replace(edges, placed=(edges.arcs, mates.reshape(len(arcs))))
            used = np.concatenate([edges.arcs, edges.mates[edges.mates != NULL]])
            in_range = used.min(initial=0) >= 0 and used.max(initial=-1) < sizes[1]
            if not (in_range and n <= sizes[0] and max(sizes[:2]) <= MAX_RECORDS):
                return None
            records = link_edges(n, edges, sizes)
            trial = records.with_columns(records.columns.copy())
            for name, (at, (kind, values)) in self.cells.items():
                if name not in LINKS:  # those are the records' own columns, and stay
                    trial.columns[name] = Column.blank(kind, records.count(name))
                trial[name][at] = values
            check_lists(trial)
        except _MALFORMED:
            return None
        return records, edges

    def fill_in(self, records: Records, edges: Edges) -> None:
        """Store the values that no attribute shows, unless an attribute now does."""
        for name in records.in_use(("name", "len", *UTILITIES)):
            at, cells = self.cells.get(name, (None, None))
            if cells and cells.kind == records.declared(name):
                column = records[name]
                vacant = column == BLANK[cells.kind]
                if name in ARC_FIELDS:
                    arcs, mates = edges.pairs()
                    vacant[mates] |= column[mates] == column[arcs]
                values = cells.values
                if cells.kind == "S":
                    values = object_array(make_savable(values.tolist()))
                column[at] = np.where(vacant[at], values, column[at])
                records.put(name, column)
