"""Extras applied to what the records decode to, and carried by a core.Graph."""

from dataclasses import replace
from typing import Any

from ..core.base import show
from ..core.errors import warn
from ..core.graph import Graph, Records, graph_of
from ._decode import node_labels
from ._table import GraphTable
from .extras import Extras


def patched_nodes(records: Records, extras: Extras) -> list[Any]:
    """Return the graph's own nodes."""
    nodes = node_labels(records, extras.naming)
    _check_positions(extras, "node", len(nodes))
    for i, label in extras.labels["node"].items():
        nodes[i] = label
    if None in (distinct := set(nodes)) or len(distinct) < len(nodes):
        raise extras.misfit("two nodes are equal, or one is None")
    return nodes


def patched_table(table: GraphTable, extras: Extras) -> GraphTable:
    """Patch a decoded table, whose rows change in place."""
    for scope, rows in table.rows.items():
        _check_positions(extras, scope, len(rows))
        for name in extras.omit[scope]:
            for row in rows:
                row.pop(name, None)
        for i, values in extras.values[scope].items():
            rows[i].update(values)
        for i, names in extras.unset[scope].items():
            for name in names:
                rows[i].pop(name, None)
    table, keyed = replace(table, multigraph=extras.multigraph), extras.labels["edge"]
    if keyed and extras.multigraph:
        table.keys = [keyed.get(i, key) for i, key in enumerate(table.edge_keys())]
    if keyed or not extras.multigraph:
        pairs = table.pairs()
        edges = set(zip(pairs, table.keys, strict=True) if table.keys else pairs)
        if len(edges) < len(pairs) or any(key is None for key in keyed.values()):
            raise extras.misfit("two edges are equal, or a key is None")
    return table


def _check_positions(extras: Extras, scope: str, count: int) -> None:
    for i in extras.patched(scope):
        if not 0 <= i < count:
            raise extras.misfit(f"there is no {scope} {show(i)}")


def attach(records: Records, extras: Extras | None) -> Graph:
    """Return a graph of new `records` that carries extras, until the records change."""
    records.attachment = (records.edits, vars(extras)) if extras else None
    return graph_of(records)


def attached(records: Records) -> Extras | None:
    """Return the extras that go with the records, if they still hold."""
    if records.extras:
        extras = Extras(**records.extras)
        return extras.without_name() if records.renamed else extras
    if records.attachment:
        warn(
            "the records have changed since from_networkx made them, so what did not "
            "fit them (class, labels, other attributes) is left out"
        )
    return None
