"""Listing spanning trees."""

import gc
import itertools
import weakref
from unittest import mock

import networkx as nx
import pytest
from hypothesis import given

import sgbnx
from examples_of import connected_graphs, graphs
from sgbnx import core
from sgbnx.core.trees.listing import _grayspan
from sgbnx.trees import enumeration_of
from support import spans

multigraphs = graphs() | connected_graphs() | connected_graphs(nx.Graph)


@given(multigraphs)
def test_trees_are_distinct_and_each_spans(G):
    trees = list(sgbnx.spanning_trees(G))
    assert len(set(map(frozenset, trees))) == len(trees)
    for tree in trees:
        assert set(tree) <= set(G.edges)
        assert spans(G, tree)


@given(multigraphs)
def test_consecutive_trees_differ_by_one_swap(G):
    for before, after in itertools.pairwise(map(set, sgbnx.spanning_trees(G))):
        assert len(before - after) == len(after - before) == 1


@given(multigraphs)
def test_changes_replay_the_trees(G):
    tree, changes = sgbnx.spanning_tree_changes(G)
    replayed = [] if tree is None else [tree]
    for removed, added in changes:
        tree = (*(edge for edge in tree if edge != removed), added)
        replayed.append(tree)
    assert replayed == list(sgbnx.spanning_trees(G))


@given(connected_graphs(nx.Graph, max_nodes=5))
def test_trees_are_those_of_networkx(G):
    G = nx.convert_node_labels_to_integers(G)
    ours = {frozenset(map(frozenset, tree)) for tree in sgbnx.spanning_trees(G)}
    theirs = {frozenset(map(frozenset, T.edges)) for T in nx.SpanningTreeIterator(G)}
    assert ours == theirs


@pytest.mark.parametrize("n", range(2, 9))
def test_complete_graph_obeys_cayleys_formula(n):
    assert sum(1 for _ in sgbnx.spanning_trees(nx.complete_graph(n))) == n ** (n - 2)


def test_converted_graph_gives_knuths_order():
    g = core.random_graph(5, 9, 1, 0, 0, 0, 0, 1, 9, 2)
    # By Knuth's numbers: the digits are u, v and the key.
    edges = ["", "030", "041", "010", "040", "120", "140", "130", "240", "340"]
    knuths = [(3, 2, 1, 8), (3, 2, 1, 5), (3, 2, 5, 9), (3, 2, 5, 7), (3, 2, 7, 8)]
    expected = [tuple(tuple(map(int, edges[e])) for e in tree) for tree in knuths]
    shuffled = nx.MultiGraph()
    shuffled.add_nodes_from(range(5))
    shuffled.add_edges_from(
        reversed(list(sgbnx.to_networkx(g).edges(keys=True, data=True)))
    )
    for G in g, shuffled:
        assert list(itertools.islice(sgbnx.spanning_trees(G), 5)) == expected


def test_one_node_has_one_empty_tree_and_two_apart_have_none():
    loop = nx.Graph([(0, 0)])
    assert list(sgbnx.spanning_trees(loop)) == [()]
    assert sgbnx.spanning_tree_changes(loop)[0] == ()
    first, changes = sgbnx.spanning_tree_changes(nx.empty_graph(2))
    assert (first, list(changes)) == (None, [])


def test_listing_is_lazy_and_needs_no_recursion():
    assert len(next(sgbnx.spanning_trees(nx.complete_graph(60)))) == 59
    assert len(list(sgbnx.spanning_trees(nx.path_graph(20_000)))) == 1


def test_more_parallel_edges_than_a_batch_holds():
    G = nx.MultiGraph([(0, 1)] * 9000 + [(1, 2)] * 2)
    assert len(set(sgbnx.spanning_trees(G))) == 18_000


@given(connected_graphs(max_nodes=9, max_edges=13))
def test_finding_all_bridges_at_once_changes_no_tree(G):
    expected = list(sgbnx.spanning_trees(G))
    with mock.patch.multiple(_grayspan, _BRIDGES_MEMS=0, _BRIDGES_MEMS_EACH=0):
        assert list(sgbnx.spanning_trees(G)) == expected


@pytest.mark.parametrize("ring", [False, True], ids=["barbell", "ring"])
def test_row_of_bridges_takes_linear_work(ring):
    """In the ring, edges become bridges only when others are deleted."""
    G = nx.barbell_graph(3, 5000)
    G.add_edges_from([(0, len(G) - 1)] * ring)
    enumeration, table = enumeration_of(G)
    first, swaps = enumeration.changes(table.edges())
    assert len(list(itertools.islice(swaps, 8))) == 8
    assert spans(G, first)
    assert enumeration.mems < 2000 * len(G)


def test_tree_that_leads_back_to_itself_is_still_collected():
    class Node:
        pass

    nodes = [Node() for _ in range(4)]
    for listing in sgbnx.spanning_trees, sgbnx.spanning_trees_by_weight:
        trees = listing(nx.complete_graph(nodes))
        vars(nodes[0])[listing] = [(next(trees), gc.collect(0)) for _ in range(9)]
    watched = weakref.ref(nodes[0])
    del nodes, trees
    gc.collect()
    assert watched() is None
