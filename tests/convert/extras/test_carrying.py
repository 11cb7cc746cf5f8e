"""Extras are carried or refused, and never dropped."""

import networkx as nx
import pytest
from hypothesis import given, note

import sgbnx
from examples_of import any_labels, of_any_class, with_attributes
from sgbnx import FormatError, SGBError, core
from support import (
    assert_same_graph,
    read,
    restored,
    saved,
    through_checksum,
    typed,
    written,
)

any_graphs = with_attributes(of_any_class(max_nodes=4, max_edges=5, labels=any_labels))


def roads(cls=nx.Graph):
    G = cls(name="Łódź's roads")
    G.add_weighted_edges_from([("Łódź", (0, 1), 2.25), ((0, 1), 7, 900.5)])
    return G


def weights(g):
    return sorted(w for *_, w in sgbnx.to_networkx(g).edges(data="weight", default=1))


@given(any_graphs)
def test_restore_graph_and_save_graph_carry_them(G):
    assert_same_graph(sgbnx.to_networkx(g := restored(data := written(G))), G)
    assert saved(g) == data
    assert_same_graph(read(saved(sgbnx.from_networkx(G))), G)


def test_extras_false_gives_the_records_alone():
    g = sgbnx.from_networkx(roads())
    for plain in (
        sgbnx.from_networkx(g, extras=False),
        sgbnx.from_networkx(roads(), extras=False),
        restored(saved(g), extras=False),
        restored(saved(g, extras=False)),
    ):
        assert weights(plain) == [225, 90050]


def first_arc(g):
    return next(arc for vertex in g.vertices for arc in vertex.arcs)


EDITS = {  # and the attributes that each may change
    "new_edge": (lambda g: g.new_edge(0, g.n - 1, 3), ()),
    "new_arc": (lambda g: g.new_arc(0, g.n - 1), ()),
    "hash_setup": (lambda g: g.hash_setup(), ("util_types",)),
    "id": (lambda g: setattr(g, "id", "new"), ("name",)),
    "m": (lambda g: setattr(g, "m", 99), ("util_types",)),
    "stray": (lambda g: g.new_stray_vertex("depot"), ("util_types",)),
    "z": (lambda g: setattr(g.vertices[0], "z", None), ("z",)),
    "len": (lambda g: setattr(first_arc(g), "len", 5), ("weight", "mate_weight")),
    "random_lengths": (
        lambda g: sgbnx.random_lengths(g, 1, 9, seed=1),
        ("name", "weight", "mate_weight"),
    ),
}


@given(any_graphs.filter(lambda G: G.size()))
def test_edit_keeps_all_else_or_is_refused_before_any_change(G):
    for name in EDITS:  # on one graph, since drawing it takes longer than an edit
        note(name)
        check_edit(name, G)


def check_edit(name, G):
    (edit, changed), g = EDITS[name], sgbnx.from_networkx(G)
    try:
        edit(g)
    except SGBError:
        assert g == sgbnx.from_networkx(G)
        assert_same_graph(sgbnx.to_networkx(g), G)
        return

    def kept(old, new):
        names = old.keys() - changed
        return typed({a: old[a] for a in names}) == typed({a: new[a] for a in names})

    H = sgbnx.to_networkx(g)
    assert typed(list(H)) == typed(list(G))
    assert H.is_directed() == G.is_directed() or name == "new_arc"
    assert kept(G.graph, H.graph)
    assert all(kept(G.nodes[v], H.nodes[v]) for v in G)
    for edge, row in G.edges.items():
        found = H.get_edge_data(*edge)
        is_wider = H.is_multigraph() and not G.is_multigraph()
        assert kept(row, found[0] if is_wider else found)
    assert_same_graph(read(written(g)), H)


@pytest.mark.parametrize(
    ("G", "name", "cause"),
    [
        (nx.MultiGraph([(0, 1, 1, {})]), "new_edge", "the key 1 already"),
        (nx.Graph([(0, 1, {"arc": "x"})]), "stray", "values of their own for 'arc'"),
    ],
)
def test_refused_edit_names_what_is_in_its_way(G, name, cause):
    with pytest.raises(SGBError, match=cause):
        EDITS[name][0](sgbnx.from_networkx(G))
    check_edit(name, G)


def test_new_arc_leaves_a_plain_graph_directed():
    (g := sgbnx.from_networkx(nx.Graph([(0, 1, {"weight": 3})]))).new_arc(0, 1, 5)
    arcs = sgbnx.to_networkx(g).edges(data="weight")
    assert sorted(arcs) == [(0, 1, 3), (0, 1, 5), (1, 0, 3)]


@pytest.mark.parametrize("cls", [nx.Graph, nx.DiGraph])
def test_new_field_of_an_arc_reaches_networkx(cls):
    G = cls([(0, 1, {"weight": 0.5})])
    first_arc(g := sgbnx.from_networkx(G)).a = 7
    row = read(written(g)).edges[0, 1]
    assert (row["a"], row["weight"]) == (7, 0.5)


def test_new_edge_takes_a_weight_in_the_users_unit_or_refuses():
    g = sgbnx.from_networkx(roads())
    assert (g.new_edge(0, 1, 4).len, g.new_edge(0, 2, 0.07).len) == (400, 7)
    for weight in 0.001, 10**8, "4", float("nan"):
        with pytest.raises(SGBError, match=r"lengths times 1e-2.*extras=False"):
            g.new_edge(0, 1, weight)
    assert weights(g) == weights(restored(saved(g))) == [0.07, 2.25, 4, 900.5]


