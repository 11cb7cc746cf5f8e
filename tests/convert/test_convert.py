"""Records to NetworkX and back: the mapping, and the first law."""

import json
from collections import Counter

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import graphs, records
from sgbnx import core
from support import (
    CLASSES,
    assert_same_graph,
    read,
    records_in,
    restored,
    saved,
    written,
)


def build(names, arcs=(), types="Z" * 14):
    g = core.Graph(len(names))
    g.util_types = types
    for vertex, name in zip(g.vertices, names, strict=True):
        vertex.name = name
    for arc in arcs:
        g.new_arc(*arc)
    return g


def listed_arcs(g):
    return Counter(
        (v.index, arc.tip.index, arc.len)
        for v in g.vertices
        for arc in v.arcs
        if isinstance(arc.tip, core.Vertex) and arc.tip.index < g.n
    )


@given(records)
def test_file_comes_back_byte_for_byte(g):
    assert written(read(saved(g))) == saved(g)
    assert sgbnx.from_networkx(sgbnx.to_networkx(g)) == g


@given(
    records,
    st.sampled_from(["auto", "index"]),
    st.sampled_from([None, True, False]),
)
def test_records_come_back_under_any_keywords(g, nodes, directed):
    names = {
        "weight": "miles",
        "fields": {"w": "people", "a": "b", "b": "a", "zz": "top"},
    }
    G = sgbnx.to_networkx(g, nodes=nodes, directed=directed, **names)
    data = written(G, **names)
    if not any(
        "mate_miles" in G.edges[edge] for edge in nx.selfloop_edges(G, keys=True)
    ):
        assert records_in(data) == saved(g)
    assert_same_graph(read(data, **names), G)


@given(records)
def test_graph_is_undirected_when_its_arcs_pair_off(g):
    arcs, G = listed_arcs(g), sgbnx.to_networkx(g, nodes="index")
    pair_off = all(
        count % 2 == 0 if u == v else count == arcs[v, u, length]
        for (u, v, length), count in arcs.items()
    )
    assert G.is_directed() != pair_off
    edges = list(G.edges(data="weight"))
    assert Counter(edges + [(v, u, w) for u, v, w in edges if pair_off]) == arcs


@given(graphs() | graphs(nx.MultiDiGraph))
def test_records_are_those_that_adding_the_edges_one_by_one_gives(G):
    G = nx.convert_node_labels_to_integers(G)
    g = build([str(node) for node in G])
    for u, v in G.edges():
        (g.new_arc if G.is_directed() else g.new_edge)(u, v)
    assert sgbnx.from_networkx(G) == g


@given(records)
def test_every_value_is_a_plain_int_or_str(g):
    G = sgbnx.to_networkx(g)
    rows = [G.graph, *G.nodes.values(), *G.edges.values()]
    assert {type(value) for row in rows for value in row.values()} <= {int, str}
    assert json.loads(json.dumps(G.graph)) == G.graph


@pytest.mark.parametrize(
    ("names", "nodes", "expected"),
    [
        ("01", "auto", {0: {}, 1: {}}),
        ("01", "name", {"0": {}, "1": {}}),
        ("10", "auto", {"1": {}, "0": {}}),
        ("ab", "index", {0: {"name": "a"}, 1: {"name": "b"}}),
        ("aa", "auto", {0: {"name": "a"}, 1: {"name": "a"}}),
    ],
)
def test_nodes_are_numbers_names_or_indexes(names, nodes, expected):
    assert dict(sgbnx.to_networkx(build(names), nodes=nodes).nodes.data()) == expected


def test_fields_in_use_become_attributes():
    g = build("pq", types="ISVAZZIZZSVZZZ")
    p, q = g.vertices
    arc = g.new_edge(p, q, 9)
    p.u, p.v, p.w, p.x, arc.a, arc.mate.a, g.vv, g.ww = (
        3,
        "s",
        q,
        arc.mate,
        1,
        2,
        "t",
        p,
    )
    G = sgbnx.to_networkx(g)
    assert G.graph == {"name": g.id, "util_types": g.util_types, "vv": "t", "ww": "p"}
    assert G.nodes["p"] == {"u": 3, "v": "s", "w": "q", "x": 1, "vertex": 0}
    assert G.nodes["q"] == {"u": 0, "v": "", "vertex": 1}
    assert G.edges["p", "q", 0] == {"weight": 9, "arc": 0, "a": 1, "mate_a": 2}


def test_id_of_a_directed_random_graph_overrides_the_pairing():
    g = core.random_graph(3, 6, directed=True, seed=0)
    core.random_lengths(g, True, 1, 1, seed=0)
    assert sgbnx.to_networkx(g).is_directed()
    assert sgbnx.to_networkx(g, directed=False).size() == 3
    assert sgbnx.to_networkx(core.random_graph(3, 3, seed=0), directed=True).size() == 6


