"""sgbnx convert: each format keeps a graph, or says what it lost."""

import csv
import gzip
import json
import math
import os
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
    assert "such as 7, which is now 1" in run("convert", "g.txt", "GAD.In")[2]
    assert np.fromfile("GAD.In", "<u4").tolist() == [1, 2]


@pytest.mark.parametrize("form", ALL)
def test_pipe_is_known_by_its_content(run, multi, form):
    run("convert", multi, "g", "--to", form)
    for data in Path("g").read_bytes(), gzip.compress(Path("g").read_bytes()):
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
        (graph([(1, 2)], nx.DiGraph), "csv", "that the graph is directed"),
        (graph([(1, 2)], name="x"), "tsv", "the graph attribute 'name' (left out)"),
        (graph([(1, 2, "k")], nx.MultiGraph), "txt", "the keys of the edges"),
        (graph([(1, 2, {"w": 1})]), "gad", "the edge attribute 'w' (left out)"),
        (graph([(1, 2, {"w": [1]})]), "graphml", "the edge attribute 'w' (changed)"),
        (graph([(1, 2, {"w": (1,)})]), "json", "the edge attribute 'w' (changed)"),
        (graph([(1, 2, {"a b": 1})]), "gml", "the edge attribute 'a b' (left out)"),
        (
            graph([((0, 0), 1)]),
            "graphml",
            "nodes such as (0, 0), which is now '(0, 0)'",
        ),
        (graph([(1, "1")]), "gml", "nodes such as '1', which is now \"1'\""),
        (graph([("\0", 1)]), "gexf", r"nodes such as '\x00'"),
        (graph([(" a", "a")]), "csv", "nodes such as ' a'"),
        (graph([(1, 2)], nodes=[(1, {"id": 2})]), "gexf", "node attribute 'id'"),
    ],
)
def test_loss_gets_a_warning(run, G, suffix, loss):
    sgbnx.write_gb(G, "g.gb")
    status, _, err = run("convert", "g.gb", f"g.{suffix}")
    assert (status, err.count("\n")) == (0, 1)
    assert loss in err


@pytest.mark.parametrize("suffix", READERS)
def test_awkward_labels_need_no_warning(run, suffix):
    labels = ["source", "#1", "target", 'a, "b"', "é\xa0é", "x\ny", "%"]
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
    assert run("convert", "g.gb", "g", "--to", form)[0] == 0
    out = run("info", "g", "--json", "--from", form, *HEADERS.get(form, []))[1]
    facts, parts = json.loads(out), nx.number_connected_components(nx.Graph(G))
    assert facts["edges"] == G.size()
    assert facts["nodes"] - facts["components"] == len(G) - parts


@pytest.mark.parametrize(
    ("cells", "values", "line"),
    [
        (["1", "2.5", "NaN"], [1, 2.5, math.nan], None),
        (["A1", "66", "B2"], ["A1", "66", "B2"], None),
        (["1", "n/a", "3"], ["1", "n/a", "3"], 3),
        (["0,5", "1,5", "2"], ["0,5", "1,5", "2"], 2),
    ],
)
def test_numbers_become_text_only_with_a_warning(run, cells, values, line):
    rows = (f"0;{v};{cell}\n" for v, cell in enumerate(cells))
    Path("g.csv").write_text("from;to;km\n" + "".join(rows))
    err = run("convert", "g.csv", "g.gb")[2]
    found = [km for *_, km in sgbnx.read_gb("g.gb").edges(data="km")]
    assert typed(found) == typed(values)
    assert f"line {line}: '{cells[line - 2]}' is not" in err if line else not err


def strict_json(text):
    return json.loads(
        text, parse_constant=lambda word: pytest.fail(f"{word} is no JSON")
    )


def test_json_has_no_nan_or_infinity(run):
    weights = [math.nan, math.inf, -math.inf, 0.5]
    G = nx.Graph((0, v, {"w": [w]}) for v, w in enumerate(weights, 1))
    sgbnx.write_gb(G, "g.gb")
    _, out, err = run("convert", "g.gb", "-", "--to", "json")
    assert [edge["w"] for edge in strict_json(out)["edges"]] == [[None]] * 3 + [[0.5]]
    assert "NaN or an infinity (written as null)" in err

    sgbnx.write_gb(nx.Graph([(math.inf, 1)]), "g.gb")
    _, out, err = run("convert", "g.gb", "-", "--to", "json")
    assert strict_json(out)["nodes"] == [{"id": "inf"}, {"id": "1"}]
    assert "nodes such as inf" in err
    _, out, err = run("components", "g.gb", "--vertex", 1, "--json", "-o", "c.json")
    assert strict_json(out)["vertices"][0]["members"] == [1, None]
    assert strict_json(Path("c.json").read_text())[0]["vertex"] is None
    assert err.count("JSON has no NaN or infinity") == 2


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
    monkeypatch.setattr("sgbnx.formats._writing._read_back", Mock(side_effect=error))
    status, _, err = run("random", 3, 2, "-o", name)
    assert (status, Path(name).exists()) == (1, False)
    assert message in err
