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
    NetworkXGraph,
    check_networkx,
    from_networkx,
    has_arcs,
    is_nan,
    same_value,
    to_networkx,
)
from .core.base import Pickled, check_int, report_progress, show
from .core.graph import records_of
from .readwrite import read_gb, write_gb
from .trees import (
    Tree,
    number_of_spanning_trees,
    spanning_arborescences,
    spanning_edge_probabilities,
    spanning_tree_batches,
    spanning_trees,
)

__all__ = ["Check", "Report", "verify"]

_MAX_TREES = 20_000
_MAX_TREE_EDGES = 2_000_000
_BATCH_ROWS = 4096


@dataclass(frozen=True)
class Check(Pickled):
    """One comparison of an answer with an independent one.

    Parameters
    ----------
    name : str
        What was counted.
    found, expected : int
        The number from sgbnx, and the one that it should be.
    oracle : str
        Where the second comes from.

    See Also
    --------
    Report : Holds the checks of one graph.

    Examples
    --------
    >>> print(sgbnx.verify(nx.cycle_graph(3)).checks[0])
    ok    trees listed: 3; Kirchhoff's determinant: 3
    """

    name: str
    found: int
    expected: int
    oracle: str

    @property
    def ok(self) -> bool:
        """Whether the two numbers agree."""
        return self.found == self.expected

    def __str__(self) -> str:
        verdict = "ok  " if self.ok else "FAIL"
        return f"{verdict}  {self.name}: {self.found}; {self.oracle}: {self.expected}"


