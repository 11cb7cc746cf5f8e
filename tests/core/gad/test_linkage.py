"""Ids of several columns, representatives, unknown ids, and the two sides."""

import copy
import io
import pickle
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from sgbnx import SGBError
from support import partition, traced_memory

INTS = st.integers(-12, 12) | st.sampled_from([2**40, -(2**63), 2**70, -(10**30)])
TEXTS = st.text("ab7é😀\uffff\0", max_size=3)
KINDS = {
    "dense": st.integers(0, 15),
    "integers": INTS,
    "sparse": st.integers(-9, 9).map(lambda v: v * 10**12),
    "texts": TEXTS,
    "floats": st.integers(0, 15).map(lambda v: v / 2),
    "tuples": st.tuples(TEXTS, INTS),
    "ragged": st.lists(st.integers(0, 2), max_size=3).map(tuple),
    "nested": st.tuples(st.integers(0, 1), st.tuples(INTS, TEXTS)),
    "nested first": st.tuples(st.tuples(st.integers(0, 2)), st.integers(0, 2)),
}


@given(st.data(), st.sampled_from(["union-find", "walk"]))
@pytest.mark.parametrize("kind", KINDS)
def test_representative_is_the_least_id_of_its_component(kind, data, method):
    pool = st.sampled_from(data.draw(st.lists(KINDS[kind], min_size=1, max_size=12)))
    G = nx.Graph(edges := data.draw(st.lists(st.tuples(pool, pool), max_size=10)))
    d = sgbnx.decompose(edges, method=method, na_values=())
    ids = data.draw(st.lists(pool))
    assert partition(d) == partition(nx.connected_components(G))
    least = [min(nx.node_connected_component(G, v)) if v in G else v for v in ids]
    assert d.representatives_of(ids, unknown="self").tolist() == least
    number = {v: k for k, component in enumerate(d) for v in component}
    assert d.labels_of(ids, unknown="skip").tolist() == [number.get(v, -1) for v in ids]


@given(st.data(), st.sampled_from(["union-find", "walk"]))
def test_answers_follow_each_new_edge_and_node(data, method):
    d, G = sgbnx.Decomposition(method=method), nx.Graph()
    ids = st.sampled_from([*range(6), 2**40, -1, 0.5])  # so that the slots move too
    for u, v in data.draw(st.lists(st.tuples(ids, ids), max_size=8)):
        d.add_nodes([u]) if u == v else d.add_edges([(u, v)])
        G.add_edge(u, v)
        number = {v: k for k, component in enumerate(d) for v in component}
        for w in data.draw(st.lists(st.sampled_from(list(G)), max_size=3)):
            assert d.representatives_of([w]) == [min(nx.node_connected_component(G, w))]
            assert d.labels_of([w]) == [number[w]]


