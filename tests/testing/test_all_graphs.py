"""`all_graphs` has each isomorphism class once."""

from collections import Counter
from itertools import combinations, combinations_with_replacement, permutations, product

import networkx as nx
import pytest

import sgbnx
from sgbnx.testing import all_graphs
from support import CLASSES

OEIS = {  # from 0 nodes on
    "A000088": (nx.Graph, {}, [1, 1, 2, 4, 11, 34, 156, 1044]),
    "A001349": (nx.Graph, {"connected": True}, [0, 1, 1, 2, 6, 21, 112]),
    "A000273": (nx.DiGraph, {}, [1, 1, 3, 16, 218]),
    "A000666": (nx.Graph, {"self_loops": True}, [1, 2, 6, 20, 90, 544]),
    "A003087": (nx.DiGraph, {"acyclic": True}, [1, 1, 2, 6, 31, 302]),
}


@pytest.mark.parametrize("sequence", OEIS)
def test_counts_are_those_of_the_oeis(sequence):
    """For NetworkX, unlike the OEIS, the graph without nodes is not connected."""
    cls, options, counts = OEIS[sequence]
    found = all_graphs(cls, min_nodes=0, max_nodes=len(counts) - 1, **options)
    sizes = [(len(G), G.size()) for G in found]
    assert sizes == sorted(sizes)
    assert Counter(n for n, _ in sizes) == +Counter(dict(enumerate(counts)))


@pytest.mark.parametrize(
    ("options", "fits"),
    [
        ({"bipartite": True}, nx.is_bipartite),
        ({"planar": True, "min_edges": 9}, lambda G: G.size() > 8 and nx.is_planar(G)),
        ({"acyclic": True, "connected": True}, nx.is_tree),
        (
            {"min_components": 2, "max_components": 3, "max_edges": 5},
            lambda G: nx.number_connected_components(G) in (2, 3) and G.size() < 6,
        ),
    ],
)
def test_options_choose_what_they_would_from_the_atlas(options, fits):
    def degrees(graphs):
        return Counter(tuple(nx.degree_histogram(G)) for G in graphs)

    atlas = [G for G in nx.graph_atlas_g() if 0 < len(G) <= 6 and fits(G)]
    assert degrees(all_graphs(max_nodes=6, **options)) == degrees(atlas)


@pytest.mark.parametrize("cls", CLASSES)
def test_classes_are_those_of_all_labelled_graphs(cls):
    def least_form(edges):
        end = tuple if cls().is_directed() else sorted
        return min(
            tuple(sorted(tuple(end((p[u], p[v]))) for u, v in edges))
            for p in permutations(range(3))
        )

    choose = combinations_with_replacement if cls().is_multigraph() else combinations
    pairs = {tuple(least) for least in product(range(3), repeat=2)}
    pairs = [(u, v) for u, v in pairs if u <= v or cls().is_directed()]
    expected = {least_form(edges) for m in range(5) for edges in choose(pairs, m)}
    found = list(
        all_graphs(cls, min_nodes=3, max_nodes=3, self_loops=True, max_edges=4)
    )
    assert {(type(G), *G) for G in found} == {(cls, 0, 1, 2)}
    assert sorted(least_form(G.edges()) for G in found) == sorted(expected)


def test_strongly_connected_digraphs_are_those_that_networkx_finds():
    every = all_graphs(nx.DiGraph, max_nodes=4)
    strong = all_graphs(nx.DiGraph, max_nodes=4, strongly_connected=True)
    assert [G.edges for G in strong] == [
        G.edges for G in every if nx.is_strongly_connected(G)
    ]


def test_many_nodes_can_have_a_few_edges():
    assert (
        len(list(all_graphs(min_nodes=20, max_nodes=20, max_edges=3))) == 1 + 1 + 2 + 5
    )


def test_change_to_a_graph_does_not_reach_the_next():
    sizes = []
    for G in all_graphs(max_nodes=3):
        sizes.append(G.size())
        G.add_edge("a", "b")
    assert sizes == [0, 0, 1, 0, 1, 2, 3]


@pytest.mark.parametrize(
    ("cls", "options"),
    [
        (nx.Graph, {"max_nodes": 10}),
        (nx.Graph, {"max_nodes": 10**15}),
        (nx.Graph, {"min_nodes": 10**15, "max_nodes": 10**15, "max_edges": 0}),
        (nx.Graph, {"min_nodes": 500, "max_nodes": 500}),
        (nx.Graph, {"max_nodes": 30, "max_edges": 15}),
        (nx.Graph, {"max_nodes": 20, "acyclic": True}),
        (nx.Graph, {"max_nodes": 13, "bipartite": True}),
        (nx.Graph, {"max_nodes": 11, "planar": True}),
        (nx.DiGraph, {"max_nodes": 6}),
        (nx.DiGraph, {"max_nodes": 8, "acyclic": True}),
        (nx.MultiGraph, {"max_nodes": 6, "max_edges": 30}),
        (nx.MultiGraph, {"max_nodes": 2, "max_edges": 10**12}),
    ],
)
def test_hours_of_work_are_refused_at_the_call(cls, options):
    with pytest.raises(sgbnx.SGBError, match="might take hours"):
        all_graphs(cls, **options)


@pytest.mark.parametrize(
    ("cls", "options"),
    [
        (nx.Graph, {"max_nodes": 8}),
        (nx.Graph, {"max_nodes": 12, "acyclic": True}),
        (nx.Graph, {"max_nodes": 9, "bipartite": True}),
        (nx.DiGraph, {"max_nodes": 5}),
        (nx.DiGraph, {"max_nodes": 6, "acyclic": True}),
    ],
)
def test_work_of_a_minute_is_begun(cls, options):
    assert len(next(all_graphs(cls, **options))) == 1
