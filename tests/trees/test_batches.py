"""Spanning trees in batches."""

from itertools import cycle, islice
from unittest import mock

import networkx as nx
import numpy as np
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs, graphs
from sgbnx.convert import list_graph
from sgbnx.core.trees import ReducedGraph
from sgbnx.core.trees.listing import _batches as batches
from support import traced_memory

multigraphs = graphs() | connected_graphs(nx.Graph) | connected_graphs(max_edges=20)
# With a short tail, these small graphs have a head too.
tails = st.sampled_from([0, 3, 6, 32])


def trees_in_batches(G, **options):
    edges = list(G.edges)
    return [
        frozenset(edges[column] for column in np.flatnonzero(row))
        for batch in sgbnx.spanning_tree_batches(G, **options)
        for row in batch
    ]


def assert_grayspans_trees(trees, G):
    assert len(trees) == len(set(trees))
    assert set(trees) == set(map(frozenset, sgbnx.spanning_trees(G)))


def count(G, **options):
    return sum(map(len, sgbnx.spanning_tree_batches(G, packed=True, **options)))


@given(multigraphs, st.sampled_from([1, 7, 65536]), tails)
def test_batches_hold_grayspans_trees(G, size, tail):
    with mock.patch.object(batches, "_TAIL_EDGES", tail):
        assert_grayspans_trees(trees_in_batches(G, size=size), G)


@given(multigraphs, st.integers(1, 5), st.sampled_from([1, 1024]), tails)
def test_parts_are_disjoint_and_complete(G, k, pieces, tail):
    with mock.patch.multiple(batches, _PIECES_PER_SHARE=pieces, _TAIL_EDGES=tail):
        parts = [trees_in_batches(G, part=(i, k), size=50) for i in range(k)]
    assert_grayspans_trees([tree for part in parts for tree in part], G)


@given(multigraphs, st.integers(1, 300))
def test_packed_batches_unpack_to_the_plain_ones(G, size):
    plain = sgbnx.spanning_tree_batches(G, size=size)
    packed = sgbnx.spanning_tree_batches(G, size=size, packed=True)
    for rows, bits in zip(plain, packed, strict=True):
        assert (rows.dtype, bits.dtype) == (bool, np.uint8)
        assert 0 < len(rows) <= size
        assert rows.shape[1] == G.size()
        assert np.array_equal(bits, np.packbits(rows, axis=1, bitorder="little"))


@pytest.mark.parametrize(
    "G",
    [
        nx.cycle_graph(64),
        nx.cycle_graph(65),
        nx.lollipop_graph(5, 130),
        nx.compose(nx.star_graph(40), nx.cycle_graph([3, 20, 33, 39, 41, 7])),
        nx.MultiGraph([(0, 1)] * 70 + [(1, 1), (1, 2), (2, 0)] * 3),
        nx.grid_2d_graph(3, 5).subgraph(list(nx.grid_2d_graph(3, 5))[1:]),
    ],
    ids=str,
)
def test_any_number_of_edges(G):
    assert_grayspans_trees(trees_in_batches(G), G)
    plain, packed = (
        np.concatenate(list(sgbnx.spanning_tree_batches(G, packed=packed, size=33)))
        for packed in (False, True)
    )
    unpacked = np.unpackbits(packed, axis=1, count=G.size(), bitorder="little")
    assert np.array_equal(unpacked, plain)


def test_columns_of_a_core_graph_are_the_edges_of_its_conversion():
    g = sgbnx.core.random_graph(6, 11, multi=1, self_loops=True, seed=3)
    G = sgbnx.to_networkx(g)
    [ours], [expected] = map(sgbnx.spanning_tree_batches, (g, G))
    assert np.array_equal(ours, expected)


@pytest.mark.parametrize(("limit", "value"), [("_TABLE_SLOTS", 4), ("_TABLE_WORDS", 1)])
def test_full_table_loses_no_tree(monkeypatch, limit, value):
    monkeypatch.setattr(batches, limit, value)
    monkeypatch.setattr(batches, "_TAIL_EDGES", 10)
    G = nx.complete_graph(7)
    assert_grayspans_trees(trees_in_batches(G, size=100), G)


