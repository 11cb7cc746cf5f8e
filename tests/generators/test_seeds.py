"""Seeds that are given, and seeds that are drawn."""

import random
import re

import networkx as nx
import numpy as np
import pytest

import sgbnx
from sgbnx import core
from support import assert_same_graph, edge_counts


def lengthened(**seed):
    sgbnx.random_lengths(G := nx.path_graph(9), 1, 1000, **seed)
    return G


def lengthened_records(**seed):
    core.random_lengths(g := core.board(9), False, 1, 1000, **seed)
    return g


GENERATORS = {
    "graph": lambda **seed: sgbnx.random_graph(10, 20, **seed),
    "bigraph": lambda **seed: sgbnx.random_bigraph(5, 5, 9, **seed),
    "connected": lambda **seed: sgbnx.random_connected_graph(10, 20, **seed),
    "plane": lambda **seed: sgbnx.plane(10, **seed),
    "lengths": lengthened,
    "core graph": lambda **seed: core.random_graph(10, 20, **seed),
    "core bigraph": lambda **seed: core.random_bigraph(5, 5, 9, **seed),
    "core connected": lambda **seed: core.random_connected_graph(10, 20, **seed),
    "core plane": lambda **seed: core.plane(10, **seed),
    "core lengths": lengthened_records,
}


@pytest.fixture(params=GENERATORS.values(), ids=GENERATORS)
def generate(request):
    def generate(**seed):
        G = request.param(**seed)
        return sgbnx.to_networkx(G) if isinstance(G, core.Graph) else G

    return generate


def recorded_seed(G):
    return int(re.findall(r"-?\d+", G.name)[-1])


def test_call_without_a_seed_draws_one_from_the_global_random(generate):
    random.seed(5)
    first, second = generate(), generate()
    assert edge_counts(first, "weight") != edge_counts(second, "weight")
    random.seed(5)
    assert_same_graph(first, generate())
    assert_same_graph(second, generate(seed=recorded_seed(second)))


@nx.utils.py_random_state(0)
def as_networkx_hands_it_on(seed):
    return seed


def seeded_module(module):
    return lambda seed: module.seed(seed) or module


@pytest.mark.parametrize("pass_on", [lambda seed: seed, as_networkx_hands_it_on])
@pytest.mark.parametrize(
    "kind",
    [
        random.Random,
        np.random.default_rng,
        np.random.RandomState,
        *map(seeded_module, [random, np.random]),
    ],
)
def test_seed_is_drawn_from_a_generator_and_recorded(kind, pass_on, generate):
    source = pass_on(kind(5))
    first, second = generate(seed=source), generate(seed=source)
    assert first.name != second.name
    assert_same_graph(first, generate(seed=pass_on(kind(5))))
    assert_same_graph(second, generate(seed=recorded_seed(second)))


@pytest.mark.parametrize("seed", [2**64 - 1, np.uint64(2**63), -(10**30), 7**99])
def test_int_of_any_size_is_a_seed_that_the_name_stands_for(generate, seed):
    G = generate(seed=seed)
    assert recorded_seed(G) % 2**64 == int(seed) % 2**64
    assert_same_graph(G, generate(seed=recorded_seed(G)))


def test_study_without_seeds_finds_the_share_of_connected_graphs():
    ours = sum(nx.is_connected(sgbnx.random_graph(100, 230)) for _ in range(300))
    theirs = sum(nx.is_connected(nx.gnm_random_graph(100, 230)) for _ in range(300))
    assert abs(ours - theirs) < 45 < theirs


@pytest.mark.parametrize(
    "call",
    ["random_graph(9,12)", "plane(9)", "random_lengths(board(3),0,1,9)"],
)
def test_text_without_a_seed_names_the_graph_of_seed_0(call):
    assert_same_graph(sgbnx.generate(call), sgbnx.generate(f"{call[:-1]},seed=0)"))


def test_flip_takes_a_generator():
    seed = random.Random(5).randrange(2**31)
    assert core.Flip(random.Random(5)).next() == core.Flip(seed).next()
