"""The edges of a drawn graph.

Any list of pairs makes a valid graph: pairs that do not fit are left out, and missing
edges are added. So Hypothesis may delete or lower whatever it likes as it shrinks.
"""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain, cycle, product
from typing import Any

import networkx as nx
from hypothesis import strategies as st

from ..convert import NetworkXGraph
from ..core.base import integer
from ..core.errors import SGBError

WeightedEdge = tuple[int, int, Any]

_MOST_DRAWN = 100  # of the things that a large graph needs, as an example is limited


@dataclass(frozen=True)
class EdgeRules:
    """What the edges must be like."""

    create_using: Any
    min_edges: int
    max_edges: float
    self_loops: bool
    connected: bool
    acyclic: bool

    @property
    def directed(self) -> bool:
        return issubclass(self.create_using, nx.DiGraph)

    @property
    def forest(self) -> bool:
        return self.acyclic and not self.directed

    def room(self, n: int) -> float:
        """Return the most edges that n nodes can have."""
        if self.forest:
            return max(n - 1, 0)
        ways = 2 if self.directed and not self.acyclic else 1
        pairs = ways * math.comb(n, 2) + n * self.self_loops
        multigraph = issubclass(self.create_using, nx.MultiGraph)
        return math.inf if multigraph and pairs else pairs

    def sizes(self, min_nodes: int, max_nodes: int | None) -> range:
        """Return the numbers of nodes for which there is such a graph."""
        low = integer("min_nodes", min_nodes, 0)
        given = None if max_nodes is None else integer("max_nodes", max_nodes, low)
        low = max(low, self.connected)
        while self.room(low) < self.min_edges:
            low += 1
        high = low + 9 if given is None else given
        if low > high:
            need = f"min_edges={self.min_edges}" if self.min_edges else "connected=True"
            raise SGBError(f"max_nodes={high} is too small: {need} needs {low} or more")
        if self.connected and low > self.max_edges + 1:
            raise SGBError(
                f"max_edges={self.max_edges} is too small: a connected graph on {low} "
                f"nodes has at least {low - 1} edges"
            )
        joinable = self.max_edges + 1 if self.connected else math.inf
        return range(low, int(min(high, joinable)) + 1)


def draw_edges(
    draw: st.DrawFn, rules: EdgeRules, n: int, weights: st.SearchStrategy[Any]
) -> list[WeightedEdge]:
    """Return edges among the nodes 0 to n - 1."""
    filler = _Filler(draw, weights)
    rank = filler.shuffled(n) if rules.acyclic and rules.directed else None
    graph = _GrowingGraph(rules, n, rank)

    for u, v, weight in chain(*draw(_proposals(rules, n, weights))):
        if graph.takes(u, v):
            graph.add(u, v, weight)

    for v in range(n):
        if graph.joins_due and graph.apart(0, v):
            graph.add(filler.below(v), v, filler.weight())

    for u, v in filler.pairs(n, rules.min_edges - len(graph.edges)):
        if len(graph.edges) >= rules.min_edges:
            break
        if graph.takes(u, v):
            graph.add(u, v, filler.weight())
    return graph.edges


class _GrowingGraph:
    """The edges so far. With a `rank`, each is turned to lead to the higher one."""

    def __init__(self, rules: EdgeRules, n: int, rank: list[int] | None) -> None:
        self.edges: list[WeightedEdge] = []
        self.joins_due = n - 1 if rules.connected else 0
        self._rules, self._rank = rules, rank
        self._graph: NetworkXGraph = nx.empty_graph(n, rules.create_using)
        self._parts = nx.utils.UnionFind(range(n))

    def apart(self, u: int, v: int) -> bool:
        return bool(self._parts[u] != self._parts[v])

    def takes(self, u: int, v: int) -> bool:
        """Say whether the edge is allowed, and leaves room for those that are due."""
        rules, G = self._rules, self._graph
        if (u == v and not rules.self_loops) or (rules.forest and not self.apart(u, v)):
            return False
        if not G.is_multigraph() and G.has_edge(*self._turned(u, v)):
            return False
        is_due = self.joins_due > 0 and self.apart(u, v)
        return is_due or len(self.edges) + self.joins_due < rules.max_edges

    def add(self, u: int, v: int, weight: Any) -> None:
        u, v = self._turned(u, v)
        if self.joins_due and self.apart(u, v):
            self.joins_due -= 1
        self._parts.union(u, v)
        self._graph.add_edge(u, v)
        self.edges.append((u, v, weight))

    def _turned(self, u: int, v: int) -> tuple[int, int]:
        return (v, u) if self._rank and self._rank[u] > self._rank[v] else (u, v)


class _Filler:
    """Makes up the missing edges: the first by draws, and the rest from one seed."""

    def __init__(self, draw: st.DrawFn, weights: st.SearchStrategy[Any]) -> None:
        self._draw, self._weights = draw, weights
        self._drawn_weights: list[Any] = []

    @cached_property
    def _random(self) -> random.Random:
        return random.Random(self._draw(st.integers(0, 2**32)))

    def below(self, n: int) -> int:
        if n > _MOST_DRAWN:
            return self._random.randrange(n)
        return self._draw(st.integers(0, n - 1))

    def shuffled(self, n: int) -> list[int]:
        if n > _MOST_DRAWN:
            return self._random.sample(range(n), n)
        return self._draw(st.permutations(range(n)))

    def weight(self) -> Any:
        if len(self._drawn_weights) == _MOST_DRAWN:
            return self._random.choice(self._drawn_weights)
        self._drawn_weights.append(self._draw(self._weights))
        return self._drawn_weights[-1]

    def pairs(self, n: int, wanted: int) -> Iterator[tuple[int, ...]]:
        """Yield random pairs if many are wanted, and then all pairs, over and over."""
        for _ in range(2 * wanted if wanted > _MOST_DRAWN else 0):
            yield self._random.randrange(n), self._random.randrange(n)
        yield from cycle(product(range(n), repeat=2))


@lru_cache(256)  # since a strategy costs more to make than to draw from
def _proposals(
    rules: EdgeRules, n: int, weights: st.SearchStrategy[Any]
) -> st.SearchStrategy[list[list[WeightedEdge]]]:
    """Return lists of lists, since one list is mostly too short for a dense graph."""
    edge = st.tuples(st.integers(0, n - 1), st.integers(0, n - 1), weights)
    fewest = min(rules.min_edges, _MOST_DRAWN)
    least = st.lists(edge, min_size=fewest, max_size=fewest)
    runs = st.lists(st.lists(edge), max_size=int(min(n, 1 + rules.max_edges / 3)))
    return st.tuples(least, runs).map(lambda both: [both[0], *both[1]])
