"""A new graph from arrays of edges, in the records that Knuth would give it."""

from typing import Any

import numpy as np

from ..base import Array, report_progress
from ..errors import NO_ROOM, SGBError
from ._edges import blank_records, push_new_edges
from ._graph import MAX_VERTICES, Graph, graph_of
from ._pairs import NamePairs
from ._records import (
    ARCS_PER_BLOCK,
    MAX_RECORDS,
    SPARE_VERTICES,
    UNUSED,
    Records,
    whole_blocks,
)

MAX_ARCS = MAX_RECORDS // ARCS_PER_BLOCK * ARCS_PER_BLOCK


def check_size(id: str, n: int, edges: int, directed: bool) -> None:
    """Refuse a graph that would have more records than a pointer can address."""
    most = MAX_ARCS if directed else MAX_ARCS // 2
    if n > MAX_VERTICES:
        excess = f"{MAX_VERTICES:,} vertices"
    elif edges > most:
        excess = f"{most:,} {'directed' if directed else 'undirected'} edges"
    else:
        return
    raise SGBError(f"{id} is too large: a graph has at most {excess}", code=NO_ROOM)


def first_alike(sources: Array, targets: Array, directed: bool) -> Array:
    """Return for each edge the first one that has the same ends."""
    if not directed:
        sources, targets = np.minimum(sources, targets), np.maximum(sources, targets)
    pairs = sources.astype(np.int64) << 32 | targets
    _, firsts, group = np.unique(pairs, return_index=True, return_inverse=True)
    return firsts[group]


def without_repeats(sources: Array, targets: Array) -> Array:
    """Return the places of the undirected edges that repeat no earlier one."""
    first = first_alike(sources, targets, False)
    return np.flatnonzero(first == np.arange(len(first)))


def merge_parallels(
    sources: Array, targets: Array, lengths: Array, directed: bool
) -> tuple[Array, Array, Array]:
    """Keep the first of the edges between the same ends, with their least length."""
    first, shortest = first_alike(sources, targets, directed), lengths.copy()
    np.minimum.at(shortest, first, lengths)
    is_new = first == np.arange(len(first))
    return sources[is_new], targets[is_new], shortest[is_new]


class GraphBuilder:
    """Collects edges in the order of their records.

    It is made before any other array, since it refuses a graph that is too large.
    `edges` is their number, or a bound on it. Before them, `skipped` arc records are
    left blank.
    """

    def __init__(self, id: str, n: int, edges: int, directed: bool = False) -> None:
        check_size(id, n, edges, directed)
        self.n, self.directed, self.skipped = n, directed, 0
        self._id, self._expected, self._count = id, edges, 0
        self._batches: list[tuple[Array, Array, dict[str, Any]]] = []

    def add(self, sources: Array, targets: Array, **fields: Any) -> None:
        """Add edges, with values for the fields of their arcs. `len` is 1 if absent."""
        strays = (np.count_nonzero((e < 0) | (e >= self.n)) for e in (sources, targets))
        if len(sources) != len(targets) or any(strays):
            raise IndexError(f"an edge of {self._id} does not join two of its vertices")
        ends = np.asarray(sources, np.int32), np.asarray(targets, np.int32)
        self._batches.append((*ends, {"len": 1} | fields))
        self._count += len(sources)
        report_progress("generating", self._count, self._expected, " edges")

    def finish(self, names: Any, util_types: str = UNUSED, /, **fields: Any) -> Graph:
        """Return the graph, with values for the fields of its vertices and its own.

        Without `names`, the vertices are "0", "1", ...
        """
        m = self._count * (1 if self.directed else 2)
        sizes = self.n + SPARE_VERTICES, whole_blocks(self.skipped + m), m
        records = blank_records(self.n, sizes)
        records.id, records.util_types = self._id, util_types
        records.free_arcs = records.arc_records - self.skipped - m
        self._link(records, self.skipped)
        if names is None:
            records.numbered = self.n
        elif isinstance(names, NamePairs):
            records.paired = names
        else:
            fields["name"] = names
        for field, values in fields.items():
            column = records[field]
            column[: len(values)] = values
            records.put(field, column)
        if not self.skipped:
            records.generated = records.edits, self.directed, False
        return graph_of(records)

    def _link(self, records: Records, start: int) -> None:
        step = 1 if self.directed else 2
        self._batches.reverse()
        while self._batches:  # each is freed as its records fill
            sources, targets, fields = self._batches.pop()
            push_new_edges(records, sources, targets, self.directed, start)
            stop = start + step * len(sources)
            for field, values in fields.items():
                if field not in records.columns:
                    records.put(field, records[field])
                for first in range(start, start + step):
                    records[field][first:stop:step] = values
            start = stop
