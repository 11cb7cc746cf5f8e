"""Each family against its definition, or against NetworkX's own."""

import itertools
import math
import pickle
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from sgbnx import core
from sgbnx.core.families._plane import _delaunay
from support import edge_counts, saved, through_checksum, traced_memory, written

sizes = st.lists(st.integers(1, 5), min_size=2, max_size=3)
bounds = st.lists(st.integers(1, 4), min_size=2, max_size=4)


def dotted(numbers):
    return ".".join(map(str, numbers))


def pairs_where(nodes, name, is_edge):
    pairs = itertools.combinations(nodes, 2)
    return Counter(frozenset(map(name, pair)) for pair in pairs if is_edge(*pair))


def sums(n, bounds):
    terms = itertools.product(*(range(bound + 1) for bound in bounds))
    return [each for each in terms if sum(each) == n]


@given(sizes)
def test_usual_board_is_a_grid(sizes):
    grid = nx.relabel_nodes(nx.grid_graph(sizes[::-1]), dotted)
    assert edge_counts(sgbnx.board(*sizes)) == edge_counts(grid)


@given(st.integers(3, 7), st.integers(3, 7), st.integers(0, 3))
def test_wrapped_board_is_a_periodic_grid(rows, columns, wrap):
    grid = nx.grid_2d_graph(rows, columns, periodic=[wrap & 1, wrap & 2])
    G = sgbnx.board(rows, columns, wrap=wrap)
    assert edge_counts(G) == edge_counts(nx.relabel_nodes(grid, dotted))


@given(st.integers(1, 12))
def test_rook_on_one_row_makes_a_complete_graph(n):
    G = sgbnx.board(n, piece=-1)
    assert edge_counts(G) == edge_counts(nx.complete_graph(n))
    assert all(weight == v - u for u, v, weight in G.edges(data="weight"))
    assert nx.is_tournament(
        sgbnx.board(n, piece=-1, directed=True, create_using=nx.DiGraph)
    )


@given(sizes, st.integers(1, 13))
def test_piece_is_the_square_of_a_moves_length(sizes, piece):
    cells = itertools.product(*map(range, sizes))
    G = sgbnx.board(*[*sizes, 0][:3], piece=piece)
    assert edge_counts(G) == pairs_where(
        cells, dotted, lambda a, b: round(math.dist(a, b) ** 2) == piece
    )
    assert all(node.startswith(f"{v['x']}.{v['y']}") for node, v in G.nodes.items())


def test_negative_size_repeats_the_axes():
    cube = nx.relabel_nodes(nx.hypercube_graph(6), dotted)
    assert edge_counts(sgbnx.board(2, -6)) == edge_counts(cube)


@given(st.integers(4, 7), bounds)
def test_simplex_joins_sums_that_differ_by_one_unit(n, bounds):
    G = sgbnx.simplex(n, *bounds)
    assert list(G) == list(map(dotted, sums(n, bounds)))
    assert edge_counts(G) == pairs_where(
        sums(n, bounds), dotted, lambda a, b: np.abs(np.subtract(a, b)).sum() == 2
    )


@given(st.integers(4, 6), bounds, st.integers(0, 15))
def test_subsets_are_joined_by_the_size_of_their_overlap(n, bounds, bits):
    assert edge_counts(sgbnx.subsets(n, *bounds, size_bits=bits)) == pairs_where(
        sums(n, bounds), dotted, lambda a, b: bits >> sum(map(min, a, b)) & 1
    )


@pytest.mark.parametrize(("n", "k"), [(5, 2), (7, 3), (8, 2)])
def test_disjoint_subsets_make_a_kneser_graph(n, k):
    G = sgbnx.subsets(k, 1, 1 - n, size_bits=1, create_using=nx.Graph)
    assert nx.vf2pp_is_isomorphic(G, nx.kneser_graph(n, k))


@given(st.lists(st.integers(1, 2), min_size=2, max_size=3), st.integers(0, 8))
def test_perms_are_joined_by_swaps_of_neighbours(copies, max_inv):
    digits = "".join(str(digit) * count for digit, count in enumerate(copies))
    orders = {
        "".join(order)
        for order in itertools.permutations(digits)
        if sum(a > b for a, b in itertools.combinations(order, 2)) <= (max_inv or 99)
    }
    swaps = {
        (order, order[:i] + order[i + 1] + order[i] + order[i + 2 :])
        for order in orders
        for i in range(len(order) - 1)
        if order[i] < order[i + 1]
    }
    G = sgbnx.perms(*copies, max_inv=max_inv, directed=True)
    assert sorted(G) == sorted(orders)
    assert sorted(G.edges()) == sorted(swap for swap in swaps if swap[1] in orders)