@dataclass(frozen=True)
class Report(Pickled):
    """What `sgbnx.verify` has found. It is true if all checks agree.

    Parameters
    ----------
    checks : tuple of Check
        The comparisons.
    notes : tuple of str
        What they leave out.

    See Also
    --------
    sgbnx.verify : Makes a report.

    Examples
    --------
    >>> report = sgbnx.verify(nx.cycle_graph(3))
    >>> report.ok, len(report.checks), report.notes
    (True, 11, ())
    """

    checks: tuple[Check, ...]
    notes: tuple[str, ...]

    @property
    def ok(self) -> bool:
        """Whether every check agreed."""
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
        Trees and components are those of its edges without their direction. A directed
        graph also has its arborescences checked, from one root.
    max_trees : int, optional
        The most trees to list: by default 20,000, or 2,000,000 / n if that is less.
        If the graph has more, the report says so.

    Returns
    -------
    Report
        ``ok`` says whether every check agreed. Each of ``checks`` has a ``name``, the
        values ``found`` and ``expected``, and an ``ok`` of its own.

    See Also
    --------
    sgbnx.strategies.graphs : Many graphs, to test your own code on.

    Notes
    -----
    The exact number of trees is always computed, which takes about n**3 operations for
    a well-mixed graph.

    Examples
    --------
    >>> print(sgbnx.verify(nx.petersen_graph()))
    ok    trees listed: 2000; Kirchhoff's determinant: 2000
    ok    different trees: 2000; trees listed: 2000
    ok    trees that span the graph: 2000; trees listed: 2000
    ok    steps that are one swap: 1999; steps: 1999
    ok    trees in batches listed: 2000; Kirchhoff's determinant: 2000
    ok    different trees in batches: 2000; trees in batches listed: 2000
    ok    trees in batches that span the graph: 2000; trees in batches listed: 2000
    ok    sum of the edges' probabilities: 9; n - 1: 9
    ok    components by GAD: 1; by NetworkX: 1
    ok    components that both find: 1; by NetworkX: 1
    ok    parts that a round trip keeps: 26; graph, nodes and edges: 26
    All 11 checks agree.
    """
    H = to_networkx(G) if isinstance(G, core.Graph) else G
    check_networkx(H)
    if max_trees is None:
        max_trees = min(_MAX_TREES, math.ceil(_MAX_TREE_EDGES / max(len(H), 1)))
    max_trees = check_int("max_trees", max_trees, 1, 2**62)
    notes: list[str] = []
    undirected = H
    if H.is_directed():
        notes.append("the graph is directed: trees and components ignore that")
        undirected = nx.MultiGraph()
        undirected.add_nodes_from(H)
        undirected.add_edges_from(H.edges())
    checks = [
        *_tree_checks(undirected, max_trees, notes),
        *(_arborescence_checks(H, max_trees, notes) if H and H.is_directed() else ()),
        *_component_checks(G, undirected),
        *_round_trip_checks(G, H, notes),
    ]
    return Report(tuple(checks), tuple(notes))


def _tree_checks(G: NetworkXGraph, max_trees: int, notes: list[str]) -> Iterator[Check]:
    if not G:
        notes.append("the graph has no nodes, so no trees were checked")
        return
    count = int(number_of_spanning_trees(G))
    if count > max_trees:
        notes.append(_prefix_note("tree", count, max_trees))
    listed = _TreeTally(G, spanning_trees(G), count, max_trees)
    yield from listed.checks("trees")
    yield Check(
        "steps that are one swap", listed.swaps, max(listed.trees - 1, 0), "steps"
    )
    position = {node: i for i, node in enumerate(G)}
    # A PlanarEmbedding also lists each edge backward.
    edges = [edge for edge in G.edges if position[edge[0]] <= position[edge[1]]]
    batches = spanning_tree_batches(G, size=min(max_trees + 1, _BATCH_ROWS))
    rows = (
        tuple(edges[column] for column in row.nonzero()[0].tolist())
        for batch in batches
        for row in batch
    )
    yield from _TreeTally(G, rows, count, max_trees).checks("trees in batches")
    if count:
        yield _probability_check("edges", G)


def _arborescence_checks(G: Any, max_trees: int, notes: list[str]) -> Iterator[Check]:
    """If any node reaches all others, so do those of the last strong component."""
    *_, sources = nx.strongly_connected_components(G)
    root = next(node for node in G if node in sources)
    notes.append(f"the arborescences lead away from the node {show(root)}")
    count = int(number_of_spanning_trees(G, root=root))
    if count > max_trees:
        notes.append(_prefix_note("arborescence", count, max_trees))
    listed = _TreeTally(G, spanning_arborescences(G, root), count, max_trees, root)
    yield from listed.checks("arborescences")
    if count:
        yield _probability_check("arcs", G, root)


def _probability_check(what: str, G: NetworkXGraph, root: Any = None) -> Check:
    """Each may be off by 1e-9. They cost less than the exact count, which is done."""
    chances = spanning_edge_probabilities(G, root=root).values()
    total: Any = math.fsum(chances)
    if math.isclose(total, len(G) - 1, rel_tol=0, abs_tol=1e-9 * len(chances)):
        total = round(total)
    return Check(f"sum of the {what}' probabilities", total, len(G) - 1, "n - 1")


def _prefix_note(kind: str, count: int, max_trees: int) -> str:
    # Decimal, unlike int, prints any number of digits.
    return (
        f"the {kind} checks cover a prefix: the first {max_trees} of the "
        f"{Decimal(count)} {kind}s that Kirchhoff's determinant counts"
    )


class _TreeTally:
    """What a list of trees turns out to hold. With a `root`, they must lead from it."""

    def __init__(
        self,
        G: NetworkXGraph,
        trees: Iterator[Tree],
        count: int,
        limit: int,
        root: Any = None,
    ) -> None:
        position = {node: i for i, node in enumerate(G)}
        number = {edge: i for i, edge in enumerate(G.edges)}
        heads = position.keys() - {root}
        self._count, self._limit = count, limit
        self.trees = self.swaps = self._spanning = 0
        self._seen: set[bytes] = set()
        before: set[int] = set()
        # One more than expected, so that a tree too many shows.
        for tree in islice(trees, limit + (count <= limit)):
            edges = set(map(number.__getitem__, tree))
            self._seen.add(hashlib.sha256(repr(sorted(edges)).encode()).digest())
            leads_away = root is None or {edge[1] for edge in tree} == heads
            self._spanning += leads_away and _spans(tree, position)
            self.swaps += len(edges - before) == len(before - edges) == 1
            self.trees, before = self.trees + 1, edges
            report_progress("checking", self.trees, min(count, limit), " trees")

    def checks(self, what: str) -> Iterator[Check]:
        listed = f"{what} listed"
        if self._count > self._limit:
            yield Check(listed, self.trees, self._limit, "the limit")
        else:
            yield Check(listed, self.trees, self._count, "Kirchhoff's determinant")
        yield Check(f"different {what}", len(self._seen), self.trees, listed)
        yield Check(f"{what} that span the graph", self._spanning, self.trees, listed)


def _spans(tree: Tree, position: dict[Any, int]) -> bool:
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


def _component_checks(G: AnyGraph, undirected: NetworkXGraph) -> Iterator[Check]:
    ours = list(map(frozenset, decompose(G)))
    theirs = set(map(frozenset, nx.connected_components(undirected)))
    both = theirs.intersection(ours)
    yield Check("components by GAD", len(ours), len(theirs), "by NetworkX")
    yield Check("components that both find", len(both), len(theirs), "by NetworkX")


def _round_trip_checks(
    G: AnyGraph, H: NetworkXGraph, notes: list[str]
) -> Iterator[Check]:
    file = io.BytesIO()
    try:
        write_gb(H, file)
    except core.SGBError as error:
        notes.append(f"the round trip is in memory, not through a file: {error}")
        back = to_networkx(from_networkx(H))
    else:
        back = read_gb(io.BytesIO(file.getvalue()))
    before, after = _comparable_parts(H), _comparable_parts(back)
    kept = sum(key in after and same_value(before[key], after[key]) for key in before)
    parts = max(len(before), len(after))
    yield Check("parts that a round trip keeps", kept, parts, "graph, nodes and edges")

    if isinstance(G, core.Graph) and not records_of(G).extras:
        saved = io.BytesIO()
        core.save_graph(G, saved, extras=False)
        original, written = _through_checksum(saved), _through_checksum(file)
        same = sum(map(bytes.__eq__, original, written))
        lines = max(len(original), len(written))
        yield Check("lines that a round trip keeps", same, lines, "lines of the file")


def _comparable_parts(G: NetworkXGraph) -> dict[Any, Any]:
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
    """Return the lines as far as Knuth's reader looks."""
    records, line, rest = file.getvalue().rpartition(b"\n* Checksum ")
    return (records + line + rest.split(maxsplit=1)[0]).split(b"\n")
