"""The trees of a directed graph that lead away from a root."""

from itertools import islice

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs, graphs
from support import all_trees, spans, traced_memory

digraphs = graphs(nx.MultiDiGraph) | connected_graphs(nx.DiGraph)


@given(digraphs | connected_graphs(nx.MultiDiGraph, max_nodes=4), st.data())
def test_arborescences_are_all_that_exist(G, data):
    root = data.draw(st.sampled_from(list(G)))
    trees = list(map(frozenset, sgbnx.spanning_arborescences(G, root)))
    assert len(trees) == len(set(trees))
    assert set(trees) == all_trees(G, root)


@given(st.integers(2, 9), st.integers(8, 24), st.integers(0, 2**32))
def test_arborescences_are_distinct_and_as_many_as_the_determinant_says(n, m, seed):
    G = sgbnx.random_graph(n, m, multi=1, self_loops=True, directed=True, seed=seed)
    trees = list(sgbnx.spanning_arborescences(G, 0))
    count = sgbnx.number_of_spanning_trees(G, root=0)
    assert len(trees) == len(set(map(frozenset, trees))) == count
    assert all(spans(G, tree, 0) for tree in trees[:: count // 10 + 1])


@pytest.mark.parametrize("n", range(1, 8))
def test_complete_digraph_obeys_cayleys_formula(n):
    trees = sgbnx.spanning_arborescences(nx.complete_graph(n, nx.DiGraph), n - 1)
    assert len(set(map(frozenset, trees))) == n ** (n - 2)


def test_search_meets_no_dead_end():
    """The clique has 30**28 trees, and none of them helps to reach the last node."""
    G = nx.complete_graph(30, nx.DiGraph)
    G.add_edge("apart", 0)
    assert list(sgbnx.spanning_arborescences(G, 0)) == []
    backward = nx.DiGraph((j, i) for j in range(60) for i in (*range(j), j + 1))
    assert len(list(sgbnx.spanning_arborescences(backward, 0))) == 1


def test_arborescences_come_lazily_in_bounded_memory():
    trees = sgbnx.spanning_arborescences(nx.complete_graph(30, nx.DiGraph), 0)
    with traced_memory() as memory:
        assert sum(1 for _ in islice(trees, 200_000)) == 200_000
        assert memory()[1] < 1e6


def test_undirected_graph_is_refused_at_the_call():
    with pytest.raises(nx.NetworkXNotImplemented, match="undirected"):
        sgbnx.spanning_arborescences(nx.path_graph(2), 0)
