"""From records to nodes, edges and attributes."""

from collections import Counter
from itertools import compress
from typing import Any

import numpy as np

from ..core.base import Array
from ..core.errors import SGBError
from ..core.graph import NULL, Edges, Records
from . import _dicts_kernel as dicts
from ._attributes import ARC, BIPARTITE, FIELDS, LAYOUT, MATE, AttributeNames
from ._layout import describe
from ._table import Attributes, GraphTable
from .extras import Naming


def natural_naming(records: Records) -> Naming:
    """Return what ``nodes="auto"`` stands for."""
    if records.names_are_numbers():
        return "number"
    return "name" if len(set(records["name"][: records.n])) == records.n else "index"


def node_labels(records: Records, naming: Naming) -> list[Any]:
    if naming != "name":
        return list(range(records.n))
    names: list[str] = records["name"][: records.n].tolist()
    for name, count in Counter(names).most_common(1):
        if count > 1:
            raise SGBError(
                f"nodes='name' needs distinct names, but {count} vertices are named "
                f"{name!r}; nodes='index' keeps them apart"
            )
    return names


def first_part(records: Records, edges: Edges) -> int | None:
    """Return the size of a marked first part, if every edge crosses from it."""
    size = int(records["uu"][0]) if records.declared("uu") == "I" else 0
    return size if crosses(edges, size, records.n) else None


def crosses(edges: Edges, size: int, n: int) -> bool:
    """Say whether every edge has exactly one end among the first `size` vertices."""
    return 0 < size < n and bool(
        ((edges.sources < size) ^ (edges.targets < size)).all()
    )


def decode(
    records: Records,
    edges: Edges,
    nodes: list[Any],
    naming: Naming,
    names: AttributeNames,
) -> GraphTable:
    """Return a multigraph's table for records that agree with their util_types."""
    decoder = _Decoder(records, nodes, names)
    rows = {
        "graph": [decoder.graph_row(edges)],
        "node": decoder.node_rows(naming, first_part(records, edges)),
        "edge": decoder.edge_rows(edges),
    }
    return GraphTable(
        edges.directed, True, nodes, edges.sources, edges.targets, None, rows
    )


class _Decoder:
    def __init__(
        self, records: Records, nodes: list[Any], names: AttributeNames
    ) -> None:
        self._records, self._nodes = records, nodes
        self._attributes = {
            scope: names.attributes(scope, records.in_use(fields))
            for scope, fields in FIELDS.items()
        }

    def graph_row(self, edges: Edges) -> Attributes:
        row = {"name": self._records.id, "util_types": self._records.util_types}
        self._fill([row], "graph", np.arange(1))
        if layout := describe(self._records, edges):
            row[LAYOUT] = layout
        return row

    def node_rows(self, naming: Naming, first_part: int | None) -> list[Attributes]:
        rows: list[Attributes] = dicts.blank(len(self._nodes))
        named = self._attributes["node"].values()
        if naming == "index" and "name" not in named:
            self._copy(rows, "name", "name", np.arange(len(rows)))
        if first_part and BIPARTITE not in named:
            for i, row in enumerate(rows):
                row[BIPARTITE] = int(i >= first_part)
        self._fill(rows, "node", np.arange(len(rows)))
        return rows

    def edge_rows(self, edges: Edges) -> list[Attributes]:
        rows: list[Attributes] = dicts.blank(len(edges.arcs))
        self._fill(rows, "edge", edges.arcs)
        dicts.set_in_each(rows, ARC, edges.arcs.tolist())
        mates = np.where(edges.mates == NULL, edges.arcs, edges.mates)
        for field, name in self._attributes["edge"].items():
            values = self._records[field]
            differ = np.flatnonzero(values[edges.arcs] != values[mates])
            if len(differ) and MATE + name in self._attributes["edge"].values():
                raise SGBError(f"the edge attribute {MATE + name!r} is sgbnx's own")
            self._copy([rows[i] for i in differ], field, MATE + name, mates[differ])
        return rows

    def _fill(self, rows: list[Attributes], scope: str, at: Array) -> None:
        for field, name in self._attributes[scope].items():
            self._copy(rows, field, name, at)

    def _copy(self, rows: list[Attributes], field: str, name: str, at: Array) -> None:
        """Give each row one field of the record that `at` has for it."""
        kind, nodes = self._records.declared(field), self._nodes
        values = self._records[field][at]
        if kind in "VA":  # a pointer that leads to nothing shown gets no attribute
            shown = (values >= 0) & ((values < len(nodes)) | (kind == "A"))
            rows, values = list(compress(rows, shown.tolist())), values[shown]
        cells = [nodes[v] for v in values.tolist()] if kind == "V" else values.tolist()
        dicts.set_in_each(rows, name, cells)
