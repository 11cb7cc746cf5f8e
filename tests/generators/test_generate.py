"""Graphs from their ids, and the readable names of their fields."""

import json
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from data_files import write_data
from sgbnx import core
from sgbnx.generators import parse_call
from support import (
    SAMPLES,
    assert_same_graph,
    read,
    records_in,
    saved,
    through_checksum,
    written,
)

LINES = (SAMPLES / "checksums.txt").read_text().splitlines()[1:]
CHECKSUMS = {call: int(checksum) for checksum, call in map(str.split, LINES)}
OF_DATA = [
    *(
        "words(3,{1,2,3,4,5,6,7,8,9},0,5)",
        "roget()",
        "miles()",
        "plane_miles(extend=1)",
    ),
    *("book('tale')", "bi_book('tale')", "games()", "econ()", "plane_lisa()"),
    "bi_lisa(3,4)",
]
every_call = pytest.mark.parametrize("call", [*CHECKSUMS, *OF_DATA])


@pytest.fixture(autouse=True)
def _with_small_files(_in_scratch_folder, monkeypatch):
    monkeypatch.delenv("SGB_DATA", raising=False)
    write_data()


@pytest.mark.parametrize(("call", "checksum"), CHECKSUMS.items())
def test_file_has_knuths_checksum(call, checksum):
    assert saved(parse_call(call).records()).endswith(b"* Checksum %d\n" % checksum)


@every_call
def test_face_gives_the_bytes_of_the_records_and_comes_back(call):
    G, records = (
        sgbnx.generate(call),
        through_checksum(saved(parse_call(call).records())),
    )
    assert records_in(written(G)) == records
    assert "book" in call or through_checksum(written(G)) == records
    assert_same_graph(read(written(G)), G)
    assert_same_graph(read(written(G), fields="auto"), G)

    H = read(records, fields="auto")
    assert through_checksum(written(H, fields="auto")) == records
    H.name = H.name.replace("?", '"')
    assert_same_graph(H, G)


@every_call
def test_name_gives_the_graph_again(call):
    G = sgbnx.generate(call)
    if call.startswith("induced"):
        with pytest.raises(sgbnx.SGBError, match="does not record its codes"):
            sgbnx.generate(G.name)
    else:
        assert_same_graph(sgbnx.generate(G.name), G)
        assert_same_graph(sgbnx.generate(G.name.replace('"', "?")), G)


small = st.integers(0, 4)


@given(
    st.one_of(
        st.builds(
            sgbnx.board, st.integers(1, 3), small, piece=st.integers(-3, 5), wrap=small
        ),
        st.builds(sgbnx.simplex, st.integers(1, 4), st.integers(1, 5), small),
        st.builds(sgbnx.simplex, st.integers(1, 4), st.integers(-3, 0)),
        st.builds(
            sgbnx.subsets, st.integers(1, 3), st.integers(1, 3), small, size_bits=small
        ),
        st.builds(sgbnx.perms, st.integers(1, 3), small, max_inv=small),
        st.builds(sgbnx.perms, st.integers(-3, 0), max_inv=small),
        st.builds(sgbnx.parts, st.integers(0, 9), small, small, st.booleans()),
        st.builds(sgbnx.binary, small, small, st.booleans()),
        st.builds(sgbnx.raman, st.just(3), st.just(7), st.integers(1, 2), small),
        st.builds(sgbnx.plane, st.integers(2, 20), small, seed=st.integers(-99, 2**40)),
        st.builds(
            sgbnx.random_graph, st.just(5), small, directed=st.booleans(), seed=small
        ),
        st.builds(sgbnx.random_bigraph, st.just(2), st.just(3), small, seed=small),
    )
)
def test_generate_of_a_faces_name_is_that_face(G):
    assert_same_graph(sgbnx.generate(G.name), G)


def test_direction_follows_the_call_where_the_arcs_cannot_tell():
    ring = "board(2,0,0,0,1,1,1)"  # two opposite arcs, like one edge
    assert sorted(sgbnx.generate(ring).edges()) == [(0, 1), (1, 0)]
    assert read(
        saved(core.board(2, wrap=1, directed=True)), fields="auto"
    ).is_directed()
    assert sgbnx.generate("random_lengths(board(3),1,1,1)").size() == 4
    assert not sgbnx.generate("random_lengths(games(),0,1,9)").is_directed()
    assert sgbnx.generate("games()", create_using=nx.DiGraph).size() == 4


def test_id_is_not_believed_against_the_records():
    g = core.miles()
    g.util_types = "ZZSIIIZZZZZZZZ"
    for vertex in g.vertices:
        vertex.w = "note"
    g.new_arc(0, 1, 5)
    G = sgbnx.to_networkx(g, fields="auto")
    assert G.is_directed()
    assert G.nodes["West, AA"].keys() == {"w", "x", "y", "index"}


def test_auto_leaves_the_names_of_ones_own_file():
    G = nx.Graph([("a", "b", {"weight": 0.5})], name="words(2,0,0,0)")
    nx.set_node_attributes(G, {"a": 1, "b": 2}, "rank")
    assert_same_graph(read(written(G), fields="auto"), G)

    G = sgbnx.to_networkx(core.miles())
    nx.set_node_attributes(G, 0.5, "population")
    assert read(written(G), fields="auto").nodes["West, AA"]["w"] == 30000


