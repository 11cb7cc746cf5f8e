"""Check sgbnx's answers for one graph against independent ones."""

import hashlib
import io
import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import Any

import networkx as nx

from . import core
from .components import decompose
from .convert import (
    AnyGraph,
    NetworkX,
    attached,
    check_networkx,
    from_networkx,
    has_arcs,
    is_nan,
    same_value,
    to_networkx,
)
from .core.base import Pickled, integer, report_progress
from .core.graph import records_of
from .readwrite import read_gb, write_gb
from .trees import number_of_spanning_trees, spanning_trees

__all__ = ["Check", "Report", "verify"]

_MAX_TREES = 20_000
_MAX_TREE_EDGES = 2_000_000


@dataclass(frozen=True)
class Check(Pickled):
    """One comparison: what sgbnx `found`, and what `oracle` led us to expect."""

    name: str
    found: int
    expected: int
    oracle: str

    @property
    def ok(self) -> bool:
        return self.found == self.expected

    def __str__(self) -> str:
        verdict = "ok  " if self.ok else "FAIL"
        return f"{verdict}  {self.name}: {self.found}; {self.oracle}: {self.expected}"


@dataclass(frozen=True)
class Report(Pickled):
    """The `checks` of `verify`, and `notes` on what they leave out."""

    checks: tuple[Check, ...]
    notes: tuple[str, ...]

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        failed = sum(not check.ok for check in self.checks)
        total = len(self.checks)
        verdict = (
            f"{failed} of {total} checks FAIL."
            if failed
            else f"All {total} checks agree."
        )
        notes = (f"note  {note}" for note in self.notes)
        return "\n".join([*map(str, self.checks), *notes, verdict])


def verify(G: AnyGraph, *, max_trees: int | None = None) -> Report:
    """Check the trees, the components and the round trip of one graph.

    Parameters
    ----------
    G : graph
        Trees and components are those of its edges without their direction.
    max_trees : int, optional
        The most trees to list: by default 20,000, or 2,000,000 / n if that is less.
        If the graph has more, the report says so.

    Returns
    -------
    Report
        ``ok`` says whether every check agreed. Each of ``checks`` has a ``name``, the
        values ``found`` and ``expected``, and an ``ok`` of its own.

    Examples
    --------
    >>> print(sgbnx.verify(nx.petersen_graph()))
    ok    trees listed: 2000; Kirchhoff's determinant: 2000
    ok    different trees: 2000; trees listed: 2000
    ok    trees that span the graph: 2000; trees listed: 2000
    ok    steps that are one swap: 1999; steps: 1999
    ok    components by GAD: 1; by NetworkX: 1
    ok    components that both find: 1; by NetworkX: 1
    ok    parts that a round trip keeps: 26; graph, nodes and edges: 26
    All 7 checks agree.
    """
    H = to_networkx(G) if isinstance(G, core.Graph) else G
    check_networkx(H)
    if max_trees is None:
        max_trees = min(_MAX_TREES, math.ceil(_MAX_TREE_EDGES / max(len(H), 1)))
    max_trees = integer("max_trees", max_trees, 1, 2**62)
    notes: list[str] = []
    undirected = H
    if H.is_directed():
        notes.append("the graph is directed: trees and components ignore that")
        undirected = nx.MultiGraph()
        undirected.add_nodes_from(H)
        undirected.add_edges_from(H.edges())
    checks = [
        *_tree_checks(undirected, max_trees, notes),
        *_component_checks(G, undirected),
        *_round_trip_checks(G, H, notes),
    ]
    return Report(tuple(checks), tuple(notes))


