"""Graphs that are large enough for every column to be cut into chunks."""

import math
import random

import networkx as nx
import numpy as np
import pytest

import sgbnx
from support import (
    CLASSES,
    assert_same_graph,
    read,
    through_checksum,
    traced_memory,
    written,
)


def extras_of(data):
    return data.removeprefix(through_checksum(data)).splitlines()


def messy_graph(cls, n, m):
    """Each attribute changes its type or has gaps, late as well as early."""
    rng, G = random.Random(1), cls()
    makers = {
        "weight": lambda i: rng.choice([rng.random(), 3, 2.0, -0.0, None, math.nan]),
        "ints, then floats": lambda i: 2**60 + i if i < m // 2 else i / 2,
        "floats, then ints": lambda i: i / 2 if i < m // 2 else 2**60 + i,
        "bools, then ints": lambda i: i % 2 == 0 if i < m // 2 else i % 2,
        "calls": lambda i: i if i < m - 1 else 2**70,
        "place": lambda i: rng.choice(["Ely", "Łódź", ""]),
    }
    G.add_nodes_from((f"é{v}", {"size": v} if v % 3 else {}) for v in range(n))
    for i in range(m):
        row = {name: make(i) for name, make in makers.items() if rng.random() < 0.9}
        row |= {"rare": i / 7} if i % 101 == 0 else {}
        row |= {"arc": rng.randrange(m)} if i % 2 else {}
        key = [rng.choice([None, None, "k", i + 9])] if G.is_multigraph() else []
        G.add_edge(f"é{i * n // m}", f"é{rng.randrange(i * n // m, n)}", *key, **row)
    return G


@pytest.mark.parametrize("cls", CLASSES)
def test_messy_graph_comes_back(cls):
    G = messy_graph(cls, 700, 14_000)
    assert_same_graph(read(written(G)), G)
    assert_same_graph(sgbnx.to_networkx(sgbnx.from_networkx(G)), G)


def test_many_floats_share_a_line_and_take_few_bytes():
    G, rng = nx.path_graph(20_001), random.Random(1)
    for row in G.edges.values():
        row["weight"] = rng.random() if rng.random() < 0.9 else None
    lines = extras_of(written(G))
    assert len(lines) < 40
    assert sum(map(len, lines)) < 12 * G.size()


def test_line_stays_within_a_mebibyte_unless_one_value_is_larger():
    G = nx.empty_graph(400)
    for v, row in G.nodes.items():
        row["data"] = bytes([v % 256]) * (1 if v < 300 else 50_000)
    G.nodes[350]["data"] *= 30
    data = written(G)
    assert sum(len(line) > 2**20 for line in extras_of(data)) == 1
    assert_same_graph(read(data), G)


def test_graph_in_which_each_edge_has_its_own_attribute_costs_no_square():
    G = nx.Graph((v, v + 1, {f"only{v}": 0.5, "arc": -v % 999}) for v in range(3000))
    with traced_memory() as usage:
        assert_same_graph(read(written(G)), G)
        assert usage()[1] < 3000 * 3000 * 2


@pytest.mark.parametrize("data", ["floats", "arrays"])
def test_writing_takes_under_a_third_of_the_graphs_memory(data):
    rng = np.random.default_rng(1)
    n, size = (30_000, None) if data == "floats" else (1500, 500)
    sgbnx.write_gb(nx.path_graph(2), "graph.gb")
    with traced_memory() as usage:
        ends = rng.integers(n, size=(5 * n, 2)).tolist()
        G = nx.Graph((f"u{u}", f"u{v}", {"weight": rng.random(size)}) for u, v in ends)
        del ends
        own = usage()[0]
    with traced_memory() as usage:
        sgbnx.write_gb(G, "graph.gb")
        assert usage()[1] < own / 3
