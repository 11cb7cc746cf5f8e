"""The operations on graphs against NetworkX's own."""

import itertools
from collections import Counter

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from sgbnx import core
from support import edge_counts, read, saved, written


@st.composite
def simple_graphs(draw, directed, n=None):
    """Draw a graph with text nodes and int weights."""
    G = nx.DiGraph() if directed else nx.Graph()
    G.add_nodes_from("abcdef"[: n or draw(st.integers(1, 5))])
    for u, v in itertools.permutations(G, 2):
        if weight := draw(st.sampled_from([0, 0, 0, 1, 2, 7])):
            G.add_edge(u, v, weight=weight)
    return G


def graphs(count=1, n=None):
    return st.booleans().flatmap(lambda d: st.tuples(*[simple_graphs(d, n)] * count))


def applied(operation, *operands, **options):
    """Also check that no operand changes."""
    directed = operands[0].is_directed()
    records = list(map(sgbnx.from_networkx, operands))
    before = list(map(saved, records))
    result = operation(*records, directed=directed, **options)
    assert list(map(saved, records)) == before
    return sgbnx.to_networkx(result, directed=directed, nodes="name")


def assert_alike(G, expected, weight=None):
    assert sorted(G) == sorted(expected)
    assert edge_counts(G, weight) == edge_counts(expected, weight)


@given(graphs())
def test_complement_is_networkxs(operands):
    (G,) = operands
    assert_alike(applied(core.complement, G), nx.complement(G))
    assert_alike(applied(core.complement, G, copy=True), G)
    assert nx.number_of_selfloops(applied(core.complement, G, self_loops=True)) == len(
        G
    )


@given(graphs())
def test_lines_is_networkxs_line_graph(operands):
    (G,) = operands
    name = "->".join if G.is_directed() else lambda edge: "--".join(sorted(edge))
    assert_alike(applied(core.lines, G), nx.relabel_nodes(nx.line_graph(G), name))


@given(graphs(2), st.integers(0, 2))
def test_product_is_networkxs(operands, type):
    peer = [nx.cartesian_product, nx.tensor_product, nx.strong_product][type]
    expected = nx.relabel_nodes(peer(*operands), ",".join)
    for row in expected.edges.values():
        row["weight"] = min(w) if isinstance(w := row["weight"], tuple) else w
    assert_alike(applied(core.product, *operands, type=type), expected, "weight")


@given(graphs(2, n=4))
def test_gunion_is_networkxs_compose(operands):
    G, H = operands
    assert_alike(applied(core.gunion, G, H), nx.compose(G, H))
    both = applied(core.gunion, G, H, multi=True)
    expected = edge_counts(G, "weight") + edge_counts(H, "weight")
    assert edge_counts(both, "weight") == expected


@given(graphs(2, n=4), st.booleans())
def test_intersection_is_networkxs_with_the_greater_weight(operands, multi):
    expected = nx.intersection(*operands)
    for edge, row in expected.edges.items():
        row["weight"] = max(G.edges[edge]["weight"] for G in operands)
    assert_alike(applied(core.intersection, *operands, multi=multi), expected, "weight")


@given(graphs(n=5), st.lists(st.integers(0, 1), min_size=5, max_size=5))
def test_induced_by_zeros_and_ones_is_a_subgraph(operands, codes):
    (G,) = operands
    expected = G.subgraph(itertools.compress(G, codes))
    assert_alike(applied(core.induced, G, codes=codes), expected, "weight")


@given(graphs(n=5))
def test_induced_by_negative_codes_is_a_quotient(operands):
    (G,) = operands
    blocks = {frozenset("ae"): "-1", frozenset("bc"): "-2", frozenset("d"): "d"}
    expected = nx.relabel_nodes(nx.quotient_graph(G, list(blocks)), blocks)
    assert_alike(applied(core.induced, G, codes=[-1, -2, -2, 1, -1]), expected)


@given(graphs(2))
def test_induced_by_graphs_is_the_lexicographic_product(operands):
    G, H = operands
    codes = [sgbnx.from_networkx(H)] * len(G)
    expected = nx.relabel_nodes(nx.lexicographic_product(G, H), ":".join)
    assert_alike(applied(core.induced, G, codes=codes), expected)


@given(st.integers(3, 7), st.integers(1, 5))
def test_bi_complete_and_wheel_are_networkxs(n, other):
    G = sgbnx.generate(f"bi_complete({n},{other})")
    assert nx.is_isomorphic(G, nx.complete_bipartite_graph(n, other))
    assert Counter(dict(G.nodes(data="bipartite")).values()) == {0: n, 1: other}
    assert nx.is_isomorphic(sgbnx.generate(f"wheel({n},1)"), nx.wheel_graph(n + 1))


