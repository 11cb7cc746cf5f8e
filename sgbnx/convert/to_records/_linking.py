"""From the nodes and edges of a table to linked records, without their fields."""

from dataclasses import replace
from typing import NamedTuple, Self

import numpy as np

from ...core.base import Array, fast_full
from ...core.columns import whole_numbers
from ...core.extras import ARC, LAYOUT
from ...core.graph import MAX_RECORDS, Edges, Records, link_edges, list_arcs
from .._layout import RecordLayout
from .._table import GraphTable

_UNPLACED = MAX_RECORDS  # sorts an edge without a record number after the others


class LinkedTable(NamedTuple):
    """A table with its edges in record order, and the records that link them."""

    table: GraphTable
    records: Records
    edges: Edges  # in the table's order
    old_arcs: Array | None  # what the edges' arc attributes say, if any has one
    turned: Array | None  # whether an edge's first record is its arc back
    layout: RecordLayout | None
    layout_fits: bool

    @classmethod
    def of(
        cls, table: GraphTable, *, use_layout: bool = True, by_vertex: bool = False
    ) -> Self:
        """Order the edges by their arc attributes; those without one come last.

        With `by_vertex`, that attribute says which of an edge's arcs is the one back.
        """
        arcs, n = _old_arcs(table), len(table.nodes)
        if arcs is not None and np.count_nonzero(arcs[:-1] > arcs[1:]):
            if table.multigraph and table.keys is None:  # those go by the order
                table = replace(table, keys=table.usual_keys())
            order = _stable_order(arcs)
            table, arcs = table.with_edges(order), arcs[order]
        edges = Edges.standard(table.sources, table.targets, table.directed)
        turned = table.turned_edges() if by_vertex and table.mate_names() else None
        layout = None
        if LAYOUT in table.columns["graph"]:
            layout = RecordLayout.parse(table.graph[LAYOUT])
        if use_layout and layout and (turned is None or not turned.any()):
            given = np.full(len(table.sources), _UNPLACED) if arcs is None else arcs
            if placed := layout.place(n, edges, given[given < _UNPLACED]):
                return cls(table, *placed, arcs, turned, layout, True)
        return cls(table, link_edges(n, edges), edges, arcs, turned, layout, False)

    @classmethod
    def paired(cls, table: GraphTable) -> Self:
        """Return one in which every edge of an undirected graph is two arcs."""
        linked = cls.of(table)
        if linked.layout_fits and not linked._is_whole():
            return cls.of(table, use_layout=False)
        return linked

    def _is_whole(self) -> bool:
        listing, edges = list_arcs(self.records), self.edges
        tips, arcs = self.records["tip"], [edges.arcs]
        sound = np.array_equal(listing.tail[edges.arcs], edges.sources)
        sound &= np.array_equal(tips[edges.arcs], edges.targets)
        if not edges.directed:
            arcs.append(edges.mates)
            sound &= np.array_equal(listing.tail[edges.mates], edges.targets)
        return sound and np.array_equal(np.sort(np.concatenate(arcs)), listing.inner)

    def arcs_back(self) -> Array:
        """Return the records that the edges' mate_ attributes belong to."""
        return self._facing(self.edges.mates, self.edges.arcs)

    def _facing(self, usual: Array, turned: Array) -> Array:
        return usual if self.turned is None else np.where(self.turned, turned, usual)

    def new_places(self) -> dict[int, int] | None:
        """Return where the arcs of the edges have moved, or None if none has."""
        if self.layout_fits:
            return None
        if self.old_arcs is None:
            return {}
        old, edges = self.old_arcs.tolist(), self.edges
        places = {}
        if not edges.directed and not (self.layout and "mates" in self.layout.body):
            back = self.arcs_back().tolist()
            places = dict(zip([arc + 1 for arc in old], back, strict=True))
        out = self._facing(edges.arcs, edges.mates).tolist()
        places.update(zip(old, out, strict=True))
        return {arc: new for arc, new in places.items() if arc < _UNPLACED}


def _old_arcs(table: GraphTable) -> Array | None:
    if (column := table.columns["edge"].get(ARC)) is None:
        return None
    arcs = fast_full(len(table.sources), _UNPLACED, np.int32)
    for piece in column.pieces():
        numbers = whole_numbers(piece.values, _UNPLACED).view(np.uint64)
        arcs[piece.index] = np.minimum(numbers, _UNPLACED)  # a negative one is huge
    return arcs


def _stable_order(arcs: Array) -> Array:
    """Sort each with its position in the low bits, which beats a stable argsort."""
    keys = arcs.astype(np.int64) << 32 | np.arange(len(arcs), dtype=np.int32)
    keys.sort()
    return keys.astype(np.int32)
