"""The second law: any NetworkX graph comes back from a file."""

import math
import pickle
import warnings
from collections import Counter
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import of_any_class, records, with_attributes
from sgbnx import FormatError, SGBWarning
from support import (
    SAMPLES,
    assert_same_graph,
    read,
    restored,
    through_checksum,
    written,
)

any_graphs = with_attributes(of_any_class(max_nodes=4, max_edges=5))


def sample():
    """Return the graph of samples/extras_v1.gb. Neither may ever change."""
    G = nx.MultiDiGraph(name="sample", note=None, year=1993)
    G.add_node((0, "é"), colour="red", seen=[1.5, math.inf, {2: (True,)}])
    G.add_node(1, colour="blue", huge=-(2**80), odd="\ud83d\ude00")
    G.add_node("1")
    G.add_edge(1, "1", "road", weight=0.25, lanes=2)
    G.add_edge(1, "1", weight=7, lanes=4)
    G.add_edge((0, "é"), (0, "é"))
    return G


def assert_records_hold_the_structure(data, G):
    g, position = restored(data), {node: i for i, node in enumerate(G)}
    arcs = [(position[u], position[v]) for u, v in G.edges()]
    arcs += [] if G.is_directed() else [(v, u) for u, v in arcs]
    found = [(v.index, arc.tip) for v in g.vertices for arc in v.arcs]
    inside = [(v, tip.index) for v, tip in found if tip in g.vertices]
    assert (g.n, Counter(inside)) == (len(G), Counter(arcs))
    assert max(map(len, through_checksum(data).splitlines())) <= 79


@given(any_graphs)
def test_any_graph_comes_back_from_a_file(G):
    data = written(G)
    assert_same_graph(read(data), G)
    assert_records_hold_the_structure(data, G)
    assert data.isascii()


@given(any_graphs)
def test_any_graph_comes_back_from_its_records(G):
    g = sgbnx.from_networkx(G)
    assert_same_graph(sgbnx.to_networkx(g), G)
    assert_same_graph(read(written(g.copy())), G)


@pytest.mark.parametrize(
    "make",
    [
        nx.karate_club_graph,
        nx.les_miserables_graph,
        nx.davis_southern_women_graph,
        lambda: nx.grid_2d_graph(3, 4),
        lambda: nx.hexagonal_lattice_graph(2, 2),
        lambda: nx.triangular_lattice_graph(2, 3),
    ],
)
def test_networkxs_own_graph_comes_back_with_its_edge_order(make):
    H = read(written(make()))
    assert_same_graph(H, make())
    assert nx.utils.graphs_equal(H, make())
    assert list(H.edges) == list(make().edges)


def test_frozen_sample_of_extras_version_1_opens():
    assert_same_graph(sgbnx.read_gb(SAMPLES / "extras_v1.gb"), sample())


@pytest.mark.parametrize(
    ("pairs", "one", "two"),
    [
        ("even", {"weight": 7, "mate_weight": 5, "arc": 1}, {"weight": 7, "arc": 2}),
        ("odd", {"weight": 5, "arc": 0}, {"weight": 7, "arc": 1}),
    ],
)
def test_frozen_extras_keep_the_pairing_that_they_were_written_for(pairs, one, two):
    """Both files have the same records: a single arc, and then an edge."""
    G = sgbnx.read_gb(SAMPLES / f"extras_v1_{pairs}_pairs.gb")
    rows = [data for *_, data in G.edges(data=True)]
    assert rows == [one | {"cost": 0.5}, two | {"cost": 1.5}]
    assert_same_graph(read(written(G)), G)


@pytest.mark.parametrize("graph", [{}, {"name": "old"}, {"name": "Łódź"}, {"name": 7}])
def test_new_id_becomes_the_name_and_costs_nothing(graph):
    G = nx.Graph([("ann", (0, 1), {"weight": 0.5})], note=None, **graph)
    g = sgbnx.from_networkx(G)
    g.id = G.name = "roads"
    for each in g, g.copy(), pickle.loads(pickle.dumps(g)):
        assert_same_graph(sgbnx.to_networkx(each), G)
        assert_same_graph(read(written(each)), G)
    assert restored(written(g)).id == "roads"


