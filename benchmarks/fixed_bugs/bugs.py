"""The bugs, by the number of the pull request that fixed each.

Every third is held out: it plays no part in tuning the checker. Keep it so.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from operator import attrgetter
from typing import Any

import networkx as nx

from . import oracles


@dataclass(frozen=True)
class Bug:
    number: int
    release: str  # that has it
    fixed: str
    function: str | Callable[..., Any]
    create_using: Any = nx.Graph
    keywords: dict[str, Any] = field(default_factory=dict)
    nodes: int = 0
    oracle: Callable[..., Any] | None = None
    key: Callable[[Any], Any] | None = None
    weights: range | None = None

    def find(self) -> Callable[..., Any]:
        """Return the function, which a release of another time may not have."""
        if callable(self.function):
            return self.function
        return partial(attrgetter(self.function)(nx), **self.keywords)


def steiner_tree(G: Any, s: Any, t: Any, weight: str = "weight") -> Any:
    if not nx.is_connected(G):
        raise ValueError("the graph must be connected")
    return nx.approximation.steiner_tree(G, [s, t], weight, "mehlhorn").size(weight)


def salesman_on_a_tree(G: Any, weight: str = "weight") -> Any:
    """There the tour is forced to pass each edge twice, if it is any good."""
    if len(G) < 3 or not nx.is_tree(G):
        raise ValueError("the graph must be a tree with three nodes or more")
    tour = nx.approximation.traveling_salesman_problem(G, weight=weight)
    return sum(G[u][v].get(weight, 1) for u, v in nx.utils.pairwise(tour))


def edges_to_eulerize(G: Any) -> int:
    return int(nx.eulerize(G).size() - G.size())


def trees_up_to_ten(G: Any, weight: str = "weight") -> int:
    if not nx.is_connected(G):
        raise ValueError("the graph must be connected")
    return sum(1 for _ in islice(nx.SpanningTreeIterator(G, weight), 10))


def distances(answer: Any) -> Any:
    return answer[1] if isinstance(answer, tuple) else answer


def reached(paths: dict[Any, Any]) -> dict[Any, Any]:
    return {source: set(ends) for source, ends in paths.items()}


def as_sets(parts: Any) -> set[frozenset[Any]]:
    return set(map(frozenset, parts))


D, M = nx.DiGraph, nx.MultiGraph
BUGS = [
    Bug(5921, "2.8.4", "3.0", "approximation.treewidth_min_degree"),
    Bug(6145, "2.8.4", "3.0", edges_to_eulerize, oracle=oracles.fewest_to_eulerize),
    Bug(
        6473, "3.0", "3.1", "negative_edge_cycle", D, oracle=oracles.has_negative_cycle
    ),
    Bug(6558, "3.2.1", "3.3", "all_node_cuts", oracle=oracles.least_cuts, key=as_sets),
    Bug(6563, "3.1", "3.2", "is_chordal"),
    Bug(6681, "3.2.1", "3.3", steiner_tree, nodes=2),
    Bug(6760, "3.1", "3.2", "johnson", D, oracle=oracles.reachable, key=reached),
    Bug(6791, "3.1", "3.2", "community.louvain_communities", keywords={"seed": 0}),
    Bug(
        6892,
        "3.1",
        "3.2",
        "goldberg_radzik",
        D,
        nodes=1,
        oracle=oracles.distances_from,
        key=distances,
        weights=range(-4, 6),
    ),
    Bug(6973, "3.2.1", "3.3", "community.greedy_modularity_communities"),
    Bug(
        7024,
        "3.1",
        "3.2",
        "is_k_edge_connected",
        keywords={"k": 2},
        oracle=oracles.survives_any_lost_edge,
    ),
    Bug(7041, "3.2", "3.2.1", "triangles", oracle=oracles.triangles),
    Bug(7211, "3.2.1", "3.3", "random_spanning_tree", keywords={"seed": 0}),
    Bug(7212, "3.2.1", "3.3", "rich_club_coefficient", keywords={"normalized": False}),
    Bug(7280, "3.2.1", "3.3", "minimum_spanning_arborescence", D),
    Bug(7347, "3.4.2", "3.5", "effective_size"),
    Bug(7350, "3.3", "3.4.2", "local_reaching_centrality", D, nodes=1),
    Bug(7393, "3.3", "3.4.2", "flow_hierarchy", D),
    Bug(7454, "3.3", "3.4.2", trees_up_to_ten, M, oracle=oracles.trees_up_to_ten),
    Bug(7475, "3.6.1", "3.7", "current_flow_closeness_centrality"),
    Bug(7721, "3.4.2", "3.5", salesman_on_a_tree),
    Bug(
        7954,
        "3.4.2",
        "3.5",
        "diameter",
        keywords={"usebounds": True, "weight": "weight"},
        oracle=oracles.diameter,
    ),
    Bug(
        8332,
        "3.5",
        "3.6.1",
        "approximation.densest_subgraph",
        keywords={"method": "fista"},
    ),
    Bug(8837, "3.6.1", "3.7", "node_connectivity", D, oracle=oracles.connectivity),
]
HELD_OUT = BUGS[2::3]
