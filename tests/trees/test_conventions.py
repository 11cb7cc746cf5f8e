"""What all functions for spanning trees have in common."""

import math
from functools import partial
from itertools import islice

import networkx as nx
import numpy as np
import pytest

import sgbnx
from sgbnx import core
from support import spans

UNDIRECTED = [
    sgbnx.spanning_trees,
    sgbnx.spanning_tree_changes,
    sgbnx.spanning_tree_batches,
    partial(sgbnx.map_spanning_trees, len),
]
ROOTED = [
    sgbnx.number_of_spanning_trees,
    sgbnx.log_number_of_spanning_trees,
    sgbnx.random_spanning_trees,
    sgbnx.random_spanning_tree_batches,
    sgbnx.spanning_edge_probabilities,
    sgbnx.spanning_trees_by_weight,
    partial(sgbnx.spanning_arborescences, root=None),
]
WEIGHTED, BY_CHANCE = ROOTED[:6], ROOTED[1:5]
LISTINGS = [
    (sgbnx.spanning_trees, False),
    (sgbnx.spanning_trees_by_weight, False),
    (sgbnx.random_spanning_trees, False),
    (partial(sgbnx.spanning_trees_by_weight, root=0), True),
    (partial(sgbnx.random_spanning_trees, root=0), True),
    (partial(sgbnx.spanning_arborescences, root=0), True),
]


@pytest.mark.parametrize("function", UNDIRECTED + ROOTED)
def test_networkxs_exceptions_are_raised_at_the_call(function):
    with pytest.raises(nx.NetworkXPointlessConcept):
        function(nx.Graph())
    for functions, error in (
        (UNDIRECTED, nx.NetworkXNotImplemented),
        (ROOTED, nx.NetworkXError),
    ):
        if function in functions:
            with pytest.raises(error):
                function(core.random_graph(2, 2, directed=True, seed=0))


@pytest.mark.parametrize("root", [5, [0]])
@pytest.mark.parametrize("function", ROOTED)
def test_root_must_be_a_node(function, root):
    with pytest.raises(nx.NetworkXError, match=r"root=.* is not a node"):
        function(nx.DiGraph([(0, 1)]), root=root)


@pytest.mark.parametrize(
    "value", [math.nan, math.inf, None, "1", 1j, np.timedelta64(1, "s")]
)
@pytest.mark.parametrize("function", WEIGHTED)
def test_bad_weight_is_refused_at_the_call_with_its_edge(function, value):
    G = nx.Graph([("a", "b", {"w": 0.5}), ("b", "c", {"w": value})])
    with pytest.raises(
        sgbnx.SGBError, match=r"edge \('b', 'c'\): its attribute 'w' is"
    ):
        function(G, weight="w")


@pytest.mark.parametrize("function", WEIGHTED)
def test_function_is_not_taken_for_a_missing_attribute(function):
    with pytest.raises(TypeError, match="must be the name of an edge attribute"):
        function(nx.path_graph(2), weight=lambda u, v, data: 2)


@pytest.mark.parametrize("function", BY_CHANCE)
def test_negative_weight_is_no_chance_and_has_no_logarithm(function):
    with pytest.raises(sgbnx.SGBError, match=r"edge \(0, 1\).* must not be negative"):
        function(nx.Graph([(0, 1, {"w": -1e-9})]), weight="w")


@pytest.mark.parametrize("function", [*WEIGHTED, sgbnx.to_edge_arrays])
def test_weight_that_no_edge_has_is_refused_if_they_have_others(function):
    G = nx.Graph([(0, 1, {"km": 2}), (1, 2)])
    for each in G, sgbnx.from_networkx(G):
        with pytest.raises(sgbnx.SGBError, match=r"'Km': no edge.*\['km'\]"):
            function(each, weight="Km")
        for weights in np.ones(2), [1, 1], {(0, 1): 2}, 5:
            with pytest.raises(TypeError, match="must be the name of an edge attr"):
                function(each, weight=weights)
    function(G, weight="weight")
    function(nx.path_graph(3), weight="km")
    function(G)
    function(G, weight="km")
    function(nx.empty_graph(1), weight="km")


@pytest.mark.parametrize("root", [5, [0, 1], (0, 1), {0}])
@pytest.mark.parametrize("function", WEIGHTED)
def test_undirected_graphs_root_is_refused_if_it_is_no_node(function, root):
    with pytest.raises(sgbnx.SGBError, match="is not a node") as error:
        function(nx.path_graph(2), root=root)
    assert ("roots= takes several" in str(error.value)) == (root != 5)
    function(nx.path_graph(2), root=1)


def test_backend_is_as_silent_as_networkx():
    G = nx.cycle_graph(3)
    assert nx.number_of_spanning_trees(G, root=7, weight="w", backend="sgbnx") == 3
    assert nx.is_tree(nx.random_spanning_tree(G, "w", backend="sgbnx"))


@pytest.mark.parametrize("function", BY_CHANCE)
def test_log_weight_is_checked_as_a_weight_is(function):
    for value in math.nan, math.inf, None, "1", 1.1e12, -1e30, 10**400:
        G = nx.Graph([("a", "b", {"w": -0.5}), ("b", "c", {"w": value})])
        with pytest.raises(sgbnx.SGBError, match=r"edge \('b', 'c'\): its attribute"):
            function(G, log_weight="w")
    with pytest.raises(sgbnx.SGBError, match="exclude each other"):
        function(G, weight="w", log_weight="w")
    with pytest.raises(sgbnx.SGBError, match="log_weight='v': no edge has"):
        function(G, log_weight="v")


@pytest.mark.parametrize(("listing", "directed"), LISTINGS)
def test_corner_cases_of_listing(listing, directed):
    cls = nx.MultiDiGraph if directed else nx.MultiGraph
    assert next(listing(cls([(0, 0)]))) == next(listing(nx.empty_graph(1, cls))) == ()
    assert list(listing(nx.empty_graph(2, cls))) == []


@pytest.mark.parametrize(("listing", "directed"), LISTINGS)
def test_listing_takes_views_and_records_and_ignores_later_edits(listing, directed):
    g = core.random_graph(5, 30, 1, True, directed, max_len=9, seed=1)
    G = sgbnx.to_networkx(g)
    before, view = G.copy(), G.subgraph(range(4))
    listings = [
        (listing(g), before),
        (listing(G), before),
        (listing(view), view.copy()),
    ]
    G.clear()
    for trees, graph in listings:
        some = list(islice(trees, 9))
        assert len(some) == 9
        assert all(spans(graph, t, 0) and set(t) <= set(graph.edges) for t in some)
