"""NetworkX's own functions, run by sgbnx."""

import logging
import math
import pickle
import random
from fractions import Fraction
from functools import partial

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import sgbnx
from examples_of import of_any_class, records
from sgbnx import backend
from support import assert_same_graph, python

UNDIRECTED = [nx.connected_components, nx.number_connected_components, nx.is_connected]
WEAK = [
    nx.weakly_connected_components,
    nx.number_weakly_connected_components,
    nx.is_weakly_connected,
]


def outcome(function, *arguments, **keywords):
    try:
        result = function(*arguments, **keywords)
    except nx.NetworkXException as error:
        return type(error)
    return result if isinstance(result, int | set) else list(result)


def assert_agrees(ours, G, **keywords):
    for function in UNDIRECTED + WEAK:
        assert outcome(function, ours, **keywords) == outcome(function, G)
    for node in G:
        one = nx.node_connected_component
        assert outcome(one, ours, node, **keywords) == outcome(one, G, node)


@given(of_any_class())
def test_components_equal_networkxs_own(G):
    assert_agrees(G, G, backend="sgbnx")
    assert_agrees(sgbnx.from_networkx(G), G)
    view = G.subgraph(list(G)[1:])
    assert_agrees(view, view, backend="sgbnx")


@given(records)
def test_records_stand_for_the_graph_that_they_convert_to(g):
    G = sgbnx.to_networkx(g)
    assert (g.is_directed(), g.is_multigraph()) == (G.is_directed(), True)
    assert_agrees(g, G)


def test_unknown_node_is_a_key_error():
    for G in nx.path_graph(2), sgbnx.core.random_graph(2, 1, seed=0):
        with pytest.raises(KeyError):
            nx.node_connected_component(G, 5, backend="sgbnx")


def test_count_is_exact_where_a_float_is_not():
    G = nx.complete_graph(25)
    assert nx.number_of_spanning_trees(G) != 25**23
    assert nx.number_of_spanning_trees(G, backend="sgbnx") == 25**23
    assert nx.number_of_spanning_trees(sgbnx.from_networkx(G)) == 25**23
    D = nx.DiGraph([(0, 1, {"w": Fraction(1, 3)}), (1, 0)])
    assert nx.number_of_spanning_trees(D, root=0, weight="w", backend="sgbnx") * 3 == 1


def test_second_call_sees_edits_and_leaves_no_copy():
    """A cached conversion would warn here, and be stale."""
    G = nx.path_graph(2)
    for weight in 2, 3:
        G.edges[0, 1]["weight"] = weight
        count = nx.number_of_spanning_trees(G, weight="weight", backend="sgbnx")
        assert (count, nx.is_connected(G, backend="sgbnx")) == (weight, True)
    assert b"sgbnx" not in pickle.dumps(list(G.__networkx_cache__["backends"].values()))


def test_priority_takes_the_count_and_declines_the_components(caplog):
    caplog.set_level(logging.DEBUG, "networkx")
    with nx.config.backend_priority(algos=["sgbnx"]):
        assert nx.number_of_spanning_trees(nx.complete_graph(25)) == 25**23
        caplog.clear()
        assert nx.is_connected(nx.path_graph(3))
    assert "much as NetworkX does" in caplog.text
    assert "Using backend 'sgbnx'" not in caplog.text


def weighted_cycle(n, *weights):
    G = nx.cycle_graph(n)
    for row, weight in zip(G.edges.values(), weights, strict=False):
        row["w"] = weight
    return G


@pytest.mark.parametrize(
    ("function", "G", "reason"),
    [
        (nx.number_of_spanning_trees, weighted_cycle(99, 0.5), "much faster"),
        (nx.number_of_spanning_trees, weighted_cycle(9, 0.5), None),
        (nx.number_of_spanning_trees, weighted_cycle(99, 5), None),
        (nx.number_of_spanning_trees, weighted_cycle(99, 0.5, Fraction(1, 3)), None),
        (nx.number_of_spanning_trees, weighted_cycle(9, math.nan), "not a finite"),
        (nx.random_spanning_tree, weighted_cycle(3, 1.0, 2, 0), None),
    ],
)
@pytest.mark.filterwarnings("ignore:invalid value")
def test_priority_declines_what_networkx_does_better(caplog, function, G, reason):
    caplog.set_level(logging.DEBUG, "networkx")
    with nx.config.backend_priority(algos=["sgbnx"], generators=["sgbnx"]):
        function(G, weight="w")
    taken = f"Using backend 'sgbnx' for call to '{function.__name__}'" in caplog.text
    assert taken == (reason is None)
    assert taken or reason in caplog.text


