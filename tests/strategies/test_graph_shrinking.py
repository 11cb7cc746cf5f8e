"""A failure shrinks to the least, whichever shape it was found in."""

import itertools

import networkx as nx
import pytest
from hypothesis import strategies as st

from examples_of import needs_recent_hypothesis, smallest
from sgbnx.strategies import graphs
from support import IS_LONG


def forest_components(G):
    """A planted bug: this holds only where there is no cycle."""
    return len(G) - G.size()


def greedy_colours(G):
    return len(set(nx.greedy_color(G, lambda G, _: G).values()))


@pytest.mark.parametrize("seed", range(3 if IS_LONG else 1))
@pytest.mark.parametrize(
    ("strategy", "least"),
    [
        (graphs(), nx.cycle_graph(3)),
        (graphs(connected=True, weights=st.integers()), nx.cycle_graph(3)),
        (graphs(labels=st.text()), nx.cycle_graph(3)),
        (graphs(nx.MultiGraph), nx.MultiGraph([(0, 1), (0, 1)])),
    ],
)
def test_planted_bug_shrinks_to_its_smallest_graph(strategy, least, seed):
    def fails(G):
        return forest_components(G) != nx.number_connected_components(G)

    G = smallest(strategy, fails, seed)
    assert nx.is_isomorphic(G, least)
    assert not any(weight for *_, weight in G.edges(data="weight"))


def test_no_node_or_edge_of_a_shrunk_graph_can_go():
    def fails(G):
        return nx.is_bipartite(G) and greedy_colours(G) > 2

    G = smallest(graphs(), fails)
    parts = itertools.chain((([v], []) for v in G), (([], [e]) for e in G.edges))
    assert not any(fails(nx.restricted_view(G, *part)) for part in parts)


def has_triangle(G):
    return any(nx.triangles(nx.Graph(G)).values())


def is_odd_without_triangle(G):
    return not has_triangle(G) and not nx.is_bipartite(G)


@pytest.mark.parametrize(
    ("options", "fails", "size"),
    [
        ({}, is_odd_without_triangle, (5, 5)),
        ({"connected": True, "planar": True}, is_odd_without_triangle, (5, 5)),
        ({"bipartite": True}, lambda G: not nx.is_planar(G), (6, 9)),
        ({"min_components": 3}, has_triangle, (5, 3)),
        ({"min_nodes": 8, "max_components": 2}, has_triangle, (8, 7)),
        ({"max_nodes": 40, "weights": st.floats()}, has_triangle, (3, 3)),
        ({"max_nodes": 1000, "connected": True}, has_triangle, (3, 3)),
        (
            {"create_using": nx.DiGraph, "strongly_connected": True},
            has_triangle,
            (3, 3),
        ),
        ({"create_using": nx.MultiDiGraph, "acyclic": True}, has_triangle, (3, 3)),
    ],
)
def test_failure_shrinks_within_the_options(options, fails, size):
    G = smallest(graphs(**options), fails)
    assert (len(G), G.size()) == size


@needs_recent_hypothesis
def test_nodes_that_are_too_many_to_be_listed_can_go():
    G = smallest(graphs(max_nodes=1000), lambda G: len(G) > 210)
    assert (len(G), G.size()) == (211, 0)


def test_node_and_edge_keep_their_data_while_the_others_go():
    rows = st.fixed_dictionaries({"a": st.integers(0, 99), "b": st.text()})

    def fails(G):
        return any(
            G.nodes[u]["a"] > 90 and a > 80 and len(v) > 1
            for u, v, a in G.edges(data="a")
        )

    strategy = graphs(nx.DiGraph, labels=st.text(), node_data=rows, edge_data=rows)
    G = smallest(strategy, fails)
    assert dict(G.nodes(data="a")) == {"": 91, "00": 0}
    assert list(G.edges(data=True)) == [("", "00", {"a": 81, "b": ""})]


def test_graph_shrinks_before_another_argument():
    both = st.tuples(
        graphs(weights=st.integers(0, 9)), st.lists(st.integers(), min_size=1)
    )
    G, numbers = smallest(both, lambda pair: has_triangle(pair[0]) and pair[1][-1] > 5)
    assert (len(G), G.size(), numbers) == (3, 3, [6])
