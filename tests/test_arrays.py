"""Edge arrays and matrices, against ``G.edges`` and NetworkX's own converters."""

import math
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import scipy.sparse as sp
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as hnp

import sgbnx
from examples_of import of_any_class, records, with_weights
from sgbnx import from_adjacency_matrix, from_edge_arrays, to_edge_arrays, to_networkx
from support import edge_counts, read, saved, traced_memory, typed, written

ints, floats = st.integers(-9, 9), st.floats(-9, 9)
weighted = with_weights(of_any_class(), ints, floats, ints | floats, st.booleans())
SPARSE = [
    getattr(sp, f"{name}_{kind}")
    for name in ("bsr", "coo", "csc", "csr", "dia", "dok", "lil")
    for kind in ("array", "matrix")
]


def all_kinds(G):
    """Yield a graph in each form, beside the NetworkX graph that it stands for."""
    g = sgbnx.from_networkx(G)
    yield G, G
    yield g, to_networkx(g)
    yield to_networkx(g, as_view=True), to_networkx(g)


def triples(arrays):
    sources, targets, weights, nodes = arrays
    rows = zip(sources, targets, weights.tolist(), strict=True)
    return [(nodes[u], nodes[v], weight) for u, v, weight in rows]


def edges_of(g):
    return list(to_networkx(g).edges(data="weight"))


@given(weighted, st.sampled_from(["w", None]))
def test_arrays_have_the_edges_in_the_order_of_the_edge_view(G, weight):
    for H, meant in all_kinds(G):
        arrays = to_edge_arrays(H, weight=weight)
        assert triples(arrays) == list(meant.edges(data=weight, default=1))
        assert arrays.nodes == list(G)
        assert arrays.weights.dtype in (np.int64, np.float64)


@given(records)
def test_arrays_of_any_records_are_those_of_their_graph(g):
    assert triples(to_edge_arrays(g)) == edges_of(g)


@pytest.mark.parametrize(
    "weights", [[2**53 + 1, 0.5], [10**400, 0.5], [Fraction(1, 3), 2], [2**64, 1]]
)
def test_number_that_an_array_would_change_stays_exact(weights):
    g = from_edge_arrays([0, 1], [1, 2], weights)
    assert typed(to_edge_arrays(read(written(g))).weights.tolist()) == typed(weights)


@given(weighted)
def test_graph_comes_back_from_its_arrays_and_through_a_file(G):
    *arrays, nodes = to_edge_arrays(G, weight="w")
    g = from_edge_arrays(*arrays, nodes=nodes, directed=G.is_directed())
    expected = nx.MultiDiGraph() if G.is_directed() else nx.MultiGraph()
    expected.add_weighted_edges_from(G.edges(data="w", default=1))
    for H in to_networkx(g), read(written(g)):
        assert (type(H), typed(list(H))) == (type(expected), typed(list(G)))
        assert edge_counts(H, "weight") == edge_counts(expected, "weight")


@pytest.mark.parametrize("dtype", ["f2", "f4", ">f8"])
def test_float_weights_survive_a_file(dtype):
    weights = np.array([0.1, 2, -0.0, math.inf, -math.nan] * 7, dtype)
    G = read(written(from_edge_arrays(range(35), range(1, 36), weights)))
    assert typed([w for *_, w in G.edges(data="weight")]) == typed(weights.tolist())


@pytest.mark.parametrize("directed", [False, True])
def test_int_arrays_give_the_records_that_one_edge_after_another_does(directed):
    edges = [(2, 0, 5), (1, 1, -3), (0, 2, 7), (3, 1, 2**62)]
    by_hand = sgbnx.core.Graph(5)
    for vertex in by_hand.vertices:
        vertex.name = str(vertex.index)
    for edge in edges:
        (by_hand.new_arc if directed else by_hand.new_edge)(*edge)
    g = from_edge_arrays(*np.array(edges).T, nodes=5, directed=directed)
    assert g == by_hand
    assert written(g) == saved(by_hand)  # with no extras


def test_arcs_that_pair_off_stay_directed():
    g = from_edge_arrays([0, 1], [1, 0], directed=True)
    assert g.is_directed()
    assert read(written(g)).is_directed()


