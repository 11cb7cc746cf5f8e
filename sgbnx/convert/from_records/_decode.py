"""From records to nodes, edges and attributes."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...core.base import cut_range
from ...core.columns import Columns, SparseColumn, object_array
from ...core.errors import SGBError
from ...core.extras import ARC, BIPARTITE, LAYOUT, MATE, VERTEX, Naming, to_weights
from ...core.graph import NULL, Edges, Records
from .._attributes import FIELDS, AttributeNames
from .._layout import describe_layout
from .._table import GraphTable

_AT_ONCE = 1 << 16
_NO_OMISSIONS = dict.fromkeys(FIELDS, ())


def all_edges_cross(edges: Edges, size: int, n: int) -> bool:
    """Say whether every edge has exactly one end among the first `size` vertices."""
    return 0 < size < n and bool(
        ((edges.sources < size) ^ (edges.targets < size)).all()
    )


def decode(
    records: Records,
    edges: Edges,
    nodes: Sequence[Any],
    naming: Naming,
    names: AttributeNames,
    omit: Mapping[str, Collection[str]] = _NO_OMISSIONS,
    scale: int = 0,
) -> GraphTable:
    """Read records that agree with their util_types as a multigraph.

    The attributes in `omit`, which is by scope, are left out. Lengths are divided by
    ten to the power `scale`.
    """
    named, n, m = names.in_use(records.util_types), len(nodes), len(edges.sources)
    of_graph: Columns = {}
    for name, text in ("name", records.id), ("util_types", records.util_types):
        if name not in omit["graph"]:
            (cell := np.empty(1, object))[0] = text
            of_graph[name] = SparseColumn(range(1), cell)
    of_nodes: Columns = {}
    if n and naming == "index" and "name" not in named["node"].values():
        of_nodes["name"] = SparseColumn.full(records["name"][:n])
    if "uu" in named["graph"] and BIPARTITE not in named["node"].values():
        of_nodes |= _bipartite_column(records, edges)
    of_edges: Columns = {}
    columns = {"graph": of_graph, "node": of_nodes, "edge": of_edges}

    for scope, count in ("graph", 1), ("node", n), ("edge", m):
        for field, name in named[scope].items() if count else ():
            cells = records[field]
            cells = edges.values_in(cells) if scope == "edge" else cells[:count]
            column = SparseColumn(range(count), cells)
            if field != "len":
                column = _cells_as_attribute(records, field, column, nodes)
            if column or field == "len":
                columns[scope][name] = column
    if LAYOUT not in omit["graph"] and (layout := describe_layout(records, edges)):
        of_graph[LAYOUT] = SparseColumn.of([0], [layout])
    if m and ARC not in omit["edge"]:
        of_edges[ARC] = SparseColumn(range(m), edges.arcs)
    # Standard mates are of one length.
    if not edges.directed and (edges.placed or named["edge"].keys() - {"len"}):
        of_edges |= (mates := dict(_mate_columns(records, edges, nodes, named["edge"])))
        if mates and VERTEX not in names.fields.values():
            of_nodes[VERTEX] = SparseColumn.full(np.arange(n, dtype=np.int32))
    if scale and names.weight is not None:
        for name in of_edges.keys() & {names.weight, MATE + names.weight}:
            lengths = of_edges[name]
            of_edges[name] = SparseColumn(
                lengths.rows, to_weights(lengths.values, scale)
            )
    for scope, unwanted in omit.items():
        for name in unwanted:
            columns[scope].pop(name, None)
    ends = edges.sources, edges.targets
    return GraphTable(edges.directed, True, nodes, *ends, None, columns, edges.simple)


def _bipartite_column(records: Records, edges: Edges) -> Columns:
    """Return the attribute for a marked first part, if every edge crosses from it."""
    size = int(records["uu"][0]) if records.declared("uu") == "I" else 0
    if not all_edges_cross(edges, size, records.n):
        return {}
    return {
        BIPARTITE: SparseColumn.full((np.arange(records.n) >= size).astype(np.int8))
    }


def _cells_as_attribute(
    records: Records, field: str, cells: SparseColumn, nodes: Sequence[Any]
) -> SparseColumn:
    """Return what a field's cells stand for. A pointer to nothing shown is left out."""
    kind, values = records.declared(field), cells.values
    if kind in "VA":
        cells = cells[(values >= 0) & ((values < len(nodes)) | (kind == "A"))]
    if kind == "V":
        return SparseColumn(cells.rows, object_array(nodes)[cells.values])
    return cells


def _mate_columns(
    records: Records, edges: Edges, nodes: Sequence[Any], named: Mapping[str, str]
) -> Iterator[tuple[str, SparseColumn]]:
    """Yield the values in which the arcs back differ."""
    arcs, mates = edges.arcs, edges.mates
    for field, name in named.items():
        values, differs = records[field], mates != NULL
        for piece in cut_range(len(differs), _AT_ONCE):
            differs[piece] &= values[arcs[piece]] != values[mates[piece]]
        if not len(at := differs.nonzero()[0].astype(np.int32)):
            continue
        if MATE + name in named.values():
            raise SGBError(f"the edge attribute {MATE + name!r} is sgbnx's own")
        column = SparseColumn(at, values[mates[at]])
        if shown := _cells_as_attribute(records, field, column, nodes):
            yield MATE + name, shown
