"""The trees of a batch, hung from their roots."""

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs, of_any_class
from support import spans
from workloads import feeder


def assert_hung(G, batch, hung, roots):
    nodes, edges = list(G), list(G.edges)
    assert {each.shape for each in hung} == {(len(batch), len(G))}
    for row, parents, ways, order in zip(batch, *hung, strict=True):
        assert sorted(order) == list(range(len(G)))
        assert [nodes[v] for v in order[: len(roots)]] == roots
        assert sorted(ways) == [-1] * len(roots) + list(np.flatnonzero(row))
        for place, v in enumerate(order):
            if place < len(roots):
                assert parents[v] == ways[v] == -1
            else:
                assert parents[v] in order[:place]
                assert {*edges[ways[v]][:2]} == {nodes[v], nodes[parents[v]]}


@given(connected_graphs(), st.data())
def test_each_node_hangs_by_an_edge_of_its_row_from_an_earlier_node(G, data):
    roots = data.draw(st.permutations(list(G)))[: data.draw(st.integers(1, 3))]
    [batch] = sgbnx.spanning_tree_batches(G, roots=roots)
    assert_hung(G, batch, hung := sgbnx.batch_parents(batch, G, roots=roots), roots)
    packed = np.asfortranarray(np.packbits(batch, axis=1, bitorder="little"))
    assert np.array_equal(sgbnx.batch_parents(packed, G, roots=roots), hung)


@given(of_any_class(max_nodes=4, max_edges=6).filter(len), st.integers(1, 2))
def test_row_is_refused_unless_it_is_a_tree(G, count):
    roots, edges = list(G)[:count], list(G.edges)
    for number in range(1 << len(edges)):
        row = np.array([[number >> i & 1 for i in range(len(edges))]], bool)
        if spans(G, [edges[i] for i in np.flatnonzero(row)], roots=roots):
            assert_hung(G, row, sgbnx.batch_parents(row, G, roots=roots), roots)
        else:
            with pytest.raises(sgbnx.SGBError, match="row 0 of the batch is not a"):
                sgbnx.batch_parents(row, G, roots=roots)


def test_root_is_the_first_node_unless_one_is_given():
    G = feeder()
    [batch] = sgbnx.spanning_tree_batches(G)
    for root, options in (1, {}), (18, {"root": 18}):
        hung = sgbnx.batch_parents(batch, G, **options)
        assert_hung(G, batch[::997], [each[::997] for each in hung], [root])
    assert sgbnx.batch_parents(batch[:0], G).order.shape == (0, 33)
    with pytest.raises(nx.NetworkXError, match="root=0 is not a node"):
        sgbnx.batch_parents(batch, G, root=0)


def test_error_gives_the_number_of_the_row():
    [batch] = sgbnx.spanning_tree_batches(G := feeder(), packed=True)
    batch[50_000] = 0
    with pytest.raises(sgbnx.SGBError, match=r"row 50000 .* has 0 edges, not 32"):
        sgbnx.batch_parents(batch, G)
    with pytest.raises(sgbnx.SGBError, match="G has 3 edges, but the batch has 33 to"):
        sgbnx.batch_parents(batch, nx.cycle_graph(3))
    with pytest.raises(sgbnx.SGBError, match="row 1 of"):  # a bit beyond the edges
        sgbnx.batch_parents(np.array([[3], [129]], np.uint8), nx.cycle_graph(3))