@pytest.mark.parametrize(
    "column", [list, np.array, pd.Series, pd.Index, pl.Series, pa.array, np.ma.array]
)
def test_columns_of_any_library_are_taken(column):
    ends = column([0, 2]), column([1, 0])
    g = from_edge_arrays(*ends, column([0.5, 2.0]), nodes=column(["a", "b", "c"]))
    assert typed(edges_of(g)) == typed([("a", "b", 0.5), ("a", "c", 2.0)])


def test_graph_shares_no_memory_with_arrays():
    arrays = np.array([0], np.int32), np.array([1], np.int32), np.array([0.5])
    g = from_edge_arrays(*arrays)
    for array in *arrays, *to_edge_arrays(g)[:3]:
        array[0] = 7
    assert edges_of(g) == [(0, 1, 0.5)]


def test_no_object_is_made_for_an_edge():
    rng, n, m = np.random.default_rng(0), 1000, 200_000
    ends, weights = rng.integers(0, n, (2, m)), rng.random(m)
    with traced_memory() as memory:
        g = from_edge_arrays(*ends, weights, directed=True)
        assert memory()[1] < 64 * m  # a float in a list takes 32 more
    with traced_memory() as memory:
        assert len(to_edge_arrays(g).weights) == m
        assert memory()[1] < 64 * m


squares = st.integers(0, 5).flatmap(
    lambda n: hnp.arrays(float, (n, n), elements=st.sampled_from([0, 0, 1, 0.5, -2]))
)


@given(squares, st.booleans(), st.sampled_from([np.array, pd.DataFrame, *SPARSE]))
def test_matrix_gives_the_graph_that_networkx_does(A, mirrored, form):
    A = np.triu(A) + np.triu(A, 1).T if mirrored else A
    if form in (sp.bsr_array, sp.bsr_matrix):  # whose larger blocks would store zeros
        given = form(sp.csr_array(A), blocksize=(1, 1))
    else:
        given = form(A)
    for directed in None, True:
        arcs = directed or not (A == A.T).all()
        expected = nx.from_numpy_array(A, create_using=nx.DiGraph if arcs else None)
        G = to_networkx(from_adjacency_matrix(given, directed=directed))
        assert (G.is_directed(), list(G)) == (arcs, list(expected))
        assert edge_counts(G, "weight") == edge_counts(expected, "weight")


def test_stored_zero_is_an_edge_and_repeats_add_up():
    A = sp.coo_array(([0, 2, 3], ([0, 1, 1], [1, 2, 2])), shape=(4, 4))
    unsorted = sp.csr_array(([3, 0, 2], [2, 1, 2], [0, 3, 3, 3]), shape=(3, 3))
    assert edges_of(from_adjacency_matrix(A)) == [(0, 1, 0), (1, 2, 5)]
    assert edges_of(from_adjacency_matrix(unsorted)) == [(0, 1, 0), (0, 2, 5)]
    assert unsorted.indices.tolist() == [2, 1, 2]


@pytest.mark.parametrize("nonedge", [math.inf, math.nan, -1])
def test_nonedge_leaves_zero_for_a_weight(nonedge):
    A = np.array([[nonedge, 0.0], [0.0, 4.0]])
    g = from_adjacency_matrix(A, nodes=["a", "b"], nonedge=nonedge)
    assert (g.is_directed(), edges_of(g)) == (False, [("a", "b", 0), ("b", "b", 4)])


def test_frame_is_read_by_its_labels():
    A = pd.DataFrame({"b": [5, None], "a": [None, 7]}, index=["a", "b"], dtype="Int64")
    g = from_adjacency_matrix(A, nonedge=math.nan)
    assert edges_of(g) == [("a", "b", 5), ("b", "a", 7)]
    g = from_adjacency_matrix(pl.DataFrame({"a": [False, True], "b": [True, False]}))
    assert typed(edges_of(g)) == typed([("a", "b", 1)])


