"""The exact number of spanning trees."""

import math
import random
from itertools import islice
from unittest import mock

import flint
import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs
from sgbnx.core.trees.counting import _determinant, _elimination
from support import all_trees, exact_weights


def primes(count):
    found = list(_elimination._primes_below(2**31))
    while len(found) < count:
        found += _elimination._primes_below(found[-1] - 3)
    return found


FIRST_PRIMES = primes(20)


def by_flint(G, root):
    place = {v: i for i, v in enumerate(v for v in G if v != root)}
    minor = flint.fmpz_mat(len(place), len(place))
    for u, v, weight in G.to_directed().edges(data="w"):
        if v != root and u != v:
            minor[place[v], place[v]] += weight
            if u != root:
                minor[place[u], place[v]] -= weight
    return int(minor.det())


def weighted(G, weights, seed):
    rng = random.Random(seed)
    nx.set_edge_attributes(G, {edge: rng.choice(weights) for edge in G.edges}, "w")
    return G


WEIGHTS = {
    "ones": [1],
    "zeros": [0, 0, 1],
    "signs": [-1, 1],
    "large": [-(10**30), 2**63, 7],
    "unlucky": [1, -1, *FIRST_PRIMES[:3], FIRST_PRIMES[0] - 1],
    "all unlucky": [1, math.prod(FIRST_PRIMES), *FIRST_PRIMES],
}


@given(
    st.integers(2, 24),
    st.floats(0.1, 1),
    st.booleans(),
    st.sampled_from(list(WEIGHTS.values())),
    st.integers(0, 2**32),
)
@pytest.mark.parametrize("lifting", [False, True])
def test_count_equals_flints_determinant(lifting, n, density, directed, weights, seed):
    def pays(_, factors, __):
        return lifting and (factors.determinants > 0).any()

    G = weighted(nx.gnp_random_graph(n, density, seed, directed), weights, seed)
    with mock.patch.object(_determinant, "_lifting_pays", pays):
        assert sgbnx.number_of_spanning_trees(G, root=0, weight="w") == by_flint(G, 0)


@pytest.mark.parametrize("directed", [False, True])
def test_well_mixed_graph_is_factored_once(monkeypatch, directed):
    spy = mock.Mock(wraps=_elimination.Factorization)
    monkeypatch.setattr(_elimination, "Factorization", spy)
    G = weighted(nx.gnm_random_graph(500, 7000, 1, directed), [1, 2], seed=1)
    assert sgbnx.number_of_spanning_trees(G, root=0, weight="w") == by_flint(G, 0)
    assert spy.call_count == 1


@pytest.mark.parametrize("avx2", {False, _elimination._AVX2})
@pytest.mark.parametrize("weights", ["ones", "signs"])
@pytest.mark.parametrize(
    "G",
    [
        nx.gnp_random_graph(140, 0.7, seed=1),
        nx.gnp_random_graph(140, 0.7, seed=1, directed=True),
        nx.gnm_random_graph(200, 900, seed=1),
        nx.convert_node_labels_to_integers(nx.grid_2d_graph(12, 12)),
    ],
    ids=str,
)
def test_count_of_a_larger_graph_equals_flints(monkeypatch, G, weights, avx2):
    monkeypatch.setattr(_elimination, "_AVX2", avx2)
    G = weighted(G.copy(), WEIGHTS[weights], seed=2)
    assert sgbnx.number_of_spanning_trees(G, root=0, weight="w") == by_flint(G, 0)


def test_prime_that_divides_a_pivot_is_not_trusted():
    """Each entry of the first column is zero for one prime or the other."""
    p, q = FIRST_PRIMES[:2]
    G = nx.DiGraph()
    G.add_weighted_edges_from([(0, 1, p - q), (2, 1, q), (0, 2, 3), (1, 2, 5)], "w")
    count = sgbnx.number_of_spanning_trees(G, root=0, weight="w")
    assert count == (p - q) * 3 + (p - q) * 5 + 3 * q


