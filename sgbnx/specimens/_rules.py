"""What the options of `graphs` ask of a graph, and for which sizes that can be met."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

import networkx as nx

from ..convert import NetworkXGraph
from ..core.base import check_int, show
from ..core.errors import SGBError, WrongTypeError

_NO_NODE = "max_components=0 allows no node"
_ONE_NODE = "acyclic=True with strongly_connected=True allows only one node"


@dataclass(frozen=True)
class GraphRules:
    """The checked options. A connected graph is one with exactly one component."""

    create_using: Any
    min_edges: int
    max_edges: float
    min_components: int
    max_components: float
    self_loops: bool
    acyclic: bool
    bipartite: bool
    planar: bool
    strongly_connected: bool

    @classmethod
    def of(
        cls,
        create_using: Any,
        *,
        min_edges: int = 0,
        max_edges: int | None = None,
        min_components: int | None = None,
        max_components: int | None = None,
        self_loops: bool = False,
        connected: bool = False,
        acyclic: bool = False,
        bipartite: bool = False,
        planar: bool = False,
        strongly_connected: bool = False,
    ) -> Self:
        """Check the options that are about shape."""
        if not (isinstance(create_using, type) and issubclass(create_using, nx.Graph)):
            message = f"create_using={show(create_using)} must be a NetworkX class"
            raise WrongTypeError(message)
        if strongly_connected and not issubclass(create_using, nx.DiGraph):
            raise SGBError(
                f"strongly_connected=True needs a directed class, not "
                f"{create_using.__name__}; use nx.DiGraph, or connected=True"
            )
        if self_loops and (acyclic or bipartite):
            raise SGBError(
                f"{'acyclic' if acyclic else 'bipartite'}=True rules out "
                "self_loops=True: a loop is a cycle of length 1"
            )
        fewest = 0 if min_components is None else min_components
        components = _check_size_bounds("components", fewest, max_components)
        if connected or strongly_connected:
            if not components[0] <= 1 <= components[1]:
                raise SGBError(
                    f"{'connected' if connected else 'strongly_connected'}=True asks "
                    f"for one component, but {min_components=} and {max_components=}"
                )
            components = 1, 1
        return cls(
            create_using,
            *_check_size_bounds("edges", min_edges, max_edges),
            *components,
            *map(bool, (self_loops, acyclic, bipartite, planar, strongly_connected)),
        )

    @property
    def directed(self) -> bool:
        return issubclass(self.create_using, nx.DiGraph)

    @property
    def forest(self) -> bool:
        return self.acyclic and not self.directed

    @property
    def two_way(self) -> bool:
        return self.directed and not self.acyclic

    @property
    def parallel_edges(self) -> bool:
        return issubclass(self.create_using, nx.MultiGraph) and not self.forest

    def allow(self, G: NetworkXGraph) -> bool:
        """Say whether G keeps the rules, given that its loops do."""
        simple: Any = nx.empty_graph(G)
        simple.add_edges_from(G.edges())
        components = nx.number_connected_components(simple)
        is_acyclic: Any = (
            nx.is_directed_acyclic_graph if self.directed else nx.is_forest
        )
        is_strong: Any = nx.is_strongly_connected
        return (
            self.min_edges <= G.size() <= self.max_edges
            and self.min_components <= components <= self.max_components
            and (not self.acyclic or not G or is_acyclic(G))
            and (not self.bipartite or nx.is_bipartite(simple))
            and (not self.planar or nx.is_planar(simple))
            and (not self.strongly_connected or is_strong(G))
        )

    def fewest_edges(self, n: int) -> int:
        """Return the fewest edges that hold n nodes together as they must be held."""
        if self.strongly_connected and n > 1:
            return n + (self.bipartite and n % 2)  # a cycle, unless it would be odd
        return int(max(n - self.max_components, 0))

    def most_edges(self, n: int, components: int) -> float:
        """Return the most edges, which there are if all components but one are lone."""
        large = n - components + 1 if n else 0
        pairs = large**2 // 4 if self.bipartite else math.comb(large, 2)
        if self.planar and large > 2:
            pairs = (2 if self.bipartite else 3) * (large - 2)
        if self.forest:
            pairs = n - components
        edges = pairs * (1 + self.two_way) + n * self.self_loops
        return math.inf if self.parallel_edges and edges else edges

    def component_counts(self, n: int) -> range:
        """Return the numbers of components that a graph of n nodes can have."""
        low = int(max(self.min_components, min(n, 1), n - self.max_edges))
        counts = range(low, int(min(self.max_components, n)) + 1)
        return _cut_where(counts, lambda c: self.most_edges(n, c) < self.min_edges)

    def node_counts(self, min_nodes: int, max_nodes: int | None) -> range:
        """Return the numbers of nodes for which there is such a graph."""
        low = check_int("min_nodes", min_nodes, 0)
        given = None if max_nodes is None else check_int("max_nodes", max_nodes, low)
        low = max(low, self.min_components)
        components = max(self.min_components, 1)
        while self.most_edges(low, components if low else 0) < self.min_edges:
            low += 1
        high = low + 9 if given is None else given
        if low > high:
            raise SGBError(
                f"max_nodes={high} is too small: {self._demands()} needs {low} or more"
            )
        if not self.max_components or (self.strongly_connected and self.acyclic):
            high = int(self.max_components)
            if low > high:
                limit = _ONE_NODE if high else _NO_NODE
                raise SGBError(f"{limit}, but the other arguments need {low} or more")
        if self.fewest_edges(low) > self.max_edges:
            raise SGBError(
                f"max_edges={self.max_edges} is too small: {self._subject()} on {low} "
                f"nodes has at least {self.fewest_edges(low)} edges"
            )
        counts = range(low, high + 1)
        return _cut_where(counts, lambda n: self.fewest_edges(n) > self.max_edges)

    def _demands(self) -> str:
        """Name what asks for nodes."""
        demands = [f"min_edges={self.min_edges}"] * (self.min_edges > 0)
        if self.min_components and self.max_components != 1:
            demands.append(f"min_components={self.min_components}")
        kinds = [k for k in ("acyclic", "bipartite", "planar") if getattr(self, k)]
        demands += [f"{kind}=True" for kind in kinds if self.min_edges]
        return " with ".join(demands) or "a connected graph"

    def _subject(self) -> str:
        """Name what asks for edges."""
        if self.strongly_connected:
            return f"a strongly connected {'bipartite ' * self.bipartite}graph"
        if self.max_components == 1:
            return "a connected graph"
        return f"a graph with max_components={self.max_components}"


def _check_size_bounds(things: str, least: int, most: int | None) -> tuple[int, float]:
    least = check_int(f"min_{things}", least, 0)
    return least, math.inf if most is None else check_int(f"max_{things}", most, least)


def _cut_where(counts: range, is_too_many: Callable[[int], bool]) -> range:
    return counts[: bisect_left(counts, True, key=is_too_many)]