@pytest.mark.parametrize(
    ("edit", "read_back"),
    [
        (lambda g: setattr(g, "m", 9), lambda g: g.m == 9),
        (lambda g: setattr(g, "n", 3), lambda g: g.n == 3),
        (lambda g: g.mark_bipartite(1), lambda g: g.uu == 1),
        (
            lambda g: setattr(g.vertices[0], "name", "x"),
            lambda g: g.vertices[0].name == "x",
        ),
        (lambda g: setattr(g.vertices[0], "z", 0), lambda g: g.vertices[0].z == 0),
    ],
)
def test_any_other_edit_wins_with_a_warning(edit, read_back):
    g = sgbnx.from_networkx(nx.Graph([("ann", "bo", {"weight": 0.5})]))
    edit(g)
    with pytest.warns(SGBWarning, match="records have changed"):
        data = written(g)
    assert read_back(restored(data))


def test_frozen_sample_of_layout_version_1_gives_its_records():
    G = nx.read_graphml(SAMPLES / "layout_v1.graphml", force_multigraph=True)
    del G.graph["node_default"], G.graph["edge_default"]
    assert written(G) == (SAMPLES / "layout_v1.gb").read_bytes()


def test_what_fits_goes_where_knuths_programs_see_it():
    g = restored(written(nx.karate_club_graph()))
    assert (g.id, g.util_types[0], g.vertices[0].u) == (
        "Zachary's Karate Club",
        "S",
        "Mr. Hi",
    )
    assert sum(arc.len for v in g.vertices for arc in v.arcs) == 2 * 231
    assert restored(written(nx.davis_southern_women_graph())).uu == 18


def test_numpy_scalars_come_back_as_plain_values():
    G = nx.MultiGraph(flag=np.True_, text=np.str_("é"))
    G.add_edge(np.int32(5), (np.uint64(2**63),), np.int8(3), weight=np.float32(0.1))
    expected = nx.MultiGraph(flag=True, text="é")
    expected.add_edge(5, (2**63,), 3, weight=float(np.float32(0.1)))
    assert_same_graph(read(written(G)), expected)


def test_int_too_long_to_print_comes_back():
    G = nx.Graph([(10**5000, 1, {"weight": -(7**9000)})])
    assert_same_graph(read(written(G)), G)


def remove_an_edge(G):
    G.remove_edges_from(list(G.edges)[:1])
    return G


EDITS = [
    remove_an_edge,
    lambda G: G.subgraph(list(G)[1:]),
    lambda G: nx.relabel_nodes(G, {v: (v,) for v in G}),
    lambda G: nx.relabel_nodes(G, dict(zip(G, reversed(list(G)), strict=True))),
    lambda G: nx.compose(G, nx.path_graph([*list(G)[:1], "new"], type(G))),
    lambda G: nx.disjoint_union(G, G),
    lambda G: G.reverse() if G.is_directed() else G.to_directed(),
    nx.Graph,
]


@given(records, st.sampled_from(EDITS))
def test_written_file_holds_the_edited_graph(g, edit):
    G = edit(sgbnx.to_networkx(g))
    with warnings.catch_warnings(action="ignore", category=SGBWarning):
        data = written(G)
    assert_same_graph(read(data), G)
    assert_records_hold_the_structure(data, G)


@given(records, st.data())
def test_written_file_holds_edited_weights(g, data):
    G = sgbnx.to_networkx(g)
    for row in G.edges.values():
        row["weight"] = data.draw(st.integers(0, 2))
    with warnings.catch_warnings(action="ignore", category=SGBWarning):
        file = written(G)
    assert_same_graph(read(file), G)
    records_alone = read(file, extras=False, directed=G.is_directed())
    assert records_alone.size("weight") == G.size("weight")


def nested(depth):
    return [nested(depth - 1)] if depth else 0


def test_values_nest_100_deep():
    assert read(written(nx.Graph(deep=nested(100)))).graph == {"deep": nested(100)}