def _tree_checks(G: NetworkX, max_trees: int, notes: list[str]) -> Iterator[Check]:
    if not G:
        notes.append("the graph has no nodes, so no trees were checked")
        return
    count = int(number_of_spanning_trees(G))
    position = {node: i for i, node in enumerate(G)}
    number = {edge: i for i, edge in enumerate(G.edges)}
    listed = spanning = swaps = 0
    seen: set[bytes] = set()
    before: set[int] = set()
    # One more than expected, so that a tree too many shows.
    for tree in islice(spanning_trees(G), max_trees + (count <= max_trees)):
        edges = set(map(number.__getitem__, tree))
        seen.add(hashlib.sha256(repr(sorted(edges)).encode()).digest())
        spanning += _spans(tree, position)
        swaps += listed > 0 and len(edges - before) == len(before - edges) == 1
        listed, before = listed + 1, edges
        report_progress("checking", listed, min(count, max_trees), " trees")

    if count > max_trees:
        # Decimal, unlike int, prints any number of digits.
        notes.append(
            f"the tree checks cover a prefix: the first {max_trees} of the "
            f"{Decimal(count)} trees that Kirchhoff's determinant counts"
        )
        yield Check("trees listed", listed, max_trees, "the limit")
    else:
        yield Check("trees listed", listed, count, "Kirchhoff's determinant")
    yield Check("different trees", len(seen), listed, "trees listed")
    yield Check("trees that span the graph", spanning, listed, "trees listed")
    yield Check("steps that are one swap", swaps, max(listed - 1, 0), "steps")


def _spans(tree: tuple[tuple[Any, ...], ...], position: dict[Any, int]) -> bool:
    """Say whether there are n - 1 edges, none of which closes a cycle."""
    leader = list(range(len(position)))
    for edge in tree:
        u, v = position[edge[0]], position[edge[1]]
        while u != leader[u]:
            leader[u] = u = leader[leader[u]]
        while v != leader[v]:
            leader[v] = v = leader[leader[v]]
        if u == v:
            return False
        leader[v] = u
    return len(tree) == len(position) - 1


def _component_checks(G: AnyGraph, undirected: NetworkX) -> Iterator[Check]:
    ours = list(map(frozenset, decompose(G)))
    theirs = set(map(frozenset, nx.connected_components(undirected)))
    both = theirs.intersection(ours)
    yield Check("components by GAD", len(ours), len(theirs), "by NetworkX")
    yield Check("components that both find", len(both), len(theirs), "by NetworkX")


def _round_trip_checks(G: AnyGraph, H: NetworkX, notes: list[str]) -> Iterator[Check]:
    file = io.BytesIO()
    try:
        write_gb(H, file)
    except core.SGBError as error:
        notes.append(f"the round trip is in memory, not through a file: {error}")
        back = to_networkx(from_networkx(H))
    else:
        back = read_gb(io.BytesIO(file.getvalue()))
    before, after = _parts(H), _parts(back)
    kept = sum(key in after and same_value(before[key], after[key]) for key in before)
    parts = max(len(before), len(after))
    yield Check("parts that a round trip keeps", kept, parts, "graph, nodes and edges")

    if isinstance(G, core.Graph) and not attached(records_of(G)):
        saved = io.BytesIO()
        core.save_graph(G, saved)
        original, written = _through_checksum(saved), _through_checksum(file)
        same = sum(map(bytes.__eq__, original, written))
        lines = max(len(original), len(written))
        yield Check("lines that a round trip keeps", same, lines, "lines of the file")


def _parts(G: NetworkX) -> dict[Any, Any]:
    ends: Any = tuple if has_arcs(G) else frozenset
    parts: dict[Any, Any] = {"graph": [has_arcs(G), G.is_multigraph(), G.graph]}
    position = {node: i for i, node in enumerate(G)}
    parts.update((("node", i), [v, G.nodes[v]]) for v, i in position.items())
    edges: Any = G.edges
    for u, v, *key in edges:  # by position, since a NaN comes back as another object
        name = (
            ends((position[u], position[v])),
            *("NaN" if is_nan(k) else (k,) for k in key),
        )
        parts["edge", name] = G.get_edge_data(u, v, *key)
    return parts


def _through_checksum(file: io.BytesIO) -> list[bytes]:
    text = file.getvalue()
    return text[: text.index(b"\n", text.rindex(b"\n* Checksum ") + 1)].split(b"\n")
