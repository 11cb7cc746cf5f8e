"""sgbnx convert: each format keeps a graph, or is refused."""

import csv
import gzip
import json
import math
import os
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest.mock import Mock

import networkx as nx
import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings

import sgbnx
from examples_of import of_any_class, with_attributes
from support import assert_same_graph, python, records_in, typed


def read_table(path, delimiter):
    with Path(path).open(newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter=delimiter))
    return nx.MultiGraph((row.pop("source"), row.pop("target"), row) for row in rows)


READERS = {
    "graphml": nx.read_graphml,
    "gml": nx.read_gml,
    "gexf": nx.read_gexf,
    "json": lambda path: nx.node_link_graph(json.loads(Path(path).read_text())),
    "edgelist": lambda path: nx.read_edgelist(path, create_using=nx.MultiGraph),
    "csv": lambda path: read_table(path, ","),
    "tsv": lambda path: read_table(path, "\t"),
}
ALL = ["gb", *READERS, "gad"]
HEADERS = {"edgelist": ["--no-header"], "csv": ["--header"], "tsv": ["--header"]}


def weighted(G):
    edges = G.edges(data="weight")
    return sorted((*sorted([str(u), str(v)]), float(w)) for u, v, w in edges)


@pytest.mark.parametrize("suffix", READERS)
def test_others_read_what_we_write_and_we_read_it_back(run, multi, suffix):
    assert run("convert", multi, f"g.{suffix}")[0] == 0
    assert run("convert", f"g.{suffix}", "back.gb") == (0, "", "")
    expected = weighted(sgbnx.read_gb(multi))
    assert weighted(READERS[suffix](f"g.{suffix}")) == expected
    assert weighted(sgbnx.read_gb("back.gb")) == expected


@pytest.mark.parametrize("suffix", ["graphml", "gml", "json.xz", "gb.gz"])
def test_records_survive_the_formats_that_hold_all(run, multi, suffix):
    assert run("convert", multi, f"g.{suffix}") == (0, "", "")
    text = run("convert", f"g.{suffix}", "-")[1]
    assert records_in(text.encode()) == Path(multi).read_bytes()


def test_gad_file_has_the_ids_or_numbers_from_one(run):
    Path("g.txt").write_text("0 4294967295\n")
    assert run("convert", "g.txt", "GAD.In") == (0, "", "")
    assert np.fromfile("GAD.In", "<u4").tolist() == [0, 2**32 - 1]
    assert run("convert", "GAD.In", "-", "--to", "edgelist")[1] == "0 4294967295\n"
    Path("g.txt").write_text("7 4294967296\n")
    assert "such as 7, which would be 1" in run("convert", "g.txt", "GAD.In")[2]
    assert run("convert", "g.txt", "GAD.In", "--lossy") == (0, "", "")
    assert np.fromfile("GAD.In", "<u4").tolist() == [1, 2]


@pytest.mark.parametrize("form", ALL)
def test_pipe_is_known_by_its_content(run, multi, form, monkeypatch):
    def send(data, end):
        with os.fdopen(end, "wb") as pipe:
            pipe.write(data)

    run("convert", multi, "g", "--to", form)
    for data in Path("g").read_bytes(), gzip.compress(Path("g").read_bytes()):
        reading, writing = os.pipe()
        with ThreadPoolExecutor() as pool, os.fdopen(reading) as pipe:
            pool.submit(send, data, writing)
            monkeypatch.setattr("sys.stdin", pipe)
            assert run("trees", "-", "--count") == (0, "59\n", "")


