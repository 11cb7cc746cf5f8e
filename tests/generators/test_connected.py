"""Random connected graphs: their kind, their distribution and their seeds."""

import itertools
import random
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import sgbnx
from sgbnx import core, random_connected_graph
from sgbnx.core.base import cut_range, fast_full
from sgbnx.core.rand import _connected
from support import assert_same_graph, read, restored, saved, written

seeds = st.integers(-(2**63), 2**63 - 1)
UNLIKELY = 1e-4  # the seeds are fixed, so a test that passes always does


@st.composite
def sizes(draw, most=30):
    n = draw(st.integers(1, most))
    return n, draw(st.integers(n - 1, n * (n - 1) // 2))


def edges_of(n, m, seed):
    ends = sgbnx.to_edge_arrays(core.random_connected_graph(n, m, seed=seed))
    return list(zip(ends.sources.tolist(), ends.targets.tolist(), strict=True))


@given(sizes() | st.sampled_from([(300, 299), (300, 400), (2000, 6000)]), seeds)
def test_graph_is_simple_and_connected(size, seed):
    G = random_connected_graph(*size, min_len=-3, max_len=3, seed=seed)
    assert (list(G), G.size()) == (list(range(size[0])), size[1])
    assert nx.is_connected(G)
    assert nx.Graph(G).size() == G.size()
    assert not nx.number_of_selfloops(G)
    assert all(-3 <= weight <= 3 for *_, weight in G.edges(data="weight"))


@pytest.mark.parametrize(("n", "m"), [(4, 3), (5, 4), (5, 5), (5, 7), (4, 5)])
def test_chance_of_a_graph_follows_its_number_of_spanning_trees(n, m):
    """Up to half of all pairs are drawn in one way, and more in another."""
    trees = {}
    for edges in itertools.combinations(itertools.combinations(range(n), 2), m):
        G = nx.empty_graph(n)
        G.add_edges_from(edges)
        if nx.is_connected(G):
            trees[frozenset(edges)] = round(nx.number_of_spanning_trees(G))
    seen = Counter(frozenset(edges_of(n, m, seed)) for seed in range(12_000))
    assert seen.keys() == trees.keys()
    shares = np.array([trees[edges] for edges in seen]) / sum(trees.values())
    assert stats.chisquare(list(seen.values()), shares * seen.total()).pvalue > UNLIKELY


@pytest.mark.parametrize("m", [8, 20])
def test_order_of_the_edges_hides_the_tree(m):
    def first_and_last_span(seed):
        g = core.random_connected_graph(7, m, seed=seed)
        arcs = sorted(
            (arc.index, v.index, arc.tip.index) for v in g.vertices for arc in v.arcs
        )
        edges = [arc[1:] for arc in arcs[::2]]
        trees = nx.Graph(edges[:6]), nx.Graph(edges[-6:])
        return [len(T) == 7 and nx.is_tree(T) for T in trees]

    first, last = np.sum([first_and_last_span(seed) for seed in range(1500)], axis=0)
    assert stats.binomtest(first, first + last).pvalue > UNLIKELY


@pytest.mark.parametrize("step", [1, 2, 2**31, 2**32])
def test_neighbouring_seeds_give_independent_graphs(step):
    pairs = Counter(
        tuple(frozenset(edges_of(4, 3, i + s)) for s in (0, step))
        for i in range(0, 3 * 5000, 3)
    )
    assert len(pairs) == 16 * 16
    assert stats.chisquare(list(pairs.values())).pvalue > UNLIKELY


def test_weights_are_uniform_and_leave_the_edges_alone():
    G = random_connected_graph(500, 6000, min_len=-2, max_len=3, seed=0)
    counts = Counter(weight for *_, weight in G.edges(data="weight"))
    assert sorted(counts) == [-2, -1, 0, 1, 2, 3]
    assert stats.chisquare(list(counts.values())).pvalue > UNLIKELY
    assert list(G.edges) == list(random_connected_graph(500, 6000, seed=0).edges)


@pytest.mark.parametrize("low", [-(2**63), 2**63 - 2**31])
def test_weights_may_lie_at_the_ends_of_64_bits(low):
    G = random_connected_graph(50, 900, min_len=low, max_len=low + 2**31 - 1, seed=low)
    above = [weight - low for *_, weight in G.edges(data="weight")]
    assert 0 <= min(above) < 2**25
    assert 2**31 - 2**25 < max(above) < 2**31
    assert_same_graph(sgbnx.generate(G.name), G)


@pytest.mark.parametrize(
    ("n", "m", "seed", "checksum"),
    [
        (10, 9, 0, 162690637),
        (10, 20, 1, 348433413),
        (10, 40, -1, 693070417),
        (5000, 20_000, 2**40, 214770906),
        (300, 40_000, 7, 835858238),
    ],
)
def test_seed_gives_the_released_bytes(n, m, seed, checksum):
    g = core.random_connected_graph(n, m, max_len=1000, seed=seed)
    assert saved(g).endswith(b"* Checksum %d\n" % checksum)


@given(sizes(8), seeds | st.builds(random.Random, seeds))
def test_name_and_file_give_the_graph_back(size, seed):
    G = random_connected_graph(*size, min_len=-1, max_len=5, seed=seed)
    assert_same_graph(sgbnx.generate(G.name), G)
    assert_same_graph(read(written(G)), G)
    assert restored(written(G)).id == G.name
    sgbnx.random_lengths(G, 1, 9, seed=0)
    assert_same_graph(sgbnx.generate(G.name), G)


def test_create_using_gives_a_simple_graph():
    G = random_connected_graph(9, 12, seed=3, create_using=nx.Graph)
    assert_same_graph(G, nx.Graph(random_connected_graph(9, 12, seed=3)))


@pytest.mark.parametrize(("n", "m"), [(50, 49), (50, 300), (50, 1000), (900, 2000)])
def test_pieces_of_the_work_do_not_change_the_graph(n, m, monkeypatch):
    whole, steps = core.random_connected_graph(n, m, max_len=9, seed=1), []

    def short_pieces(total, size=7):
        steps.append(total)
        return cut_range(total, min(size, 7))

    monkeypatch.setattr(_connected, "cut_range", short_pieces)
    assert core.random_connected_graph(n, m, max_len=9, seed=1) == whole
    assert len(steps) == 5  # each stage is cut, so that Ctrl-C can stop it


def test_array_that_is_filled_in_pieces_is_full():
    assert (fast_full((3, 3_000_001), 7, np.int8) == 7).all()
