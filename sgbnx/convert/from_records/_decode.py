"""From records to nodes, edges and attributes."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np

from ...core.base import Array, pieces
from ...core.errors import SGBError
from ...core.graph import NULL, Edges, Records
from .._attributes import ARC, BIPARTITE, FIELDS, LAYOUT, MATE, AttributeNames
from .._layout import describe
from .._table import GraphTable
from ..columns import SparseColumn, objects
from ..extras import Naming

_AT_ONCE = 1 << 16

Found = Iterator[tuple[str, SparseColumn]]


def natural_naming(records: Records) -> Naming:
    """Return what ``nodes="auto"`` stands for."""
    if records.names_are_numbers():
        return "number"
    return "name" if len(set(records["name"][: records.n])) == records.n else "index"


def node_labels(records: Records, naming: Naming) -> list[Any]:
    if naming != "name":
        return list(range(records.n))
    names: list[str] = records["name"][: records.n].tolist()
    if len(set(names)) < len(names):
        ((name, count),) = Counter(names).most_common(1)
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


class Decoder:
    """Reads records that agree with their util_types as a multigraph.

    The attributes in `omit`, which is by scope, are left out and cost nothing.
    """

    def __init__(
        self,
        records: Records,
        edges: Edges,
        nodes: list[Any],
        naming: Naming,
        names: AttributeNames,
        omit: Mapping[str, Collection[str]],
    ) -> None:
        self._records, self._edges, self._nodes = records, edges, nodes
        self._naming, self._omit = naming, omit
        self._attributes = {
            scope: names.attributes(scope, records.in_use(fields))
            for scope, fields in FIELDS.items()
        }

    def table(self) -> GraphTable:
        edges, columns = self._edges, {s: dict(self.columns(s)) for s in FIELDS}
        return GraphTable(
            edges.directed,
            True,
            self._nodes,
            edges.sources,
            edges.targets,
            None,
            columns,
        )

    def columns(self, scope: str) -> Found:
        """Make one at a time, so that a caller need not hold them all."""
        makers = {
            "graph": self._of_graph,
            "node": self._of_nodes,
            "edge": self._of_edges,
        }
        return filter(lambda c: c[1] and self._wants(scope, c[0]), makers[scope]())

    def _of_graph(self) -> Found:
        records = self._records
        yield "name", SparseColumn.of([0], [records.id])
        yield "util_types", SparseColumn.of([0], [records.util_types])
        yield from self._fields("graph", np.arange(1))
        if self._wants("graph", LAYOUT) and (layout := describe(records, self._edges)):
            yield LAYOUT, SparseColumn.of([0], [layout])

    def _of_nodes(self) -> Found:
        named, every = self._attributes["node"].values(), np.arange(len(self._nodes))
        if self._naming == "index" and "name" not in named:
            yield "name", self._shown("name", every)
        if (size := first_part(self._records, self._edges)) and BIPARTITE not in named:
            yield BIPARTITE, SparseColumn.full((every >= size).astype(np.int8))
        yield from self._fields("node", every)

    def _of_edges(self) -> Found:
        edges, named = self._edges, self._attributes["edge"]
        yield from self._fields("edge", edges.arcs)
        if self._wants("edge", ARC):
            yield ARC, SparseColumn.full(edges.arcs)
        for field, name in named.items():
            differ = self._differing_mates(field)
            if len(differ) and MATE + name in named.values():
                raise SGBError(f"the edge attribute {MATE + name!r} is sgbnx's own")
            shown = self._shown(field, edges.mates[differ])
            yield MATE + name, SparseColumn(differ[shown.at], shown.values)

    def _wants(self, scope: str, name: str) -> bool:
        return name not in self._omit.get(scope, ())

    def _differing_mates(self, field: str) -> Array:
        """Return the edges whose arc back has another value."""
        values, edges = self._records[field], self._edges
        differs = edges.mates != NULL
        for piece in pieces(0 if edges.directed else len(differs), _AT_ONCE):
            differs[piece] &= values[edges.arcs[piece]] != values[edges.mates[piece]]
        return np.flatnonzero(differs).astype(np.int32)

    def _fields(self, scope: str, at: Array) -> Found:
        for field, name in self._attributes[scope].items():
            if self._wants(scope, name):
                yield name, self._shown(field, at)

    def _shown(self, field: str, at: Array) -> SparseColumn:
        """Give each row one field of the record that `at` has for it."""
        kind, values = self._records.declared(field), self._records[field][at]
        column = SparseColumn.full(values)
        if kind in "VA":  # a pointer that leads to nothing shown gets no attribute
            column = column[
                (values >= 0) & ((values < len(self._nodes)) | (kind == "A"))
            ]
        if kind == "V":
            return SparseColumn(column.at, objects(self._nodes)[column.values])
        return column