@given(weighted.filter(len), st.sampled_from(["w", None]), st.data())
def test_backend_gives_networkxs_sparse_array(G, weight, data):
    some = st.lists(st.sampled_from(list(G)), min_size=1, unique=True)
    options = {
        "nodelist": data.draw(st.none() | some),
        "dtype": data.draw(st.sampled_from([None, complex])),
        "format": data.draw(st.sampled_from(["csr", "coo"])),
        "weight": weight,
    }
    expected = nx.to_scipy_sparse_array(G, backend="networkx", **options)
    for H, _ in all_kinds(G):
        found = nx.to_scipy_sparse_array(H, backend="sgbnx", **options)
        assert type(found) is type(expected)
        assert found.dtype == expected.dtype or found.dtype == bool
        if found.dtype == expected.dtype:  # NetworkX negates a loop's bool, to an int
            np.testing.assert_allclose(found.toarray(), expected.toarray(), atol=1e-12)


@pytest.mark.parametrize(
    ("inside", "outside", "dtype"),
    [({}, {"weight": 0.5}, np.int64), ({"weight": True}, {}, bool)],
)
def test_sparse_array_has_the_dtype_of_the_edges_that_are_in_it(inside, outside, dtype):
    G = nx.Graph([(0, 1, inside), (1, 2, outside)])
    assert nx.to_scipy_sparse_array(sgbnx.from_networkx(G), [0, 1]).dtype == dtype


def masked(values, mask):
    return np.ma.array(values, mask=mask)


def frame(rows, columns):
    return pd.DataFrame([[0, 1], [None, 0]], list(rows), list(columns))


INVALID = {
    r"targets has 1: targets\[1\]": lambda: from_edge_arrays([0, 1], [1]),
    r"weights has 2: sources\[1\]": lambda: from_edge_arrays([0], [1], [1, 2]),
    r"targets\[1\] is 3, .* than 3": lambda: from_edge_arrays([0, 0], [1, 3], nodes=3),
    r"sources\[0\] is -1": lambda: from_edge_arrays([-1], [0]),
    r"sources\[0\] is 4294967296": lambda: from_edge_arrays([2**32], [0]),
    r"sources\[1\] is 1180591": lambda: from_edge_arrays([0, 2**70], [0, 0]),
    r"sources\[1\] is 2.0, .* an int": lambda: from_edge_arrays([0, 2.0], [0, 0]),
    r"targets\[1\] is 1.5": lambda: from_edge_arrays([0, 0], np.array([1, 1.5])),
    r"targets\[0\] is 1.0": lambda: from_edge_arrays([0], np.ones(1)),
    r"sources\[0\] is 'a'.*np.unique": lambda: from_edge_arrays(np.array(["a"]), [0]),
    r"sources\[0\] is True": lambda: from_edge_arrays([True], [0]),
    r"targets\[1\] is masked": lambda: from_edge_arrays([0, 0], masked([1, 1], [0, 1])),
    r"weights\[0\] is masked": lambda: from_edge_arrays([0], [1], masked([1], [1])),
    r"weights\[1\] is .* missing": lambda: from_edge_arrays(
        [0, 0], [1, 1], pa.array([1, None])
    ),
    r"weights\[0\] is None": lambda: from_edge_arrays([0], [1], [None]),
    r"weights\[0\] is 1j": lambda: from_edge_arrays([0], [1], np.array([1j])),
    r"weights\[0\] is np.timedelta": lambda: from_edge_arrays(
        [0], [1], np.ones(1, "m8[ns]")
    ),
    r"sources must .* shape \(1, 2\)": lambda: from_edge_arrays(np.ones((1, 2)), [0]),
    r"nodes\[2\] is 'a', and so is nodes\[0\]": lambda: from_edge_arrays(
        [], [], nodes=list("aba")
    ),
    r"nodes\[0\] is None": lambda: from_edge_arrays([], [], nodes=[None]),
    r"nodes\[1\] is \[\]": lambda: from_edge_arrays([], [], nodes=[0, []]),
    "labels that have an order": lambda: from_edge_arrays([], [], nodes={1, 2}),
    "nodes=-1 is too small": lambda: from_edge_arrays([], [], nodes=-1),
    r"'w' of edge \(0, 1\) is 'far'": lambda: to_edge_arrays(
        nx.Graph([(0, 1, {"w": "far"})]), weight="w"
    ),
    "name of an edge attribute": lambda: to_edge_arrays(nx.Graph(), weight=len),
    r"shape \(1, 2\)": lambda: from_adjacency_matrix(sp.csr_array((1, 2))),
    "rows differ in length": lambda: from_adjacency_matrix([[0, 1], [0]]),
    "3 nodes, but A has 2 rows": lambda: from_adjacency_matrix(np.eye(2), nodes=3),
    r"A\[0, 1\] differs from A\[1, 0\]": lambda: from_adjacency_matrix(
        [[1, 2], [3, 1]], directed=False
    ),
    r"A\[1, 2\] differs from A\[2, 1\]": lambda: from_adjacency_matrix(
        sp.csr_array([[0, 1, 0], [1, 0, 0], [0, 5, 1]]), directed=False
    ),
    r"A\[0, 1\] is masked": lambda: from_adjacency_matrix(
        masked(np.eye(2), [0, 1, 0, 0])
    ),
    r"A\['b', 'a'\] .* nonedge=nan": lambda: from_adjacency_matrix(frame("ab", "ab")),
    "'b' is that of a row": lambda: from_adjacency_matrix(frame("ab", "ac")),
    r"A.index\[1\] is 'a'": lambda: from_adjacency_matrix(frame("aa", "ab")),
    r"A\[0, 0\] is 'x'": lambda: from_adjacency_matrix([["x"]]),
    "nonedge='' must": lambda: from_adjacency_matrix(np.eye(2), nonedge=""),
}


