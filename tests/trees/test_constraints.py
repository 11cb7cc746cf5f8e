"""Edges that trees must have or lack, and forests from several roots."""

import csv
import math
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from itertools import islice, pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs, graphs, with_weights
from sgbnx import strategies
from support import SHARED, all_trees, exact_weights, needs_shared, spans
from workloads import feeder


@st.composite
def problems(draw, *classes):
    """Draw a graph, keywords for it, and the set of trees that they leave."""
    cls = draw(st.sampled_from(classes))
    options = {"strongly_connected" if cls().is_directed() else "connected": True}
    shapes = strategies.graphs(cls, min_nodes=3, max_nodes=5, max_edges=10, **options)
    shapes |= connected_graphs(cls, 5, 9) | graphs(cls, 5, 8)
    G = draw(with_weights(shapes, st.integers(1, 5), st.sampled_from([0, 0.5, 3.0])))
    edges, nodes = draw(st.permutations(list(G.edges))), draw(st.permutations(list(G)))
    include, edges = edges[: (count := draw(st.integers(0, 2)))], edges[count:]
    exclude = edges[: draw(st.integers(0, 2))]
    wanted = {"roots": nodes[: draw(st.integers(0, 3))] or None}
    if G.is_directed() and not wanted["roots"]:
        wanted = {"root": nodes[0]}
    trees = {
        tree
        for tree in all_trees(G, **wanted)
        if tree.issuperset(include) and tree.isdisjoint(exclude)
    }
    if not G.is_directed() and draw(st.booleans()):
        include, exclude = ([(v, u, *k) for u, v, *k in e] for e in (include, exclude))
    return G, wanted | {"include": include, "exclude": exclude}, trees


undirected = problems(nx.MultiGraph, nx.Graph)
directed = problems(nx.MultiDiGraph, nx.DiGraph)


def assert_each_once(found, trees):
    assert len(found) == len(trees)
    assert set(map(frozenset, found)) == trees
    assert all(len(tree) == len(set(tree)) for tree in found)


@given(undirected)
def test_listing_gives_just_the_trees_allowed_one_swap_apart(problem):
    G, wanted, trees = problem
    found = list(sgbnx.spanning_trees(G, **wanted))
    assert_each_once(found, trees)
    first, changes = sgbnx.spanning_tree_changes(G, **wanted)
    assert first == (found[0] if found else None)
    swaps = [(*{*a} - {*b}, *{*b} - {*a}) for a, b in pairwise(found)]
    assert list(changes) == swaps


@given(undirected, st.integers(1, 3))
def test_batches_and_their_parts_keep_a_column_for_every_edge(problem, parts):
    G, wanted, trees = problem
    edges = list(G.edges)

    def named(batch):
        assert batch.shape[1] == len(edges)
        return [[edges[i] for i in np.flatnonzero(row)] for row in batch]

    batches = [
        batch
        for i in range(parts)
        for batch in sgbnx.spanning_tree_batches(G, part=(i, parts), size=5, **wanted)
    ]
    assert_each_once([tree for batch in batches for tree in named(batch)], trees)
    with ThreadPoolExecutor(2) as pool:
        results = sgbnx.map_spanning_trees(named, G, executor=pool, **wanted)
        assert_each_once([tree for result in results for tree in result], trees)


@given(directed)
def test_arborescences_are_just_those_allowed(problem):
    G, wanted, trees = problem
    assert_each_once(list(sgbnx.spanning_arborescences(G, **wanted)), trees)


@given(undirected | directed, st.booleans())
def test_ranking_gives_those_allowed_in_order(problem, minimum):
    G, wanted, trees = problem
    found = list(
        sgbnx.spanning_trees_by_weight(G, weight="w", minimum=minimum, **wanted)
    )
    assert_each_once(found, trees)
    totals = [sum(exact_weights(G, tree)) for tree in found]
    assert totals == sorted(totals, reverse=not minimum)


@given(undirected | directed)
def test_counts_chances_and_draws_have_the_included_weights(problem):
    G, wanted, trees = problem
    assert sgbnx.number_of_spanning_trees(G, **wanted) == len(trees)
    odds = {tree: math.prod(exact_weights(G, tree)) for tree in trees}
    total, wanted = sum(odds.values()), wanted | {"weight": "w"}
    assert sgbnx.number_of_spanning_trees(G, **wanted) == total
    logarithm = sgbnx.log_number_of_spanning_trees(G, **wanted)
    assert logarithm == pytest.approx(
        math.log(total) if total else -math.inf, abs=1e-12
    )
    sample = list(islice(sgbnx.random_spanning_trees(G, seed=1, **wanted), 9))
    assert [odds[frozenset(tree)] > 0 for tree in sample] == [True] * 9 * (total > 0)
    if not total:
        with pytest.raises(nx.NetworkXError, match="has no spanning tree"):
            sgbnx.spanning_edge_probabilities(G, **wanted)
        return
    expected = {e: sum(odds[t] for t in trees if e in t) / total for e in G.edges}
    found = sgbnx.spanning_edge_probabilities(G, **wanted)
    assert found == pytest.approx(expected, abs=1e-12)


