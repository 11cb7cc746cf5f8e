"""The short way for a generator's records is never taken for edited ones."""

from collections import Counter

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from sgbnx import core
from support import edge_counts, restored, saved, written


def swap_the_first_two(g, vertex, other):
    if len(arcs := vertex.arcs) > 1:
        first, second = arcs[:2]
        first.next, second.next, vertex.arcs = second.next, first, second


def on_first_arc(change):
    return lambda g, vertex, other: [change(arc, other) for arc in vertex.arcs[:1]]


EDITS = [
    lambda g, vertex, other: None,
    lambda g, vertex, other: g.new_edge(vertex, other, 3),
    lambda g, vertex, other: g.new_arc(vertex, other, 3),
    lambda g, vertex, other: setattr(g, "n", g.n + 1),
    lambda g, vertex, other: setattr(g, "m", g.m - 2),
    lambda g, vertex, other: setattr(vertex, "arcs", None),
    on_first_arc(lambda arc, other: setattr(arc, "len", 77)),
    on_first_arc(lambda arc, other: setattr(arc, "tip", other)),
    on_first_arc(lambda arc, other: setattr(arc, "next", None)),
    swap_the_first_two,
]
generated = st.builds(
    core.random_graph,
    st.just(4),
    st.integers(0, 6),
    st.integers(-1, 1),
    st.booleans(),
    st.booleans(),
    max_len=st.integers(1, 2),
    seed=st.integers(0, 99),
) | st.builds(core.board, st.just(2), st.just(2), directed=st.booleans())


@given(generated, st.sampled_from(EDITS), st.integers(0, 3), st.integers(0, 3))
def test_edited_graph_has_the_arcs_of_its_lists_and_keeps_its_bytes(g, edit, u, v):
    edit(g, g.vertices[u], g.vertices[v])
    arcs = Counter(
        ((vertex.index, arc.tip.index), arc.len)
        for vertex in g.vertices
        for arc in vertex.arcs
    )
    directed = sgbnx.to_networkx(g, directed=True, nodes="index")
    assert edge_counts(directed, "weight") == arcs
    G, data = sgbnx.to_networkx(g, nodes="index"), saved(g)
    assert G.size() * (1 if G.is_directed() else 2) == arcs.total()
    assert written(sgbnx.to_networkx(restored(data))) == data


@given(generated, st.integers(0, 3), st.integers(0, 3))
def test_new_parallel_edge_is_seen_in_a_graph_that_had_none(g, u, v):
    directed = g.is_directed()
    for length in -2, -1:
        (g.new_arc if directed else g.new_edge)(u, v, length)
    cls = nx.DiGraph if directed else nx.Graph
    G = sgbnx.to_networkx(g, create_using=cls, nodes="index")
    assert G.edges[u, v]["weight"] == -2
