"""Awkward graphs have each feature, and shrink to the one that matters."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from examples_of import smallest
from sgbnx.strategies import graphs
from support import CLASSES


def weights(G):
    return [w for *_, w in G.edges(data="weight")]


def features(G):
    own = {v: v for v in G}
    found = {
        "labels": set(G) != set(range(len(G))),
        "text": any(isinstance(v, str) for v in G),
        "tuples": any(isinstance(v, tuple) for v in G),
        "mixed": len(set(map(type, G))) > 1,
        "falsy": any(not v and v != 0 for v in G),
        "like an edge": any(isinstance(v, tuple) and v and G.has_edge(*v) for v in G),
        "twins": any(v is not own[v] for u in G for v in G[u]),
        "order": set(G) == set(range(len(G))) and list(G) != sorted(G),
        "keys": any(set(G[u][v]) != set(range(len(G[u][v]))) for u, v in G.edges()),
        "missing": None in weights(G),
    }
    return {name for name in found if found[name]}


AWKWARD = graphs(nx.MultiGraph, weights=st.integers(0, 9), awkward=True)


@pytest.mark.parametrize(
    ("feature", "along", "n", "m"),
    [
        ("text", {"labels"}, 1, 0),
        ("tuples", {"labels"}, 1, 0),
        ("mixed", {"labels", "text", "tuples"}, 2, 0),
        ("falsy", {"labels", "text", "tuples"}, 1, 0),
        ("like an edge", {"labels", "tuples", "mixed", "text"}, 3, 1),
        ("twins", {"labels", "text", "tuples"}, 2, 1),
        ("order", set(), 2, 0),
        ("keys", set(), 2, 1),
        ("missing", set(), 2, 1),
    ],
)
def test_failure_keeps_only_the_feature_that_it_needs(feature, along, n, m):
    G = smallest(AWKWARD, lambda G: feature in features(G))
    assert features(G) - along == {feature}
    assert len(G) <= n + 1
    assert G.size() == m


def test_failure_that_needs_no_feature_has_none():
    G = smallest(AWKWARD, lambda G: bool(nx.cycle_basis(nx.Graph(G))))
    assert (features(G), weights(G)) == (set(), [0, 0, 0])


@given(st.sampled_from(CLASSES), st.data())
def test_awkward_graph_keeps_the_options(cls, data):
    rows = st.just({"weight": 2})
    options = {"min_nodes": 5, "max_nodes": 5, "min_edges": 6, "max_edges": 6}
    labels = data.draw(st.sampled_from([None, st.floats(0, 1)]))
    G = data.draw(graphs(cls, edge_data=rows, labels=labels, awkward=True, **options))
    assert (type(G), len(G), weights(G), nx.number_of_selfloops(G)) == (
        cls,
        5,
        [2] * 6,
        0,
    )
    assert labels is None or all(isinstance(v, float) for v in G)