def test_command_reads_its_own_standard_input(multi):
    data = gzip.compress(Path(multi).read_bytes())
    out = python("-m", "sgbnx", "trees", "-", "--count", input=data, text=False)
    assert (out.stdout, out.stderr) == (f"59{os.linesep}".encode(), b"")


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("1 2 0.5\n2 3 7\n", [(1, 2, {"weight": 0.5}), (2, 3, {"weight": 7})]),
        ("1 2 true 9\n", [(1, 2, {"column2": "true", "column3": 9})]),
        ("1 2 1.\n2 3 +9.E+01\n", [(1, 2, {"weight": 1.0}), (2, 3, {"weight": 90.0})]),
        ("1 2 {'a': [1, 'b c']}\n2 3 {}\n", [(1, 2, {"a": [1, "b c"]}), (2, 3, {})]),
        (
            "zip;Source;Target;km\n007;a;b;3\n12;b;c;\n",
            [("a", "b", {"zip": "007", "km": 3}), ("b", "c", {"zip": "12"})],
        ),
        ("% bip\n1 1\n", [((0, 1), (1, 1), {})]),
    ],
)
def test_further_columns_become_attributes(run, text, edges):
    Path("g.txt").write_text(text)
    assert run("convert", "g.txt", "g.gb") == (0, "", "")
    assert_same_graph(sgbnx.read_gb("g.gb"), nx.Graph(edges))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "g.gml",
            '\ufeffCreator "x"\r\n'
            "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
        ),
        (
            "g.json",
            '\ufeff{"nodes": [{"id": 1}, {"id": 2}], '
            '"links": [{"source": 1, "target": 2}]}',
        ),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le"])
def test_documents_as_other_programs_write_them(run, name, text, encoding):
    for path in Path(name), Path("unnamed"):
        path.write_bytes(text.encode(encoding))
        assert run("convert", path, "-", "--to", "edgelist") == (0, "1 2\n", "")


