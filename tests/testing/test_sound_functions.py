"""Sound functions pass, also where ties or chance decide. So do sgbnx's own."""

import io
import random
from dataclasses import dataclass
from functools import partial
from itertools import islice

import networkx as nx
import numpy as np
import pytest
from hypothesis import strategies as st

import sgbnx
from sgbnx.testing import check_algorithm
from support import CLASSES, all_trees, partition

D, M, MD = ({"create_using": cls} for cls in CLASSES[1:])
ONE, TWO = {"nodes": 1}, {"nodes": 2}

NETWORKX = {
    "articulation_points": {"key": len},
    "average_clustering": {"min_nodes": 1},
    "average_neighbor_degree": D,
    "betweenness_centrality": M,
    "bfs_tree": D | ONE | {"key": len},
    "biconnected_components": {"self_loops": False, "key": len},
    "bidirectional_dijkstra": MD | TWO | {"key": lambda found: found[0]},
    "closeness_centrality": D,
    "clustering": {},
    "condensation": D | {"key": len},
    "connected_components": M | {"key": len},
    "core_number": {},
    "cycle_basis": {"key": len},
    "dag_longest_path_length": D | {"acyclic": True},
    "degree_centrality": MD,
    "density": D,
    "descendants": D | ONE | {"key": len},
    "dfs_preorder_nodes": {"key": len},
    "diameter": {"min_nodes": 1},
    "dominating_set": {"min_nodes": 1},
    "edge_betweenness_centrality": {"skip": "mixed_labels"},  # which it does break
    "eulerian_circuit": M | {"key": len},
    "find_cliques": {"key": len},
    "find_cycle": D,
    "greedy_color": {},
    "harmonic_centrality": {},
    "has_path": D | TWO,
    "is_bipartite": {},
    "is_directed_acyclic_graph": MD,
    "is_planar": {},
    "is_tree": M,
    "max_weight_matching": {},
    "maximal_independent_set": {"min_nodes": 1, "self_loops": False},
    "maximal_matching": {},
    "minimum_spanning_tree": M | {"key": lambda T: T.size()},
    "number_strongly_connected_components": D,
    "pagerank": D,
    "shortest_path": TWO,
    "shortest_path_length": MD | TWO,
    "single_source_dijkstra_path_length": ONE | {"weights": st.floats(0, 9)},
    "to_numpy_array": {},
    "topological_sort": D | {"key": len},
    "transitivity": {},
    "wiener_index": {"min_nodes": 1},
}


@pytest.mark.parametrize("name", NETWORKX)
def test_function_of_networkx_passes(name):
    assert check_algorithm(getattr(nx, name), max_examples=30, **NETWORKX[name]) is None


def bridges_by_trial(G):
    found = 0
    for u, v in list(G.edges):
        G.remove_edge(u, v)
        found += not nx.has_path(G, u, v)
        G.add_edge(u, v)
    return found


def tree_weights(G, weight="weight"):
    tree = nx.minimum_spanning_tree(G, weight)
    return {(u, v): float(w) for u, v, w in tree.edges(data=weight, default=1)}


@dataclass
class Degrees:
    counts: np.ndarray


def take_apart(G):
    count = len(G)
    G.clear()
    return count


