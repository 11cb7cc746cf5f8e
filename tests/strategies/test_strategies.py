"""The strategies for records and for arguments, and what a failure shows."""

import networkx as nx
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import sgbnx
from examples_of import few_examples, smallest
from sgbnx import core
from sgbnx.strategies import gb_graphs, graphs, random_graph_args
from support import assert_same_graph, restored, saved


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


@pytest.mark.parametrize(
    ("strategy", "fails"),
    [
        (graphs(), bool),
        (graphs(nx.DiGraph, min_nodes=0), lambda G: not G),
        (graphs(nx.MultiDiGraph), lambda G: len(G) > 1),
        (graphs(min_nodes=9, max_edges=7, weights=st.floats()), lambda G: G.size() > 5),
        (
            graphs(nx.MultiGraph, awkward=True),
            lambda G: {e[2] for e in G.edges} == {""},
        ),
        (graphs(labels=st.text(), node_data=st.just({"a": (1,)})), lambda G: G.edges),
    ],
)
def test_failure_prints_its_graph_as_code(strategy, fails):
    seen = []

    @settings(max_examples=500, phases=[Phase.generate, Phase.shrink])
    @given(strategy)
    def holds(G):
        seen.append(G.copy())
        is_failure = bool(fails(G))
        G.clear()
        assert not is_failure

    with pytest.raises(AssertionError) as failure:
        holds()
    call = (
        "\n".join(failure.value.__notes__).partition("holds(")[2].rpartition("\n)")[0]
    )
    assert_same_graph(eval(f"dict({call}\n)", {"nx": nx})["G"], seen[-1])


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


def test_arguments_for_many_nodes_can_be_met():
    examples = few_examples(random_graph_args(min_nodes=10_000))
    assert all(core.random_graph(**arguments).n >= 10_000 for arguments in examples)


def test_large_records_can_be_drawn():
    assert all(g.n >= 10_000 for g in few_examples(gb_graphs(min_nodes=10_000)))
