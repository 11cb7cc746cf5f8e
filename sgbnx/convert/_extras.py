"""Extras: how a NetworkX graph differs from what its records decode to."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from ..core._arguments import show
from ..core._records import Records
from ..core.errors import FormatError, warn
from ..core.graph import Graph, current_extras, records_of
from ._decode import Naming, node_labels
from ._names import Names
from ._table import Attributes, Table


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


def attach(g: Graph, extras: Extras | None) -> None:
    """Let `g` carry extras, until its records change."""
    g._attachment = (records_of(g).edits, extras) if extras else None


def attached(g: Graph) -> Extras | None:
    """Return the extras that `g` carries, if they still hold."""
    extras: Extras | None = current_extras(g)
    if g._attachment and not extras:
        warn(
            "the records have changed since from_networkx made them, so what did not "
            "fit them (class, labels, other attributes) is left out"
        )
    return extras