def test_edited_face_comes_back_and_keeps_its_fields():
    G = sgbnx.miles(create_using=nx.Graph)
    G.add_edge("West, AA", "Łódź", weight=0.5)
    G.nodes["East, CC"]["population"] = None
    assert_same_graph(read(written(G)), G)
    assert sgbnx.from_networkx(G).vertices[list(G).index("West, AA")].w == 30000


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("random_graph(3,2,0,0,0,dist,0,1,1,0)", "column 24: dist stands for"),
        ("lines(induced(board(2,0,0,0,1,0,0),,0,0,0),0)", "does not record its codes"),
        ("induced(board(2,0,0,0,1,0,0),my graph,0,0,0)", "does not record its codes"),
        ("lines(lines(boa...),0)", "cut short"),
        ("lines(lines(board(8,...),0),0)", "cut short"),
        (("lines(" * 22 + "board(1000,1000,0,0,1,0,0)")[:154], "cut short"),
        ("gb_new_graph(5)", "built by hand"),
        ("risc(16)", "logic circuits"),
        ("bord(3)", "'bord' is no generator; try .*board"),
        ("board(3", "column 6: '\\(' was never closed"),
        ("board", "must be a call"),
        ("", "column 1"),
        ("board(\0)", "null"),
        ("board(2**3)", "column 7: expected a number"),
        ("board(*[3])", "column 7: expected a number"),
        ("board(**{})", "cannot take this keyword"),
        ("board(n1=2, n1=3)", "keyword"),
        ("words(data_dir='elsewhere')", "cannot take this keyword"),
        ("board(size=3)", "unexpected keyword argument 'size'"),
        ("simplex()", "missing a required argument: 'n'"),
        ("board(2.5)", "n1=2.5 must be an integer"),
        ("lines(3)", "g=3 must be"),
        ("book('../tale')", "without its folder"),
        ("save_graph(board(2), 'made')", "no generator"),
        ("board(open('made', 'w'))", "'open' is no generator"),
        ("__import__('os').mkdir('made')", "plain name"),
        ("lines(" * 40 + "board(2)" + ")" * 40, "nested more than 32"),
        ("lines(" * 9000 + ")" * 9000, "nested more than 32"),
        ("board(" + "-" * 99_999 + "1)", "nested more than 32"),
        ("board(" + "1+" * 99_999 + "1)", "nested more than 32|expected a number"),
    ],
    ids=lambda text: text[:40].replace("\0", ""),
)
def test_call_that_says_too_little_or_too_much_is_refused(call, message):
    with pytest.raises(sgbnx.SGBError, match=message):
        sgbnx.generate(call)
    assert not Path("made").exists()


def test_command_writes_knuths_bytes_or_readable_names(run):
    knight = "board(8,8,0,0,5,0,0)"
    assert run("generate", knight, "-o", "knight.gb") == (0, "", "")
    assert Path("knight.gb").read_text().endswith(f"* Checksum {CHECKSUMS[knight]}\n")

    write_data("data")
    Path("miles.dat").unlink()
    status, text, _ = run("generate", "miles()", "--data-dir", "data", "--to", "json")
    people = {node["population"] for node in json.loads(text)["nodes"]}
    assert (status, people) == (0, {5000, 30000, 800000})


def test_command_leaves_the_keywords_of_a_call_as_they_are(run):
    status, _, complaint = run("generate", "plane(9, seed=0.5)")
    assert (status, complaint[:34]) == (1, "sgbnx: seed=0.5 must be an integer")


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("names", [["capacity"], ["capacity", "weight"], ["a", "é's"]])
def test_name_gives_the_graph_whichever_attribute_got_random_lengths(names, directed):
    G = sgbnx.board(3, 3, piece=-1, directed=directed)
    for seed, name in enumerate(names):
        sgbnx.random_lengths(G, 1, 99, seed=seed, weight=name)
    assert_same_graph(sgbnx.generate(G.name), G)
    assert_same_graph(sgbnx.generate(read(written(G)).name), G)


def test_lengths_under_another_name_keep_knuths_id():
    G = sgbnx.to_networkx(g := core.random_graph(5, 6, seed=0), weight="km")
    sgbnx.random_lengths(G, 1, 9, weight="km", seed=0)
    core.random_lengths(g, False, 1, 9, seed=0)
    assert through_checksum(written(G, weight="km")) == written(g)


def test_command_makes_a_graph_with_a_second_weight(run):
    sgbnx.random_lengths(
        G := sgbnx.random_graph(5, 6, seed=0), 1, 9, weight="capacity", seed=0
    )
    assert run("generate", G.name, "-o", "flow.gb")[0] == 0
    assert_same_graph(sgbnx.read_gb("flow.gb"), G)
    with pytest.raises(sgbnx.SGBError, match="cannot be an operand"):
        sgbnx.generate(f"complement({G.name})")


@pytest.mark.parametrize(
    ("call", "unused", "meant"),
    [
        ("board(n2=5)", "n2=5 would be ignored, because n1=0 .* 8 by 8", "board(8,8)"),
        ("board(-3)", "n1=-3 would", "board(8,8)"),
        ("board(3,0,4,5)", "n3=4 would be ignored, because n2=0", "board(3)"),
        ("board(2,3,4,-2)", "n3=4 would be ignored, because n4=-2", "board(2,3)"),
        ("simplex(3,n1=2)", "n1=2 would be ignored, because n0=0", "simplex(3)"),
        ("subsets(2,1,-3,4)", "n2=4 would", "subsets(2,1,-3)"),
        ("perms(-2,3)", "n1=3 would", "perms(-2)"),
    ],
)
def test_size_that_knuth_ignores_is_refused_by_the_face(call, unused, meant):
    with pytest.raises(sgbnx.SGBError, match=unused):
        eval(f"sgbnx.{call}")
    G, H = sgbnx.generate(call), eval(f"sgbnx.{meant}")
    assert (list(G), list(G.edges)) == (list(H), list(H.edges))