@pytest.mark.parametrize("label", [int, lambda v: v << 40, "id{}".format, float])
@pytest.mark.parametrize("question", ["labels_of", "representatives_of"])
def test_question_asked_again_does_not_go_through_the_vertices(question, label):
    n = 100_000
    ask = getattr(
        sgbnx.decompose([(label(v), label(v // 2)) for v in range(n)]), question
    )
    first = ask([label(7)])
    with traced_memory() as memory:
        assert ask([label(8)]) == first
        assert memory()[1] < n


def test_ids_that_move_the_vertices_as_they_are_read_are_refused():
    def ids():
        yield from [5] * 200_000
        d.add_edges([("a", "b")])

    d = sgbnx.decompose([(3, 5)])
    with pytest.raises(SGBError, match="changed while the ids were being read"):
        d.representatives_of(ids())


def test_component_without_an_order_spoils_no_other_answer():
    d = sgbnx.decompose(nx.Graph([(1j, 2j), (5, 3)]))
    for _ in range(2):
        with pytest.raises(SGBError, match="have no order"):
            d.representatives_of([5, 1j])
        assert d.representatives_of([5]) == [3]


@pytest.mark.parametrize("more", [[], [(0.5, 0.5)]])
def test_numbers_come_before_texts_and_those_before_tuples(more):
    d = sgbnx.decompose(
        [(("a",), "9"), ("9", 10), (("a", "b"), ("a", 7)), ((), "z"), *more]
    )
    found = d.representatives_of([("a",), ("a", "b"), ()])
    assert found.tolist() == [10, ("a", 7), "z"]


def test_representatives_have_the_narrowest_type():
    d = sgbnx.decompose([(5, 3), ("x", 5)])
    assert d.representatives_of(["x", 9], unknown="self").dtype == np.int64
    assert d.representatives_of(pd.Series([5, None]), missing="skip").tolist() == [
        3,
        None,
    ]


@pytest.mark.parametrize(
    ("ask", "remedy"), [("labels_of", "skip"), ("representatives_of", "self")]
)
def test_unknown_id_is_an_error_that_names_the_remedy(ask, remedy):
    ask = getattr(sgbnx.decompose([(1, 2)]), ask)
    with pytest.raises(KeyError, match=f"vertex 7 is in no edge.*unknown='{remedy}'"):
        ask([1, 7])
    with pytest.raises(SGBError, match=f"must be one of 'raise', '{remedy}'"):
        ask([1], unknown="ignore")


def test_vertices_without_an_order_have_no_representative():
    with pytest.raises(TypeError, match="have no order"):
        sgbnx.decompose([(1j, 2j)]).representatives_of([1j])


def test_unknown_ids_keep_their_places_through_many_chunks():
    ids = pd.Series([None, *range(300_000)], dtype="Int64")
    found = sgbnx.decompose([(7, 299_000)]).representatives_of(
        ids, unknown="self", missing="skip"
    )
    assert found.tolist() == [None, *range(299_000), 7, *range(299_001, 300_000)]


@pytest.mark.parametrize("other", [2, 10**12, "x"])
def test_equal_numbers_are_one_vertex(other):
    d = sgbnx.decompose([(1, other)])
    assert d.connected(1.0, other)
    assert d.labels_of([1.0, np.float32(1), 1.5], unknown="skip").tolist() == [0, 0, -1]


def csv(frame):
    return io.StringIO(frame.to_csv(index=False))


def parquet(frame):
    return io.BytesIO(frame.to_parquet())


ENDS = ("set_l", "id_l"), ("set_r", "id_r")


@pytest.mark.parametrize("form", [pd.DataFrame, pl.from_pandas, pa.table, csv, parquet])
@pytest.mark.parametrize("bipartite", [False, True])
@pytest.mark.parametrize(
    "ends", [ENDS, (("set_l", "id_l", "set_r"), ("set_l", "id_r", "set_r"))]
)
@pytest.mark.parametrize("sets", [["crm", "web"], [0, 1]])
def test_id_of_several_columns_is_a_tuple(form, bipartite, ends, sets):
    rng = np.random.default_rng(1)
    frame = pd.DataFrame(
        {f"id_{side}": pd.array(rng.integers(0, 300, 400), "Int64") for side in "rl"}
        | {f"set_{side}": rng.choice(sets, 400) for side in "lr"}
    )
    frame.loc[[3, 333], "id_r"] = None
    G = nx.Graph()
    for row in frame.to_dict("records"):
        ids = [
            (side, tuple(row[name] for name in end)) for side, end in enumerate(ends)
        ]
        nx.add_path(G, [v if bipartite else v[1] for v in ids if None not in v[1]])
    d = sgbnx.decompose(form(frame), columns=ends, missing="skip", bipartite=bipartite)
    assert list(d) == list(nx.connected_components(G))
    side = {"side": 0} if bipartite else {}
    left = frame[list(ends[0])]
    vertices = [
        (0, v) if bipartite else v
        for v in zip(*left.to_dict("list").values(), strict=True)
    ]
    least = [min(nx.node_connected_component(G, v)) for v in vertices]
    for ids in left, pl.from_pandas(left), pd.MultiIndex.from_frame(left):
        assert d.representatives_of(ids, **side).tolist() == least
    with pytest.raises(SGBError, match="a vertex is missing"):
        sgbnx.decompose(form(frame), columns=ends)


def test_nodes_and_flags_may_have_several_columns(run):
    pairs = pd.DataFrame([("crm", 1, "web", 1)], columns=[*ENDS[0], *ENDS[1]])
    records = pd.DataFrame({"set": ["web", "crm"], "id": [1, 2]})
    d = sgbnx.decompose(pairs, columns=ENDS, nodes=records)
    assert list(d) == [{("web", 1), ("crm", 1)}, {("crm", 2)}]
    with pytest.raises(SGBError, match="ids= must have 2 columns"):
        d.labels_of(pairs, unknown="skip")
    with pytest.raises(SGBError, match="equally many columns"):
        sgbnx.decompose(pairs, columns=(ENDS[0], "id_r"))
    pairs.to_csv("pairs.csv", index=False)
    out = run("components", "pairs.csv", "--columns", "set_l,id_l,set_r,id_r")[1]
    assert "first edge ('crm', 1)--('web', 1)" in out


def binary(edges):
    Path("edges.bin").write_bytes(np.array(edges, "<u4").tobytes())
    return "edges.bin"


SOURCES = [
    list,
    np.array,
    pd.DataFrame,
    binary,
    lambda edges: io.StringIO("{} {}".format(*edges[0])),
]


@pytest.mark.parametrize("first", SOURCES)
@pytest.mark.parametrize("later", SOURCES)
@pytest.mark.parametrize(
    "keep", [lambda d: d, copy.copy, lambda d: pickle.loads(pickle.dumps(d))]
)
def test_decomposition_stays_bipartite(first, later, keep):
    d = keep(sgbnx.decompose(first([(1, 2)]), bipartite=True))
    d.add_edges(later([(2, 1)]))
    assert list(d) == [{(0, 1), (1, 2)}, {(0, 2), (1, 1)}]


def test_ends_that_have_their_sides_keep_them():
    d = sgbnx.decompose(io.StringIO("% bip\n1 2\n"))
    d.add_edges([((1, 2), (0, 3)), (4, 2), ((0, 4), (0, 5))])
    assert list(d) == [{(0, 1), (1, 2), (0, 3), (0, 4), (0, 5)}]
    grid = sgbnx.decompose([((0, 1), (0, 1))], bipartite=True)
    grid.add_edges([((1, 1), (0, 1))])
    assert list(grid) == [{(0, (0, 1)), (1, (0, 1)), (0, (1, 1))}]


def test_nodes_of_a_bipartite_decomposition_need_a_side():
    d = sgbnx.decompose([(1, 2)], bipartite=True, nodes=[(1, 9)])
    d.add_nodes(range(3), side=0)
    assert list(d) == [{(1, 9)}, {(0, 1), (1, 2)}, {(0, 0)}, {(0, 2)}]
    for fault in (
        lambda: d.add_nodes([1]),
        lambda: sgbnx.decompose([(1, 2)], bipartite=True, nodes=range(3)),
        lambda: sgbnx.decompose(io.StringIO("% bip\n1 2\n"), nodes=["x"]),
    ):
        with pytest.raises(SGBError, match=r"has no side.*add_nodes\(ids, side=0\)"):
            fault()
    with pytest.raises(KeyError, match="side=0 or side=1"):
        d.labels_of([1], unknown="skip")
    assert d.representatives_of([2, 7], side=1, unknown="self").tolist() == [
        (0, 1),
        (1, 7),
    ]
