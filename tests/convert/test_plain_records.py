"""With plain records, no utility field is used, and still nothing is lost."""

import networkx as nx
import pytest
from hypothesis import given

import sgbnx
from examples_of import of_any_class, records, with_attributes
from sgbnx import core
from support import assert_same_graph, read, restored, written

UNUSED = "Z" * 14


@given(with_attributes(of_any_class()) | records.map(sgbnx.to_networkx))
def test_graph_comes_back_from_plain_records(G):
    for H in G, sgbnx.from_networkx(G):
        data = written(H, plain_records=True)
        assert restored(data).util_types == UNUSED
        assert_same_graph(read(data), G)


@pytest.mark.parametrize(
    "g", [core.board(3, 3, piece=-1), core.random_bigraph(2, 3, 4, seed=0)]
)
def test_generators_fields_go_into_the_extras_and_its_lengths_stay(g):
    data = written(g, plain_records=True)
    assert restored(data).util_types == UNUSED != g.util_types
    assert_same_graph(read(data), G := sgbnx.to_networkx(g))
    assert list(read(data, extras=False).edges.data()) == list(G.edges.data())


def test_field_that_is_asked_for_is_still_used():
    G = nx.karate_club_graph()
    nx.set_node_attributes(G, 7, "age")
    g = restored(written(G, plain_records=True, fields={"w": "age"}))
    assert (g.util_types, g.vertices[0].w) == ("ZZI" + "Z" * 11, 7)


@pytest.mark.parametrize(
    "command",
    [
        ["convert", "karate.graphml"],
        ["generate", "board(3,3)", "-o"],
        ["random", 4, 3, "--bipartite", 2, "--seed", 1, "-o"],
    ],
)
def test_commands_write_plain_records(run, command):
    nx.set_node_attributes(G := nx.karate_club_graph(), 7, "x")
    nx.write_graphml(G, "karate.graphml")
    assert run(*command, "full.gb")[0] == 0
    assert run(*command, "plain.gb", "--plain-records")[0] == 0
    types = [core.restore_graph(name).util_types for name in ("plain.gb", "full.gb")]
    assert types[0] == UNUSED != types[1]
    assert_same_graph(sgbnx.read_gb("plain.gb"), sgbnx.read_gb("full.gb"))
    status, _, error = run(*command, "out.csv", "--plain-records")
    assert (bool(status), "does not apply" in error) == (True, True)
