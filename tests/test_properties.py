"""The two central properties. This file needs no other, so it can be copied."""

from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sgbnx
from sgbnx.strategies import graphs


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


# The bounds on edges keep the trees to tens of thousands.
@pytest.mark.parametrize(
    "strategy",
    [
        graphs(nx.MultiGraph, self_loops=True, max_edges=20),
        graphs(nx.MultiGraph, connected=True, min_nodes=5, min_edges=15, max_edges=21),
    ],
    ids=["any", "many trees"],
)
@settings(deadline=None)
@given(data=st.data())
def test_count_equals_kirchhoff_determinant(strategy, data):
    G = data.draw(strategy)
    trees = [frozenset(tree) for tree in sgbnx.spanning_trees(G)]
    assert len(trees) == len(set(trees)) == kirchhoff(G)
    assert len(trees) == sgbnx.number_of_spanning_trees(G)
    for tree in trees[:: len(trees) // 20 + 1]:
        assert len(tree) == len(G) - 1
        assert len(G) == 1 or nx.is_tree(nx.MultiGraph(tree))


@pytest.mark.parametrize("method", ["union-find", "walk"])
@pytest.mark.parametrize(
    "label", [int, lambda v: v * 10**12, str], ids=["dense", "sparse", "text"]
)
@settings(deadline=None)
@given(
    graphs(nx.MultiGraph, self_loops=True, max_nodes=70, min_components=6),
    st.randoms(use_true_random=True),
)
def test_gad_equals_connected_components(method, label, G, random):
    """The edges come in any order and direction, and in chunks of any size."""
    G = nx.relabel_nodes(G, label)
    edges = [tuple(random.sample(edge, 2)) for edge in G.edges()]
    random.shuffle(edges)
    found = sgbnx.decompose([], nodes=nx.isolates(G), method=method)
    size = random.randint(1, 40)
    for start in range(0, len(edges), size):
        found.add_edges(edges[start : start + size])
    expected = list(nx.connected_components(G))
    assert set(map(frozenset, found)) == set(map(frozenset, expected))
    assert sorted(found.sizes()) == sorted(map(len, expected))
    assert len(found) == len(expected)
