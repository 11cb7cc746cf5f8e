"""Random spanning trees."""

import hashlib
import math
import random
from collections import Counter
from fractions import Fraction
from itertools import islice

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chisquare

import sgbnx
from examples_of import connected_graphs, of_any_class, with_weights
from sgbnx.core.trees.sampling import _walks
from support import all_trees, exact_weights

SAMPLES = 60_000
LEVEL = 1e-4


def sample(G, count=SAMPLES, **options):
    return list(islice(sgbnx.random_spanning_trees(G, **options), count))


def p_value(trees, G, root=None, weight="w"):
    odds = {t: math.prod(exact_weights(G, t, weight)) for t in all_trees(G, root)}
    odds = {tree: each for tree, each in odds.items() if each}
    found, total = Counter(map(frozenset, trees)), sum(odds.values())
    assert found.keys() <= odds.keys()
    expected = [float(len(trees) * each / total) for each in odds.values()]
    assert min(expected) > 5
    return chisquare([found[tree] for tree in odds], expected).pvalue


def weighted(G, weights):
    for row, weight in zip(G.edges.values(), weights, strict=False):
        row["w"] = weight
    return G


HOUSE = [(0, 1), (0, 2), (1, 3), (2, 3), (2, 4), (3, 4)]
# Two blocks, a bridge of two edges between them, and a loop.
CHAIN = ["ab", "bc", "ca", "ab", "cd", "cd", "de", "ef", "fd", "ee"]
CASES = {
    "no weights": nx.Graph(HOUSE),
    "floats, some missing": weighted(nx.Graph(HOUSE), [0.5, 2.25, 3.0, 0.7]),
    "a zero": weighted(nx.complete_graph(4), [0, 1, 2, 3, 0.5, 1]),
    "blocks": weighted(nx.MultiGraph(map(tuple, CHAIN)), [1, 2, 3, 1, 2, 5, 1, 2]),
    "huge floats": weighted(nx.Graph(HOUSE), [k * 2.5e307 for k in range(2, 8)]),
    "huge ints": weighted(nx.Graph(HOUSE), [k * 10**400 for k in range(2, 8)]),
    "tiny": weighted(nx.Graph(HOUSE), [Fraction(k, 10**400) for k in range(2, 8)]),
    "light bridge": weighted(
        nx.barbell_graph(3, 0), [1, 2, 1, 1e-300, 1e99, 1e99, 2e99]
    ),
    "directed": weighted(nx.complete_graph(4, nx.DiGraph), [1, 2, 0, 1, 3, 0.5, 2, 2]),
    "directed blocks": weighted(
        nx.MultiGraph(map(tuple, CHAIN)).to_directed(), [1, 3, 2]
    ),
}


@pytest.mark.parametrize("weight", ["w", None])
@pytest.mark.parametrize("G", CASES.values(), ids=CASES)
def test_chances_follow_the_product_of_the_weights(G, weight):
    root = list(G)[1]
    assert p_value(sample(G, weight=weight, root=root, seed=1), G, root, weight) > LEVEL


def test_planted_bias_fails_the_same_test():
    G = CASES["no weights"]
    assert p_value(sample(weighted(G.copy(), [1.15]), weight="w", seed=1), G) < LEVEL


def test_first_trees_of_neighbouring_seeds_are_uniform():
    G = nx.complete_graph(4)
    assert p_value([sample(G, 1, seed=seed)[0] for seed in range(1500)], G) > LEVEL


def test_consecutive_trees_are_independent():
    trees = sample(nx.cycle_graph(5), seed=2)
    pairs = Counter(zip(trees[::2], trees[1::2], strict=True))
    assert len(pairs) == 25
    assert chisquare(list(pairs.values())).pvalue > LEVEL


@given(
    with_weights(
        of_any_class(max_nodes=5, max_edges=8).filter(len)
        | connected_graphs(nx.MultiDiGraph, max_nodes=4),
        st.sampled_from([0, 0.0, 1, 2.5]),
    )
)
def test_samples_are_trees_of_positive_weight_or_none_exists(G):
    root = next(iter(G))
    possible = {tree for tree in all_trees(G, root) if all(exact_weights(G, tree))}
    trees = sample(G, 20, weight="w", root=root, seed=0)
    assert set(map(frozenset, trees)) <= possible
    assert len(trees) == (20 if possible else 0)


@pytest.mark.parametrize(
    ("weight", "digest"), [(None, "e92d65bc5ebbb860"), ("w", "2e24c72ed6bb2df7")]
)
def test_seed_gives_the_same_trees_on_every_machine(weight, digest):
    G = weighted(nx.grid_2d_graph(6, 6), [0.1 * k for k in range(1, 50)])
    text = repr(sample(G, 2000, weight=weight, seed=-314159))
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == digest


def test_seed_may_be_a_generator_or_none():
    G = nx.complete_graph(9)
    for make in random.Random, np.random.default_rng, np.random.RandomState:
        first, same, other = (sample(G, 5, seed=make(seed)) for seed in (1, 1, 2))
        assert first == same != other
    assert sample(G, 5) != sample(G, 5)


def test_slow_walk_is_warned_of_once_and_goes_on(monkeypatch):
    monkeypatch.setattr(_walks, "_PATIENCE", 10**5)
    G = weighted(nx.cycle_graph(4), [1, 1e-7, 1e-7, 1])
    with pytest.warns(sgbnx.SGBWarning, match="far lighter") as caught:
        [tree] = sample(G, 1, weight="w", seed=1)
    assert (len(caught), {(0, 1), (2, 3)} < set(tree)) == (1, True)
    assert len(sample(nx.cycle_graph(4), 10**5, seed=1)) == 10**5  # and no warning
