"""A test of 100 examples gets the structure in which mistakes show."""

from statistics import mean

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.statistics import collector

from examples_of import needs_recent_hypothesis
from mistakes import catch_rate, common, examples, further
from sgbnx.strategies import graphs
from support import CLASSES, IS_LONG


def runs_of(strategy, count=5):
    return [examples(strategy, run) for run in range(count)]


@needs_recent_hypothesis
def test_most_planted_mistakes_are_caught():
    rates = []
    for cls in CLASSES:
        runs = runs_of(graphs(cls, weights=st.integers(0, 9)), 5 if IS_LONG else 2)
        mistakes = common.BY_CLASS.get(cls, []) + further.BY_CLASS[cls]
        rates += [catch_rate(mistake, runs) for mistake in mistakes]
    assert mean(rates) > 0.75


@needs_recent_hypothesis
def test_examples_differ_by_more_than_weights():
    runs = runs_of(graphs(weights=st.floats()))
    assert min(len({tuple(G.edges) for G in run}) for run in runs) > 80


@needs_recent_hypothesis
@pytest.mark.parametrize("cls", [nx.Graph, nx.DiGraph])
def test_extremes_come_up_but_seldom(cls):
    runs = runs_of(graphs(cls))
    assert all(len(run[0]) == 1 for run in runs)
    drawn = [G for run in runs for G in run]
    assert any(len(G) > 4 and nx.density(G) == 1 for G in drawn)
    assert any(len(G) > 2 and not G.edges for G in drawn)
    assert mean(not G.edges for G in drawn) < 0.1
    assert max(map(len, drawn)) == 10


@pytest.mark.parametrize(
    "options",
    [{"min_edges": 10}, {"connected": True}, {"max_edges": 10}, {"planar": True}],
    ids=str,
)
def test_options_favour_no_node_and_keep_the_variety(options):
    runs = runs_of(graphs(min_nodes=9, max_nodes=9, **options))
    drawn = [G for run in runs for G in run]
    degrees = [mean(G.degree(v) for G in drawn) for v in range(9)]
    assert max(degrees) < 1.3 * min(degrees)
    assert 0.1 < mean(nx.has_bridges(G) for G in drawn) < 0.9
    assert mean(4 < nx.girth(G) < 10 for G in drawn) > 0.01


def test_floats_tie_although_they_are_seldom_drawn_twice():
    def has_tie(G):
        weights = [w for *_, w in G.edges(data="weight") if 1.01 < w < 1.49]
        return len(set(weights)) < len(weights)

    runs = runs_of(graphs(weights=st.floats(1, 2)))
    assert catch_rate(has_tie, runs) >= 0.8


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"min_nodes": 8, "min_edges": 12, "max_edges": 12, "planar": True},
        {"create_using": nx.DiGraph, "strongly_connected": True, "bipartite": True},
        {"max_nodes": 100, "weights": st.floats(), "min_components": 3},
    ],
    ids=str,
)
def test_no_example_is_rejected(options):
    @settings(max_examples=100)
    @given(graphs(**options))
    def passes(G):
        pass

    reports = []
    with collector.with_value(reports.append):
        passes()
    cases = reports[0]["generate-phase"]["test-cases"]
    assert "invalid" not in {case["status"] for case in cases}
    assert len(cases) < 115