@pytest.mark.parametrize(
    ("func", "options"),
    [
        (lambda G: max(G, key=G.degree), {}),
        (lambda G: next((v for v in G if not G[v]), None), {}),
        (lambda G, v: next(iter(G[v]), -1), ONE),
        (lambda G: nx.center(G)[0], {"connected": True, "weights": st.just(1)}),
        (nx.shortest_path, TWO | {"key": lambda path: path[1]}),
        (lambda G: random.choice([d for _, d in G.degree] or [0]), {}),
        (lambda G: np.random.default_rng().random(), {}),
        (lambda G: sum(1 / (3 + d) for _, d in G.degree), {}),
        (lambda G: {v: float("nan") for v in G}, {}),
        (lambda G: np.float64(G.size()) / 0, {}),
        (lambda G, weight=0.5: weight * len(G), {}),
        (nx.average_degree_connectivity, {}),
        (
            lambda G: dict(enumerate(map(nx.density, map(G.subgraph, components(G))))),
            {"min_nodes": 7, "max_components": 3},
        ),
        (lambda G: len(G.edges), {"oracle": lambda G: G.size("weight")}),
        (
            lambda G, weight="weight": G.size(),
            {"oracle": lambda G: G.size("weight"), "weights": None},
        ),
        (bridges_by_trial, {}),
        (lambda G: Degrees(np.array(nx.degree_histogram(G))), {}),
        (
            lambda G: Degrees(np.ones(len(G))),
            {"oracle": lambda G: Degrees([1] * len(G))},
        ),
        (tree_weights, {}),
        (len, {"oracle": take_apart}),
        (list, {"oracle": sorted}),
        (nx.isolates, {"oracle": lambda G: [v for v in G if not G[v]], "key": sorted}),
        (len, {"node_data": st.just({"pos": np.array([0, np.nan])})}),
    ],
)
def test_ties_chance_and_rounding_raise_no_alarm(func, options):
    assert check_algorithm(func, **options) is None


def through_a_file(G):
    sgbnx.write_gb(G, file := io.BytesIO())
    return sgbnx.read_gb(io.BytesIO(file.getvalue()), create_using=type(G))


def components(G):
    return nx.connected_components(G.to_undirected())


def count_trees(G, *root, weight=None):
    if not G:
        raise ValueError("no nodes")
    return len(all_trees(G, *root))


def trees_by_swaps(G):
    return 1 + sum(1 for _ in sgbnx.spanning_tree_changes(G)[1])


def lightest_tree(G, weight="weight"):
    for tree in sgbnx.spanning_trees_by_weight(G, weight=weight):
        return sum(G.edges[edge].get(weight, 1) for edge in tree)
    return None


def trees_in_batches(G):
    return sum(map(len, sgbnx.spanning_tree_batches(G)))


def count_arborescences(G, root):
    return sgbnx.number_of_spanning_trees(G, root=root)


FEW = {"max_edges": 9, "max_nodes": 6, "min_nodes": 1}
OURS = [
    *((through_a_file, {"create_using": cls, "oracle": cls.copy}) for cls in CLASSES),
    (
        lambda G: sgbnx.to_networkx(sgbnx.from_networkx(G), as_view=True),
        MD | {"oracle": nx.MultiDiGraph},
    ),
    (sgbnx.connected_components, M | {"oracle": components, "key": partition}),
    (sgbnx.decompose, MD | {"oracle": components, "key": len}),
    (sgbnx.number_of_spanning_trees, M | FEW | {"oracle": count_trees}),
    (count_arborescences, MD | ONE | FEW | {"oracle": count_trees}),
    (sgbnx.log_number_of_spanning_trees, M),
    (sgbnx.spanning_edge_probabilities, M),
    (sgbnx.spanning_trees, M | FEW | {"oracle": all_trees, "key": len}),
    (sgbnx.spanning_arborescences, MD | ONE | FEW | {"oracle": all_trees, "key": len}),
    (trees_by_swaps, M | FEW | {"oracle": count_trees, "connected": True}),
    (trees_in_batches, M | FEW | {"oracle": count_trees}),
    (
        lightest_tree,
        {
            "oracle": lambda G: nx.minimum_spanning_tree(G).size("weight"),
            "connected": True,
        },
    ),
    (lambda G: sum(map(len, islice(sgbnx.random_spanning_trees(G), 2))), M),
    (partial(sgbnx.to_edge_arrays), MD | {"key": lambda arrays: arrays.weights.sum()}),
    (sgbnx.verify, M | FEW | {"oracle": lambda G: True, "key": bool}),
]


@pytest.mark.parametrize(("func", "options"), OURS)
def test_function_of_ours_passes(func, options):
    assert check_algorithm(func, max_examples=20, **options) is None
