"""A NetworkX graph as records, and the extras that make up the difference."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...core.base import show_keyword
from ...core.columns import (
    NO_VALUES,
    Columns,
    SparseColumn,
    find_differences,
    is_numbering,
    to_builtin,
    to_lossless_array,
)
from ...core.errors import SGBError
from ...core.extras import ARC, LAYOUT, MATE, SCOPES, VERTEX, Extras, Naming
from ...core.graph import Edges, Records, find_edges, has_directed_id, natural_naming
from .._attributes import RESERVED, AttributeNames
from .._layout import describe_layout
from .._table import GraphTable
from ..from_records import decode
from ._encode import FieldUse, encode
from ._linking import LinkedTable


class RecordsAndExtras(NamedTuple):
    """A graph as records and extras."""

    table: GraphTable  # in record order
    records: Records
    edges: Edges
    extras: Extras
    is_plain: bool  # whether the edges are new arcs, or new pairs of one length

    def needs_extras(self) -> bool:
        """Say whether the records alone would give another graph."""
        extras, records = self.extras, self.records
        return bool(
            not extras.multigraph
            or extras.changed_scopes()
            or extras.omit["node"]
            or extras.omit["edge"]
            or set(extras.omit["graph"]) - {LAYOUT}
            or extras.renames_fields()
            or extras.directed != self._seems_directed()
            or extras.naming != natural_naming(records)
            or (LAYOUT in extras.omit["graph"] and describe_layout(records, self.edges))
        )

    def _seems_directed(self) -> bool:
        if self.is_plain and not self.extras.directed:
            return has_directed_id(self.records)
        return find_edges(self.records).directed


def split_off_extras(
    table: GraphTable,
    names: AttributeNames,
    *,
    extras: bool = True,
    plain_records: bool = False,
) -> RecordsAndExtras:
    """Put what fits into records, and find the extras that make up the difference.

    Without `extras`, the caller has asked for the records alone.
    """
    use = FieldUse.of(extras, plain_records)
    by_vertex = VERTEX not in names.fields.values()
    if is_numbering(table.nodes):
        table.nodes = range(len(table.nodes))
    else:
        table.nodes = list(map(to_builtin, table.nodes))
    for use_layout in (True, False):
        linked = LinkedTable.of(table, use_layout=use_layout, by_vertex=by_vertex)
        records, table = linked.records, linked.table
        naming, all_names, scale = encode(linked, names, use)
        own_lengths = f"{MATE}{names.weight}" in table.columns["edge"]
        is_plain = not (linked.layout_fits or own_lengths)
        edges = linked.edges if is_plain else find_edges(records, table.directed)
        # Arcs that are not neighbours pair by length, so an edit can pair them anew.
        ends = table
        if not is_plain:
            ends = replace(table, sources=edges.sources, targets=edges.targets)
        if not linked.layout_fits or np.array_equal(ends.pairs(), table.pairs()):
            break
    if (
        extras
        and linked.layout
        and linked.layout.has_content
        and not linked.layout_fits
    ):
        raise SGBError(
            "the graph's nodes or edges have changed, so the records that only "
            "G.graph['gb_layout'] describes, such as stray vertices, no longer fit; "
            "delete that attribute to go without them, or pass "
            + show_keyword("extras", False)
        )

    omit = _known_omissions(table, names)
    rest = Extras(
        table.directed, table.multigraph, naming, names.weight, all_names.fields, omit
    )
    rest.odd_pairs, rest.scale = edges.has_odd_pairs(), scale
    rest.labels["node"] = _other_nodes(table.nodes, records, naming)
    if table.keys is not None:
        usual = SparseColumn.full(ends.usual_keys())
        rest.labels["edge"] = SparseColumn.full(table.keys).beyond(usual)
    decoded = decode(
        records, edges, table.nodes, naming, all_names, omit, scale
    ).columns
    for scope in SCOPES:
        if decoded[scope] or table.columns[scope]:
            _note_differences(decoded[scope], table.columns[scope], scope, rest)
    return RecordsAndExtras(table, records, edges, rest, is_plain)


def _known_omissions(table: GraphTable, names: AttributeNames) -> dict[str, list[str]]:
    """Return those attributes that the graph lacks, and that need not be decoded."""
    graph, edge = table.columns["graph"], table.columns["edge"]
    of_edges = (
        {ARC, ARC if names.weight is None else names.weight}
        if len(table.sources)
        else set()
    )
    return {
        "graph": sorted(RESERVED["graph"] - graph.keys()),
        "node": [],
        "edge": sorted(of_edges - edge.keys()),
    }


def _other_nodes(
    nodes: Sequence[Any], records: Records, naming: Naming
) -> SparseColumn:
    """Return the nodes that are not what the records decode to."""
    n = records.n
    if naming != "name" and nodes == range(n):
        return NO_VALUES
    decoded = records["name"][:n].tolist() if naming == "name" else list(range(n))
    if not (at := find_differences(nodes := list(nodes), decoded)):
        return NO_VALUES
    return SparseColumn.full(to_lossless_array(nodes))[np.array(at)]


def _note_differences(
    found: Columns, columns: Columns, scope: str, extras: Extras
) -> None:
    differ, omit = dict(columns), list(extras.omit[scope])
    for name, decoded in found.items():
        if name not in columns:
            omit.append(name)
            continue
        differ[name] = columns[name].beyond(decoded)
        if not differ[name]:
            del differ[name]
        if unset := decoded.apart_from(columns[name]):
            extras.unset[scope][name] = unset.at
    extras.omit[scope], extras.values[scope] = sorted(omit), differ
