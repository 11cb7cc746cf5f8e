"""verify must agree on sound answers, and object to each kind of wrong one."""

import math
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import sgbnx
from examples_of import of_any_class, records, with_attributes
from sgbnx import core, verification

K4 = nx.complete_graph(4)
TREES = list(sgbnx.spanning_trees(K4))


@given(records | with_attributes(of_any_class(max_nodes=5, max_edges=7)))
def test_every_check_agrees(G):
    report = sgbnx.verify(G)
    assert report.ok, report


def test_report_shows_both_values():
    assert "trees listed: 16; Kirchhoff's determinant: 16" in str(sgbnx.verify(K4))


@pytest.mark.parametrize(("limit", "prefix"), [(15, True), (16, False)])
def test_report_says_when_it_covers_a_prefix(limit, prefix):
    report = sgbnx.verify(K4, max_trees=limit)
    assert report.ok
    assert (f"the first {limit} of the 16 trees" in str(report)) == prefix


def test_values_that_no_file_holds_make_the_round_trip_in_memory():
    report = sgbnx.verify(nx.Graph([(1, print, {"x": [math.nan]})]))
    assert report.ok
    assert "in memory" in str(report)


@pytest.mark.parametrize(
    ("name", "answer", "failing"),
    [
        ("spanning_trees", TREES[:-1], "trees listed"),
        ("spanning_trees", [*TREES, TREES[-2]], "trees listed"),
        ("spanning_trees", [*TREES[:-1], TREES[-3]], "different trees"),
        ("spanning_trees", TREES[::2] + TREES[1::2], "steps that are one swap"),
        ("spanning_trees", [((0, 1), (0, 2), (1, 2))], "trees that span the graph"),
        ("number_of_spanning_trees", 17, "trees listed"),
        ("decompose", [{0, 1}, {2, 3}], "components by GAD"),
        ("decompose", [{0, 1, 2}], "components that both find"),
        ("read_gb", nx.cycle_graph(4), "parts that a round trip keeps"),
        ("read_gb", nx.MultiGraph(K4), "parts that a round trip keeps"),
    ],
)
def test_wrong_answer_fails_its_check(monkeypatch, name, answer, failing):
    monkeypatch.setattr(verification, name, lambda _: answer)
    report = sgbnx.verify(K4)
    assert not report.ok
    assert f"FAIL  {failing}:" in str(report)


@pytest.mark.parametrize("G", [K4, K4.to_directed()])
def test_wrong_probabilities_fail_their_check(monkeypatch, G):
    wrong = dict.fromkeys(K4.edges, 0.5 + 1e-8)
    monkeypatch.setattr(
        verification, "spanning_edge_probabilities", lambda *_, **__: wrong
    )
    failing = [check.name for check in sgbnx.verify(G).checks if not check.ok]
    assert len(failing) == 1 + G.is_directed()
    assert all(name.endswith("probabilities") for name in failing)


ROWS = np.array([[edge in tree for edge in K4.edges] for tree in TREES])
ARCS = nx.complete_graph(3, nx.DiGraph)
OUTWARD = [((0, 1), (0, 2)), ((0, 1), (1, 2)), ((0, 2), (2, 1))]


@pytest.mark.parametrize(
    ("batches", "failing"),
    [
        ([ROWS[:9], ROWS[10:]], "trees in batches listed"),
        ([ROWS[:9], ROWS[8:-1]], "different trees in batches"),
        ([ROWS[1:], ~ROWS[:1] | ROWS[:1]], "trees in batches that span the graph"),
    ],
)
def test_wrong_batch_fails_its_check(monkeypatch, batches, failing):
    monkeypatch.setattr(verification, "spanning_tree_batches", lambda *_, **__: batches)
    assert [check.name for check in sgbnx.verify(K4).checks if not check.ok] == [
        failing
    ]


@pytest.mark.parametrize(
    ("last", "failing"),
    [
        ([], "arborescences listed"),
        (OUTWARD[:1], "different arborescences"),
        ([((1, 0), (0, 2))], "arborescences that span the graph"),
        ([((1, 2), (2, 1))], "arborescences that span the graph"),
    ],
)
def test_wrong_arborescence_fails_its_check(monkeypatch, last, failing):
    answer = OUTWARD[:2] + last
    monkeypatch.setattr(verification, "spanning_arborescences", lambda *_: answer)
    assert [check.name for check in sgbnx.verify(ARCS).checks if not check.ok] == [
        failing
    ]


def test_arborescences_are_checked_from_a_root_that_has_some():
    report = str(sgbnx.verify(nx.DiGraph(["ab", "cb", "ca", "dc", "cd"])))
    assert "arborescences listed: 2;" in report
    assert "lead away from the node 'c'" in report


def test_changed_record_fails_its_check(monkeypatch):
    other = sgbnx.random_graph(4, 4, seed=1)
    monkeypatch.setattr(verification, "to_networkx", lambda _: other)
    assert "FAIL  lines that" in str(sgbnx.verify(core.random_graph(4, 4, seed=0)))


@pytest.mark.parametrize(
    ("a", "b", "same"),
    [
        ({1, float("nan")}, {1, float("nan")}, True),
        ({(float("nan"),): 1}, {(float("nan"),): 1}, True),
        ({float("nan"): 1}, {float("nan"): 2}, False),
        ({float("nan")}, {float("nan"), float("nan")}, False),
        ({1: 1}, {1: 1, 2: 2}, False),
        ({1}, {2}, False),
    ],
)
def test_nans_in_sets_and_keys_are_matched_one_to_one(a, b, same):
    assert verification.same_value(a, b) == verification.same_value(b, a) == same


def test_report_is_true_only_if_every_check_passes():
    report = sgbnx.verify(nx.path_graph(2))
    failed = replace(report.checks[0], found="something else")
    assert report
    assert not replace(report, checks=(failed,))
