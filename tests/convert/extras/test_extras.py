"""The second law: any NetworkX graph comes back from a file."""

import math
import pickle
from collections import Counter

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pickled
import sgbnx
from examples_of import any_labels, of_any_class, records, with_attributes
from sgbnx import FormatError
from support import (
    SAMPLES,
    assert_same_graph,
    read,
    records_in,
    restored,
    through_checksum,
    written,
)

any_graphs = with_attributes(of_any_class(max_nodes=4, max_edges=5, labels=any_labels))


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


def test_frozen_sample_of_extras_version_2_opens():
    G = sgbnx.read_gb(SAMPLES / "extras_v2.gb")
    assert_same_graph(G, pickled.graph_of_all_values())


def test_frozen_sample_of_extras_version_3_opens():
    assert_same_graph(sgbnx.read_gb(SAMPLES / "extras_v3.gb"), pickled.roads())
    g = sgbnx.core.restore_graph(SAMPLES / "extras_v3.gb")
    assert g.new_edge(0, 1, 0.07).len == 7


def test_frozen_sample_of_version_1_with_two_nan_nodes_opens():
    expected = nx.Graph([(1, float("nan")), (2, float("nan"))])
    assert_same_graph(sgbnx.read_gb(SAMPLES / "extras_v1_nan_nodes.gb"), expected)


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
    assert not any("vertex" in row for row in G.nodes.values())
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


def test_frozen_sample_of_layout_version_1_gives_its_records():
    G = nx.read_graphml(SAMPLES / "layout_v1.graphml", force_multigraph=True)
    del G.graph["node_default"], G.graph["edge_default"]
    assert records_in(written(G)) == (SAMPLES / "layout_v1.gb").read_bytes()


def test_what_fits_goes_where_knuths_programs_see_it():
    g = restored(written(nx.karate_club_graph(), extras=False))
    assert (g.id, g.util_types[0], g.vertices[0].u) == (
        "Zachary's Karate Club",
        "S",
        "Mr. Hi",
    )
    assert sum(arc.len for v in g.vertices for arc in v.arcs) == 2 * 231
    assert restored(written(nx.davis_southern_women_graph(), extras=False)).uu == 18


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


def written_without_misfit(G):
    """After an edit, the layout is the one thing that may be refused."""
    try:
        return written(G)
    except sgbnx.SGBError:
        del G.graph["gb_layout"]
        return written(G)


@given(records, st.sampled_from(EDITS))
def test_written_file_holds_the_edited_graph(g, edit):
    G = edit(sgbnx.to_networkx(g))
    data = written_without_misfit(G)
    assert_same_graph(read(data), G)
    assert_records_hold_the_structure(data, G)


@given(records, st.data())
def test_written_file_holds_edited_weights(g, data):
    G = sgbnx.to_networkx(g)
    for row in G.edges.values():
        row["weight"] = data.draw(st.integers(0, 2))
    file = written_without_misfit(G)
    assert_same_graph(read(file), G)
    records_alone = read(file, extras=False, directed=G.is_directed())
    assert records_alone.size("weight") == G.size("weight")


@given(any_graphs)
def test_records_alone_come_in_silence_when_they_are_asked_for(G):
    data = written(G, extras=False)
    assert data == records_in(data)
    assert_records_hold_the_structure(data, G)


def test_readers_keywords_apply_on_top_of_extras():
    data = written(nx.Graph([((1,), (2,), {"weight": 0.5, "a": "A1"})]))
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
    data = written(sgbnx.random_graph(3, 3, seed=0))
    assert written(read(data + b'{\n  "by": "caf\xe9"\n}\n')) == data


def test_stale_extras_are_reported():
    data = written(sample()).replace(b'"sample"', b'"edited"', 1)
    with pytest.raises(FormatError, match="stale"):
        read(data, check=False)
    assert list(read(data, check=False, extras=False)) == [0, 1, 2]
    unchecked = data.replace(b"* Checksum ", b"* Checksum -")
    with pytest.raises(FormatError, match=r"stale.*extras=False"):
        read(unchecked)