@pytest.mark.parametrize(
    "operation",
    [
        core.product,
        core.gunion,
        core.intersection,
        lambda g, _: core.induced(g, [1, 1]),
    ],
)
def test_weights_that_are_not_the_lengths_are_refused(operation):
    G = nx.Graph([("Oslo", "Ely", {"weight": 0.5})])
    with pytest.raises(sgbnx.SGBError, match=r"g has weights.*extras=False"):
        operation(sgbnx.from_networkx(G), core.board(2))
    assert operation(sgbnx.from_networkx(G, extras=False), core.board(2)).m
    G["Oslo"]["Ely"]["weight"] = 5.0
    assert operation(sgbnx.from_networkx(G), core.board(2)).m


def test_nodes_are_kept_whole():
    G = nx.Graph([("Zürich", "Zärich", {"weight": 0.5}), ("Zürich", (0, 1))])
    g = sgbnx.from_networkx(G)
    assert list(sgbnx.to_networkx(core.complement(g)).edges()) == [("Zärich", (0, 1))]
    assert set(read(written(core.lines(g)))) == {"Zürich--Zärich", "Zürich--(0, 1)"}
    assert core.complement(sgbnx.from_networkx(nx.karate_club_graph())).m == 2 * 483


def test_node_at_two_positions_is_refused():
    g, gg = (sgbnx.from_networkx(nx.path_graph(nodes)) for nodes in ("abc", "acb"))
    with pytest.raises(sgbnx.SGBError, match="'c' is vertex 2 of g and vertex 1 of gg"):
        core.gunion(g, gg)


@pytest.mark.parametrize(
    "operation",
    [
        *(core.complement, core.lines),
        lambda g, **options: core.induced(g, [1, 1, 1], **options),
        lambda g, **options: core.gunion(g, g, **options),
        lambda g, **options: core.intersection(g, g, **options),
        lambda g, **options: core.product(core.board(2), g, **options),
    ],
)
@pytest.mark.parametrize("arcs", [["ab", "ca", "cb"], ["ab", "ba", "bc", "cb"]])
def test_result_has_the_direction_of_its_operands(operation, arcs):
    for G in nx.DiGraph(arcs), nx.Graph(arcs):
        g = sgbnx.from_networkx(G)
        assert (result := operation(g)) == operation(g, directed=G.is_directed())
        assert read(written(result)).is_directed() == G.is_directed()


ends = st.integers(0, 3)
edge_lists = st.lists(st.tuples(ends, ends, st.integers(1, 9)), max_size=12)


def built(edges, directed):
    g = core.Graph(4)
    for edge in edges:
        (g.new_arc if directed else g.new_edge)(*edge)
    return g


def shortest(edges, directed):
    """Return for each pair of ends the least length."""
    least = {}
    for u, v, length in sorted(edges, key=lambda edge: -edge[2]):
        least[u, v] = length
        if not directed:
            least[v, u] = length
    return least


def lengths_in(g):
    arcs = [(v.index, arc.tip.index, arc.len) for v in g.vertices for arc in v.arcs]
    assert len({arc[:2] for arc in arcs}) == len(set(arcs))
    return {(u, v): length for u, v, length in arcs}


@given(edge_lists, edge_lists, st.booleans())
def test_merged_edges_have_the_lengths_of_knuths_text(one, two, directed):
    g, gg = built(one, directed), built(two, directed)
    union = core.gunion(g, gg, directed=directed)
    assert lengths_in(union) == shortest(one + two, directed)
    ours, theirs = shortest(one, directed), shortest(two, directed)
    both = {pair: max(ours[pair], theirs[pair]) for pair in ours.keys() & theirs}
    assert lengths_in(core.intersection(g, gg, directed=directed)) == both


@given(
    edge_lists,
    edge_lists,
    st.lists(st.integers(-2, 2), min_size=3, max_size=3),
    st.booleans(),
)
def test_induced_merges_into_the_shortest(outer, inner, codes, directed):
    fresh, copies = itertools.count(-min(0, *codes)), []
    for code in [*codes, 4]:  # the last vertex makes way for a graph of four
        copies.append([-1 - code] if code < 0 else list(itertools.islice(fresh, code)))
    edges = [(a, b, w) for u, v, w in outer for a in copies[u] for b in copies[v]]
    edges += [(copies[3][u], copies[3][v], w) for u, v, w in inner]
    all_codes = [*codes, built(inner, directed)]
    g = core.induced(built(outer, directed), all_codes, None, True, False, directed)
    assert lengths_in(g) == shortest(edges, directed)


def test_joined_names_are_cut_to_fit_a_file():
    g = sgbnx.from_networkx(nx.Graph([("a" * 3000, "b" * 3000)]))
    assert core.lines(g).vertices[0].name == "a" * 2046 + "--" + "b" * 2047
    assert core.product(g, g).vertices[1].name == "a" * 2047 + "," + "b" * 2047


def test_operand_may_have_more_arcs_than_a_kernel_walks_at_once():
    g = core.random_graph(1000, 600_000, multi=1, seed=0)
    assert core.induced(g, [1, 1] + [0] * 998, multi=True).m == 2 * sum(
        arc.tip.index == 1 for arc in g.vertices[0].arcs
    )
