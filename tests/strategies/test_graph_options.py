"""`graphs` gives what is asked for and all of it, or refuses at the call."""

import itertools
import math
from functools import cache

import networkx as nx
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from examples_of import few_examples, needs_recent_hypothesis, smallest
from sgbnx import SGBError
from sgbnx.strategies import graphs
from support import CLASSES, IS_LONG

ROWS = st.fixed_dictionaries({"size": st.floats(), "name": st.text(max_size=3)})
KINDS = "connected", "acyclic", "bipartite", "planar", "strongly_connected"


def components(G):
    return nx.number_connected_components(G.to_undirected(as_view=True))


def is_acyclic(G):
    if G.is_directed():
        return nx.is_directed_acyclic_graph(G)
    return G.size() == len(G) - components(G)


PROPERTIES = {
    "connected": lambda G: components(G) == 1,
    "acyclic": is_acyclic,
    "bipartite": nx.is_bipartite,
    "planar": nx.is_planar,
    "strongly_connected": lambda G: len(G) and nx.is_strongly_connected(G),
}


def has(G, options):
    """Say whether G has what the options ask for."""
    counts = {"nodes": len(G), "edges": G.size(), "components": components(G)}
    return (
        all(PROPERTIES[kind](G) for kind in KINDS if options.get(kind))
        and (options.get("self_loops") or not nx.number_of_selfloops(G))
        and all(
            options.get(f"min_{name}", 0) <= count <= options.get(f"max_{name}", count)
            for name, count in counts.items()
        )
    )


all_shapes = cache(nx.graph_atlas_g)


@cache
def atlas(n, directed=False):
    """Return a graph of each shape with n nodes."""
    plain = [G for G in all_shapes() if len(G) == n]
    if not directed:
        return plain
    shapes = {}
    for G in plain:
        ways = [([(u, v)], [(v, u)], [(u, v), (v, u)]) for u, v in G.edges]
        for arcs in itertools.product(*ways):
            D = nx.empty_graph(n, nx.DiGraph)
            D.add_edges_from(itertools.chain(*arcs))
            shapes[shape_of(D)] = D
    return list(shapes.values())


def shape_of(G):
    """Return the least list of edges over the orders of the nodes by degree."""
    by_degree = itertools.groupby(sorted(G, key=G.degree), G.degree)
    groups = [list(itertools.permutations(nodes)) for _, nodes in by_degree]
    arcs = [(u, v) for u in G for v in G[u]]
    orders = (sum(order, ()) for order in itertools.product(*groups))
    return min(
        tuple(sorted((order.index(u), order.index(v)) for u, v in arcs))
        for order in orders
    )


@st.composite
def option_sets(draw, classes=CLASSES, most_nodes=12, most_edges=40):
    options = {"create_using": draw(st.sampled_from(classes))}
    kinds = KINDS if options["create_using"]().is_directed() else KINDS[:-1]
    options |= dict.fromkeys(draw(st.sets(st.sampled_from(kinds), max_size=3)), True)
    for name, most in ("nodes", most_nodes), ("edges", most_edges), ("components", 4):
        low = draw(st.integers(0, most))
        if name == "nodes" or draw(st.booleans()):
            options[f"min_{name}"] = low
        if name == "nodes" or draw(st.booleans()):
            options[f"max_{name}"] = draw(st.integers(low, min(low + 2, most)))
    return options


@settings(max_examples=3 * settings().max_examples)
@given(st.data(), option_sets(), st.booleans())
def test_options_combine(data, options, self_loops):
    if self_loops and not options.keys() & {"acyclic", "bipartite"}:
        options["self_loops"] = True
    try:
        strategy = graphs(**options)
    except SGBError:
        return  # which the next test judges
    for G in data.draw(strategy), data.draw(strategy):
        assert type(G) is options["create_using"]
        assert list(G) == list(range(len(G)))
        assert has(G, options)


@settings(max_examples=2 * settings().max_examples)
@given(option_sets([nx.Graph], 6, 16) | option_sets([nx.DiGraph], 4, 13), st.data())
def test_call_fails_just_if_no_graph_fits(options, data):
    sizes = range(options["min_nodes"], options["max_nodes"] + 1)
    directed = options["create_using"] is nx.DiGraph
    if any(has(G, options) for n in sizes for G in atlas(n, directed)):
        assert has(data.draw(graphs(**options)), options)
    else:
        with pytest.raises(SGBError):
            graphs(**options)


