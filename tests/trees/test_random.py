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
from sgbnx.core.trees.sampling import _unwinding, _walks
from support import all_trees, exact_weights, spans
from workloads import chow_liu_scores

SAMPLES = 60_000
LEVEL = 1e-4


def sample(G, count=SAMPLES, **options):
    return list(islice(sgbnx.random_spanning_trees(G, **options), count))


def p_value(trees, G, root=None, weight="w", least=0):
    odds = {t: math.prod(exact_weights(G, t, weight)) for t in all_trees(G, root)}
    least *= max(odds.values())
    odds = {tree: each for tree, each in odds.items() if each > least}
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
    "equal": weighted(nx.Graph(HOUSE), [1]),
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
    G = CASES["equal"]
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
    ("weight", "digest"), [(None, "1e2b069549a4c16d"), ("w", "2295f692b9fd541a")]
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


def test_trees_without_a_seed_follow_the_global_random():
    G, found = nx.complete_graph(9), []
    for seed in 1, 1, 2:
        random.seed(seed)
        found.append(sample(G, 5))
    assert found[0] == found[1] != found[2]


def test_every_bit_of_a_seed_matters():
    G = nx.complete_graph(9)
    assert len({tuple(sample(G, 3, seed=1 << bit)) for bit in range(64)}) == 64


@pytest.mark.parametrize("gap", [1, 2])
def test_first_trees_of_neighbouring_seeds_are_independent(gap):
    G = nx.cycle_graph(4)
    trees = [sample(G, 1, seed=seed)[0] for seed in range(4000)]
    pairs = Counter(zip(trees[::4], trees[gap::4], strict=True))
    assert len(pairs) == 16
    assert chisquare(list(pairs.values())).pvalue > LEVEL


def set_budget(monkeypatch, steps):
    """Let each block have so many steps, and return those that stall."""
    stalled, eliminate = [], _unwinding.eliminate
    monkeypatch.setattr(_walks, "_PLANNING", steps)
    monkeypatch.setattr(_walks, "_PLANNING_AN_ARC", 0)
    monkeypatch.setattr(_walks, "_AN_ARC", 0)
    monkeypatch.setattr(_unwinding, "_PRODUCTS", math.inf)
    monkeypatch.setattr(_unwinding, "_ENTRIES", math.inf)
    monkeypatch.setattr(
        _unwinding, "eliminate", lambda *given: stalled.append(1) or eliminate(*given)
    )
    return stalled


@pytest.mark.parametrize("weight", ["w", None])
@pytest.mark.parametrize(
    "G",
    [*CASES.values(), weighted(nx.complete_graph(5), [1, 2, 3] * 4)],
    ids=[*CASES, "K5"],
)
def test_elimination_gives_the_same_chances_as_walks(monkeypatch, G, weight):
    stalled, root = set_budget(monkeypatch, 0), list(G)[1]
    trees = sample(G, weight=weight, roots=[root], seed=1)
    assert 0 < len(stalled) <= 3  # once for each block
    assert p_value(trees, G, root, weight) > LEVEL


@pytest.mark.parametrize(("name", "steps"), [("equal", 5), ("blocks", 2)])
def test_budget_that_is_hit_half_the_time_adds_no_bias(monkeypatch, name, steps):
    G, stalled = CASES[name], set_budget(monkeypatch, steps)
    seeds, trees = random.Random(1), {False: [], True: []}
    for _ in range(6000):
        stalled.clear()
        [tree] = sample(G, 1, weight="w", roots=list(G)[:1], seed=seeds)
        trees[bool(stalled)].append(tree)
    assert 2000 < len(trees[True]) < 4000
    assert min(p_value(some, G) for some in trees.values()) > LEVEL


STALLING = weighted(nx.Graph([(0, 1), (2, 3), (1, 2), (0, 3)]), [1e13, 1, 2, 1e13])


def test_walks_that_stall_are_dropped():
    assert p_value(sample(STALLING, weight="w", seed=1), STALLING, least=1e-9) > LEVEL