def test_included_fractions_are_counted_exactly():
    G = nx.cycle_graph(4)
    nx.set_edge_attributes(G, {e: Fraction(2, 3 + sum(e)) for e in G.edges}, "w")
    count = sgbnx.number_of_spanning_trees(G, weight="w", include=[(0, 1), (2, 3)])
    assert count == Fraction(1, 2) * Fraction(1, 4) * (Fraction(1, 3) * 2)


def test_edges_and_roots_may_be_named_as_networkx_takes_them():
    G = nx.MultiGraph(map(tuple, ["ab", "ab", "bc", "ca"]))

    def count(**wanted):
        return sgbnx.number_of_spanning_trees(G, **wanted)

    assert count(exclude=[("b", "a")]) == count(exclude=map(tuple, ["ab", "ba"])) == 1
    assert count(exclude=[["b", "a", 1]]) == count(include={("c", "b")}) == 3
    assert count(include=[("b", "c"), ("c", "b", 0)]) == 3
    assert count(roots="a") == count(roots=["a", "a"]) == count(include=[]) == 5
    assert count(roots=iter("ab")) == count(roots={"a": 1, "b": 2}.keys()) == 2
    grid = nx.grid_2d_graph(2, 2)
    assert sgbnx.number_of_spanning_trees(grid, roots=(0, 1)) == 4
    path = nx.path_graph(4)
    wanted = {"roots": np.array([0, 3]), "include": np.array([[2, 1]])}
    assert sgbnx.number_of_spanning_trees(path, **wanted) == 2


def test_records_and_views_take_constraints_by_networkxs_names():
    g = sgbnx.core.random_graph(6, 14, multi=1, seed=2)
    G = sgbnx.to_networkx(g)
    first, second, *_ = G.edges
    wanted = {"roots": list(G)[-2:], "include": [first], "exclude": [second]}
    trees = {
        t for t in all_trees(G, roots=wanted["roots"]) if t & {first, second} == {first}
    }
    assert trees
    for graph in g, G, sgbnx.to_networkx(g, as_view=True), G.subgraph(G):
        assert_each_once(list(sgbnx.spanning_trees(graph, **wanted)), trees)
        assert list(sgbnx.spanning_edge_probabilities(graph, **wanted)) == list(G.edges)


@pytest.mark.parametrize(
    ("wanted", "error", "message"),
    [
        ({"include": [(0, 3)]}, nx.NetworkXError, r"include: \(0, 3\) is not an edge"),
        ({"exclude": [(1, 2, 1)]}, nx.NetworkXError, r"exclude: \(1, 2, 1\) is not"),
        ({"include": [(1, 0)]}, sgbnx.SGBError, "2 parallel edges; name one"),
        ({"include": [(0, 1, 1)], "exclude": [(1, 0)]}, sgbnx.SGBError, "in both"),
        ({"include": (1, 2)}, TypeError, "is one edge, but must be a list"),
        ({"include": [1, 2]}, TypeError, "include has 1, but must be a list of edges"),
        ({"exclude": ["01"]}, TypeError, "exclude has '01', but must be a list"),
        ({"exclude": [(1, 2, 0, {})]}, TypeError, r"each \(u, v\) or \(u, v, key\)"),
        ({"exclude": None}, TypeError, "exclude=None must be a list of edges"),
        ({"roots": [0, 7]}, nx.NetworkXError, "roots: 7 is not a node"),
        ({"roots": 7}, nx.NetworkXError, "roots: 7 is not a node"),
        ({"roots": "bus"}, nx.NetworkXError, "roots: 'bus' is not a node"),
        ({"roots": []}, sgbnx.SGBError, "roots is empty"),
        ({"roots": [0], "root": 0}, sgbnx.SGBError, "exclude each other"),
    ],
)
def test_bad_constraint_is_refused_at_the_call(wanted, error, message):
    with pytest.raises(error, match=message):
        sgbnx.random_spanning_trees(nx.MultiGraph([(0, 1), (0, 1), (1, 2)]), **wanted)


def test_arc_is_found_only_in_its_own_direction():
    with pytest.raises(nx.NetworkXError, match=r"\(1, 0\) is not an edge"):
        sgbnx.spanning_arborescences(nx.DiGraph([(0, 1)]), 0, exclude=[(1, 0)])


def test_feeder_of_baran_and_wu_has_its_configurations():
    batches = sgbnx.spanning_tree_batches(feeder(), roots=[1], include=[(1, 2)])
    assert sum(map(len, batches)) == sgbnx.number_of_spanning_trees(feeder()) == 50_751


@needs_shared
def test_fukui_network_has_its_forests():
    buses, lines = (
        list(csv.reader((SHARED / "networks" / name).read_text().split()))[1:]
        for name in ("fukui_buses.csv", "fukui_lines.csv")
    )
    G = nx.MultiGraph()
    edges = [(u, v, G.add_edge(u, v)) for u, v, _ in lines]
    fixed = [edge for edge, line in zip(edges, lines, strict=True) if line[2] == "0"]
    wanted = {"roots": [bus for bus, is_source in buses if is_source == "1"]}
    wanted["include"] = fixed
    count = 218646889093444243387855355581579747968214496454992053728787429330078125
    assert sgbnx.number_of_spanning_trees(G, **wanted) == count
    for listing in sgbnx.spanning_trees, sgbnx.random_spanning_trees:
        for tree in islice(listing(G, **wanted), 5):
            assert spans(G, tree, roots=wanted["roots"])
            assert G.edge_subgraph(tree).edges >= set(fixed)