@pytest.mark.parametrize("n", range(2, 9))
def test_there_are_n_factorial_perms(n):
    g = core.perms(1 - n)
    assert (g.n, g.m) == (math.factorial(n), math.factorial(n) * (n - 1))


def partitions(n, largest):
    if n == 0:
        yield ()
    for first in range(1, min(n, largest) + 1):
        yield from ((first, *rest) for rest in partitions(n - first, first))


@given(st.integers(2, 14), st.integers(0, 6), st.integers(0, 8))
def test_parts_are_joined_where_two_merge(n, max_parts, max_size):
    def name(parts):
        return "+".join(map(str, sorted(parts, reverse=True)))

    every = [p for p in partitions(n, max_size or n) if len(p) <= (max_parts or n)]
    merges = {
        (name([*p[:i], *p[i + 1 : j], *p[j + 1 :], p[i] + p[j]]), name(p))
        for p in every
        for i, j in itertools.combinations(range(len(p)), 2)
        if p[i] + p[j] <= (max_size or n)
    }
    G = sgbnx.parts(n, max_parts, max_size, directed=True)
    assert sorted(G) == sorted(map(name, every))
    assert sorted(G.edges()) == sorted(merges)


def test_numbers_of_partitions_follow_eulers_recurrence():
    counts = [1]
    for n in range(1, 31):
        steps = [(k * (3 * k - 1) // 2, k) for k in range(-5, 6) if k]
        counts.append(
            sum((-1) ** abs(k - 1) * counts[n - s] for s, k in steps if s <= n)
        )
        assert core.parts(n).n == counts[n]


def trees(n, height):
    if n == 0:
        yield "x"
    for k in range(n if height else 0):
        yield from itertools.product(trees(k, height - 1), trees(n - 1 - k, height - 1))


def rotations(tree):
    if tree != "x":
        left, right = tree
        if left != "x":
            yield left[0], (left[1], right)
        yield from ((each, right) for each in rotations(left))
        yield from ((left, each) for each in rotations(right))


@pytest.mark.parametrize(
    ("n", "height"), list(itertools.product(range(8), [0, 2, 3, 4]))
)
def test_binary_trees_are_joined_by_rotations(n, height):
    def name(tree):
        return tree if tree == "x" else "." + "".join(map(name, tree))

    every = set(trees(n, height or n))
    moves = [(name(a), name(b)) for a in every for b in rotations(a) if b in every]
    G = sgbnx.binary(n, height, directed=True)
    assert sorted(G) == sorted(map(name, every))
    assert sorted(G.edges()) == sorted(moves)


@pytest.mark.parametrize("n", range(1, 11))
def test_binary_trees_have_catalans_number(n):
    assert core.binary(n).n == math.comb(2 * n, n) // (n + 1)


def inside_circle(a, b, c, d):
    """Say exactly whether d is inside the circle through three points of a triangle."""
    (bx, by), (cx, cy), (dx, dy) = ((x - a[0], y - a[1]) for x, y in (b, c, d))
    twice_area, bb, cc = 2 * (bx * cy - by * cx), bx**2 + by**2, cx**2 + cy**2
    x, y = (
        Fraction(cy * bb - by * cc, twice_area),
        Fraction(bx * cc - cx * bb, twice_area),
    )
    return (dx - x) ** 2 + (dy - y) ** 2 < x**2 + y**2


@given(st.integers(3, 30), st.sampled_from([2, 5, 40, 0]), st.integers(0, 10**6))
def test_plane_is_a_triangulation_with_empty_circumcircles(n, size, seed):
    G = sgbnx.plane(n, size, size, extend=True, seed=seed, create_using=nx.Graph)
    is_planar, embedding = nx.check_planarity(G)
    assert is_planar
    if size == 0:  # small ranges put all points on a line, or many on one place
        assert G.number_of_edges() == 3 * (n + 1) - 6
    points = {v: (row["x"], row["y"]) for v, row in G.nodes.items() if v != "INF"}
    if G.number_of_edges() == 3 * (n + 1) - 6:
        for face in {frozenset(embedding.traverse_face(*e)) for e in embedding.edges}:
            if "INF" not in face:
                a, b, c = map(points.get, face)
                if (b[0] - a[0]) * (c[1] - a[1]) != (b[1] - a[1]) * (c[0] - a[0]):
                    assert not any(inside_circle(a, b, c, d) for d in points.values())


def test_plane_has_scipys_edges_and_their_lengths():
    from scipy.spatial import Delaunay

    G = sgbnx.plane(3000, seed=5)
    points = [(row["x"], row["y"]) for row in G.nodes.values()]
    triangles = Delaunay(points).simplices.tolist()
    sides = {frozenset(e) for t in triangles for e in itertools.combinations(t, 2)}
    assert edge_counts(G) == Counter(sides)
    for u, v, weight in G.edges(data="weight"):
        assert weight == round(1024 * math.dist(points[u], points[v]))


@pytest.mark.parametrize("type", [0, 1, 2])
@pytest.mark.parametrize(
    ("p", "q"), [(2, 3), (3, 5), (3, 11), (5, 7), (11, 5), (13, 3)]
)
def test_raman_is_regular_and_meets_the_eigenvalue_bound(p, q, type):
    g = core.raman(p, q, type)
    matrix = np.zeros((g.n, g.n))
    for v in g.vertices:
        for move in range(p + 1):  # a loop of a move that undoes itself has two arcs
            (tip,) = {a.tip.index for a in v.arcs if a.a == move}
            matrix[v.index, tip] += 1
    assert (matrix == matrix.T).all()
    G = sgbnx.raman(p, q, type)
    assert all(G.degree(v) == p + 1 for v in G if v not in G[v])
    sizes = np.sort(np.abs(np.linalg.eigvalsh(matrix)))
    trivial = 2 if nx.is_bipartite(G) else 1
    assert sizes[-trivial:] == pytest.approx([p + 1] * trivial)
    assert sizes[:-trivial].max(initial=0) <= 2 * math.sqrt(p) + 1e-9


@pytest.mark.parametrize(
    ("call", "n", "edges"),
    [
        ("subsets(1,3,0,-1,-1,-1,7,1)", 1, 1),
        ("parts(0)", 1, 0),
        ("simplex(9,2,2)", 0, 0),
    ],
)
def test_degenerate_request_gives_its_graph(call, n, edges):
    G = sgbnx.generate(call)
    assert (len(G), G.number_of_edges()) == (n, edges)


@pytest.mark.parametrize(
    "call",
    [
        "board(30000, 30000)",
        "board(2000, 2000, piece=-1)",
        "board(2, -29)",
        "simplex(40000)",
        "subsets(10, 1, -29, size_bits=1023)",
        "perms(-11)",
        "parts(91)",
        "binary(18)",
        "plane(1000000000)",
        "bi_complete(100000, 100000)",
        "wheel(100000, 100000)",
        "complement(board(50000))",
        "lines(bi_complete(1, 50000))",
        "product(board(300, piece=-1), board(300, piece=-1), 1)",
        "induced(board(2), [100000, 100000])",
    ],
)
def test_too_large_a_graph_is_refused_before_it_takes_memory(call):
    with traced_memory() as used:
        with pytest.raises(sgbnx.SGBError, match="too large") as error:
            sgbnx.generate(call)
        assert used()[1] < 40e6
    assert error.value.code == 1


@pytest.mark.parametrize("make", [lambda: core.board(2, 3), lambda: core.board(6)])
@pytest.mark.parametrize(
    "edit",
    [
        lambda g: None,
        lambda g: setattr(g, "n", 4),
        lambda g: setattr(g, "n", 7),
        lambda g: setattr(g.vertices[1], "name", "other"),
        lambda g: g.new_stray_vertex("stray"),
        core.Graph.hash_setup,
    ],
)
def test_names_by_a_rule_act_as_if_they_were_stored(make, edit):
    g, stored = make(), make()
    for vertex in stored.vertices:
        vertex.name = vertex.name
    edit(g), edit(stored)
    assert [g.vertices[i].name for i in range(9)] == [
        stored.vertices[i].name for i in range(9)
    ]
    assert g == stored == g.copy() == pickle.loads(pickle.dumps(g))
    assert saved(g) == saved(stored)
    assert through_checksum(written(sgbnx.to_networkx(g))) == saved(stored)


def test_triangulation_survives_the_worst_order_of_points():
    """On half a parabola, the lowest point is joined to all. Here each is that once."""
    x = np.arange(120, 0, -1)
    ends = _delaunay(x, x**2, np.arange(120))
    expected = nx.path_graph(120)
    nx.add_star(expected, range(119, -1, -1))
    assert nx.utils.edges_equal(ends[ends.min(axis=1) >= 0].tolist(), expected.edges)