def test_new_edge_has_its_weight_where_the_others_have_none():
    g = sgbnx.from_networkx(nx.path_graph(3))
    g.new_edge(0, 2, 4)
    rows = [row for *_, row in sgbnx.to_networkx(g).edges(data=True)]
    assert rows == [{}, {"weight": 4}, {}]


def test_random_lengths_replace_the_weights_and_keep_the_rest():
    G = roads()
    sgbnx.random_lengths(g := sgbnx.from_networkx(G), 1, 99, seed=1)
    sgbnx.random_lengths(G, 1, 99, seed=1)
    assert_same_graph(sgbnx.to_networkx(g), G)
    with pytest.raises(SGBError, match="weight='cost'"):
        sgbnx.random_lengths(g, 1, 9, weight="cost")


@pytest.mark.parametrize("nodes", [range(3), "abc", [(0,), (1,), (2,)]])
def test_new_name_and_new_field_reach_networkx(nodes):
    G = nx.path_graph(nodes)
    nx.set_edge_attributes(G, 0.5, "weight")
    vertex = (g := sgbnx.from_networkx(G)).vertices[1]
    vertex.name, vertex.w = "Zürich", 900
    H = read(written(g))
    assert list(H) == [nodes[0], "Zürich", nodes[2]]
    assert (H.nodes["Zürich"], weights(g)) == ({"w": 900}, [0.5, 0.5])


@pytest.mark.parametrize(
    "edit",
    [
        lambda g: setattr(g, "n", 2),
        lambda g: setattr(first_arc(g), "len", 5),
        lambda g: setattr(first_arc(g), "tip", 1),
        lambda g: setattr(g.vertices[0], "arcs", None),
    ],
)
@pytest.mark.parametrize("cls", [nx.Graph, nx.DiGraph])
def test_edit_that_they_cannot_follow_names_the_way_out(cls, edit):
    with pytest.raises(SGBError, match=r"to_networkx.*extras=False"):
        edit(g := sgbnx.from_networkx(roads(cls)))
    assert_same_graph(sgbnx.to_networkx(g), roads(cls))
    edit(sgbnx.from_networkx(roads(cls), extras=False))


def test_table_of_names_does_not_take_an_attributes_field():
    g = sgbnx.from_networkx(roads())
    g.hash_setup()
    assert g.hash_lookup("7").index == 2
    assert_same_graph(sgbnx.to_networkx(g), roads())
    nx.set_node_attributes(G := roads(), 5, "u")
    with pytest.raises(SGBError, match="the attribute 'u' in field u"):
        sgbnx.from_networkx(G).hash_setup()


def test_write_gb_keeps_what_save_graph_refuses():
    g = core.Graph(2)
    g.id, g.vertices[0].name, g.vertices[1].name = "é" * 200, "Zürich", "Zärich"
    g.vertices[0].w = 900
    with pytest.raises(SGBError, match="write_gb keeps"):
        saved(g)
    for G in read(written(g)), sgbnx.to_networkx(g):
        assert (G.name, dict(G.nodes(data="w"))) == (g.id, {"Zürich": 900, "Zärich": 0})
    assert written(g, extras=False) == saved(g, extras=False)
    g.uu = core.Graph(1)
    for convert in written, sgbnx.to_networkx:
        with pytest.raises(SGBError, match="field uu holds data that util_types"):
            convert(g)


@pytest.mark.parametrize("directed", [False, True])
def test_stray_records_outlast_new_edges_and_refuse_other_changes(directed):
    g = core.Graph(3)
    g.util_types = "VZZZZZZZZZZZZZ"
    (g.new_arc if directed else g.new_edge)(0, 1)
    g.vertices[0].u = g.new_stray_vertex("depot")
    G = sgbnx.to_networkx(g)
    G.add_edges_from([(2, 1, {"weight": 2})] * 60)
    records = restored(written(G), extras=False)
    assert (records.vertices[0].u.name, records.m) == ("depot", 61 * (2 - directed))
    assert weights(records) == [1] + [2] * 60
    assert_same_graph(read(written(G)), G)
    G.remove_node(2)
    with pytest.raises(SGBError, match=r"stray vertices.*extras=False"):
        written(G)
    assert restored(written(G, extras=False)).n == 2


@pytest.mark.parametrize(
    "G",
    [
        roads(),
        nx.path_graph("01"),
        nx.MultiGraph([(0, 1, "key")]),
        nx.Graph([(0, 1, {"lanes": 2})]),
        nx.DiGraph([(0, 1), (1, 0)]),
    ],
)
def test_file_that_has_lost_its_extras_is_refused(G):
    cut = through_checksum(written(G))
    for reader in read, restored:
        with pytest.raises(FormatError, match=r"missing.*extras=False") as error:
            reader(cut)
        assert error.value.line == cut.count(b"\n")
    assert len(read(cut, extras=False)) == len(G)


@pytest.mark.parametrize(
    "G", [sgbnx.board(), nx.path_graph(3), nx.Graph([("a", "b", {"weight": 2.0})])]
)
def test_extras_that_hold_no_node_key_or_value_leave_the_line_alone(G):
    assert through_checksum(written(G)) == written(G, extras=False)


@pytest.mark.parametrize("extras", [True, False])
@pytest.mark.parametrize("end", [b"", b"\n", b"\n\nsee also\n"])
@pytest.mark.parametrize("G", [roads(), sgbnx.random_graph(3, 2, seed=0)])
def test_second_graph_in_a_file_is_refused(G, end, extras):
    first = written(G).rstrip() + end
    with pytest.raises(FormatError, match=r"second graph|no JSON"):
        read(first + written(nx.path_graph(2)), extras=extras)
