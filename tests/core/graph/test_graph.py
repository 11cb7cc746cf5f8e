"""Graph, Vertex and Arc."""

import copy
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import records
from sgbnx import SGBError, core
from sgbnx.core.graph import GraphBuilder
from support import records_in, restored, saved, written


def test_new_graph_has_four_spare_vertices_and_no_arcs():
    g = core.Graph(2)
    assert (g.n, g.m, g.id, g.util_types) == (2, 0, "gb_new_graph(2)", "Z" * 14)
    assert [v.index for v in g.vertices] == [0, 1]
    assert g.vertices[-1] == g.vertices[1] == g.vertices[1:][0]
    assert (g.vertices[5].name, g.vertices[5].arcs) == ("", [])
    with pytest.raises(IndexError, match="6 vertex records"):
        g.vertices[6]


def test_arcs_are_linked_as_knuth_links_them():
    g = core.Graph(2)
    u, v = g.vertices
    down, loop, single = g.new_edge(v, u, -1), g.new_edge(u, u), g.new_arc(v, u, -1)
    assert [arc.index for arc in u.arcs] == [2, 3, 0]
    assert [arc.index for arc in v.arcs] == [4, 1]
    assert (down.index, down.tip, down.mate.tip, down.mate.len) == (1, u, v, -1)
    assert loop.mate == loop.next
    assert (single.mate, g.m) == (None, 5)


def test_mates_stay_right_while_a_graph_grows_past_its_blocks():
    g = core.Graph(3)
    g.new_arc(0, 2)  # so that one edge straddles the end of a block
    for i in range(300):
        arc = g.new_edge(i % 2, 1 - i % 2, i)
        arc.len = -i
        assert (arc.mate.len, arc.mate.mate) == (i, arc)
    assert saved(g).startswith(b"* GraphBase graph (util_types ZZZZZZZZZZZZZZ,7V,612A)")


def test_field_holds_each_kind_of_value():
    g, other = core.Graph(2), core.Graph(1)
    arc = g.new_arc(0, 1)
    values = [2**63 - 1, "text", g.vertices[1], arc, other, other.vertices[0], 1]
    for record, name in [(g, "zz"), (g.vertices[0], "w"), (arc, "b")]:
        for value in values:
            setattr(record, name, value)
            assert getattr(record, name) == value


def test_blank_field_reads_as_its_type_says():
    g = core.Graph(1)
    g.util_types = "ISVAGZ" + "Z" * 8
    v = g.vertices[0]
    assert (v.u, v.v, v.w, v.x, v.y, v.z) == (0, "", None, None, None, 0)


def test_stray_vertex_is_saved_but_not_counted():
    g = core.Graph(1)
    g.util_types = "ZZZZZZZZZZVZZZ"
    g.ww = g.new_stray_vertex("Testing")
    back = restored(saved(g))
    assert (back.n, back.ww.index, back.ww.name) == (1, 5, "Testing")


def test_spare_vertex_joins_the_graph_when_n_grows():
    g = core.random_graph(3, 3, seed=0)
    g.n += 1
    g.new_edge(0, 3)
    assert [v.name for v in g.vertices] == ["0", "1", "2", ""]


def test_bipartite_mark_is_an_integer_in_uu():
    g = core.Graph(5)
    g.mark_bipartite(2)
    assert (g.uu, g.util_types) == (2, "ZZZZZZZZIZZZZZ")


def test_compound_ids_are_cut_as_knuth_cuts_them():
    g, inner = core.Graph(0), core.Graph(0)
    inner.id = "x" * 157
    g.make_compound_id("f(", inner, ")")
    assert g.id == f"f({inner.id})"
    inner.id += "x"
    g.make_compound_id("f(", inner, ")")
    assert g.id == f"f({'x' * 153}...))"
    g.make_double_compound_id("f(", inner, ",", inner, ")")
    assert g.id == f"f({'x' * 73}...),{'x' * 74}...))"
    g.make_double_compound_id("f(", core.Graph(1), ",", core.Graph(2), ")")
    assert g.id == "f(gb_new_graph(1),gb_new_graph(2))"


def test_hash_links_are_knuths():
    g = core.Graph(6)
    for vertex, name in zip(g.vertices, "abcdef", strict=True):
        vertex.name = name
    g.hash_setup()
    assert [v.v.name for v in g.vertices] == list("fedcba")
    assert g.util_types.startswith("VV")


