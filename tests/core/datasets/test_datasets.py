"""The readers of Knuth's data, on small files in the same formats."""

import pickle
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from data_files import ALPHABET, FILES, data_text, write_data
from support import edge_counts

CALLS = {name: f"{name}()" for name in FILES} | {
    "tale": "book('tale')",
    "lisa": "plane_lisa()",
}


@pytest.fixture(autouse=True)
def _with_small_files(_in_scratch_folder, monkeypatch):
    monkeypatch.delenv("SGB_DATA", raising=False)
    write_data()


def values(G, name):
    return {(min(u, v), max(u, v)): value for u, v, value in G.edges(data=name)}


def test_words_are_weighed_and_joined():
    G = sgbnx.words()
    weights = {"words": 136, "cards": 114, "cords": 10, "wordy": 8, "zebra": 0}
    assert list(G.nodes(data="weight")) == list(weights.items())
    assert values(G, "position") == {
        ("cards", "cords"): 1,
        ("cords", "words"): 0,
        ("words", "wordy"): 4,
    }
    assert list(sgbnx.words(1, [0, 1, 0, 0, 0, 0, 0, 0, 0])) == ["cords"]
    assert list(sgbnx.words(wt_threshold=11)) == ["words", "cards"]


def test_roget_follows_continued_lines():
    G = sgbnx.roget()
    assert dict(G.nodes(data="category")) == {"heat": 1, "cold": 2, "mildness": 3}
    assert {u: sorted(G[u]) for u in G} == {
        "heat": ["cold", "mildness"],
        "cold": ["heat", "mildness"],
        "mildness": [],
    }
    assert list(sgbnx.roget(min_distance=2).edges()) == [("heat", "mildness")]


def test_miles_are_listed_from_the_latest_city_back():
    G = sgbnx.miles(pop_weight=1)
    assert list(G.nodes(data="population")) == [
        ("East, CC", 800000),
        ("West, AA", 30000),
        ("South, BB", 5000),
    ]
    assert values(G, "weight") == {
        ("South, BB", "West, AA"): 1400,
        ("East, CC", "South, BB"): 1900,
        ("East, CC", "West, AA"): 2700,
    }
    assert min(G, key=G.nodes(data="x").__getitem__) == "West, AA"
    assert min(G, key=G.nodes(data="y").__getitem__) == "South, BB"
    assert edge_counts(sgbnx.plane_miles(), "weight") == edge_counts(G, "weight")
    assert sgbnx.miles(max_distance=2000).size("weight") == 3300
    assert sgbnx.miles(max_degree=1).size("weight") == 1400


def test_book_has_the_chapter_of_each_first_meeting():
    G = sgbnx.book("tale")
    assert G.nodes["Owl"] == {
        "code": int("OW", 36),
        "chapters_in": 1,
        "chapters_out": 0,
        "description": "a witness",
    }
    chapters = {("Crow", "Fox"): 1, ("Crow", "Owl"): 2, ("Fox", "Owl"): 2}
    assert values(G, "chapter") == chapters
    assert sgbnx.book("tale", last_chapter=1).number_of_edges() == 1


def test_bi_book_joins_characters_to_chapters():
    G = sgbnx.bi_book("tale")
    chapters = {v: sorted(G[v]) for v, side in G.nodes(data="bipartite") if side}
    assert chapters == {"1": ["Crow", "Fox"], "2": ["Crow", "Fox", "Owl"], "3": []}


def test_games_keep_both_teams_points():
    G = sgbnx.games(ap0_weight=1, upi0_weight=1)
    assert dict(G.nodes(data="conference")) == {
        "Alpha": "North",
        "Gamma": "",
        "Beta": "North",
    }
    assert divmod(G.nodes["Alpha"]["ap"], 65536) == (5, 7)
    names = "weight", "mate_weight", "venue", "mate_venue", "date"
    assert list(map(G["Alpha"]["Beta"][0].get, names)) == [10, 7, 1, 3, 0]
    assert list(map(G["Alpha"]["Gamma"][0].get, names)) == [3, None, 2, None, 6]
    D = sgbnx.games(last_day=5, create_using=nx.DiGraph)
    assert sorted(D.edges(data="weight")) == [
        ("Alpha", "Beta", 10),
        ("Beta", "Alpha", 7),
    ]


def test_econ_is_a_circulation():
    G = sgbnx.econ()
    totals = {"Farms": 7, "Mills": 8, "Adjustments": 2, "Users": 8}
    assert dict(G.nodes(data="total")) == totals
    assert dict(G.in_degree(weight="flow")) == totals
    assert dict(G.out_degree(weight="flow")) == totals
    merged = sgbnx.econ(1, omit=2)
    assert list(merged.edges(data="flow")) == [("Industry", "Industry", 8)]


def test_lisa_has_regions_and_light_pixels():
    G = sgbnx.plane_lisa()
    names = "pixel_value", "first_pixel", "last_pixel"
    assert [tuple(map(row.get, names)) for row in G.nodes.values()] == [
        (0, 0, 498),
        (255, 100, 249),
        (90, 499, 499),
        (255, 500, 749),
    ]
    assert set(values(G, "weight")) == {(0, 1), (0, 2), (1, 2), (0, 3), (2, 3)}
    B = sgbnx.bi_lisa(thresh=1)
    assert [B.degree(row) for row in ("r0", "r1", "r2")] == [150, 1, 250]
    assert B["r1"]["c249"][0]["pixel_value"] == 90 * 257


