"""Random numbers, graphs and lengths."""

import gc
import itertools
import re
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from sgbnx import core
from sgbnx.strategies import random_graph_args
from support import CLASSES, assert_same_graph, saved, with_lengths, written

HALVING = [2**k for k in range(29, -1, -1)] + [1]
seeds = st.integers(-(2**40), 2**40)


def distributions(size):
    weights = st.lists(st.integers(0, 3), min_size=size, max_size=size).filter(any)
    return st.none() | weights.map(sgbnx.distribution)


def support(dist, size):
    return [i for i in range(size) if dist is None or dist[i]]


def test_flip_gives_the_known_answers():
    flip = core.Flip(-314159)
    assert flip.next() == 119318998
    for _ in range(133):
        flip.next()
    assert flip.uniform(0x55555555) == 748103812


@pytest.mark.parametrize(
    ("make", "checksum"),
    [
        (lambda: core.random_graph(1000, 5000, seed=0), 974833808),
        (
            lambda: core.random_graph(
                31, 200, 1, 1, 1, HALVING, HALVING[::-1], 0, 255, 1
            ),
            1062953027,
        ),
        (
            lambda: core.random_graph(20000, 100000, -1, 1, 0, 0, 0, 1, 1000, 1),
            724946016,
        ),
        (
            lambda: core.random_bigraph(300, 64, 364, 0, 0, 0, 0, 9, 1980547333),
            653720785,
        ),
        (
            lambda: with_lengths(
                core.random_graph(700, 1, 1, 1, 1, 0, 0, 1, 1001, 2147483702),
                *(True, -500, -491, None, 1),
            ),
            698094047,
        ),
    ],
)
def test_saved_graph_has_the_checksum_of_knuths(make, checksum):
    assert saved(make()).endswith(b"* Checksum %d\n" % checksum)


def possible_edges(n, self_loops, directed, dist_from, dist_to, **_):
    pairs = itertools.product(support(dist_from, n), support(dist_to, n))
    ends = tuple if directed else frozenset
    return {ends((u, v)) for u, v in pairs if self_loops or u != v}


@given(random_graph_args(max_nodes=6))
def test_one_edge_more_than_is_possible_is_refused(args):
    most = len(possible_edges(**args))
    assert sgbnx.random_graph(**args | {"m": most, "multi": 0}).size() == most
    with pytest.raises(sgbnx.SGBError, match=f"at most {most} "):
        sgbnx.random_graph(
            **args | {"m": most + 1, "multi": 0 if most else args["multi"]}
        )


@given(random_graph_args())
def test_random_graph_keeps_its_contract(args):
    n, m, multi, _, directed, _, _, min_len, max_len, _ = args.values()
    ends, possible = tuple if directed else frozenset, possible_edges(**args)
    G = sgbnx.random_graph(*args.values())
    edges = Counter(map(ends, G.edges()))
    assert (list(G), G.is_directed(), G.is_multigraph()) == (
        [*range(n)],
        directed,
        True,
    )
    assert edges.keys() <= possible
    assert G.size() == m if multi >= 0 else min(m, 1) <= G.size() <= m
    assert multi > 0 or len(edges) == G.size()
    assert all(min_len <= weight <= max_len for *_, weight in G.edges(data="weight"))


@given(st.integers(2, 5), st.integers(0, 20), st.booleans(), seeds)
def test_merging_repeats_keeps_the_shortest(n, m, directed, seed):
    options = {"directed": directed, "min_len": 1, "max_len": 50, "seed": seed}
    shortest = {}
    for u, v, weight in sgbnx.random_graph(n, m, 1, **options).edges(data="weight"):
        shortest[u, v] = min(weight, shortest.get((u, v), weight))
    simple = nx.DiGraph if directed else nx.Graph
    for G in (
        sgbnx.random_graph(n, m, -1, **options),
        sgbnx.random_graph(n, m, 1, **options, create_using=simple),
    ):
        assert {(u, v): w for u, v, w in G.edges(data="weight")} == shortest
    assert type(G) is simple


@given(st.data(), st.integers(1, 4), st.integers(1, 4), seeds)
def test_random_bigraph_keeps_its_contract(data, n1, n2, seed):
    dist1, dist2 = data.draw(distributions(n1)), data.draw(distributions(n2))
    possible = {(u, n1 + v) for u in support(dist1, n1) for v in support(dist2, n2)}
    G = sgbnx.random_bigraph(n1, n2, len(possible), 0, dist1, dist2, seed=seed)
    assert sorted(G.edges()) == sorted(possible)
    assert [part for _, part in G.nodes(data="bipartite")] == [0] * n1 + [1] * n2
    with pytest.raises(sgbnx.SGBError, match=f"at most {len(possible)} edges"):
        sgbnx.random_bigraph(n1, n2, len(possible) + 1, 0, dist1, dist2, seed=0)


