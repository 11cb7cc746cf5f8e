"""Each edge's chance to be in a random tree, and logarithms as weights."""

import hashlib
import math
import random
from decimal import MAX_EMAX, MIN_EMIN, Decimal, localcontext

import flint
import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs, with_weights
from sgbnx import strategies
from support import all_trees, exact_weights

small_graphs = (
    connected_graphs(max_nodes=6, max_edges=10)
    | connected_graphs(nx.MultiDiGraph, max_nodes=4)
    | strategies.graphs(
        nx.MultiDiGraph, max_nodes=5, max_edges=11, strongly_connected=True
    )
)


def assert_shares(G, odds, **options):
    if not (total := sum(odds.values())):
        with pytest.raises(nx.NetworkXError, match="no spanning tree of positive"):
            sgbnx.spanning_edge_probabilities(G, **options)
        return
    found = sgbnx.spanning_edge_probabilities(G, **options)
    assert list(found) == list(G.edges)
    assert all(type(chance) is float and 0 <= chance <= 1 for chance in found.values())
    shares = [float(sum(odds[t] for t in odds if e in t) / total) for e in G.edges]
    assert list(found.values()) == pytest.approx(shares, rel=0, abs=1e-13)


@given(
    with_weights(
        small_graphs,
        st.integers(0, 3),
        st.floats(0, allow_infinity=False),
        st.builds(lambda k, e: k * 10**e, st.integers(1, 3), st.sampled_from([0, 400])),
    )
)
def test_probability_is_the_share_of_the_trees_that_have_the_edge(G):
    root = next(iter(G))
    odds = {tree: math.prod(exact_weights(G, tree)) for tree in all_trees(G, root)}
    assert_shares(G, odds, weight="w", root=root)


def around(*centres):
    return st.builds(float.__add__, st.sampled_from(centres), st.floats(-2, 2))


@given(
    with_weights(
        small_graphs,
        around(-900.0, 0.0, 900.0),
        around(-math.inf, -88.0, 0.0, 88.0, 177.0),
        around(-9e11, 0.0, 4.5e11, 9e11),
        st.integers(-3, 3),
        st.floats(-1e12, 1e12),
    )
)
def test_log_weights_serve_however_far_apart_they_are(G):
    options = {"log_weight": "w", "root": next(iter(G))}
    with localcontext(prec=50, Emin=MIN_EMIN, Emax=MAX_EMAX):
        odds = {
            tree: Decimal(sum(Decimal(G.edges[e].get("w", 0)) for e in tree)).exp()
            for tree in all_trees(G, options["root"])
        }
        assert_shares(G, odds, **options)
        expected = float(Decimal(sum(odds.values())).ln())
    found = sgbnx.log_number_of_spanning_trees(G, **options)
    assert found == pytest.approx(expected, rel=1e-13, abs=1e-13)


@pytest.mark.parametrize("bits", [0, 20, 130, 600])
@pytest.mark.parametrize(
    "G",
    [
        nx.convert_node_labels_to_integers(nx.grid_2d_graph(6, 6)),
        nx.complete_graph(20),
        nx.gnm_random_graph(30, 170, seed=1, directed=True),
    ],
    ids=str,
)
def test_probabilities_agree_with_an_exact_inverse(G, bits):
    G, rng = G.copy(), random.Random(bits)
    for row in G.edges.values():
        row["w"] = rng.randint(1, 9) << bits * rng.choice([0, 1, 1, 1, 2])
    laplacian = flint.fmpq_mat(len(G), len(G))
    for u, v, weight in G.to_directed().edges(data="w"):
        if v:
            laplacian[v, v] += weight
            laplacian[u, v] -= weight * bool(u)
    laplacian[0, 0] = 1
    inverse = laplacian.inv()
    expected = {}
    for u, v, weight in G.to_directed().edges(data="w"):
        chance = weight * (inverse[v, v] - inverse[v, u]) * bool(v)
        expected[u, v] = int(chance.p) / int(chance.q)
    if not G.is_directed():
        expected = {(u, v): expected[u, v] + expected[v, u] for u, v in G.edges}
    found = sgbnx.spanning_edge_probabilities(G, weight="w", root=0)
    assert found == pytest.approx(expected, rel=0, abs=1e-13)


def test_edges_of_a_large_torus_are_all_alike():
    chances = sgbnx.spanning_edge_probabilities(nx.grid_2d_graph(120, 120, True))
    expected = (120**2 - 1) / (2 * 120**2)
    assert np.abs(np.array(list(chances.values())) - expected).max() < 1e-12


def test_log_weights_of_other_types_serve():
    G = nx.Graph([(0, 1, {"w": np.float32(1)}), (1, 2, {"w": Decimal(1)}), (0, 2)])
    G.add_edge(0, 0, w=np.float32("-inf"))
    found = sgbnx.log_number_of_spanning_trees(G, log_weight="w")
    assert found == pytest.approx(math.log(math.e**2 + 2 * math.e))


@pytest.mark.parametrize(
    ("cls", "digest"),
    [(nx.Graph, "d5ec554e4517a217"), (nx.DiGraph, "5ef3bcb8eb3cb9dd")],
)
def test_elimination_rounds_alike_on_every_machine(cls, digest):
    """Seeded trees come from it. A fused multiply-add would change the last bits."""
    G = cls(nx.grid_2d_graph(9, 9))
    for i, row in enumerate(G.edges.values()):
        row["w"] = (i % 49 + 1) / 10
    text = repr(sgbnx.spanning_edge_probabilities(G, weight="w", root=(0, 0)))
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == digest