def test_only_the_block_that_stalls_is_eliminated(monkeypatch):
    sizes, eliminate = [], _unwinding.eliminate
    monkeypatch.setattr(
        _unwinding, "eliminate", lambda a, *b: sizes.append(a.n) or eliminate(a, *b)
    )
    G = nx.compose(STALLING, nx.relabel_nodes(nx.hypercube_graph(11), {(0,) * 11: 0}))
    assert all(spans(G, t) for t in sample(G, 9, weight="w", roots=[0], seed=1))
    assert sizes == [4]


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("spread", [3, 30, 900, 1e11])
def test_edges_come_as_often_as_their_probabilities_say(spread, directed):
    G, rng = nx.gnm_random_graph(40, 300, 1, directed), random.Random(1)
    for row in G.edges.values():
        row["s"] = spread * rng.choice([-1, 0, 0, 0, 0, 1]) + rng.random()
    assert_usual_frequencies(G, root=0, log_weight="s")


def test_chow_liu_scores_are_drawn_from():
    assert_usual_frequencies(chow_liu_scores(), log_weight="score")


def assert_usual_frequencies(G, count=20_000, **options):
    trees = sample(G, count, seed=1, **options)
    assert all(spans(G, tree, 0) for tree in trees[:50])
    found = Counter(edge for tree in trees for edge in tree)
    for edge, chance in sgbnx.spanning_edge_probabilities(G, **options).items():
        assert abs(found[edge] - count * chance) < 1.5 + 5 * math.sqrt(
            count * chance * (1 - chance)
        )


def test_seed_gives_the_same_trees_by_elimination():
    text = repr(sample(chow_liu_scores(), 2000, log_weight="score", seed=2**31 + 1))
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "8faa908d0ee0b11a"


def test_tree_that_is_slow_in_both_ways_is_warned_of_once(monkeypatch):
    monkeypatch.setattr(_walks, "STEPS", 1000)
    monkeypatch.setattr(_walks, "_VERY_LONG", 10_000)
    with pytest.warns(sgbnx.SGBWarning, match="taking very long") as caught:
        [tree] = sample(STALLING, 1, weight="w", roots=[0], seed=1)
    assert (len(caught), {(0, 1), (2, 3)} < set(tree)) == (1, True)


def batched(G, count, **options):
    batches = sgbnx.random_spanning_tree_batches(G, **options)
    return list(islice(batches, count))


@given(st.data(), st.integers(1, 40), st.booleans(), st.sampled_from(["w", None]))
def test_batches_have_the_trees_of_the_same_seed(data, size, packed, weight):
    G = data.draw(with_weights(of_any_class().filter(len), st.integers(0, 3)))
    edges = data.draw(st.permutations(list(G.edges)))
    include, exclude = (edges[i : i + data.draw(st.integers(0, 2))] for i in (0, 2))
    options = {"roots": list(G)[: data.draw(st.integers(1, 2))], "seed": 5}
    options |= {"include": include, "exclude": exclude, "weight": weight}
    trees = sample(G, 3 * size, **options)
    batches = batched(G, 3, size=size, packed=packed, **options)
    assert [len(batch) for batch in batches] == [size] * (len(trees) // size)
    assert all(batch.dtype == (np.uint8 if packed else bool) for batch in batches)
    rows = [[edge in tree for edge in G.edges] for tree in trees]
    if packed:
        rows = [
            np.packbits(np.array(r, bool), bitorder="little").tolist() for r in rows
        ]
    assert [row for batch in batches for row in batch.tolist()] == rows


@pytest.mark.parametrize("directed", [False, True])
def test_columns_of_records_are_the_edges_of_their_graph(directed):
    g = sgbnx.core.random_graph(9, 60, 1, True, directed, max_len=9, seed=1)
    G = sgbnx.to_networkx(g)
    options = {
        "root": 0,
        "weight": "weight",
        "seed": 1,
        "include": [min(G.edges(0, keys=True), key=lambda e: e[1] == 0)],
    }
    [batch] = batched(g, 1, **options)
    rows = [[edge in tree for edge in G.edges] for tree in sample(g, 1024, **options)]
    assert batch.tolist() == rows
    assert (sgbnx.batch_parents(batch, g, root=0).parents[:, 1:] >= 0).all()


@pytest.mark.parametrize("size", [1, 7, 300])
def test_batches_follow_the_seed_where_walks_stall(size):
    G, options = chow_liu_scores(), {"log_weight": "score", "seed": 2}
    rows = np.concatenate(batched(G, 2100 // size, size=size, **options))
    trees = sample(G, 2100, **options)
    assert rows.tolist() == [[edge in tree for edge in G.edges] for tree in trees]


def test_batch_of_long_rows_stays_within_64_mib():
    G = nx.MultiGraph([(0, 1)] * 70_000)
    assert batched(G, 1)[0].shape == (2**26 // 70_000, 70_000)
