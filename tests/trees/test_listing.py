"""Listing spanning trees."""

import functools
import itertools
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given

import sgbnx
from examples_of import connected_graphs, graphs
from sgbnx import core
from support import spans

multigraphs = graphs() | connected_graphs() | connected_graphs(nx.Graph)


def kirchhoff(G):
    """Return a cofactor of the Laplacian, by Gauss's method in fractions."""
    nodes, result = list(G)[1:], Fraction(1)
    rows = [[-Fraction(G.number_of_edges(u, v)) for v in nodes] for u in nodes]
    for i, u in enumerate(nodes):
        rows[i][i] = Fraction(G.degree(u) - 2 * G.number_of_edges(u, u))
    for i, pivot in enumerate(rows):
        result *= pivot[i]
        if not result:  # the matrix is positive semidefinite
            return 0
        for row in rows[i + 1 :]:
            factor = row[i] / pivot[i]
            row[:] = [a - factor * b for a, b in zip(row, pivot, strict=True)]
    return result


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
def test_count_equals_kirchhoff_determinant(G):
    assert sum(1 for _ in sgbnx.spanning_trees(G)) == kirchhoff(G)
    assert sgbnx.number_of_spanning_trees(G) == kirchhoff(G)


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


def test_listing_ignores_later_edits():
    G = nx.cycle_graph(4)
    trees = sgbnx.spanning_trees(G)
    G.clear()
    assert len(list(trees)) == 4


@pytest.mark.parametrize(
    "function",
    [
        sgbnx.spanning_trees,
        sgbnx.spanning_tree_changes,
        sgbnx.spanning_tree_batches,
        functools.partial(sgbnx.map_spanning_trees, len),
        sgbnx.number_of_spanning_trees,
    ],
)
def test_networkxs_exceptions_are_raised_at_the_call(function):
    with pytest.raises(nx.NetworkXPointlessConcept):
        function(nx.Graph())
    counting = function is sgbnx.number_of_spanning_trees
    with pytest.raises(nx.NetworkXError if counting else nx.NetworkXNotImplemented):
        function(core.random_graph(2, 2, directed=True))