def test_folders_are_searched_in_order(monkeypatch):
    for folder, word in ("given", "first"), ("set", "later"):
        Path(folder).mkdir()
        Path(folder, "words.dat").write_text(data_text("words", [word]))
    monkeypatch.setenv("SGB_DATA", "set")
    assert list(sgbnx.words(data_dir=Path("given"))) == ["first"]
    assert list(sgbnx.generate("words()", data_dir="given")) == ["first"]
    assert list(sgbnx.words()) == ["later"]
    assert len(sgbnx.roget(data_dir="given")) == 3


def test_missing_file_gets_one_line_with_the_remedy(run):
    with pytest.raises(FileNotFoundError, match=r"get .* https://.* SGB_DATA") as error:
        sgbnx.book("absent", data_dir="nowhere")
    assert str(error.value).startswith("absent.dat is not in 'nowhere' or '.' or")
    copy = pickle.loads(pickle.dumps(error.value))
    assert (str(copy), copy.code) == (str(error.value), 10)
    status, _, complaint = run("generate", "book('absent')")
    assert (status, complaint.count("\n")) == (1, 1)
    assert "SGB_DATA or --data-dir to" in complaint


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(
    "retype",
    [
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("\n", "\r"),
        lambda text: text.replace("\n", "  \n"),
        lambda text: "\ufeff" + text.rstrip(),
        lambda text: text + "\n\n",
    ],
)
def test_line_ends_do_not_matter(name, retype):
    G = sgbnx.generate(CALLS[name])
    Path(f"{name}.dat").write_bytes(retype(data_text(name, FILES[name])).encode())
    assert nx.utils.graphs_equal(sgbnx.generate(CALLS[name]), G)


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "cause"),
    [
        ("words", "cords", "curds", 4, "has been changed"),
        ("words", "cords+\n", "", 9, "4 lines of data, but line 4 says 5"),
        ("words", '* End of file "words.dat"\n', "", 9, "cut short"),
        ("words", "wordy", "wördy", 8, "expected a word"),
        ("words", "* File", "File", 1, "expected a line that begins"),
        ("words", "Checksum", "Sum", 4, "Checksum parameters"),
        ("roget", "2 3", "2 4", 5, "does not exist"),
        ("miles", "1900 2700", "1900.5 2700", 9, "expected distances from East"),
        ("tale", "1:FX", "1:XX", 9, "no character has the code XX"),
        ("games", "CCC3", "DDD3", 11, "no team has the abbreviation DDD"),
        ("econ", "2,,1", "2,1", 11, "expected 3 flows, found 2"),
        ("lisa", "\n0000000000", "\n000000000", 5, "a line of pixels"),
    ],
)
def test_damage_is_reported_with_its_line(name, old, new, line, cause):
    text = data_text(name, FILES[name]).replace(old, new, 1)
    Path(f"{name}.dat").write_bytes(text.encode())
    with pytest.raises(sgbnx.FormatError, match=cause) as error:
        sgbnx.generate(CALLS[name])
    assert (error.value.path, error.value.line) == (f"{name}.dat", line)


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "cause"),
    [
        ("words", "*9", "*99999", 7, "a count of 'words' is too large"),
        ("roget", "2cold", "5cold", 6, "expected category 2, found 5"),
        ("miles", "[3000,", "[30,", 6, "population of South, BB is out of range"),
        ("miles", "1400", "1400 9", 7, "South, BB has 2 distances, not 1"),
        ("tale", "CR Crow", "FX Crow", 6, "two characters have the code FX"),
        ("tale", "1:FX", "&:FX", 9, "none has begun"),
        ("games", "BBB Beta", "AAA Beta", 6, "two teams have the abbreviation AAA"),
        ("econ", "Mills:2", "Mills:1", 7, "two sectors have the code 1"),
        ("econ", "Mills:2", "Mills:3", 7, "none has the code 2"),
        ("econ", "Industry:", "Industry:\n" * 300, 206, "nested more than 200 deep"),
        ("econ", "4,3,1", "4,3,1\n9", 16, "expected the end of the data"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_senseless_data_is_refused_despite_a_right_checksum(
    name, old, new, line, cause
):
    lines = "\n".join(FILES[name]).replace(old, new, 1).split("\n")
    Path(f"{name}.dat").write_bytes(data_text(name, lines).encode())
    with pytest.raises(sgbnx.FormatError, match=cause) as error:
        sgbnx.generate(CALLS[name])
    assert error.value.line == line


def test_picture_of_too_many_pixels_is_refused():
    with pytest.raises(sgbnx.SGBError, match="m=100000 by n=100000 is too large"):
        sgbnx.plane_lisa(10**5, 10**5)


@given(st.sampled_from(list(FILES)), st.data())
def test_any_edit_with_a_right_checksum_gives_a_graph_or_a_format_error(name, data):
    text = "\n".join(FILES[name])
    at = data.draw(st.integers(0, len(text)))
    cut, new = data.draw(st.integers(0, 30)), data.draw(st.text(ALPHABET, max_size=3))
    lines = (text[:at] + new + text[at + cut :]).split("\n")
    Path(f"{name}.dat").write_text(data_text(name, [s.rstrip() for s in lines]))
    try:
        assert len(sgbnx.generate(CALLS[name])) > 0
    except sgbnx.FormatError as error:
        assert error.line >= 4  # noqa: PT017
