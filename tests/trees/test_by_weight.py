"""Spanning trees in order of weight."""

import random
from decimal import Decimal
from fractions import Fraction
from itertools import islice, takewhile

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs, graphs, with_weights
from sgbnx import strategies
from support import all_trees, exact_weights, traced_memory

finite = st.floats(allow_nan=False, allow_infinity=False)
KINDS = [
    st.integers(-2, 2),
    st.sampled_from([0.1, 0.2, 0.3, 0.30000000000000004, 1e16, -1e16, 5e-324]),
    st.integers(-3, 3).map(lambda k: 2**200 + k * 2**32 - k % 2),
    finite,
    st.fractions(),
    finite | st.fractions() | st.integers(),
]
multigraphs = graphs() | connected_graphs() | connected_graphs(nx.Graph)


def totals(G, trees, name="w"):
    return [sum(exact_weights(G, tree, name)) for tree in trees]


def weighted_grid(side):
    G, rng = nx.grid_2d_graph(side, side), random.Random(1)
    for row in G.edges.values():
        row["weight"] = round(rng.uniform(0, 9), 2)
    return G


@given(with_weights(multigraphs, *KINDS), st.booleans())
def test_trees_are_grayspans_in_the_order_of_exact_sums(G, minimum):
    trees = list(sgbnx.spanning_trees_by_weight(G, weight="w", minimum=minimum))
    expected = list(sgbnx.spanning_trees(G))
    assert set(map(frozenset, trees)) == set(map(frozenset, expected))
    assert totals(G, trees) == sorted(totals(G, expected), reverse=not minimum)


@given(
    with_weights(connected_graphs(nx.Graph, max_nodes=5), st.integers(-9, 9)),
    st.booleans(),
)
def test_weights_are_those_of_networkxs_iterator(G, minimum):
    G = nx.convert_node_labels_to_integers(G)
    ours = totals(G, sgbnx.spanning_trees_by_weight(G, weight="w", minimum=minimum))
    assert ours == [T.size("w") for T in nx.SpanningTreeIterator(G, "w", minimum)]


def test_all_trees_of_a_grid_come_once_and_in_order():
    G = weighted_grid(4)
    cents = {edge: round(100 * row["weight"]) for edge, row in G.edges.items()}
    trees = list(sgbnx.spanning_trees_by_weight(G))
    assert len(set(map(frozenset, trees))) == len(trees) == 100_352
    sums = [sum(map(cents.get, tree)) for tree in trees]
    assert sums == sorted(sums)


def test_ties_come_in_a_fixed_order():
    trees = sgbnx.spanning_trees_by_weight(nx.cycle_graph("abcd"))
    words = [" ".join(map("".join, tree)) for tree in trees]
    assert words == ["ab ad bc", "ab ad cd", "ab bc cd", "ad bc cd"]


def test_minimum_trees_can_be_taken_from_among_countless_others():
    G = nx.complete_graph(40)
    nx.set_edge_attributes(G, dict.fromkeys(nx.cycle_graph(40).edges, 0.5), "w")
    trees = sgbnx.spanning_trees_by_weight(G, weight="w")
    assert len(list(takewhile(lambda t: totals(G, [t]) == [19.5], trees))) == 40


@pytest.mark.parametrize(
    "kind", [np.float32, np.longdouble, np.int8, Decimal, Fraction]
)
def test_other_types_of_number_serve(kind):
    G = nx.Graph()
    G.add_weighted_edges_from([(0, 1, kind(127)), (1, 2, kind(-128)), (0, 2, kind(9))])
    assert list(map(set, sgbnx.spanning_trees_by_weight(G))) == [
        {(1, 2), (0, 2)},
        {(1, 2), (0, 1)},
        {(0, 2), (0, 1)},
    ]


def test_records_go_by_their_lengths():
    g = sgbnx.core.random_graph(6, 11, multi=1, max_len=99, seed=3)
    G = sgbnx.to_networkx(g)
    sums = totals(G, sgbnx.spanning_trees_by_weight(g), "weight")
    assert sums == sorted(totals(G, sgbnx.spanning_trees(G), "weight"))


def test_waiting_candidate_costs_a_few_words():
    trees = sgbnx.spanning_trees_by_weight(weighted_grid(12))
    with traced_memory() as memory:
        assert sum(1 for _ in islice(trees, 30_000)) == 30_000
        assert memory()[1] < 30_000 * 200  # a tree as 32-bit numbers has 572 bytes


digraphs = connected_graphs(nx.MultiDiGraph, 4, 9) | strategies.graphs(
    nx.MultiDiGraph, max_nodes=5, max_edges=12, strongly_connected=True
)


@given(with_weights(digraphs, *KINDS), st.booleans())
def test_arborescences_come_in_the_order_of_exact_sums(G, minimum):
    root = next(iter(G))
    trees = list(
        sgbnx.spanning_trees_by_weight(G, weight="w", minimum=minimum, root=root)
    )
    expected = all_trees(G, root)
    assert set(map(frozenset, trees)) == expected
    assert totals(G, trees) == sorted(totals(G, expected), reverse=not minimum)


@pytest.mark.parametrize("seed", range(6))
def test_arborescences_are_in_order_where_cycles_nest_deeply(seed):
    """Nearly symmetric weights and a costly root make a contraction at every step."""
    rng, G = random.Random(seed), nx.DiGraph()
    for u, v in nx.connected_watts_strogatz_graph(8, 4, 0.5, seed=seed).edges:
        weight = rng.randrange(3 + 20 * seed) + 99 * (u == 0)
        G.add_edge(u, v, w=weight)
        G.add_edge(v, u, w=weight + rng.randrange(1 + seed))
    trees = list(sgbnx.spanning_trees_by_weight(G, weight="w", root=0))
    expected = list(sgbnx.spanning_arborescences(G, 0))
    assert set(map(frozenset, trees)) == set(map(frozenset, expected))
    assert totals(G, trees) == sorted(totals(G, expected))


def test_best_arborescences_of_a_long_chain_of_cycles_come_without_recursion():
    G = nx.path_graph(20_000).to_directed()
    G.add_weighted_edges_from((-1, v, 10 + v) for v in range(20_000))
    best = islice(sgbnx.spanning_trees_by_weight(G, root=-1), 3)
    assert totals(G, best, "weight") == [20_009, 20_010, 20_011]
