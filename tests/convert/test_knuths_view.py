"""What Knuth's programs see of a NetworkX graph: its lengths and its fields."""

import math
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from sgbnx import core
from support import DATA, assert_same_graph, needs_data, read, restored, saved, written

MOST = 2**31 - 1


def as_knuth_reads(G, **options):
    return restored(written(G, **options), extras=False)


def arcs_of(g, *fields):
    return {
        (v.name, arc.tip.name): tuple(getattr(arc, field) for field in fields)
        for v in g.vertices
        for arc in v.arcs
    }


def lengths_for(weights):
    """Also check that the weights come back. None is a missing one."""
    G = nx.path_graph(len(weights) + 1)
    for i, weight in enumerate(weights):
        G[i][i + 1].update({} if weight is None else {"weight": weight})
    assert_same_graph(read(written(G)), G)
    arcs = arcs_of(as_knuth_reads(G), "len")
    return [arcs[str(i + 1), str(i)][0] for i in range(len(weights))]


@pytest.mark.parametrize(
    ("weights", "lengths"),
    [
        ([2.25, 3.0, 900.5], [225, 300, 90050]),
        ([0.1, None, -7], [1, 10, -70]),
        ([0.5, "far", math.nan, 1j], [5, 10, 10, 10]),
        ([0.5, math.inf, -math.inf], [5, MOST, -MOST]),
        ([3, math.inf, None, "far"], [3, MOST, 1, 1]),
        ([2**40, math.inf], [2**40, 2**63 - 1]),
        ([2**62 + 1, 4.0, True], [2**62 + 1, 4, 1]),
        ([1 / 3, 2], [333333333, 2000000000]),
        ([1 / 3, 3], [33333333, 300000000]),
        ([Fraction(1, 4), Decimal("1.5")], [25, 150]),
        ([1e-300, 3e-301], [10, 3]),
        ([5e-324], [5]),
        ([1e30, 5e29], [10**9, 5 * 10**8]),
        ([1e30, 5], [2**63 - 1, 5]),
        ([1e12 + 0.5, 2e11], [10**9, 2 * 10**8]),
        ([10**400, 0.5], [MOST, 5]),
    ],
)
def test_weights_are_scaled_by_one_power_of_ten(weights, lengths):
    assert lengths_for(weights) == lengths


@given(
    st.lists(
        st.floats(-1e9, 1e9) | st.integers(-999, 999).map(lambda k: k / 8),
        min_size=1,
        max_size=4,
    )
)
def test_scale_is_the_least_that_is_exact_or_else_the_greatest_with_room(weights):
    exact = [Fraction(repr(weight)) for weight in weights]
    for scale in range(340):
        scaled = [x * 10**scale for x in exact]
        is_last = max(map(abs, scaled)) * 10 > MOST + Fraction(1, 2)
        if is_last or all(x.denominator == 1 for x in scaled):
            break
    for length, x, weight in zip(lengths_for(weights), scaled, weights, strict=True):
        assert abs(length - x) <= 0.5001 + abs(x) * math.ulp(weight) / (
            abs(weight) or 1
        )


def test_ordinary_attributes_take_fields_only_without_extras():
    G = nx.complete_bipartite_graph(2, 2)
    nx.set_edge_attributes(G, 2, "lanes")
    assert as_knuth_reads(G).util_types == "Z" * 14
    assert as_knuth_reads(G, fields={"b": "lanes"}).vertices[0].arcs[0].b == 2
    for g in as_knuth_reads(G, extras=False), sgbnx.from_networkx(G, extras=False):
        assert (g.vertices[0].arcs[0].a, g.uu) == (2, 2)
    nx.set_node_attributes(G, 7, "w")
    assert as_knuth_reads(G).util_types == "ZZI" + "Z" * 11


def test_names_of_weight_and_fields_are_remembered_and_checked():
    G = sgbnx.to_networkx(core.board(3), weight="km", fields={"x": "file"})
    assert_same_graph(read(written(G, weight="km", fields={"x": "file"})), G)
    for convert in written, sgbnx.from_networkx:
        with pytest.raises(sgbnx.SGBError, match="weight='Km': no edge has"):
            convert(G, weight="Km")


def slopes():
    g = core.Graph(4)
    g.util_types = "ZZZZZZSAZZZZZZ"
    for vertex, name in zip(g.vertices, "pqrs", strict=True):
        vertex.name = name
    for u, v in (0, 1), (0, 2), (3, 1), (2, 3):
        arc = g.new_edge(u, v, u + v)
        arc.a, arc.mate.a, arc.mate.len = f"{u} to {v}", f"{v} to {u}", 9
        arc.b = arc.mate.b = arc
    return g


@given(st.permutations("pqrs"), st.integers(2, 4), st.booleans())
def test_each_direction_keeps_its_values_in_any_order_of_nodes(order, size, extras):
    whole, G = sgbnx.to_networkx(slopes(), directed=False), nx.MultiGraph()
    G.graph.update(whole.graph)
    G.add_nodes_from((v, whole.nodes[v]) for v in order[:size])
    G.add_edges_from(whole.subgraph(G).edges(data=True))
    expected = {
        e: x for e, x in arcs_of(slopes(), "a", "len").items() if G.has_edge(*e)
    }
    g = as_knuth_reads(G, extras=extras)
    assert arcs_of(g, "a", "len") == expected
    targets = arcs_of(slopes(), "b")
    assert all(arc.a == targets[e][0].a for e, (arc,) in arcs_of(g, "b").items())
    assert_same_graph(read(written(G)), G)
    D = read(written(G), directed=True)
    assert {(u, v): (r["a"], r["weight"]) for u, v, r in D.edges(data=True)} == expected


def test_graph_that_was_written_without_vertex_comes_back_without_it():
    G = nx.Graph([("p", "q", {"weight": 1, "mate_weight": 2})])
    assert_same_graph(read(written(G)), G)
    assert arcs_of(as_knuth_reads(G), "len") == {("p", "q"): (1,), ("q", "p"): (2,)}


@needs_data
def test_renamed_team_keeps_its_scores():
    G = nx.relabel_nodes(
        sgbnx.games(data_dir=DATA), {"Wisconsin": "Badgers"}, copy=False
    )
    scores = arcs_of(as_knuth_reads(G), "len")
    assert scores["Badgers", "California"] + scores["California", "Badgers"] == (12, 28)


@pytest.mark.parametrize(
    "call", ["complement(board(4),directed=1)", "induced(board(2),[1,1],directed=1)"]
)
def test_graph_that_was_made_directed_is_read_as_directed(run, call):
    assert run("generate", call, "-o", "arcs.gb") == (0, "", "")
    assert sgbnx.read_gb("arcs.gb").is_directed()
    assert read(saved(core.restore_graph("arcs.gb"))).is_directed()


@needs_data
def test_generate_keeps_names_whole(run):
    assert run("generate", "games()", "--data-dir", DATA, "-o", "games.gb")[0] == 0
    assert "Texas A\\&M" in sgbnx.read_gb("games.gb")
    G = sgbnx.read_gb("games.gb", fields="auto")
    assert_same_graph(G, sgbnx.games(data_dir=DATA))


def test_users_digraph_stays_directed_under_a_generators_name():
    G = nx.MultiDiGraph(name=sgbnx.board(2).name)
    G.add_weighted_edges_from([(0, 1, 2), (1, 0, 3)])
    assert_same_graph(read(written(G), fields="auto"), G)