@pytest.mark.parametrize(
    ("G", "message"),
    [
        (
            nx.Graph([(1, 2, {"tags": [{3}]})]),
            r"attribute 'tags' of edge \(1, 2\).* set",
        ),
        (nx.Graph([(1, frozenset())]), r"label of node frozenset\(\)"),
        (nx.MultiGraph([(1, 2, b"k", {})]), r"key of edge \(1, 2, b'k'\)"),
        (nx.Graph(when=np.datetime64(1, "ns")), "attribute 'when' of the graph"),
        (nx.Graph(deep=nested(101)), "nested more than 100 deep"),
    ],
)
def test_value_that_cannot_be_stored_is_named_and_nothing_is_written(G, message):
    with pytest.raises(sgbnx.SGBError, match=message):
        sgbnx.write_gb(G, "graph.gb")
    assert not list(Path().iterdir())


def test_records_alone_come_with_one_warning_of_all_that_is_dropped():
    with pytest.warns(SGBWarning) as caught:
        data = written(sample(), extras=False)
    assert data == through_checksum(written(sample()))
    (message,) = (str(warning.message) for warning in caught)
    assert all(word in message for word in ["labels", "keys", "'note'", "'seen'"])


@given(any_graphs)
def test_records_alone_lose_nothing_without_a_warning(G):
    with warnings.catch_warnings(record=True, action="always") as caught:
        H = read(written(G, extras=False))
    if not caught:
        assert (type(H), list(H), list(H.edges)) == (type(G), list(G), list(G.edges))
        for ours, theirs in [(G.nodes, H.nodes), (G.edges, H.edges)]:
            assert all(ours[x].items() <= theirs[x].items() for x in ours)


def test_readers_keywords_apply_on_top_of_extras():
    data = written(nx.Graph([((1,), (2,), {"weight": 0.5, "road": "A1"})]))
    G = read(data, nodes="index", weight="cost", fields={"a": "label"}, directed=True)
    assert dict(G.nodes(data="name")) == {0: "(1,)", 1: "(2,)"}
    row = {"cost": 0.5, "label": "A1"}
    assert list(G.edges(data=True)) == [(0, 1, row), (1, 0, row)]
    G[1][0][0]["cost"] = 2.5
    (edge,) = read(written(G), directed=False).edges(data=True)
    assert edge == (0, 1, row | {"mate_cost": 2.5})
    assert read(written(sample()), create_using=nx.DiGraph)[1]["1"]["weight"] == 0.25


def test_extras_cut_at_any_byte_are_reported():
    data = written(sample())
    for size in range(len(through_checksum(data)) + 1, len(data) - 1):
        with pytest.raises(FormatError, match="cut short"):
            read(data[:size])
        assert len(read(data[:size], extras=False)) == 3


def test_other_text_after_the_checksum_is_ignored():
    data = written(sgbnx.random_graph(3, 3))
    assert written(read(data + b'{\n  "by": "caf\xe9"\n}\n')) == data


def test_stale_extras_are_reported():
    data = written(sample()).replace(b'"sample"', b'"edited"', 1)
    with pytest.warns(SGBWarning, match="stale"):
        assert list(read(data, check=False)) == [0, 1, 2]
    unchecked = data.replace(b"* Checksum ", b"* Checksum -")
    with pytest.raises(FormatError, match=r"stale.*extras=False"):
        read(unchecked)


@pytest.mark.parametrize(
    ("old", "new", "check", "message"),
    [
        (b'"sgbnx_extras":1', b'"sgbnx_extras":2', True, "version 2.*upgrade"),
        (b"0.25", b"0.26", True, "CRC"),
        (b'"MultiDiGraph"', b'"os.system"', False, "malformed first line"),
        (b'"MultiDiGraph"', b'"DiGraph"', False, "two edges are equal"),
        (b'"label":"1"', b'"label":1', False, "two nodes are equal"),
        (b'"label":"1"', b'"label":[1]', False, "unhashable"),
        (b'"label":"1"', b'"label":{"pickle":"x"}', False, "stands for no value"),
        (b'"label":"1"', b'"label":' + b"[" * 99_999, False, "no JSON object"),
        (b'{"edge":0', b'{"edge":9', False, "no edge 9"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_damaged_extras_are_reported(old, new, check, message):
    damaged = written(sample()).replace(old, new)
    with pytest.raises(FormatError, match=message) as error:
        read(damaged, check=check)
    assert error.value.line > 100
