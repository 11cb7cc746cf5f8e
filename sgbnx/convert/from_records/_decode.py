"""From records to nodes, edges and attributes."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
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
    names = records["name"][: records.n].tolist()
    return "name" if len(set(names)) == len(names) else "index"


def node_labels(records: Records, naming: Naming) -> Sequence[Any]:
    if naming != "name":
        return range(records.n)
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
    if records.declared("uu") != "I":
        return None
    size = int(records["uu"][0])
    return size if crosses(edges, size, records.n) else None


def crosses(edges: Edges, size: int, n: int) -> bool:
    """Say whether every edge has exactly one end among the first `size` vertices."""
    return 0 < size < n and bool(
        ((edges.sources < size) ^ (edges.targets < size)).all()
    )


class Decoder:
    """Reads records that agree with their util_types as a multigraph.

    The attributes in `omit`, which is by scope, are left out and cost nothing. Columns
    come one at a time, so that a caller need not hold them all. None is empty.
    """

    def __init__(
        self,
        records: Records,
        edges: Edges,
        nodes: Sequence[Any],
        naming: Naming,
        names: AttributeNames,
        omit: Mapping[str, Collection[str]],
    ) -> None:
        self._records, self._edges, self._nodes = records, edges, nodes
        self._naming, self._omit = naming, omit
        self._attributes = names.in_use(records.util_types)

    def table(self) -> GraphTable:
        edges = self._edges
        columns = {scope: dict(self.columns(scope)) for scope in FIELDS}
        ends = edges.sources, edges.targets
        return GraphTable(edges.directed, True, self._nodes, *ends, None, columns)

    def columns(self, scope: str) -> Found:
        omit = self._omit.get(scope, ())
        if scope == "graph":
            return self._of_graph(omit)
        return self._of_nodes(omit) if scope == "node" else self._of_edges(omit)

    def _of_graph(self, omit: Collection[str]) -> Found:
        records = self._records
        if "name" not in omit:
            yield "name", SparseColumn.single(records.id)
        if "util_types" not in omit:
            yield "util_types", SparseColumn.single(records.util_types)
        for field, name in self._attributes["graph"].items():
            if name not in omit and (column := self._shown(field, records[field])):
                yield name, column
        if LAYOUT not in omit and (layout := describe(records, self._edges)):
            yield LAYOUT, SparseColumn.single(layout)

    def _of_nodes(self, omit: Collection[str]) -> Found:
        records, named, n = self._records, self._attributes["node"], len(self._nodes)
        taken = *omit, *named.values()
        if n and self._naming == "index" and "name" not in taken:
            yield "name", SparseColumn.full(records["name"][:n])
        if BIPARTITE not in taken and (size := first_part(records, self._edges)):
            yield BIPARTITE, SparseColumn.full((np.arange(n) >= size).astype(np.int8))
        for field, name in named.items():
            if name not in omit and (column := self._shown(field, records[field][:n])):
                yield name, column

    def _of_edges(self, omit: Collection[str]) -> Found:
        records, edges, named = self._records, self._edges, self._attributes["edge"]
        if not len(edges.sources):
            return
        for field, name in named.items():
            if name not in omit and (
                column := self._shown(field, edges.values_in(records[field]))
            ):
                yield name, column
        if ARC not in omit:
            yield ARC, SparseColumn.full(edges.arcs)
        for field, name in () if edges.directed else named.items():
            if field == "len" and not edges.placed:  # standard mates are of one length
                continue
            if not len(differ := self._differing_mates(field)):
                continue
            if MATE + name in named.values():
                raise SGBError(f"the edge attribute {MATE + name!r} is sgbnx's own")
            shown = self._shown(field, records[field][edges.mates[differ]])
            if shown and MATE + name not in omit:
                yield MATE + name, SparseColumn(differ[shown.index], shown.values)

    def _differing_mates(self, field: str) -> Array:
        """Return the edges whose arc back has another value."""
        values, arcs, mates = self._records[field], self._edges.arcs, self._edges.mates
        differs = mates != NULL
        for piece in pieces(len(differs), _AT_ONCE):
            differs[piece] &= values[arcs[piece]] != values[mates[piece]]
        return differs.nonzero()[0].astype(np.int32)

    def _shown(self, field: str, values: Array) -> SparseColumn:
        """Return the attribute for these cells of a field, one for each row."""
        kind, column = self._records.declared(field), SparseColumn.full(values)
        if kind in "VA":  # a pointer that leads to nothing shown gets no attribute
            column = column[
                (values >= 0) & ((values < len(self._nodes)) | (kind == "A"))
            ]
        if kind == "V":
            return SparseColumn(column.rows, objects(self._nodes)[column.values])
        return column