@pytest.mark.parametrize("suffix", ["graphml", "gexf"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_xml_that_an_editor_saved_in_another_encoding(run, suffix, encoding):
    path = Path(f"g.{suffix}")
    getattr(nx, f"write_{suffix}")(nx.Graph([("Zoë", "Łódź")]), path)
    path.write_text(path.read_text("utf-8"), encoding)
    assert run("convert", path, "g.gb") == (0, "", "")
    assert list(sgbnx.read_gb("g.gb").edges) == [("Zoë", "Łódź")]


def graph(edges, cls=nx.Graph, nodes=(), **attributes):
    G = cls(**attributes)
    G.add_edges_from(edges)
    G.add_nodes_from(nodes)
    return G


@pytest.mark.parametrize(
    ("G", "suffix", "loss"),
    [
        (graph([(1, 2)], nodes=[3]), "txt", "nodes without edges, such as 3 (1 left"),
        (graph([(1, 2)], year=7), "tsv", "the graph attribute 'year' (left out)"),
        (graph([(1, 2, {"w": "7"})]), "csv", "the edge attribute 'w' (changed)"),
        (graph([(1, 2, {"w": math.inf})]), "json", "the edge attribute 'w' (changed)"),
        (graph([("a\xa0b", 2)]), "csv", "which would be 'a b'"),
        (graph([("1.5E+11", 2)]), "csv", "nodes such as '1.5E+11'"),
        (graph([(1, 2, "k")], nx.MultiGraph), "txt", "the keys of the edges"),
        (graph([(1, 2, {"w": 1})]), "gad", "the edge attribute 'w' (left out)"),
        (graph([(1, 2, {"w": [1]})]), "graphml", "the edge attribute 'w' (changed)"),
        (graph([(1, 2, {"w": (1,)})]), "json", "the edge attribute 'w' (changed)"),
        (graph([(1, 2, {"a b": 1})]), "gml", "the edge attribute 'a b' (left out)"),
        (
            graph([((0, 0), 1)]),
            "graphml",
            "nodes such as (0, 0), which would be '(0, 0)'",
        ),
        (graph([(1, "1")]), "gml", "nodes such as '1', which would be \"1'\""),
        (graph([("\0", 1)]), "gexf", r"nodes such as '\x00'"),
        (graph([(" a", "a")]), "csv", "nodes such as ' a'"),
        (graph([(1, 2)], nodes=[(1, {"id": "1"})]), "csv", "node attribute 'id'"),
        (graph([(1, 2)], nodes=[(1, {"vertex": 17})]), "csv", "attribute 'vertex'"),
        (graph([(1, 2, {"arc": 2.5})]), "gad", "the edge attribute 'arc'"),
        (graph([(1, 2)], nodes=[(1, {"id": 2})]), "gexf", "node attribute 'id'"),
    ],
)
def test_loss_is_refused_unless_it_is_asked_for(run, G, suffix, loss):
    sgbnx.write_gb(G, "g.gb")
    status, _, err = run("convert", "g.gb", f"g.{suffix}")
    assert (status, Path(f"g.{suffix}").exists()) == (1, False)
    assert loss in err
    assert "a .gb file holds it all, and --lossy" in err
    assert run("convert", "g.gb", f"g.{suffix}", "--lossy") == (0, "", "")
    assert Path(f"g.{suffix}").stat().st_size


@pytest.mark.parametrize("suffix", READERS)
@pytest.mark.parametrize(
    "G",
    [
        graph([(1, 2)], name="x"),
        graph([(2, 1), (1, 3)], nx.DiGraph),
        graph([(1, 2, {"w": 7}), (2, 3, {"w": "x"})]),
        sgbnx.random_connected_graph(5, 7, max_len=9, seed=1),
    ],
)
def test_what_is_no_loss_needs_no_flag(run, G, suffix):
    sgbnx.write_gb(G, "g.gb")
    assert run("convert", "g.gb", f"g.{suffix}") == (0, "", "")


def test_numbers_may_go_only_if_their_reader_made_them(run):
    Path("g.csv").write_text("source,target,arc\n1,2,7\n")
    assert "'arc' (left out)" in run("convert", "g.csv", "g.gad")[2]
    Path("g.net").write_text('*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2\n')
    assert run("convert", "g.net", "g.tsv") == (0, "", "")


def test_generators_attributes_may_go_but_not_a_users(run):
    assert run("generate", "board(2,2,0,0,1,0,0)", "-o", "g.csv") == (0, "", "")
    run("generate", "board(2,2,0,0,1,0,0)", "-o", "g.gb")
    assert run("convert", "g.gb", "g.csv") == (0, "", "")
    assert "nodes without edges" in run("random", 9, 1, "-o", "g.csv")[2]
    G = sgbnx.random_connected_graph(3, 2)
    G.nodes[0]["colour"] = "red"
    sgbnx.write_gb(G, "g.gb")
    assert "'colour' (left out)" in run("convert", "g.gb", "g.csv")[2]


@pytest.mark.parametrize("suffix", READERS)
def test_convert_keeps_which_end_came_first(run, suffix):
    Path("pay.csv").write_text("from,to,sum\nann,bo,5\ncy,ann,7\nbo,ann,9\n")
    assert run("convert", "pay.csv", f"g.{suffix}") == (0, "", "")
    names = re.findall(r"\b(?:ann|bo|cy)\b", Path(f"g.{suffix}").read_text())
    if suffix == "gml":
        numbers = re.findall(r"(?:source|target) (\d)", Path("g.gml").read_text())
        names = [names[int(number)] for number in numbers]
    ends = set(zip(names[-6::2], names[-5::2], strict=True))
    assert ends == {("ann", "bo"), ("cy", "ann"), ("bo", "ann")}


@pytest.mark.parametrize(
    "command",
    [
        ["convert", "e.csv"],
        ["components", "e.csv", "-o"],
        ["draw", "e.csv", "--to", "svg", "-o"],
    ],
)
@pytest.mark.parametrize("name", ["e.csv", "./e.csv", "link.csv"])
def test_output_does_not_replace_its_input(run, command, name):
    Path("e.csv").write_text("from,to\nann,bo\n")
    Path("link.csv").hardlink_to("e.csv")
    assert "would replace the input" in run(*command, name)[2]
    assert Path(name).read_text() == "from,to\nann,bo\n"


def test_edges_of_our_graphml_do_not_share_ids(run, multi):
    text = run("convert", multi, "-", "--to", "graphml")[1]
    ids = re.findall(r'<edge [^>]*\bid="([^"]*)"', text)
    assert (text.count("<edge "), len(set(ids))) == (9, len(ids))


@pytest.mark.parametrize("suffix", READERS)
def test_awkward_labels_are_no_loss(run, suffix):
    labels = [
        "source",
        "#1",
        "target",
        'a, "b"',
        "é é",
        "@a",
        "'=b",
        "a|b",
        "x\ny",
        "%",
    ]
    sgbnx.write_gb(nx.path_graph(labels), "g.gb")
    assert run("convert", "g.gb", f"g.{suffix}") == (0, "", "")
    assert run("convert", f"g.{suffix}", "back.gb", *HEADERS.get(suffix, []))[0] == 0
    assert list(sgbnx.read_gb("back.gb")) == labels


def test_table_has_no_formula(run):
    sgbnx.write_gb(nx.Graph([("=a", -1, {"@b": "+c", "d": -0.5})]), "g.gb")
    table = run("convert", "g.gb", "-", "--to", "csv")[1]
    assert table == "source,target,'@b,d\n'=a,-1,'+c,-0.5\n"
    table = run("convert", "g.gb", "-", "--to", "csv", "--no-escape-formulas")
    assert table == (0, "source,target,@b,d\n=a,-1,+c,-0.5\n", "")


@pytest.mark.parametrize("form", ALL[1:])
@settings(
    max_examples=settings().max_examples // 3,
    suppress_health_check=[HealthCheck.function_scoped_fixture],  # `run` keeps nothing
)
@given(G=with_attributes(of_any_class(max_nodes=4, max_edges=5)))
def test_any_graph_converts_with_all_of_its_edges(run, form, G):
    sgbnx.write_gb(G, "g.gb")
    assert run("convert", "g.gb", "g", "--to", form, "--lossy")[0] == 0
    flags = ["--from", form, *HEADERS.get(form, [])]
    flags += ["--na-values=", "--decimal=.", "--columns=0,1"] if form in HEADERS else []
    out = run("info", "g", "--json", *flags)[1]
    facts, parts = json.loads(out), nx.number_connected_components(nx.Graph(G))
    assert facts["edges"] == G.size()
    assert facts["nodes"] - facts["components"] == len(G) - parts


@pytest.mark.parametrize(
    ("cells", "flags", "values"),
    [
        (["1", "2.5", "NaN"], [], [1, 2.5, math.nan]),
        (["A1", "66", "NA"], [], ["A1", "66", "NA"]),
        (["1", "n/a", "3"], [], [1, math.nan, 3]),
        (["1", "", "\uff13"], [], [1, None, 3]),
        (["1\u202f200,5", "2"], [], [1200.5, 2]),
        (["0,5", "1,234", "2"], [], [0.5, 1.234, 2]),
        (["1.234,5", "1.234"], [], [1234.5, 1234]),
        (["1,234", "2.5"], [], [1234, 2.5]),
        (["1,234", "1,234,567"], [], [1234, 1234567]),
        (["1,234", "2"], ["--decimal", ","], [1.234, 2]),
        (["1,234", "2"], ["--decimal", "."], [1234, 2]),
        (["0,5", "0.5"], [], ["0,5", "0.5"]),
    ],
)
def test_column_has_numbers_with_either_decimal_mark(run, cells, flags, values):
    rows = (f"0;{v};{cell}\n" for v, cell in enumerate(cells))
    Path("g.csv").write_text("from;to;WEIGHT\n" + "".join(rows), "utf-8")
    assert run("convert", "g.csv", "g.gb", *flags) == (0, "", "")
    found = [weight for *_, weight in sgbnx.read_gb("g.gb").edges(data="weight")]
    assert typed(found) == typed(values)


def test_comma_that_no_cell_settles_is_refused(read):
    _, err = read("from;to;km\na;b;7\nb;c;1,234\n")
    assert re.search("line 3: .*--decimal , or --decimal . settles it", err)


@pytest.mark.parametrize(
    ("text", "directed"),
    [
        ("Source,Target,Type\n2,1,Directed\n", True),
        ("Source,Target,Type\n2,1,Undirected\n", False),
        ("Source,Target,Type\n2,1,Directed\n3,4,\n", True),
        ("Source,Target,Type\n2,1,Road\n", False),
        ("# Directed graph (each pair once)\n# FromNodeId\tToNodeId\n2\t1\n", True),
        ("% asym unweighted\n2 1\n", True),
    ],
)
def test_file_may_state_its_direction(read, text, directed):
    G, _ = read(text)
    assert (G.is_directed(), G.has_edge(2, 1)) == (directed, True)


@pytest.mark.parametrize(
    ("top", "row"),
    [("", "{} {}\n"), ("Source,Target,Id,Type\n", "{},{},{},Undirected\n")],
)
def test_edges_in_both_directions_are_not_counted_twice_unasked(run, top, row):
    arcs = enumerate(nx.complete_graph("abc", nx.DiGraph).edges)
    Path("g.txt").write_text(top + "".join(row.format(*arc, k) for k, arc in arcs))
    for command in ["trees", "g.txt", "--count"], ["convert", "g.txt", "g.gb"]:
        assert "both directions; --undirected counts each once" in run(*command)[2]
    assert run("trees", "g.txt", "--count", "--undirected")[1] == "3\n"
    assert run("components", "g.txt")[0] == run("convert", "g.txt", "g.csv")[0] == 0


def strict_json(text):
    return json.loads(
        text, parse_constant=lambda word: pytest.fail(f"{word} is no JSON")
    )


def test_json_has_no_nan_or_infinity(run):
    weights = [math.nan, math.inf, -math.inf, 0.5]
    G = nx.Graph((0, v, {"w": [w]}) for v, w in enumerate(weights, 1))
    sgbnx.write_gb(G, "g.gb")
    out = run("convert", "g.gb", "-", "--to", "json", "--lossy")[1]
    assert [edge["w"] for edge in strict_json(out)["edges"]] == [[None]] * 3 + [[0.5]]

    sgbnx.write_gb(nx.Graph([(math.inf, 1)]), "g.gb")
    out = run("convert", "g.gb", "-", "--to", "json", "--lossy")[1]
    assert strict_json(out)["nodes"] == [{"id": "inf"}, {"id": "1"}]
    assert (
        "a .csv file can, and --lossy" in run("components", "g.gb", "-o", "c.json")[2]
    )
    flags = "--vertex", 1, "--json", "-o", "c.json", "--lossy"
    _, out, err = run("components", "g.gb", *flags)
    assert strict_json(out)["vertices"][0]["members"] == [1, None]
    assert strict_json(Path("c.json").read_text())[0]["vertex"] is None
    assert err.count("JSON has no NaN or infinity") == 1


@pytest.mark.parametrize("name", ["g.gad", "g.gml"])
@pytest.mark.parametrize(
    ("error", "message"),
    [
        (ValueError("why"), "cannot hold this graph: why"),
        (MemoryError, "enough memory"),
    ],
)
def test_output_that_never_reads_back_is_not_written(
    run, monkeypatch, name, error, message
):
    monkeypatch.setattr(
        "sgbnx.formats._writing._write_and_read", Mock(side_effect=error)
    )
    status, _, err = run("random", 3, 2, "-o", name)
    assert (status, Path(name).exists()) == (1, False)
    assert message in err
