"""Extras: how a NetworkX graph differs from what its records decode to."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from ..core._arguments import show
from ..core._edges import find_edges
from ..core._records import Records
from ..core.errors import FormatError, SGBError, warn
from ._decode import Naming, decode, natural_naming, node_labels
from ._encode import encode
from ._names import FIELDS, MATE, Names
from ._skeleton import Skeleton
from ._table import CLASSES, SCOPES, Attributes, Table
from ._values import plain

_ABSENT = object()


@dataclass
class Patch:
    """The changes to the graph, one node or one edge."""

    label: list[Any] = field(default_factory=list)  # the node or the key, if it differs
    set: Attributes = field(default_factory=dict)
    unset: list[str] = field(default_factory=list)


@dataclass
class Extras:
    """How to decode the records, and what to change in the result."""

    directed: bool
    multigraph: bool
    naming: Naming
    names: Names
    omit: dict[str, list[str]]  # by scope, the attributes that no row keeps
    patches: dict[str, dict[int, Patch]]  # by scope and position
    path: str | None = None  # of the file that they came from
    line: int | None = None

    def misfit(self, cause: str) -> FormatError:
        cause = f"the extras do not fit the records: {cause} (extras=False skips them)"
        return FormatError(cause, path=self.path, line=self.line)

    def nodes(self, records: Records) -> list[Any]:
        """Return the graph's own nodes."""
        nodes = node_labels(records, self.naming)
        for i, patch in self._patches("node", len(nodes)):
            nodes[i : i + len(patch.label)] = patch.label
        if None in (distinct := set(nodes)) or len(distinct) < len(nodes):
            raise self.misfit("two nodes are equal, or one is None")
        return nodes

    def apply(self, table: Table) -> Table:
        """Patch a decoded table, whose rows change in place."""
        for scope, rows in table.rows.items():
            for name in self.omit[scope]:
                for row in rows:
                    row.pop(name, None)
            for i, patch in self._patches(scope, len(rows)):
                rows[i].update(patch.set)
                for name in patch.unset:
                    rows[i].pop(name, None)
        table = replace(table, multigraph=self.multigraph)
        keyed = {i: p.label[0] for i, p in self.patches["edge"].items() if p.label}
        if keyed and self.multigraph:
            table.keys = [keyed.get(i, key) for i, key in enumerate(table.edge_keys())]
        if keyed or not self.multigraph:
            pairs = table.pairs()
            edges = set(zip(pairs, table.keys, strict=True) if table.keys else pairs)
            if len(edges) < len(pairs) or any(key is None for key in keyed.values()):
                raise self.misfit("two edges are equal, or a key is None")
        return table

    def _patches(self, scope: str, count: int) -> Iterator[tuple[int, Patch]]:
        for i, patch in self.patches[scope].items():
            if not 0 <= i < count:
                raise self.misfit(f"there is no {scope} {show(i)}")
            yield i, patch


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


def rename(table: Table, written: Names, wanted: Names) -> None:
    """Where a reader names a field itself, move the attribute to that name."""
    for scope, rows in table.rows.items():
        moves: dict[str, str | None] = {
            written.attribute(name): wanted.fields[name]
            for name in FIELDS[scope]
            if name in wanted.fields
        }
        if scope == "edge":
            if written.weight is not None and wanted.weight != "weight":
                moves[written.weight] = wanted.weight
            moves |= {MATE + old: new and MATE + new for old, new in moves.items()}
        moves = {old: new for old, new in moves.items() if old != new}
        for row in rows if moves else ():
            moved = {new: row.pop(old) for old, new in moves.items() if old in row}
            moved.pop(None, None)
            for name in moved.keys() & row.keys():
                raise SGBError(
                    f"the file already has the {scope} attribute {name!r}; choose "
                    "another with fields= or weight="
                )
            row.update(moved)