def test_alias_tables_draw_in_proportion():
    weights, m = [5, 0, 1, 10, 4], 40_000
    g = core.random_graph(5, m, 1, True, True, sgbnx.distribution(weights), seed=0)
    for vertex, weight in zip(g.vertices, weights, strict=True):
        assert len(vertex.arcs) == pytest.approx(m * weight / 20, rel=0.1)


def test_name_is_a_call_that_makes_the_graph_again():
    G = sgbnx.random_graph(20, 30, 1, max_len=99, seed=None)
    arguments = map(int, re.findall(r"-?\d+", G.name))
    assert_same_graph(sgbnx.random_graph(*arguments), G)
    assert len({sgbnx.random_graph(2, 1, seed=None).name for _ in range(4)}) > 1


@given(st.integers(1, 5), st.integers(0, 9), st.booleans(), distributions(4), seeds)
def test_random_lengths_agree_on_both_floors(n, m, directed, dist, seed):
    g = core.random_graph(n, m, 1, True, directed, seed=seed)
    G, either = sgbnx.to_networkx(g), g.copy()
    core.random_lengths(g, directed, 10, 13, dist, seed)
    sgbnx.random_lengths(G, 10, 13, dist, seed)
    sgbnx.random_lengths(either, 10, 13, dist, seed)
    assert written(G) == saved(g) == saved(either)
    assert {w - 10 for *_, w in G.edges(data="weight")} <= set(support(dist, 4))


def test_random_lengths_pairs_arcs_that_are_not_neighbours():
    g = core.Graph(3)
    arcs = [g.new_arc(u, v) for u, v in [(0, 1), (0, 2), (2, 0), (1, 0)]]
    core.random_lengths(g, False, 0, 10**6, seed=0)
    assert arcs[0].len == arcs[3].len != arcs[1].len == arcs[2].len


def test_random_lengths_sets_the_named_attribute_only():
    G = nx.Graph([("a", "b", {"weight": 0.5})])
    sgbnx.random_lengths(G, 7, 7, weight="cost", seed=0)
    assert G.edges["a", "b"] == {"weight": 0.5, "cost": 7}


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ((True, 2, 1), 40),
        ((True, 0, 2**31), 30),
        ((True, 0, 1, [-1, 2**30]), -1),
        ((True, 0, 1, [2**30, 1]), 1),
        ((True, 0, 1, [1, 1]), 2),
        ((False, 0, 1), 60),
    ],
)
def test_refused_random_lengths_changes_nothing(arguments, code):
    g = core.random_graph(5, 3, directed=True, seed=0)
    with pytest.raises(sgbnx.SGBError) as error:
        core.random_lengths(g, *arguments)
    assert error.value.code == code
    assert g == core.random_graph(5, 3, directed=True, seed=0)


@given(
    st.lists(
        st.integers(0, 10**30) | st.floats(0, allow_infinity=False) | st.fractions(0),
        min_size=1,
    ).filter(any)
)
def test_distribution_is_proportional_and_keeps_its_support(weights):
    shares, total = sgbnx.distribution(weights), sum(map(Fraction, weights))
    assert sum(shares) == 2**30
    for share, weight in zip(shares, weights, strict=True):
        assert type(share) is int
        assert (share > 0) == (weight > 0)
        assert abs(share - Fraction(weight) / total * 2**30) <= len(weights)


def test_numpys_bool_counts_as_1():
    assert core.random_graph(2, 3, np.True_, seed=0) == core.random_graph(
        2, 3, 1, seed=0
    )
    assert core.raman(5, 7, 1, np.True_) == core.raman(5, 7, 1, 1)


def in_order(G):
    sides = [G.succ, G.pred] if G.is_directed() else [G.adj]
    return repr([type(G), G.graph, G.nodes(data=True), *sides])


@given(random_graph_args(), st.booleans())
def test_networkx_graph_is_the_converted_records(args, simple):
    using = CLASSES[bool(args["directed"]) + 2 * (not simple)]
    G = sgbnx.to_networkx(core.random_graph(**args), create_using=using)
    assert in_order(sgbnx.random_graph(**args, create_using=using)) == in_order(G)


@pytest.mark.parametrize("cls", CLASSES)
@pytest.mark.parametrize("multi", [-1, 0, 1])
def test_large_networkx_graph_is_the_converted_records(cls, multi):
    arguments = 90, 3000, multi, True, cls().is_directed(), None, None, 1, 9, 7
    G = sgbnx.to_networkx(core.random_graph(*arguments), create_using=cls)
    assert in_order(sgbnx.random_graph(*arguments, create_using=cls)) == in_order(G)


@pytest.mark.parametrize("switch", [gc.disable, gc.enable])
def test_collector_is_left_as_it_was(switch):
    switch()
    try:
        sgbnx.random_graph(10, 20)
        assert gc.isenabled() == (switch is gc.enable)
    finally:
        gc.enable()