def test_named_backend_counts_float_weights_all_the_same():
    G = weighted_cycle(99, 0.1)
    count = nx.number_of_spanning_trees(G, weight="w", backend="sgbnx")
    assert count == float(1 + 98 * Fraction(0.1))


@pytest.mark.parametrize(
    ("G", "keywords"),
    [
        (nx.cycle_graph(3), {"multiplicative": False}),
        (nx.cycle_graph(3, nx.DiGraph), {}),
        (weighted_cycle(3, -1), {"weight": "w"}),
    ],
)
def test_random_tree_that_sgbnx_cannot_draw_is_refused(G, keywords):
    with pytest.raises(NotImplementedError):
        nx.random_spanning_tree(G, backend="sgbnx", **keywords)


@pytest.mark.parametrize(
    "make", [random.Random, np.random.default_rng, np.random.RandomState]
)
def test_random_tree_follows_the_weights_and_the_seed(make):
    G, seed = weighted_cycle(3, 1, 1, 8), make(1)  # (1, 2) is in 16 of 17 trees
    draw = partial(nx.random_spanning_tree, G, "w", backend="sgbnx")
    trees = [draw(seed=seed) for _ in range(340)]
    assert all(type(T) is nx.Graph and nx.is_tree(T) and len(T) == 3 for T in trees)
    assert 305 < sum(T.has_edge(1, 2) for T in trees) < 335
    seed = make(1)
    assert all(draw(seed=seed).edges == T.edges for T in trees[:20])


def test_random_tree_of_records_and_of_graphs_without_one():
    g = sgbnx.core.random_graph(9, 30, seed=0)
    T = nx.random_spanning_tree(g, seed=1)
    assert nx.is_tree(T)
    assert set(T.edges) <= set(sgbnx.to_networkx(g).edges())
    assert len(nx.random_spanning_tree(nx.Graph(), backend="sgbnx")) == 0
    with pytest.raises(nx.NetworkXError, match="do not connect"):
        nx.random_spanning_tree(nx.empty_graph(2), backend="sgbnx")


def test_other_functions_take_records_only_with_the_fallback():
    g = sgbnx.core.random_graph(4, 6, seed=0)
    with pytest.raises(NotImplementedError):
        nx.diameter(g)
    with nx.config(fallback_to_nx=True):
        assert nx.diameter(g) == 1
    assert_same_graph(backend.convert_to_nx(g), sgbnx.to_networkx(g))


@given(of_any_class())
def test_records_are_counted_as_networkx_counts_the_graph(G):
    g = sgbnx.from_networkx(G)
    assert (nx.number_of_nodes(g), nx.number_of_edges(g)) == (len(G), G.size())
    with nx.config(fallback_to_nx=True):
        assert nx.density(g) == nx.density(G)


def test_backend_offers_just_the_functions_that_it_announces():
    algorithms = nx.utils.backends._registered_algorithms
    announced = {name for name, f in algorithms.items() if "sgbnx" in f.backends}
    assert announced == algorithms.keys() & set(dir(backend))
    assert len(announced) == 10


def test_networkx_loads_only_the_description():
    program = "import sys, networkx; print(*sorted(sys.modules))"
    loaded = python("-W", "error", "-c", program).stdout.split()
    ours = [name for name in loaded if name.startswith(("sgbnx", "numpy"))]
    assert ours == ["sgbnx", "sgbnx._backend_info"]
    alone = "import sys, sgbnx._backend_info; print('networkx' in sys.modules)"
    assert python("-c", alone).stdout == "False\n"


@pytest.mark.parametrize("nodelist", [None, [2, 1]])
@pytest.mark.parametrize("first", [None, 1, 0.5])
@pytest.mark.parametrize("kind", [np.float32, np.int8, np.uint32, bool, float])
@pytest.mark.parametrize("cls", [nx.Graph, nx.DiGraph])
def test_matrix_has_networkxs_dtype(cls, kind, first, nodelist):
    G = cls([(0, 1, {"weight": first or kind(1)}), (1, 2, {"weight": kind(2)})])
    ours = nx.to_scipy_sparse_array(G, nodelist, backend="sgbnx")
    theirs = nx.to_scipy_sparse_array(G, nodelist, backend="networkx")
    assert (ours.dtype, ours.toarray().tolist()) == (
        theirs.dtype,
        theirs.toarray().tolist(),
    )