@pytest.mark.parametrize("n", [7, 8, 15])
@pytest.mark.parametrize(
    ("options", "edges", "step"),
    [
        ({"planar": True}, lambda n: 3 * n - 6, 1),
        ({"planar": True, "bipartite": True}, lambda n: 2 * n - 4, 1),
        ({"bipartite": True, "min_components": 3}, lambda n: (n - 2) ** 2 // 4, 1),
        ({"acyclic": True, "create_using": nx.DiGraph}, lambda n: math.comb(n, 2), 1),
        (
            {"create_using": nx.DiGraph, "self_loops": True, "planar": True},
            lambda n: 7 * n - 12,
            1,
        ),
        ({"create_using": nx.MultiDiGraph, "strongly_connected": True}, int, -1),
        (
            {"create_using": nx.DiGraph, "strongly_connected": True, "bipartite": True},
            lambda n: n + n % 2,
            -1,
        ),
    ],
)
def test_most_and_fewest_edges_can_be_had_and_no_more(options, edges, step, n):
    def exactly(m):
        return options | {
            "min_nodes": n,
            "max_nodes": n,
            "min_edges": m,
            "max_edges": m,
        }

    limit = exactly(edges(n))
    assert all(has(G, limit) for G in few_examples(graphs(**limit), 30))
    with pytest.raises(SGBError, match="is too small"):
        graphs(**exactly(edges(n) + step))


SHAPES = [
    (5, {}, 34),
    (5, {"connected": True}, 21),
    (5, {"planar": True}, 33),
    (6, {"bipartite": True}, 35),
    (6, {"acyclic": True}, 20),
    (5, {"min_components": 2}, 13),
    (5, {"min_components": 2, "max_components": 3}, 11),
    (5, {"min_edges": 5, "max_edges": 6}, 12),
    (6, {"bipartite": True, "planar": True, "connected": True}, 16),
    (4, {"create_using": nx.DiGraph, "acyclic": True}, 31),
    (3, {"create_using": nx.DiGraph, "bipartite": True}, 9),
    (3, {"create_using": nx.DiGraph, "strongly_connected": True}, 5),
    (3, {"create_using": nx.DiGraph}, 16),
]
MORE_SHAPES = [
    (6, {}, 156),
    (6, {"connected": True}, 112),
    (6, {"planar": True}, 142),
    (6, {"min_components": 2}, 44),
    (6, {"min_components": 2, "max_components": 3}, 39),
    (6, {"min_edges": 7, "max_edges": 8}, 48),
    (7, {"bipartite": True, "planar": True, "connected": True}, 41),
    (4, {"create_using": nx.DiGraph, "bipartite": True}, 52),
    (4, {"create_using": nx.DiGraph, "strongly_connected": True}, 83),
]


@needs_recent_hypothesis
@pytest.mark.parametrize(
    ("n", "options", "count"), SHAPES + MORE_SHAPES * IS_LONG, ids=str
)
def test_every_shape_of_the_atlas_comes_up(n, options, count):
    shapes = atlas(n, "create_using" in options)
    missing = {shape_of(G) for G in shapes if has(G, options)}
    assert len(missing) == count

    class AllSeen(Exception):
        pass

    @settings(max_examples=100_000, phases=[Phase.generate], report_multiple_bugs=False)
    @given(graphs(min_nodes=n, max_nodes=n, **options))
    def strike_off(G):
        missing.discard(shape_of(G))
        if not missing:
            raise AllSeen

    with pytest.raises(AllSeen):
        strike_off()


@given(graphs(nx.MultiGraph, node_data=ROWS, edge_data=ROWS, weights=st.just(7)))
def test_every_node_and_edge_has_its_own_dict_of_the_data(G):
    rows = [*G.nodes.values(), *G.edges.values()]
    assert all(row.keys() == {"size", "name"} for row in G.nodes.values())
    assert all(row.keys() == {"size", "name", "weight"} for row in G.edges.values())
    assert len(set(map(id, rows))) == len(rows)


@given(
    graphs(
        nx.MultiDiGraph,
        edge_data=st.just({"key": 1, 2: 3, "weight": 4}),
        weights=st.just(5),
    )
)
def test_any_key_is_an_attribute_and_weights_come_last(G):
    assert all(row == {"key": 1, 2: 3, "weight": 5} for row in G.edges.values())


@given(st.data(), st.sampled_from([0, 120]))
def test_edges_share_no_value_that_can_change(data, least):
    rows = st.fixed_dictionaries({"tags": st.builds(list)})
    G = data.draw(graphs(min_edges=least, edge_data=rows))
    assert len({id(tags) for *_, tags in G.edges(data="tags")}) == G.size()


def test_data_that_is_no_dict_is_named():
    with pytest.raises(TypeError, match="node_data gave 3, but must give dicts"):
        few_examples(graphs(node_data=st.just(3)))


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


@given(st.data(), st.sampled_from(CLASSES), st.booleans(), st.integers(0, 6))
def test_acyclic_graphs_have_no_cycle(data, cls, connected, least):
    G = data.draw(graphs(cls, acyclic=True, connected=connected, min_edges=least))
    assert nx.is_directed_acyclic_graph(G) if G.is_directed() else nx.is_forest(G)
    assert G.size() >= least
    assert not connected or nx.is_connected(G.to_undirected())


@pytest.mark.parametrize(
    "options",
    [
        {"min_nodes": 10_000, "connected": True, "weights": st.floats()},
        {"min_nodes": 10_000, "min_edges": 10_000, "connected": True},
        {"min_edges": 10_000, "weights": st.floats()},
        {"min_edges": 10_000, "acyclic": True},
        {"min_nodes": 10_000, "acyclic": True, "create_using": nx.DiGraph},
        {"min_edges": 6_000, "planar": True, "bipartite": True},
        {"min_nodes": 3_000, "strongly_connected": True, "create_using": nx.DiGraph},
        {"min_nodes": 3_000, "max_components": 9, "node_data": ROWS, "edge_data": ROWS},
    ],
)
def test_large_graphs_can_be_drawn(options):
    for G in few_examples(graphs(**options), 5 if IS_LONG else 2):
        assert len(G) >= options.get("min_nodes", 1)
        assert has(G, options)
