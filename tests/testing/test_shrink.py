"""`shrink` keeps a failure, and nothing that it does not need."""

from copy import deepcopy

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import of_any_class, with_attributes
from sgbnx.testing import shrink
from support import assert_same_graph


@given(with_attributes(of_any_class()), st.data())
def test_nodes_and_edges_that_are_needed_stay_as_they_are(G, data):
    def some(things):
        return [thing for thing in things if data.draw(st.booleans())]

    edges, before = some(G.edges), deepcopy(G)
    nodes = {*some(G), *(v for edge in edges for v in edge[:2])}
    H = shrink(G, lambda H: nodes <= set(H) and all(H.has_edge(*e) for e in edges))
    assert_same_graph(G, before)
    before.remove_edges_from([edge for edge in G.edges if edge not in edges])
    before.remove_nodes_from(set(G) - nodes)
    assert_same_graph(H, before)


def test_no_node_or_edge_can_go():
    H = shrink(nx.les_miserables_graph(), lambda H: not nx.is_planar(H))
    parts = [([v], []) for v in H] + [([], [edge]) for edge in H.edges]
    assert not nx.is_planar(H)
    assert all(nx.is_planar(nx.restricted_view(H, *part)) for part in parts)


def test_large_graph_takes_few_calls():
    sizes = []

    def fails(H):
        sizes.append(len(H))
        return H.has_edge(*edge) and 7777 in H

    g = sgbnx.core.random_graph(10_000, 30_000, seed=1)
    *_, edge = sgbnx.to_networkx(g).edges(5000)
    assert set(shrink(g, fails)) == {*edge, 7777}
    assert len(sizes) < 150
    assert sum(sizes) < 10 * 10_000


def test_failure_that_needs_the_order_of_neighbours_is_kept():
    G = nx.empty_graph(4)
    G.add_edges_from([(2, 3), (0, 1), (1, 3), (0, 3)])
    assert list(shrink(G, lambda H: list(H[3])[:2] == [2, 1])[3]) == [2, 1]


def test_exception_counts_as_no_failure_but_on_the_graph_itself():
    G = nx.path_graph(9)
    assert list(shrink(G, lambda H: nx.shortest_path_length(H, 2, 4))) == [2, 3, 4]
    with pytest.raises(nx.NodeNotFound):
        shrink(G, lambda H: nx.shortest_path_length(H, 2, 40))


def test_predicate_may_wreck_its_graph_and_a_view_gives_a_plain_one():
    def fails(H):
        had_edge = H.size() > 0
        H.clear()
        return had_edge

    G = nx.cycle_graph(5)
    H = shrink(G.subgraph([2, 3, 4]), fails)
    assert (len(H), H.size(), nx.is_frozen(H), G.size()) == (2, 1, False, 5)
