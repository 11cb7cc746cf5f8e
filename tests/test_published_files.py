"""Against .gb files that Knuth's programs wrote, or that others have published."""

import networkx as nx
import pytest

import sgbnx
from sgbnx import core
from support import (
    SHARED,
    needs_shared,
    records_in,
    saved,
    through_checksum,
    written,
)

pytestmark = needs_shared

GB, WILD = SHARED / "reference" / "gb", SHARED / "wild"
PUBLISHED = {  # nodes, edges, components, and the trees' number or its ends and length
    "somap2": (240, 308, 40, 0),
    "somap3": (240, 1097, 2, 0),
    "d4g6-50-0": (50, 100, 1, 20357666019433326376554758),
    "mcgregor10": (110, 324, 1, ("4241137341", "3463744", 75)),
    "soh_Aanna": (49, 138, 1, 61973942924265551603975061504),
    "soh_Bbinary55": (42, 84, 1, 746077157671866307308),
    "soh_Cconcentric-36": (144, 216, 1, ("2615999396", "4528200", 48)),
    "soh_Q5cube": (32, 80, 1, 20776019874734407680),
    "jsgb_oracle_lines": (2, 1, 1, 1),
    "sgb1992_test_correct": (3, 5, 1, 3),
    "script_k4": (4, 6, 1, 16),
}
FROM_SAVE_GRAPH = sorted(GB.glob("*.gb")) + [
    WILD / f"{name}.gb" for name in list(PUBLISHED)[:-2]
]


@pytest.mark.parametrize("path", FROM_SAVE_GRAPH, ids=lambda path: path.name)
def test_file_comes_back_byte_for_byte(path):
    original = through_checksum(path.read_bytes())
    assert saved(core.restore_graph(path)) == original
    assert written(sgbnx.read_gb(path)) == original


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_file_is_the_listed_graph(name):
    G = sgbnx.read_gb(WILD / f"{name}.gb")
    trees = sgbnx.number_of_spanning_trees(G)
    if isinstance(PUBLISHED[name][3], tuple):
        trees = str(trees)[:10], str(trees)[-7:], len(str(trees))
    assert (len(G), G.size(), len(sgbnx.decompose(G)), trees) == PUBLISHED[name]


@pytest.mark.parametrize(
    ("name", "line", "code", "message"),
    [
        ("gaos_foo", 14, 11, "923324396.*check=False"),
        ("limbo_queen", 2, 12, "expected the end of the record"),
        ("script_loop", 15, 17, "declares 8 arcs, but the file has only 7"),
        ("script_multi", 12, 17, "declares 6 arcs, but the file has only 4"),
        ("script_exporter_p3", 1, 20, "14 of the letters"),
    ],
)
def test_malformed_published_file_is_refused(name, line, code, message):
    with pytest.raises(sgbnx.FormatError, match=message) as error:
        sgbnx.read_gb(WILD / f"{name}.gb")
    assert (error.value.line, error.value.code) == (line, code)


def test_header_of_1992_is_read():
    old = core.restore_graph(WILD / "sgb1992_test_correct.gb")
    assert old == core.restore_graph(GB / "test_correct.gb")


def test_knuths_contrived_example_has_the_records_that_he_describes():
    g = core.restore_graph(WILD / "gaos_foo.gb", check=False)
    look = g.vertices[0]
    first, third = look.arcs
    assert (g.n, g.m, g.yy) == (1, 3, "pi")
    assert (look.name, look.u, look.w.index) == ("look", 15, 1)
    assert (first.tip, first.len, first.b.name) == (look, 3, "feel")
    assert (third.index, third.len, third.b) == (2, -8, 1)
    assert written(sgbnx.to_networkx(g)) == saved(g)


def test_hash_setup_makes_knuths_links():
    g = core.restore_graph(GB / "hashed_miles_20.gb")
    again = g.copy()
    for vertex in again.vertices:
        vertex.u = vertex.v = None
    again.hash_setup()
    assert again == g


@pytest.mark.parametrize("name", ["gates_prod", "econ", "raman", "test_correct"])
def test_converted_file_survives_networkxs_own_formats(name):
    G = sgbnx.read_gb(GB / f"{name}.gb")
    nx.write_graphml(G, "graph.graphml")
    H = nx.read_graphml("graph.graphml", force_multigraph=True)
    del H.graph["node_default"], H.graph["edge_default"]
    assert records_in(written(H)) == records_in(written(G))
    assert nx.parse_gml(nx.generate_gml(G)).size() == G.size()
