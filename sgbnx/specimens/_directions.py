"""Directions for the edges of a simple graph."""

from random import Random
from typing import Any

import networkx as nx

from ._rules import GraphRules
from ._shapes import Edge


def orient_edges(
    rules: GraphRules, rng: Random, n: int, edges: list[Edge], fewest: bool
) -> list[Edge]:
    """Return an arc for each edge, and two where strong connection needs them.

    With `fewest`, only a bridge has two.
    """
    ways = [_at_random, _from_a_root, _into_cycles, _by_rank, _with_one_turned]
    (way,) = rng.choices(ways, [0, 1, 0, 1, 0] if rules.acyclic else [3, 2, 3, 1, 1])
    if fewest and rules.strongly_connected:
        way = _into_cycles
    arcs = way(rng, n, edges)
    return _make_strong(rng, arcs) if rules.strongly_connected else arcs


def _at_random(rng: Random, _: int, edges: list[Edge]) -> list[Edge]:
    return [(u, v) if rng.random() < 0.5 else (v, u) for u, v in edges]


def _by_rank(rng: Random, n: int, edges: list[Edge]) -> list[Edge]:
    """Any graph without a directed cycle can come of this."""
    return _upward(rng.sample(range(n), n), edges)


def _from_a_root(rng: Random, n: int, edges: list[Edge]) -> list[Edge]:
    """In each component, one node reaches all others or is reached by them."""
    G = _shuffled_graph(rng, n, edges)
    order, seen = [], set()
    spread = rng.choice([1, 3, n])  # from a search in depth to one that has no aim
    for root in G:
        waiting = [root]
        while waiting:
            u = waiting.pop(-rng.randint(1, min(spread, len(waiting))))
            if u not in seen:
                seen.add(u)
                order.append(u)
                waiting += G[u]
    return _upward(order if rng.random() < 0.75 else order[::-1], edges)


def _with_one_turned(rng: Random, n: int, edges: list[Edge]) -> list[Edge]:
    arcs = rng.choice([_from_a_root, _into_cycles])(rng, n, edges)
    rng.shuffle(arcs)
    return [(v, u) for u, v in arcs[:1]] + arcs[1:]


def _into_cycles(rng: Random, n: int, edges: list[Edge]) -> list[Edge]:
    """Every edge but a bridge lies on a directed cycle (Robbins's theorem)."""
    arcs: dict[Edge, None] = {}
    for u, v, _ in nx.dfs_labeled_edges(_shuffled_graph(rng, n, edges)):
        if u != v and (v, u) not in arcs:
            arcs[u, v] = None
    return list(arcs)


def _make_strong(rng: Random, arcs: list[Edge]) -> list[Edge]:
    """Add opposites of arcs between strong components, until there is only one."""
    D: Any = nx.DiGraph(arcs)
    while True:
        parts = nx.strongly_connected_components(D)
        part = {v: number for number, nodes in enumerate(parts) for v in nodes}
        opposites = [(v, u) for u, v in D.edges if part[u] != part[v]]
        if not opposites:
            return list(D.edges)
        D.add_edges_from(rng.sample(opposites, len(opposites) // 4 + 1))


def _upward(order: list[int], edges: list[Edge]) -> list[Edge]:
    rank = {v: place for place, v in enumerate(order)}
    return [(u, v) if rank[u] < rank[v] else (v, u) for u, v in edges]


def _shuffled_graph(rng: Random, n: int, edges: list[Edge]) -> Any:
    G: Any = nx.empty_graph(rng.sample(range(n), n))
    G.add_edges_from(edges)
    return G
