"""A NetworkX graph as records, and the extras that make up the difference."""

from dataclasses import dataclass, replace
from typing import Any

from ..core._arguments import show
from ..core._edges import find_edges
from ..core._records import Records
from ..core.errors import warn
from ._decode import decode, natural_naming, node_labels
from ._encode import encode
from ._extras import Extras, Patch
from ._names import FIELDS, Names
from ._skeleton import Skeleton
from ._table import CLASSES, SCOPES, Attributes, Table
from ._values import plain

_ABSENT = object()


@dataclass(frozen=True)
class Split:
    """A graph as records and extras."""

    table: Table  # in record order
    records: Records
    extras: Extras
    losses: list[str]  # what the records alone would lose
    needed: bool  # whether the records alone would give another graph


def split(table: Table, names: Names) -> Split:
    """Put what fits into records, and find the extras that make up the difference."""
    for use_layout in (True, False):
        skeleton = Skeleton.of(table, use_layout=use_layout)
        records, ordered = skeleton.records, skeleton.table
        naming, all_names = encode(skeleton, names)
        edges = find_edges(records, table.directed)
        # Arcs that are not neighbours pair by length, so an edit can pair them anew.
        ends = replace(ordered, sources=edges.sources, targets=edges.targets)
        if not skeleton.layout_fits or ends.pairs() == ordered.pairs():
            break
    if skeleton.layout and skeleton.layout.has_content and not skeleton.layout_fits:
        warn(
            "the graph's nodes or edges have changed, so the records that only "
            "G.graph['gb_layout'] describes (such as stray vertices and arcs to no "
            "vertex) are left out of the GraphBase graph"
        )

    nodes = list(map(plain, ordered.nodes))
    decoded = decode(records, edges, nodes, naming, all_names)
    extras = Extras(table.directed, table.multigraph, naming, all_names, {}, {})
    for scope in SCOPES:
        found = _compare_rows(decoded.rows[scope], ordered.rows[scope])
        extras.omit[scope], extras.patches[scope] = found
    _compare_labels(node_labels(records, naming), nodes, extras.patches["node"])
    if ordered.keys is not None:
        _compare_labels(decoded.edge_keys(), ordered.keys, extras.patches["edge"])

    losses = _losses(extras, records, names)
    changes = [*extras.omit.values(), *extras.patches.values()]
    needed = bool(losses) or any(changes) or naming != natural_naming(records)
    return Split(ordered, records, extras, losses, needed)


def _same(decoded: Any, value: Any) -> bool:
    """Say whether a decoded value is `value`. Here 1 is neither 1.0 nor True."""
    if decoded is value:
        return True
    kind, value = type(decoded), plain(value)
    return kind is type(value) and kind in (int, str) and decoded == value


def _compare_rows(
    decoded: list[Attributes], rows: list[Attributes]
) -> tuple[list[str], dict[int, Patch]]:
    kept: set[Any] = set().union(*rows)
    omit = set().union(*decoded) - kept
    patches = {}
    for i, (ours, row) in enumerate(zip(decoded, rows, strict=True)):
        differ = {k: v for k, v in row.items() if not _same(ours.get(k, _ABSENT), v)}
        unset = [name for name in ours if name not in row and name not in omit]
        if differ or unset:
            patches[i] = Patch([], differ, unset)
    return sorted(omit), patches


def _compare_labels(
    decoded: list[Any], labels: list[Any], patches: dict[int, Patch]
) -> None:
    for i, (ours, label) in enumerate(zip(decoded, labels, strict=True)):
        if not _same(ours, label):
            patches.setdefault(i, Patch()).label = [label]


def _losses(extras: Extras, records: Records, given: Names) -> list[str]:
    losses = []
    if not extras.multigraph or find_edges(records).directed != extras.directed:
        losses.append(
            f"the class {CLASSES[extras.directed, extras.multigraph].__name__}"
        )
    relabelled = {s for s in SCOPES for p in extras.patches[s].values() if p.label}
    by_name = extras.naming == "name", natural_naming(records) == "name"
    if "node" in relabelled or by_name[0] != by_name[1]:
        losses.append("the node labels")
    if "edge" in relabelled:
        losses.append("the edge keys")
    for scope in SCOPES:
        patches = extras.patches[scope].values()
        for name in dict.fromkeys(name for patch in patches for name in patch.set):
            losses.append(f"values of the {scope} attribute {show(name)}")
        for free in FIELDS[scope]:
            if (name := extras.names.attribute(free)) != given.attribute(free):
                losses.append(
                    f"the name of the {scope} attribute {name!r} (now {free})"
                )
    if extras.naming == "index" and natural_naming(records) != "index":
        losses.append("the node attribute 'name' (now the nodes themselves)")
    return losses
