"""The strategies give what is asked for, reach all of it, and shrink to the least."""

import itertools
import random

import networkx as nx
import pytest
from hypothesis import HealthCheck, Phase, find, given, settings
from hypothesis import strategies as st

import sgbnx
from sgbnx import core
from sgbnx.strategies import gb_graphs, graphs, random_graph_args
from support import CLASSES, restored, saved


def smallest(strategy, condition, seed=0):
    phases = [Phase.generate, Phase.shrink]
    patient = settings(max_examples=3000, derandomize=False, phases=phases)
    return find(strategy, condition, settings=patient, random=random.Random(seed))


@given(st.data(), st.sampled_from(CLASSES), st.booleans(), st.booleans())
def test_graphs_keep_their_bounds(data, cls, self_loops, connected):
    """The bounds are drawn around those of a graph that is known to exist."""
    n = data.draw(st.integers(1, 6))
    m = data.draw(st.integers((n - 1) * connected, n * (n - 1) // 2 + n * self_loops))
    below, above = st.integers(0, 2), st.integers(0, 2)
    bounds = {
        "min_nodes": max(n - data.draw(below), 0),
        "max_nodes": n + data.draw(above),
        "min_edges": max(m - data.draw(below), 0),
        "max_edges": m + data.draw(above),
    }
    G = data.draw(graphs(cls, self_loops=self_loops, connected=connected, **bounds))
    assert type(G) is cls
    assert list(G) == list(range(len(G)))
    assert bounds["min_nodes"] <= len(G) <= bounds["max_nodes"]
    assert bounds["min_edges"] <= G.size() <= bounds["max_edges"]
    assert self_loops or not nx.number_of_selfloops(G)
    assert not connected or nx.is_connected(G.to_undirected())


@given(graphs(min_edges=3, connected=True, weights=st.floats(1, 2), labels=st.text()))
def test_every_edge_has_a_weight_and_every_node_a_label(G):
    assert all(1 <= weight <= 2 for *_, weight in G.edges(data="weight"))
    assert all(isinstance(node, str) for node in G)


@pytest.mark.parametrize(
    ("options", "n", "count"),
    [
        ({}, 4, 64),
        ({"connected": True}, 4, 38),
        ({"acyclic": True}, 4, 38),
        ({"acyclic": True, "connected": True}, 4, 16),
        ({"acyclic": True, "create_using": nx.DiGraph}, 3, 25),
    ],
    ids=["all", "connected", "forests", "trees", "dags"],
)
def test_every_small_graph_comes_up(options, n, count):
    seen = set()

    def all_seen(G):
        seen.add(frozenset(G.edges))
        return len(seen) == count

    smallest(graphs(min_nodes=n, max_nodes=n, **options), all_seen)
    assert len(seen) == count


def forest_components(G):
    """A planted bug: this holds only where there is no cycle."""
    return len(G) - G.size()


def greedy_colours(G):
    return len(set(nx.greedy_color(G, lambda G, _: G).values()))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("strategy", "least"),
    [
        (graphs(), nx.cycle_graph(3)),
        (graphs(connected=True, weights=st.integers()), nx.cycle_graph(3)),
        (graphs(labels=st.text()), nx.cycle_graph(3)),
        (graphs(nx.MultiGraph), nx.MultiGraph([(0, 1), (0, 1)])),
    ],
)
def test_planted_bug_shrinks_to_its_smallest_graph(strategy, least, seed):
    def fails(G):
        return forest_components(G) != nx.number_connected_components(G)

    G = smallest(strategy, fails, seed)
    assert nx.is_isomorphic(G, least)
    assert not any(weight for *_, weight in G.edges(data="weight"))


def test_failure_shows_the_graph():
    @settings(max_examples=50)
    @given(graphs(nx.DiGraph), gb_graphs(util_types="Z" * 14))
    def has_no_edge(G, g):
        assert not G.edges

    with pytest.raises(AssertionError) as failure:
        has_no_edge()
    notes = "\n".join(failure.value.__notes__)
    assert "DiGraph with the nodes [0, 1] and the edges [(0, 1)]" in notes
    assert "<Graph '': 1 vertices, 0 arcs>\n  <Vertex V0 '0'>" in notes


def test_no_node_or_edge_of_a_shrunk_graph_can_go():
    def fails(G):
        return nx.is_bipartite(G) and greedy_colours(G) > 2

    G = smallest(graphs(), fails)
    parts = itertools.chain((([v], []) for v in G), (([], [e]) for e in G.edges))
    assert not any(fails(nx.restricted_view(G, *part)) for part in parts)


@given(st.data(), st.booleans(), st.text("ZISVA", min_size=14, max_size=14))
def test_gb_graphs_keep_their_bounds_and_save_whole(data, directed, types):
    bounds = {"min_nodes": 2, "max_nodes": 3, "max_edges": 4}
    g = data.draw(gb_graphs(directed=directed, util_types=types, **bounds))
    assert (g.n in (2, 3), g.util_types) == (True, types)
    assert g.m <= (4 if directed else 8)
    assert directed or not g.is_directed()
    assert restored(saved(g)) == g


def test_gb_graphs_shrink_to_one_arc_and_one_field():
    def fails(g):
        arcs = [arc for vertex in g.vertices for arc in vertex.arcs]
        return any(isinstance(arc.a, core.Vertex) for arc in arcs)

    g = smallest(gb_graphs(directed=True), fails)
    assert (g.n, g.m, g.id, g.util_types) == (1, 1, "", "ZZZZZZVZZZZZZZ")


def test_irregular_gb_graphs_have_what_only_a_layout_describes():
    def has_layout(g):
        return "gb_layout" in sgbnx.to_networkx(g).graph

    assert has_layout(smallest(gb_graphs(irregular=True), has_layout))


def test_random_graph_args_shrink_to_the_smallest_call():
    def has_cycle(args):
        return not nx.is_forest(nx.Graph(sgbnx.random_graph(**args)))

    args = smallest(random_graph_args(min_nodes=3).filter(is_simple), has_cycle)
    assert list(args.values()) == [3, 3, 0, False, False, None, None, 0, 0, 0]


def is_simple(args):
    return not (args["self_loops"] or args["multi"] or args["directed"])


@given(st.data(), st.sampled_from(CLASSES), st.booleans(), st.integers(0, 6))
def test_acyclic_graphs_have_no_cycle(data, cls, connected, least):
    G = data.draw(graphs(cls, acyclic=True, connected=connected, min_edges=least))
    assert nx.is_directed_acyclic_graph(G) if G.is_directed() else nx.is_forest(G)
    assert G.size() >= least
    assert not connected or nx.is_connected(G.to_undirected())


def few_examples(strategy):
    """Draw as a user's test does, with the checks that an example is not too large."""
    found = []

    @settings(max_examples=5, suppress_health_check=[HealthCheck.too_slow])
    @given(strategy)
    def collect(example):
        found.append(example)

    collect()
    assert len(found) == 5
    return found


def test_arguments_for_many_nodes_can_be_met():
    examples = few_examples(random_graph_args(min_nodes=10_000))
    assert all(core.random_graph(**arguments).n >= 10_000 for arguments in examples)


@pytest.mark.parametrize(
    "options",
    [
        {"min_nodes": 10_000, "connected": True, "weights": st.floats()},
        {"min_nodes": 10_000, "min_edges": 10_000, "connected": True},
        {"min_edges": 10_000, "weights": st.floats()},
        {"min_edges": 10_000, "acyclic": True},
        {"min_nodes": 10_000, "acyclic": True, "create_using": nx.DiGraph},
    ],
)
def test_large_graphs_can_be_drawn(options):
    for G in few_examples(graphs(**options)):
        assert len(G) >= options.get("min_nodes", 1)
        assert G.size() >= options.get("min_edges", 0)
        assert "connected" not in options or nx.is_connected(G)


def test_large_records_can_be_drawn():
    assert all(g.n >= 10_000 for g in few_examples(gb_graphs(min_nodes=10_000)))