@pytest.mark.parametrize("message", INVALID)
def test_error_names_the_entry(message):
    with pytest.raises(sgbnx.SGBError, match=message):
        INVALID[message]()


@pytest.mark.parametrize(
    ("G", "options"),
    [
        (nx.Graph(), {}),
        (nx.path_graph(3), {"nodelist": []}),
        (nx.path_graph(3), {"nodelist": [0, 7]}),
        (nx.path_graph(3), {"nodelist": [0, 0]}),
        (nx.path_graph(3), {"format": "rows"}),
    ],
)
@pytest.mark.parametrize("backend", ["networkx", "sgbnx"])
def test_backend_refuses_the_matrices_that_networkx_does(G, options, backend):
    with pytest.raises(nx.NetworkXError, match=r"no nodes|not in G|duplicates|format"):
        nx.to_scipy_sparse_array(G, backend=backend, **options)


@pytest.mark.parametrize("weight", [5, 2**63])
def test_unsigned_weights_keep_their_value(weight):
    g = from_edge_arrays([0], [1], np.array([weight], np.uint64))
    assert typed(edges_of(g)) == typed([(0, 1, weight)])


@pytest.mark.parametrize("form", [np.array, sp.csr_array])
def test_rounding_is_no_direction(form):
    assert not from_adjacency_matrix(form([[0, 0.1 + 0.2], [0.3, 0]])).is_directed()
    assert from_adjacency_matrix(form([[0, 0.31], [0.3, 0]])).is_directed()
    for A in [[0, 0.3 + 1e-10], [0.3, 0]], [[1.0, 1e-17], [0, 0]]:
        with pytest.raises(sgbnx.SGBError, match=r"A\[0, 1\].*rounding.*directed="):
            from_adjacency_matrix(form(A))
        for directed in True, False:
            g = from_adjacency_matrix(form(A), directed=directed)
            assert g.is_directed() == directed


def test_infinity_is_no_edge_in_a_matrix_of_distances_and_in_doubt_elsewhere():
    A = np.array([[0, np.inf, 1], [np.inf, 0, np.inf], [1, np.inf, 0]])
    assert edges_of(from_adjacency_matrix(A)) == [(0, 2, 1)]
    assert edges_of(from_adjacency_matrix(sp.csr_array(A), nonedge=np.inf)) == [
        (0, 2, 1)
    ]
    assert len(edges_of(from_adjacency_matrix(A, nonedge=0))) == 3
    for B in sp.csr_array(A), np.where(A == 1, 0, A), np.where(A == 1, np.nan, A):
        with pytest.raises(sgbnx.SGBError, match=r"A\[0, 1\] is inf; nonedge=inf"):
            from_adjacency_matrix(B)


def test_large_int_beside_a_float_is_not_rounded():
    columns = {0: [0, 2**53 + 1], 1: [0.5, 0]}
    for A in [[0, 0.5], [2**53 + 1, 0]], pd.DataFrame(columns):
        assert edges_of(from_adjacency_matrix(A)) == [(0, 1, 0.5), (1, 0, 2**53 + 1)]