@pytest.mark.parametrize(
    ("G", "trees"),
    [
        (nx.complete_graph(6), 6**4),
        (nx.complete_graph(9), 9**7),
        (nx.complete_bipartite_graph(4, 7), 4**6 * 7**3),
        (nx.cycle_graph(500), 500),
    ],
    ids=str,
)
def test_parts_are_of_similar_size(G, trees):
    sizes = [count(G, part=(i, 6)) for i in range(6)]
    assert sum(sizes) == trees
    assert max(sizes) < 1.5 * min(sizes)


@pytest.mark.parametrize("part", [None, (2, 3)])
def test_batches_come_lazily_in_bounded_memory(part):
    source = sgbnx.spanning_tree_batches(nx.complete_graph(30), packed=True, part=part)
    with traced_memory() as memory:
        for batch in islice(source, 20):
            assert (np.bitwise_count(batch).sum(axis=1) == 29).all()
        assert memory()[1] < 24e6


def test_wide_rows_make_short_batches():
    batch = next(sgbnx.spanning_tree_batches(nx.grid_2d_graph(40, 40)))
    assert 2**25 < batch.nbytes <= 2**26


def test_map_without_an_executor_gives_each_batchs_result():
    G = nx.complete_graph(5)
    shapes = sgbnx.map_spanning_trees(np.shape, G, packed=True, size=100)
    assert list(shapes) == [(100, 2), (25, 2)]


def test_batches_can_be_closed_early():
    listing = sgbnx.spanning_tree_batches(nx.complete_graph(30), size=10)
    assert len(next(listing)) == 10
    listing.close()
    assert next(listing, None) is None


def test_lopsided_graph_takes_linear_steps_to_its_first_trees():
    table = list_graph(nx.complete_bipartite_graph(2, 5000))
    plan = batches.BatchPlan(ReducedGraph(*table.links), 1, True)
    search = batches.Share(plan, (0, 0, 1)).search()
    search.skip_pieces(9, 20 * 10_000)
    assert search.piece == 9


@given(
    multigraphs | st.just(nx.lollipop_graph(4, 140)),
    st.sampled_from(
        [
            st.integers(-(2**50), 2**50),
            st.integers(-9999, 9999).map(lambda k: k / 64),
            st.integers(2**62, 2**64),
            st.fractions(),
        ]
    ),
    st.booleans(),
    st.data(),
)
def test_batch_weights_are_the_sums_of_the_rows(G, kind, packed, data):
    some = data.draw(st.lists(kind, min_size=1, max_size=11))
    weights = list(islice(cycle(some), G.size()))
    weight_of = dict(zip(G.edges, weights, strict=True))
    expected = [sum(map(weight_of.get, tree)) for tree in trees_in_batches(G)]
    source = sgbnx.spanning_tree_batches(G, packed=packed, size=50)
    found = [
        w for batch in source for w in sgbnx.batch_weights(batch, weights).tolist()
    ]
    assert found == expected


@pytest.mark.parametrize("dtype", [np.int8, np.uint64, np.float32])
def test_batch_weights_take_arrays_and_slices_and_never_wrap_around(dtype):
    [batch] = sgbnx.spanning_tree_batches(nx.complete_graph(5), packed=True)
    totals = sgbnx.batch_weights(batch[::25], np.full(10, 100, dtype))
    assert totals.tolist() == [400] * 5


def test_batch_weights_take_a_series_in_its_order():
    batch = np.array([[True, True, False], [False, True, True]])
    km = pandas.Series([1.5, 2, 4], index=[2, 1, 0])
    assert sgbnx.batch_weights(batch, km).tolist() == [3.5, 6]
    with pytest.raises(sgbnx.SGBError, match=r"weights\[1\] is"):
        sgbnx.batch_weights(batch, pandas.Series([1, None, 2], dtype="Int64"))