@pytest.mark.parametrize(
    ("old", "new", "check", "message"),
    [
        (b'"sgbnx_extras":1', b'"sgbnx_extras":4', True, "version 4.*upgrade"),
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
def test_damaged_version_1_is_reported(old, new, check, message):
    damaged = (SAMPLES / "extras_v1.gb").read_bytes().replace(old, new)
    with pytest.raises(FormatError, match=message) as error:
        read(damaged, check=check)
    assert error.value.line > 100


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('{"node":0,"labels":["b"]}', "two nodes are equal"),
        ('{"node":0,"labels":[null]}', "one is None"),
        ('{"node":0,"labels":[{"set":[]}]}', "unhashable"),
        ('{"edge":1,"keys":[0]}', "two edges are equal"),
        ('{"edge":1,"keys":[null]}', "a key is None"),
        ('{"edge":1,"set":"x","values":[1,2]}', "no edge 2"),
        ('{"edge":-1,"set":"x","values":[1]}', "no edge -1"),
        ('{"edge":[4294967296],"unset":"x"}', "no edge 4294967296"),
        ('{"edge":2147483640,"bits":"//8=","unset":"x"}', "no edge 2147483640"),
        ('{"edge":0,"bits":"/w==","unset":"x"}', "no edge 7"),
        ('{"edge":[1,0],"set":"x","values":[1,2]}', "ascending positions"),
        ('{"edge":[0],"set":"x","values":[1,2]}', "one for each value"),
        ('{"edge":[true],"set":"x","values":[1]}', "not integers"),
        ('{"edge":0,"set":"x","values":"AAAA"}', "malformed line"),
        ('{"edge":0,"set":"x","values":[1],"eval":"1"}', "unknown key 'eval'"),
        ('{"edge":0,"set":"weight","values":[1]}', "same change to edge 0"),
        ('{"edge":0,"set":"x","values":7}', "values are no list"),
        ('{"edge":0,"set":"x","values":%s}' % ("[" * 110 + "]" * 110), "nested"),
        ('{"arc":0,"set":"x","values":[1]}', "graph, node or edge"),
    ],
)
def test_damaged_version_2_is_reported(line, message):
    data = written(nx.MultiGraph([("a", "b", {"weight": 0.5}), ("a", "b")]))
    with pytest.raises(FormatError, match=message) as error:
        read(data.replace(b'{"end"', line.encode() + b'\n{"end"'), check=False)
    assert error.value.line > 100


def test_changed_value_of_version_2_fails_the_crc():
    with pytest.raises(FormatError, match="CRC"):
        read(written(sample()).replace(b"0.25", b"0.26"))


def test_keywords_cannot_rename_onto_an_attribute_of_the_file():
    data = written(nx.Graph([(0, 1, {"weight": 2, "km": 0.5})]))
    with pytest.raises(sgbnx.SGBError, match="already has the edge attribute 'km'"):
        read(data, weight="km")


def test_arcs_of_an_edge_get_their_own_numbers_when_read_as_directed():
    G = sgbnx.random_graph(2, 1, seed=0)
    G.edges[0, 1, 0]["km"] = 0.5
    D = read(written(G), directed=True)
    assert sorted(D.edges(data="arc")) == [(0, 1, 0), (1, 0, 1)]
    assert [km for *_, km in D.edges(data="km")] == [0.5, 0.5]


def test_weight_that_is_no_number_counts_as_1_among_parallel_edges():
    G = nx.MultiGraph([(0, 1, {"weight": 2}), (0, 1, {"weight": "far"})])
    assert read(written(G), create_using=nx.Graph).edges[0, 1] == {"weight": "far"}


def test_names_of_attributes_must_fit_on_a_line():
    G = nx.Graph([(0, 1, {"x" * 2**26: 1})])
    with pytest.raises(sgbnx.SGBError, match="names take more than 67108864 bytes"):
        written(G, weight="x" * 2**26)
    with pytest.raises(sgbnx.SGBError, match="takes more than 67108864 bytes"):
        written(G)
