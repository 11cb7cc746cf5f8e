"""From the nodes and edges of a table to linked records, without their fields."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from ..core.base import Array
from ..core.graph import MAX_RECORDS, Edges, Records, link, list_arcs
from ._attributes import ARC, LAYOUT
from ._layout import RecordLayout
from ._table import GraphTable

_UNPLACED = MAX_RECORDS  # sorts an edge without a record number after the others


@dataclass(frozen=True)
class LinkedTable:
    """A table with its edges in record order, and the records that link them."""

    table: GraphTable
    records: Records
    edges: Edges  # in the table's order
    old_arcs: Array  # what the edges' arc attributes say
    layout: RecordLayout | None
    layout_fits: bool

    @classmethod
    def of(cls, table: GraphTable, *, use_layout: bool = True) -> Self:
        """Order the edges by their arc attributes; those without one come last."""
        arcs = np.array([_record(row.get(ARC)) for row in table.rows["edge"]], np.int64)
        order = np.argsort(arcs, kind="stable")
        table, arcs, n = table.with_edges(order.tolist()), arcs[order], len(table.nodes)
        edges = Edges.standard(table.sources, table.targets, table.directed)
        layout = RecordLayout.parse(table.graph.get(LAYOUT))
        if use_layout and layout and (placed := layout.place(n, edges, arcs)):
            return cls(table, *placed, arcs, layout, True)
        return cls(table, link(n, edges), edges, arcs, layout, False)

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

    def new_places(self) -> dict[int, int] | None:
        """Return where the arcs of the edges have moved, or None if none has."""
        if self.layout_fits:
            return None
        old, edges = self.old_arcs.tolist(), self.edges
        places = {}
        if not edges.directed and not (self.layout and "mates" in self.layout.body):
            places = dict(
                zip([arc + 1 for arc in old], edges.mates.tolist(), strict=True)
            )
        places.update(zip(old, edges.arcs.tolist(), strict=True))
        return {arc: new for arc, new in places.items() if arc < _UNPLACED}


def _record(value: Any) -> int:
    is_record = isinstance(value, int | np.integer) and 0 <= value < _UNPLACED
    return int(value) if is_record else _UNPLACED
