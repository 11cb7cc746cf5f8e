"""A NetworkX graph as records, and the extras that make up the difference."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.base import Array, show
from ...core.errors import warn
from ...core.graph import Edges, Records, find_edges, has_directed_id
from .._attributes import ARC, FIELDS, LAYOUT, MATE, AttributeNames
from .._layout import describe
from .._table import GraphTable
from ..columns import Columns, SparseColumn, name_at, packed, plain
from ..extras import SCOPES, Extras
from ..from_records import Decoder, natural_naming, node_labels
from ._encode import encode
from ._linking import LinkedTable


@dataclass(frozen=True)
class RecordsAndExtras:
    """A graph as records and extras."""

    table: GraphTable  # in record order
    records: Records
    edges: Edges
    extras: Extras
    names: AttributeNames  # the caller's
    is_plain: bool  # whether the edges are new arcs, or new pairs of one length

    def needs_extras(self) -> bool:
        """Say whether the records alone would give another graph."""
        extras, records = self.extras, self.records
        return bool(
            any(map(extras.positions, SCOPES))
            or extras.omit["node"]
            or extras.omit["edge"]
            or set(extras.omit["graph"]) - {LAYOUT}
            or any(self.losses())
            or extras.naming != natural_naming(records)
            or (LAYOUT in extras.omit["graph"] and describe(records, self.edges))
        )

    def losses(self) -> Iterator[str]:
        """Yield what the records alone would lose."""
        extras, natural = self.extras, natural_naming(self.records)
        if not extras.multigraph or self._seems_directed() != extras.directed:
            yield f"the class {extras.class_name}"
        if extras.labels["node"] or (extras.naming == "name") != (natural == "name"):
            yield "the node labels"
        if extras.labels["edge"]:
            yield "the edge keys"
        for scope in SCOPES:
            for key in extras.values[scope]:
                yield f"values of the {scope} attribute {show(name_at(key))}"
            for free in FIELDS[scope]:
                name = extras.fields.get(free, free)
                if name != self.names.attribute(free):
                    yield f"the name of the {scope} attribute {name!r} (now {free})"
        if extras.naming == "index" and natural != "index":
            yield "the node attribute 'name' (now the nodes themselves)"

    def _seems_directed(self) -> bool:
        if self.is_plain and not self.extras.directed:
            return has_directed_id(self.records)
        return find_edges(self.records).directed


def split(table: GraphTable, names: AttributeNames) -> RecordsAndExtras:
    """Put what fits into records, and find the extras that make up the difference."""
    table = replace(table, nodes=list(map(plain, table.nodes)))
    for use_layout in (True, False):
        linked = LinkedTable.of(table, use_layout=use_layout)
        records, table = linked.records, linked.table
        naming, all_names = encode(linked, names)
        own_lengths = f"{MATE}{names.weight}" in table.columns["edge"]
        is_plain = not (linked.layout_fits or own_lengths)
        edges = linked.edges if is_plain else find_edges(records, table.directed)
        # Arcs that are not neighbours pair by length, so an edit can pair them anew.
        ends = replace(table, sources=edges.sources, targets=edges.targets)
        if not linked.layout_fits or np.array_equal(ends.pairs(), table.pairs()):
            break
    if linked.layout and linked.layout.has_content and not linked.layout_fits:
        warn(
            "the graph's nodes or edges have changed, so the records that only "
            "G.graph['gb_layout'] describes (such as stray vertices and arcs to no "
            "vertex) are left out of the GraphBase graph"
        )

    omit = _known_omissions(table, names)
    decoder = Decoder(records, edges, table.nodes, naming, all_names, omit)
    extras = Extras(
        table.directed, table.multigraph, naming, names.weight, all_names.fields, omit
    )
    extras.odd_pairs = edges.has_odd_pairs()
    extras.labels["node"] = _other_labels(
        packed(table.nodes), packed(node_labels(records, naming))
    )
    if table.keys is not None:
        extras.labels["edge"] = _other_labels(table.keys, ends.usual_keys())
    for scope in SCOPES:
        _compare(decoder, table.columns[scope], scope, extras)
    return RecordsAndExtras(table, records, edges, extras, names, is_plain)


def _known_omissions(table: GraphTable, names: AttributeNames) -> dict[str, list[str]]:
    """Return those attributes that the graph lacks and that are costly to decode."""
    costly: dict[str, list[Any]] = {
        "graph": [LAYOUT],
        "node": [],
        "edge": [ARC, names.weight],
    }
    return {
        scope: [
            name
            for name in costly[scope]
            if name is not None and name not in columns and table.count(scope)
        ]
        for scope, columns in table.columns.items()
    }


def _other_labels(labels: Array, decoded: Array) -> SparseColumn:
    return SparseColumn.full(labels).beyond(SparseColumn.full(decoded))


def _compare(decoder: Decoder, columns: Columns, scope: str, extras: Extras) -> None:
    differ, omit = dict(columns), list(extras.omit[scope])
    for name, decoded in decoder.columns(scope):
        if name not in columns:
            omit.append(name)
            continue
        differ[name] = columns[name].beyond(decoded)
        if len(unset := decoded.at[~columns[name].has(decoded.at)]):
            extras.unset[scope][name] = unset
        del decoded  # before the next is made
    extras.omit[scope] = sorted(omit)
    extras.values[scope] = {key: column for key, column in differ.items() if column}
