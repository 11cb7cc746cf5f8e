"""`isomorphic_copies` changes labels and orders, and nothing else."""

import itertools

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import few_examples, of_any_class, smallest, with_attributes
from sgbnx.strategies import graphs, isomorphic_copies
from support import assert_same_graph


def orders(G):
    sides = [G.adj, G.pred] if G.is_directed() else [G.adj]
    return list(G.edges), [[list(side[v]) for v in G] for side in sides]


def mapped_back(H, mapping):
    back = {new: old for old, new in mapping.items()}
    G = type(H)()
    G.graph.update(H.graph)
    G.add_nodes_from((old, H.nodes[new]) for old, new in mapping.items())
    G.add_edges_from((back[e[0]], back[e[1]], *e[2:], H.edges[e]) for e in H.edges)
    return G


@given(with_attributes(of_any_class()), st.sampled_from([None, st.text()]), st.data())
def test_mapping_takes_the_graph_to_its_copy(G, labels, data):
    H, mapping = data.draw(isomorphic_copies(G, labels=labels))
    assert set(mapping.values()) == set(H)
    assert (
        all(isinstance(v, str) for v in H) if labels is not None else set(H) == set(G)
    )
    assert_same_graph(mapped_back(H, mapping), G)
    rows = [
        {id(row) for row in (K.graph, *K.nodes.values(), *K.edges.values())}
        for K in (G, H)
    ]
    assert rows[0].isdisjoint(rows[1])


@pytest.mark.parametrize("cls", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_copies_shrink_to_the_identity_in_the_same_order(cls):
    for G in few_examples(graphs(cls, min_edges=9, self_loops=True), 10):
        H, mapping = smallest(isomorphic_copies(G), lambda copy: True)
        assert mapping == {v: v for v in G}
        assert orders(H) == orders(G)


def test_every_labelling_and_order_comes_up():
    seen = set()

    def all_seen(copy):
        H, mapping = copy
        back = {new: old for old, new in mapping.items()}
        around = H[mapping[1]]
        seen.add(tuple(tuple(map(back.get, nodes)) for nodes in (range(3), H, around)))
        return len(seen) == 6 * 6 * 2

    smallest(isomorphic_copies(nx.path_graph(3)), all_seen)
    assert {each[0] for each in seen} == set(itertools.permutations(range(3)))


def test_failure_keeps_only_the_change_that_it_needs():
    G = nx.cycle_graph(8)
    H, mapping = smallest(
        isomorphic_copies(G), lambda copy: copy[1] != dict(enumerate(G))
    )
    assert sum(old != new for old, new in mapping.items()) == 2
    assert list(H) == list(mapping.values())


def test_order_of_insertion_shows_a_greedy_mistake():
    def matched(G):
        return len(nx.maximal_matching(G))

    pairs = graphs().flatmap(lambda G: st.tuples(st.just(G), isomorphic_copies(G)))
    G, _ = smallest(pairs, lambda pair: matched(pair[0]) != matched(pair[1][0]))
    assert (len(G), G.size()) == (4, 3)


def test_records_and_views_give_ordinary_graphs():
    g = sgbnx.core.random_graph(3000, 9000, max_len=9, seed=0)
    G = sgbnx.to_networkx(g)
    for given_graph in g, sgbnx.to_networkx(g, as_view=True), G.subgraph(G):
        H, mapping = few_examples(isomorphic_copies(given_graph), 3)[-1]
        assert not nx.is_frozen(H)
        assert_same_graph(mapped_back(H, dict(sorted(mapping.items()))), G)


def test_order_that_no_insertion_gives_is_no_obstacle():
    G = nx.cycle_graph(3)
    for u in G:
        G._adj[u] = {v % 3: G._adj[u][v % 3] for v in (u + 1, u + 2)}
    assert nx.is_isomorphic(smallest(isomorphic_copies(G), bool)[0], G)


def test_later_edit_of_the_graph_is_not_copied():
    copies = isomorphic_copies(G := nx.path_graph(3))
    G.clear()
    assert smallest(copies, bool)[0].size() == 2
