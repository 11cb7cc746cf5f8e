"""Right answers by the definitions. A ValueError refuses a graph."""

import math
from functools import cache
from itertools import combinations, product
from typing import Any

import numpy as np


def _lengths(G: Any, weight: str | None = "weight") -> dict[tuple[Any, Any], float]:
    """Return the least length of a walk for each pair, by Floyd and Warshall."""
    found = {(u, v): 0 if u == v else math.inf for u, v in product(G, G)}
    for u in G:
        for v, data in G[u].items():
            found[u, v] = min(found[u, v], data.get(weight, 1))
    for via, u, v in product(G, G, G):
        found[u, v] = min(found[u, v], found[u, via] + found[via, v])
    return found


def _reach(G: Any, source: Any, gone: Any = (), lost: Any = ()) -> set[Any]:
    seen = [source]
    for u in seen:
        seen += [v for v in G[u] if v not in (*seen, *gone) and {u, v} != set(lost)]
    return set(seen)


def _holds_together(G: Any, gone: Any = (), lost: Any = ()) -> bool:
    left = set(G).difference(gone)
    return all(_reach(G, v, gone, lost) == left for v in left)


def _require_connected(G: Any) -> None:
    if not G or not _holds_together(G):
        raise ValueError("the graph must be connected")


def fewest_to_eulerize(G: Any) -> float:
    @cache
    def pair_off(odd: frozenset[Any]) -> float:
        if not odd:
            return 0
        u, *others = odd
        return min(length[u, v] + pair_off(odd - {u, v}) for v in others)

    _require_connected(G)
    length = _lengths(G, None)
    return pair_off(frozenset(v for v, degree in G.degree if degree % 2))


def has_negative_cycle(G: Any) -> bool:
    length = _lengths(G)
    return any(length[v, v] < 0 for v in G)


def least_cuts(G: Any) -> list[Any]:
    _require_connected(G)
    for size in range(len(G)):
        if cuts := [c for c in combinations(G, size) if not _holds_together(G, c)]:
            return cuts
    return [()] if len(G) == 1 else []  # as NetworkX has it


def reachable(G: Any) -> dict[Any, set[Any]]:
    return {v: _reach(G, v) for v in G}


def distances_from(G: Any, source: Any) -> dict[Any, float]:
    length, ends = _lengths(G), _reach(G, source)
    if any(length[v, v] < 0 for v in ends):
        raise ValueError("the source reaches a negative cycle")
    return {v: length[source, v] for v in ends}


def survives_any_lost_edge(G: Any) -> bool:
    return len(G) > 2 and all(_holds_together(G, lost=e) for e in [(), *G.edges])


def triangles(G: Any) -> dict[Any, int]:
    return {v: sum(a in G[b] for a, b in combinations(set(G[v]) - {v}, 2)) for v in G}


def trees_up_to_ten(G: Any) -> int:
    """Count by Kirchhoff's theorem."""
    _require_connected(G)
    A = np.array([[G.number_of_edges(u, v) for v in G] for u in G])
    return min(round(float(np.linalg.det((np.diag(A.sum(axis=0)) - A)[1:, 1:]))), 10)


def diameter(G: Any) -> float:
    _require_connected(G)
    return max(_lengths(G).values())


def connectivity(G: Any) -> int:
    if not G:
        raise ValueError("the graph has no node")
    cuts = (cut for size in range(len(G)) for cut in combinations(G, size))
    return next((len(cut) for cut in cuts if not _holds_together(G, cut)), len(G) - 1)
