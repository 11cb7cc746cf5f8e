"""A NetworkX graph as plain lists: the form in which the converters work on it."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any, Self, TypeAlias

import networkx as nx
import numpy as np

from ..core.base import Indexes, show
from ..core.errors import MISSING_OPERAND, WrongTypeError
from ._adjacency import add_edges, add_nodes
from .extras import CLASS_NAMES

NetworkX: TypeAlias = "nx.Graph[Any]"
Attributes = dict[Any, Any]

CLASSES = {flags: getattr(nx, name) for flags, name in CLASS_NAMES.items()}


def check_networkx(G: object) -> None:
    if not isinstance(G, nx.Graph):
        message = f"G={show(G)} must be a NetworkX graph or a sgbnx.core.Graph"
        raise WrongTypeError(message, code=MISSING_OPERAND)


def refuse_directed(directed: bool) -> None:
    if directed:
        raise nx.NetworkXNotImplemented("not implemented for directed type")


def positions(nodes: list[Any], ends: list[Any]) -> Indexes:
    """Return where each of `ends` stands among `nodes`."""
    position = {node: i for i, node in enumerate(nodes)}
    return np.fromiter(map(position.__getitem__, ends), np.int32, len(ends))


@dataclass
class GraphTable:
    """The nodes, the edges between their positions, and a dict of attributes each."""

    directed: bool
    multigraph: bool
    nodes: list[Any]
    sources: Indexes
    targets: Indexes
    keys: list[Any] | None  # None for the usual 0, 1, 2 among parallel edges
    rows: dict[str, list[Attributes]]  # by scope; the graph has one row

    @classmethod
    def of(cls, G: NetworkX) -> Self:
        """List a graph in its own order. The dicts are the graph's, not copies."""
        check_networkx(G)
        multi, nodes = G.is_multigraph(), list(G)
        view: Any = G.edges
        # Through iter, since list would first count the edges in a pass of its own.
        edges = list(iter(view(keys=True, data=True) if multi else view(data=True)))
        ends = positions(nodes, [end for edge in edges for end in edge[:2]])
        rows = {
            "graph": [G.graph],
            "node": [G.nodes[node] for node in nodes],
            "edge": [edge[-1] for edge in edges],
        }
        keys = [edge[2] for edge in edges] if multi else None
        sources, targets = ends[::2].copy(), ends[1::2].copy()
        return cls(G.is_directed(), multi, nodes, sources, targets, keys, rows)

    @property
    def graph(self) -> Attributes:
        return self.rows["graph"][0]

    def pairs(self) -> list[int]:
        """Return a number for each edge, which only parallel edges have in common."""
        u, v = self.sources, self.targets
        if not self.directed:
            u, v = np.minimum(u, v), np.maximum(u, v)
        return list((u.astype(np.int64) << 32 | v).tolist())

    def has_parallel_edges(self) -> bool:
        return len(set(self.pairs())) < len(self.sources)

    def edge_keys(self) -> list[Any]:
        if self.keys is not None:
            return self.keys
        seen: Counter[int] = Counter()
        keys = []
        for pair in self.pairs():
            keys.append(seen[pair])
            seen[pair] += 1
        return keys

    def edges(self) -> list[tuple[Any, ...]]:
        """Return the edges as NetworkX names them: with keys in a multigraph."""
        keys = [self.edge_keys()] if self.multigraph else []
        return list(zip(*self._ends(), *keys, strict=True))

    def _ends(self) -> list[list[Any]]:
        node = self.nodes.__getitem__
        return [list(map(node, end.tolist())) for end in (self.sources, self.targets)]

    def with_edges(self, order: list[int]) -> Self:
        """Return a table of these edges, in this order, with the same dicts."""
        keys, rows = self.keys, self.rows["edge"]
        return replace(
            self,
            sources=self.sources[order],
            targets=self.targets[order],
            keys=None if keys is None else [keys[i] for i in order],
            rows=self.rows | {"edge": [rows[i] for i in order]},
        )

    def build(self, G: "NetworkX | None" = None) -> NetworkX:
        """Fill the empty graph `G`, by default one of the table's own class.

        The graph may keep the table's dicts. A simple one must get no parallel edges.
        """
        if G is None:
            G = CLASSES[self.directed, self.multigraph]()
        G.graph.update(self.graph)
        keys = [self.keys] if self.keys is not None and G.is_multigraph() else []
        if keys or type(G) not in CLASSES.values():
            G.add_nodes_from(zip(self.nodes, self.rows["node"], strict=True))
            edges: Any = zip(*self._ends(), *keys, self.rows["edge"], strict=True)
            G.add_edges_from(edges)
        else:
            add_nodes(G, self.nodes, self.rows["node"])
            add_edges(G, self.sources, self.targets, self.rows["edge"])
        return G