def test_forced_undirected_graph_keeps_both_lengths_and_lone_arcs():
    G = sgbnx.to_networkx(
        build("012", [(0, 1, 5), (1, 0, 6), (2, 1, 7)]), directed=False
    )
    assert list(G.edges(data=True)) == [
        (0, 1, {"weight": 5, "mate_weight": 6, "arc": 0}),
        (1, 2, {"weight": 7, "arc": 2}),
    ]


def test_marked_part_shows_only_if_every_edge_crosses():
    g = core.random_bigraph(2, 2, 3, seed=0)
    assert nx.get_node_attributes(sgbnx.to_networkx(g), "bipartite")
    g.new_edge(0, 1)
    assert not nx.get_node_attributes(sgbnx.to_networkx(g), "bipartite")


def test_usual_records_need_no_layout():
    assert sgbnx.random_graph(4, 9, 1, True, seed=0).graph.keys() == {
        "name",
        "util_types",
    }


def test_graph_given_as_create_using_is_cleared_and_filled():
    G = nx.path_graph("xyz")
    assert sgbnx.random_graph(2, 1, create_using=G, seed=0) is G
    assert list(G.edges) == [(0, 1)]


def test_any_hashable_nodes_convert():
    G = nx.MultiDiGraph([(frozenset({1}), print), (print, print, range(3), {"f": len})])
    assert_same_graph(sgbnx.to_networkx(sgbnx.from_networkx(G)), G)


def test_view_converts_as_its_copy_does():
    view = sgbnx.random_graph(9, 20, 1, seed=0).subgraph(range(3, 9))
    assert written(view) == written(view.copy())


def test_edited_attributes_reach_the_records():
    g = build("pq", [(0, 1, 4), (1, 0, 4)], "IZZZZZZZZZVZZZ")
    g.ww = g.new_stray_vertex("stray")
    G = sgbnx.to_networkx(g)
    G.nodes["q"]["u"], G.edges["p", "q", 0]["weight"], G.name = 8, 6, "edited"
    back = restored(written(G))
    assert (back.id, back.vertices[1].u, back.ww.name) == ("edited", 8, "stray")
    assert listed_arcs(back) == {(0, 1, 6): 1, (1, 0, 6): 1}
    G.graph["ww"] = "p"
    assert restored(written(G)).ww.name == "p"


def test_arc_pointers_follow_their_arcs_through_an_edit():
    g = build("pqr", types="AAZZZZZZZZZZZZ")
    gone, kept = g.new_edge(0, 1, 5), g.new_edge(2, 1, 6)
    g.vertices[1].u, g.vertices[1].v = kept, gone
    G = sgbnx.to_networkx(g)
    G.remove_node("p")
    q = sgbnx.from_networkx(G).vertices[0]
    assert (q.u.len, q.u.tip, q.v) == (6, q, None)


@pytest.mark.parametrize("cls", CLASSES)
@pytest.mark.parametrize(("n", "m"), [(5, 40), (66_000, 9000)])
def test_graph_is_stored_as_networkxs_own_methods_would_store_it(cls, n, m):
    class ByMethods(cls):
        """A subclass gets its edges through add_edges_from."""

    def stored(G):
        sides = [G.succ, G.pred] if G.is_directed() else [G.adj]
        return [[(u, list(side[u].items())) for u in side] for side in sides]

    call = n, m, 1, True, cls().is_directed(), 0, 0, 1, 9, 0
    G, H = (sgbnx.random_graph(*call, create_using=c) for c in (cls, ByMethods))
    assert repr(stored(G)) == repr(stored(H))
    back = G.pred if G.is_directed() else G.adj
    for u, v, *key in G.edges:
        assert (back[v][u][key[0]] if key else back[v][u]) is G.edges[u, v, *key]


def test_records_from_records_are_a_copy():
    g = core.random_graph(3, 2, seed=0)
    copy = sgbnx.from_networkx(g)
    assert copy == g
    copy.new_edge(0, 1)
    assert (g.m, copy.m) == (4, 6)


def test_field_cannot_take_the_name_of_a_mates_value():
    g = core.Graph(2)
    g.util_types, arc = "ZZZZZZIIZZZZZZ", g.new_edge(0, 1)
    arc.a = 5
    with pytest.raises(sgbnx.SGBError, match="'mate_x' is sgbnx's own"):
        sgbnx.to_networkx(g, fields={"a": "x", "b": "mate_x"})


def test_edge_between_two_single_arcs_keeps_its_mate():
    g = core.Graph(2)
    g.new_arc(0, 1, 7)
    g.new_edge(0, 1, 8)
    g.new_arc(1, 0, 7)
    assert sorted(sgbnx.to_networkx(g).edges(data="weight")) == [(0, 1, 7), (0, 1, 8)]