@given(st.lists(st.text(max_size=5), max_size=12), st.text(max_size=5))
def test_hash_lookup_finds_the_last_vertex_of_a_name(names, other):
    g = core.Graph(len(names))
    for vertex, name in zip(g.vertices, names, strict=True):
        vertex.name = name
    g.hash_setup()
    last = {vertex.name: vertex for vertex in g.vertices}
    for name in [*names, other]:
        assert g.hash_lookup(name) == last.get(name)


def test_hash_in_builds_the_table_one_vertex_at_a_time():
    g = core.random_graph(20, 0, seed=0)
    for vertex in g.vertices[:10]:
        g.hash_in(vertex)
    found = [g.hash_lookup(str(i)) for i in range(20)]
    assert found == g.vertices[:10] + [None] * 10


@given(records)
def test_copies_are_equal_and_independent(g):
    before = saved(g)
    for twin in g.copy(), copy.copy(g), copy.deepcopy(g), pickle.loads(pickle.dumps(g)):
        assert twin == g
        twin.vertices[0].name += "!"
        assert twin != g
        assert saved(g) == before


@pytest.mark.parametrize(
    "edit",
    [
        lambda g: setattr(g, "id", "other"),
        lambda g: setattr(g, "vv", 1),
        lambda g: setattr(g.vertices[4], "z", "x"),
        lambda g: setattr(g.vertices[0].arcs[0], "len", 2),
        lambda g: g.new_stray_vertex(),
    ],
)
def test_any_record_tells_graphs_apart(edit):
    g = core.random_graph(3, 3, seed=0)
    edit(g)
    assert g != core.random_graph(3, 3, seed=0)


def test_tangled_lists_are_refused_before_any_kernel_follows_them():
    g = core.Graph(2)
    first, second = g.new_arc(0, 1), g.new_arc(0, 1)
    g.vertices[1].arcs = first
    with pytest.raises(SGBError, match="V1 shares arc A0 with that of vertex V0"):
        saved(g)
    first.next = second
    with pytest.raises(SGBError, match="V0 is circular"):
        core.random_lengths(g, True, 1, 2, seed=0)
    with pytest.raises(SGBError, match="V0 is circular"):
        list(g.vertices[0].arcs)


def test_wild_pointer_is_refused_before_any_kernel_follows_it():
    g = core.random_graph(3, 3, seed=0)
    g._records["next"][2] = 102
    with pytest.raises(SGBError, match="field next of record 2 points at no record"):
        saved(g)


steps = st.lists(st.tuples(st.booleans(), *[st.integers(0, 1)] * 3), max_size=8)


@given(steps)
def test_mate_of_an_edge_is_its_own_second_arc(steps):
    g, pairs = core.Graph(2), {}
    for is_edge, u, v, length in steps:
        first = g.m
        (g.new_edge if is_edge else g.new_arc)(u, v, length)
        if is_edge:
            pairs |= {first: first + 1, first + 1: first}
    for each in g, g.copy(), pickle.loads(pickle.dumps(g)):
        arcs = [arc for v in each.vertices for arc in v.arcs if arc.index in pairs]
        assert {arc.index: arc.mate.index for arc in arcs} == pairs


@pytest.mark.parametrize("ends", [(1, 0), (0, 1)])
def test_edge_after_a_single_arc_stays_whole(ends):
    g = core.Graph(2)
    g.new_arc(*ends, 5)
    assert g.new_edge(0, 1, 7).mate.len == 7
    for each in g, restored(saved(g)):
        assert each.vertices[0].arcs[0].mate.index == 2
        G = sgbnx.to_networkx(each, directed=False)
        assert [data for *_, data in G.edges(data=True)] == [
            {"weight": 5, "arc": 0},
            {"weight": 7, "arc": 1},
        ]
        assert records_in(written(G)) == saved(g)


def test_edge_keeps_its_mate_when_one_length_changes():
    g = core.Graph(2)
    g.new_arc(1, 0, 5)
    edge = g.new_edge(0, 1, 7)
    edge.len = 5
    assert edge.mate.len == g.copy().vertices[0].arcs[0].mate.len == 7


def test_views_of_one_record_are_one_member_of_a_set():
    g = core.board(3)
    assert {arc.tip for v in g.vertices for arc in v.arcs} == set(g.vertices)
    assert len(set(g.vertices)) == 3


def test_builder_gives_its_kernel_no_index_out_of_range():
    with pytest.raises(SGBError, match="2,147,482,996 vertices"):
        GraphBuilder("huge", 2**31, 0, True)
    for end in -1, 2:
        with pytest.raises(IndexError, match="does not join two of its vertices"):
            GraphBuilder("pair", 2, 1, True).add(np.array([0]), np.array([end]))