def test_moduli_are_primes():
    moduli = primes(3000)
    assert len(set(moduli)) == 3000
    assert all(flint.fmpz(p).is_prime() for p in moduli)


def lucas(n):
    a, b = 2, 1
    for _ in range(n):
        a, b = b, a + b
    return a


@pytest.mark.parametrize(
    ("G", "trees"),
    [
        (nx.complete_graph(150), 150**148),
        (nx.complete_bipartite_graph(30, 200), 30**199 * 200**29),
        (nx.wheel_graph(1001), lucas(2000) - 2),
        (nx.cycle_graph(20_000), 20_000),
        (nx.lollipop_graph(9, 20_000), 9**7),
        (
            nx.hypercube_graph(7),
            math.prod((2 * k) ** math.comb(7, k) for k in range(1, 8)) // 2**7,
        ),
    ],
    ids=["complete", "bipartite", "wheel", "cycle", "lollipop", "hypercube"],
)
def test_count_obeys_closed_forms(G, trees):
    assert sgbnx.number_of_spanning_trees(G) == trees


@given(
    st.sampled_from([nx.MultiGraph, nx.MultiDiGraph]).flatmap(
        lambda cls: connected_graphs(cls, max_nodes=5, max_edges=11)
    ),
    st.sampled_from([st.integers(-2, 2), st.fractions(-2, 2), st.floats(-9, 9)]),
    st.data(),
)
def test_weighted_count_is_the_sum_over_all_trees(G, weights, data):
    for row in G.edges.values():
        row["w"] = data.draw(weights)
    root = data.draw(st.sampled_from(list(G)))
    expected = sum(math.prod(exact_weights(G, tree)) for tree in all_trees(G, root))
    kind = next((type(row["w"]) for row in G.edges.values()), int)
    if kind is float and abs(expected) < 2.0**-1022 and float(expected) != expected:
        with pytest.raises(sgbnx.SGBError, match="too small for a float"):
            sgbnx.number_of_spanning_trees(G, root=root, weight="w")
        return
    count = sgbnx.number_of_spanning_trees(G, root=root, weight="w")
    assert (count, type(count)) == (kind(expected), kind)


def test_count_survives_zeros_on_the_diagonal():
    G = nx.Graph()
    G.add_weighted_edges_from([(0, 1, -1), (0, 2, -1), (1, 2, 1)])
    assert sgbnx.number_of_spanning_trees(G, weight="weight") == 1 - 1 - 1


def test_count_takes_numpy_weights_and_missing_ones():
    G = nx.path_graph(4)
    G[0][1]["w"] = G[1][2]["w"] = np.int64(2**62)
    count = sgbnx.number_of_spanning_trees(G, weight="w")
    assert (count, type(count)) == (2**124, int)


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ([1e308, 10], r"exp\(711.49.*too large"),
        ([-1e308, 10], r"-exp\(711.49.*too large"),
        ([1e-200, 1e-200], r"exp\(-921.03.*too small"),
        ([1e-200, 1e-120], r"exp\(-736.82.*too small"),
    ],
)
def test_count_beyond_the_floats_is_refused_for_the_logarithm(weights, message):
    G = nx.Graph((i, i + 1, {"w": weight}) for i, weight in enumerate(weights))
    with pytest.raises(sgbnx.SGBError, match=f"{message}.*log_number_of_spanning"):
        sgbnx.number_of_spanning_trees(G, weight="w")


@pytest.mark.parametrize("weight", [0.0, 5e-324])
def test_tiny_count_that_is_exact_draws_no_warning(weight):
    G = nx.Graph([(0, 1, {"w": weight})])
    assert sgbnx.number_of_spanning_trees(G, weight="w") == weight


def test_count_is_not_guessed_when_the_primes_run_out(monkeypatch):
    usual = _determinant.factorizations
    monkeypatch.setattr(_determinant, "factorizations", lambda *a: islice(usual(*a), 1))
    with pytest.raises(sgbnx.SGBError, match="too many to compute"):
        sgbnx.number_of_spanning_trees(nx.grid_2d_graph(20, 20))
