"""The commands that stand in for Knuth's and Allburn's programs."""

import re
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import sgbnx
from examples_of import connected_graphs
from sgbnx import core
from sgbnx.cli.standins._transcript import transcript
from support import gb_text

FIGURE_2C = [1, 2, 2, 5, 2, 6, 3, 6, 5, 6, 4, 7, 4, 8, 7, 8, 11, 12]


def write_gad(ends):
    Path("GAD.In").write_bytes(np.array(ends, "<u4").tobytes())


def test_grayspan_counts_knuths_mems(run, multi):
    last = "Altogether 59 spanning trees, using 5177 mems.\n"
    assert run("grayspan", multi) == (0, last, "")
    swaps = run("grayspan", multi, "x")[1]
    assert "(33 mems for initialization)\n1: 3 2 1 8\n2: -8+5\n3: -1+9\n" in swaps
    steps = run("grayspan", multi, "-x", "y", "z")[1]
    assert "2: 3 2 1 5 (-8+5)\nlevel 3: Unshrinking 1; now 0 has degree 5\n" in steps
    assert "level 3: 1 is parallel to 7\nlevel 3: deleting 1\n" in steps
    assert swaps.endswith(last)
    assert steps.endswith(last)


@given(connected_graphs(max_nodes=7, max_edges=11))
def test_grayspans_shortcuts_change_neither_trees_nor_mems(G):
    """The fullest output takes every step, and each shorter one passes over more."""
    G.remove_edges_from(list(nx.selfloop_edges(G, keys=True)))
    G.add_edge(next(iter(G)), "another")
    sgbnx.write_gb(G, "graph.gb")
    totals, swaps, steps = ("".join(transcript("graph.gb", v)) for v in range(3))
    assert swaps.endswith(totals)
    assert steps.endswith(totals)
    assert re.findall(r": (-\d+\+\d+)\n", swaps) == re.findall(
        r"\((-\d+\+\d+)\)", steps
    )


def test_grayspan_takes_mates_that_are_not_neighbours(run):
    g = core.Graph(4)
    for u, v in nx.complete_graph(4, nx.DiGraph).edges:
        g.new_arc(u, v)
    core.save_graph(g, "k4.gb")
    assert run("grayspan", "k4.gb")[1].startswith("Altogether 16 spanning trees")


@pytest.mark.parametrize(
    ("G", "status", "message"),
    [
        (nx.Graph([(0, 1), (2, 3)]), 0, "Oops, the graph isn't connected!"),
        (nx.Graph([(0, 1), (1, 1)]), 253, "Oops, there's a loop from 1 to itself!"),
        (nx.DiGraph([(0, 1)]), 252, "Oops: There's an arc from 1 to 0,\n but the edge"),
        (nx.empty_graph(1), 251, "Graph gb_new_graph(1) has an isolated vertex 0!"),
        (nx.Graph(), 251, "Graph gb_new_graph(0) has no vertices!"),
    ],
)
def test_grayspan_refuses_with_knuths_status(run, G, status, message):
    sgbnx.write_gb(G, "graph.gb")
    found, out, err = run("grayspan", "graph.gb")
    assert found == status
    assert (err if status else out).startswith(message)


def test_grayspan_reports_a_file_that_it_cannot_read(run):
    Path("bad.gb").write_bytes(gb_text('"g",1,0', ['"a",A0'], []))
    sorry = "Sorry, can't create the graph from file {}! (error code {})"
    assert run("grayspan", "absent.gb") == (
        255,
        "",
        sorry.format("absent.gb", 10) + "\n",
    )
    assert run("grayspan", "bad.gb")[2].startswith(
        sorry.format("bad.gb", 16) + " Line 4"
    )
    assert run("grayspan")[0] == 1


@pytest.mark.parametrize("options", [[12], [10**9, "--method", "walk"]])
def test_gad_prints_the_articles_lines(run, options):
    write_gad(FIGURE_2C)
    lines = "Total connected components = 3\nThe graph is NOT connected.\n"
    assert run("gad", *options) == (0, lines, "")
    write_gad([0, 1, 1, 2])
    lines = "Total connected components = 1\nThe graph is CONNECTED.\n"
    assert run("gad", *options) == (0, lines, "")


def test_grafdump_lists_the_edges(run):
    write_gad([1, 2, 2**32 - 1, 0])
    assert run("grafdump") == (0, "1,2\n4294967295,0\n", "")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["gad", 11], "GAD.In: record 9 has the vertex 12, which is above NNN=11"),
        (["gad", 12], "GAD.In: record 10, at byte 72, is cut off"),
        (["grafdump"], "GAD.In: record 10, at byte 72, is cut off"),
        (["gad"], "NNN"),
        (["gad", "many"], "'many'"),
        (["gad", 5, "--file", "absent"], "absent: No such file"),
        (["juggle"], "juggle"),
    ],
)
def test_mistake_gets_one_line(run, arguments, message):
    write_gad([*FIGURE_2C, 1])
    status, _, err = run(*arguments)
    assert status != 0
    assert message in err
    assert err.count("\n") == 1
