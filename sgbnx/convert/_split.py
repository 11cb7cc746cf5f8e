"""A NetworkX graph as records, and the extras that make up the difference."""

from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from ..core.base import show
from ..core.errors import warn
from ..core.graph import Records, find_edges
from ._attributes import FIELDS, AttributeNames
from ._decode import decode, natural_naming, node_labels
from ._encode import encode
from ._linking import LinkedTable
from ._table import Attributes, GraphTable
from .extras import SCOPES, Extras, plain

_ABSENT = object()


@dataclass(frozen=True)
class RecordsAndExtras:
    """A graph as records and extras."""

    table: GraphTable  # in record order
    records: Records
    extras: Extras
    losses: list[str]  # what the records alone would lose
    needed: bool  # whether the records alone would give another graph

    def name(self, scope: str, position: int) -> str:
        """Return what a message calls the graph, a node or an edge."""
        if scope == "graph":
            return "the graph"
        items = self.table.nodes if scope == "node" else self.table.edges()
        return f"{scope} {show(items[position])}"


def split(table: GraphTable, names: AttributeNames) -> RecordsAndExtras:
    """Put what fits into records, and find the extras that make up the difference."""
    for use_layout in (True, False):
        linked = LinkedTable.of(table, use_layout=use_layout)
        records, ordered = linked.records, linked.table
        naming, all_names = encode(linked, names)
        edges = find_edges(records, table.directed)
        # Arcs that are not neighbours pair by length, so an edit can pair them anew.
        ends = replace(ordered, sources=edges.sources, targets=edges.targets)
        if not linked.layout_fits or ends.pairs() == ordered.pairs():
            break
    if linked.layout and linked.layout.has_content and not linked.layout_fits:
        warn(
            "the graph's nodes or edges have changed, so the records that only "
            "G.graph['gb_layout'] describes (such as stray vertices and arcs to no "
            "vertex) are left out of the GraphBase graph"
        )

    nodes = list(map(plain, ordered.nodes))
    decoded = decode(records, edges, nodes, naming, all_names)
    extras = Extras(
        table.directed, table.multigraph, naming, all_names.weight, all_names.fields, {}
    )
    extras.odd_pairs = edges.has_odd_pairs()
    for scope in SCOPES:
        _compare_rows(decoded.rows[scope], ordered.rows[scope], scope, extras)
    extras.labels["node"] = _other_labels(node_labels(records, naming), nodes)
    if ordered.keys is not None:
        extras.labels["edge"] = _other_labels(decoded.edge_keys(), ordered.keys)

    losses = _losses(extras, records, names)
    changes = [*extras.omit.values(), *map(extras.patched, SCOPES)]
    needed = bool(losses) or any(changes) or naming != natural_naming(records)
    return RecordsAndExtras(ordered, records, extras, losses, needed)


def _same(decoded: Any, value: Any) -> bool:
    """Say whether a decoded value is `value`. Here 1 is neither 1.0 nor True."""
    if decoded is value:
        return True
    kind, value = type(decoded), plain(value)
    return kind is type(value) and kind in (int, str) and decoded == value


def _compare_rows(
    decoded: list[Attributes], rows: list[Attributes], scope: str, extras: Extras
) -> None:
    kept: set[Any] = set().union(*rows)
    omit = set().union(*decoded) - kept
    extras.omit[scope] = sorted(omit)
    for i, (ours, row) in enumerate(zip(decoded, rows, strict=True)):
        if differ := {
            k: v for k, v in row.items() if not _same(ours.get(k, _ABSENT), v)
        }:
            extras.values[scope][i] = differ
        if unset := [name for name in ours if name not in row and name not in omit]:
            extras.unset[scope][i] = unset


def _other_labels(decoded: list[Any], labels: list[Any]) -> dict[int, Any]:
    pairs = enumerate(zip(decoded, labels, strict=True))
    return {i: label for i, (ours, label) in pairs if not _same(ours, label)}


def _losses(extras: Extras, records: Records, given: AttributeNames) -> list[str]:
    losses = []
    if not extras.multigraph or find_edges(records).directed != extras.directed:
        losses.append(f"the class {extras.class_name}")
    by_name = extras.naming == "name", natural_naming(records) == "name"
    if extras.labels["node"] or by_name[0] != by_name[1]:
        losses.append("the node labels")
    if extras.labels["edge"]:
        losses.append("the edge keys")
    for scope in SCOPES:
        for name in dict.fromkeys(chain.from_iterable(extras.values[scope].values())):
            losses.append(f"values of the {scope} attribute {show(name)}")
        for free in FIELDS[scope]:
            if (name := extras.fields.get(free, free)) != given.attribute(free):
                losses.append(
                    f"the name of the {scope} attribute {name!r} (now {free})"
                )
    if extras.naming == "index" and natural_naming(records) != "index":
        losses.append("the node attribute 'name' (now the nodes themselves)")
    return losses
