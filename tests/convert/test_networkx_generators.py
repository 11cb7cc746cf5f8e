"""Every graph that NetworkX can generate comes back from a file."""

import inspect
import warnings

import networkx as nx
import pytest

from support import assert_same_graph, read, written

NO_GENERATORS = [
    "geometric_edges",
    "is_regular_expander",
    "is_valid_directed_joint_degree",
    "is_valid_joint_degree",
    "number_of_nonisomorphic_trees",
    "random_powerlaw_tree_sequence",
]
NEED_A_FILE = ["graph_atlas", "graph_atlas_g"]
GENERATORS = {
    name: function
    for name, function in vars(nx.generators).items()
    if callable(function) and name not in NO_GENERATORS + NEED_A_FILE
} | {
    f"bipartite.{name}": getattr(nx.bipartite, name)
    for name in nx.bipartite.generators.__all__
}

DEGREES = [2, 2, 2, 1, 1]
BY_PARAMETER = {
    **dict.fromkeys(["h", "k", "l", "m", "m1", "m2", "n1", "n2", "r", "v"], 2),
    **dict.fromkeys(["clique_size", "num_cliques", "s"], 3),
    **dict.fromkeys(["alpha", "p", "p1", "p2", "p_in", "p_out", "q", "radius"], 0.4),
    **dict.fromkeys(["aseq", "bseq", "deg_sequence", "sequence", "series"], DEGREES),
    **dict.fromkeys(["in_deg_sequence", "in_degree_sequence", "w"], DEGREES),
    **dict.fromkeys(["out_deg_sequence", "out_degree_sequence"], DEGREES),
    **dict.fromkeys(["dim", "offsets", "shift_list", "sizes"], (2, 3)),
    "N": 9,
    "G": nx.cycle_graph(7),
    "d": 4,
    "n": 6,
    "order": 5,
    "repeats": 3,
    "theta": 1,
    "triad_name": "210",
    "intervals": [(0, 1.5), (1, 2)],
    "paths": ["ab", "ac"],
    "constructor": [(5, 6, 0.8), (6, 8, 0.8)],
    "joint_degrees": {1: {2: 2}, 2: {1: 2}},
    "joint_degree_sequence": [(1, 1), (1, 1), (0, 1)],
}
BY_GENERATOR = {
    "LFR_benchmark_graph": lambda f: f(
        250, 3, 1.5, 0.1, average_degree=5, min_community=20, seed=10
    ),
    "chordal_cycle_graph": lambda f: f(7),
    "complete_multipartite_graph": lambda f: f(1, 2, 3),
    "connected_caveman_graph": lambda f: f(3, 3),
    "directed_joint_degree_graph": lambda f: f([1, 1], [1, 1], {1: {1: 2}}, seed=1),
    "general_random_intersection_graph": lambda f: f(4, 2, [0.5, 0.5], seed=1),
    "generalized_petersen_graph": lambda f: f(5, 2),
    "geometric_soft_configuration_graph": lambda f: f(
        beta=1.5, n=20, gamma=2.7, mean_degree=4, seed=1
    ),
    "hnm_harary_graph": lambda f: f(5, 7),
    "navigable_small_world_graph": lambda f: f(3, seed=1),
    "paley_graph": lambda f: f(7),
    "random_internet_as_graph": lambda f: f(100, seed=1),
    "random_kernel_graph": lambda f: f(20, lambda u, w, z: 3 * (z - w), seed=1),
    "random_powerlaw_tree": lambda f: f(6, seed=1, tries=10_000),
    "stochastic_block_model": lambda f: f([3, 4], [[0.9, 0.2], [0.2, 0.9]], seed=1),
    "stochastic_graph": lambda f: f(nx.complete_graph(4, nx.DiGraph)),
}


def call_by_parameter(function):
    parameters = inspect.signature(function).parameters
    needed = [
        p.name
        for p in parameters.values()
        if p.default is p.empty and p.kind is not p.VAR_KEYWORD
    ]
    seed = {"seed": 1} if "seed" in parameters else {}
    return function(**{name: BY_PARAMETER[name] for name in needed}, **seed)


def test_the_generators_have_been_found():
    assert len(GENERATORS) > 140


@pytest.mark.parametrize("name", GENERATORS)
def test_generated_graph_comes_back(name):
    with warnings.catch_warnings(action="ignore"):  # some are deprecated
        made = BY_GENERATOR.get(name, call_by_parameter)(GENERATORS[name])
    for G in [made] if isinstance(made, nx.Graph) else list(made):
        assert_same_graph(read(written(G)), G)


def test_condensation_comes_back():
    G = nx.condensation(nx.gnp_random_graph(12, 0.15, seed=1, directed=True))
    assert_same_graph(read(written(G)), G)


def test_quotient_and_positions_come_back():
    G = nx.quotient_graph(nx.path_graph(6), [{0, 1}, {2, 3}, {4, 5}])
    nx.set_node_attributes(G, nx.spring_layout(G, seed=1), "pos")
    H = read(written(G, default=lambda part: list(part.edges)))
    for _, row in G.nodes(data=True):
        row["graph"] = list(row["graph"].edges)
    assert_same_graph(H, G)
