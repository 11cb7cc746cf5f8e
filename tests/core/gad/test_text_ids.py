"""Ids that are kept as bytes behave as Python's own values do."""

import enum
import pickle
from collections import namedtuple
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from sgbnx.core.gad import _encoded_index
from sgbnx.core.gad._buffers import grow_buffer
from sgbnx.core.gad._encoded_index import EncodedIndex
from sgbnx.core.ids import EncodedIds
from support import traced_memory

plain = (
    st.text("a7-é\0😀", max_size=20).filter(lambda text: text.strip("-7") or not text)
    | st.integers()
    | st.sampled_from([7, str(10**99), 10**700])
)
ids = plain | st.tuples(st.integers(0, 1), plain)
any_ids = ids | st.sampled_from([0.5, "\ud800", (2, "a"), b"a"])


@given(st.lists(st.lists(st.tuples(ids, ids) | st.tuples(ids, any_ids), max_size=5)))
def test_ids_come_back_as_they_went_in(chunks):
    d, G = sgbnx.decompose([("first", "first")]), nx.Graph([("first", "first")])
    for chunk in chunks:
        d.add_edges(chunk, na_values=())
        G.add_edges_from(chunk)
    for found in d, pickle.loads(pickle.dumps(d)):
        assert found.labels()[0].tolist() == list(G)
        assert list(found) == list(nx.connected_components(G))
        numbers = {v: k for k, part in enumerate(found) for v in part}
        assert found.labels_of(G).tolist() == [numbers[v] for v in G]
        assert all(found.size(v) == len(nx.node_connected_component(G, v)) for v in G)


@pytest.mark.parametrize("form", ["{}x", "user{:07}", "a long prefix {} and a suffix"])
def test_many_ids_that_differ_in_one_place_stay_apart(form):
    edges = np.random.default_rng(1).integers(0, 300_000, (140_000, 2)).tolist()
    edges = [(form.format(u), form.format(v)) for u, v in edges]
    assert list(sgbnx.decompose(edges)) == list(
        nx.connected_components(nx.Graph(edges))
    )


@pytest.mark.parametrize("limit", ["id", "data"])
def test_ids_beyond_the_limits_of_the_table_are_kept_as_they_are(monkeypatch, limit):
    monkeypatch.setitem(_encoded_index._SIZES, limit, 50)
    d = sgbnx.decompose([("a", "")], na_values=())
    d.add_edges([("x" * 51, "a"), ("b", 7)])
    assert list(d) == [{"a", "", "x" * 51}, {"b", 7}]
    assert not isinstance(d._rings.index, _encoded_index.EncodedIndex)


def test_question_finds_what_a_dict_would():
    d = sgbnx.decompose([("a", 1), (1, (0, "b"))])
    Letter, Pair = enum.StrEnum("Letter", "A"), namedtuple("Pair", "side id")
    for same in np.str_("a"), Letter.A, 1.0, True, np.int8(1), Pair(0, "b"):
        assert d.size(same) == 3
    for other in "1", 1.5, float("nan"), "b", (1, "b"), None:
        assert other not in d.ring


def test_no_str_is_made_until_it_is_asked_for():
    n = 40_000
    Path("edges.csv").write_text("".join(f"user{v},user{v + 1}\n" for v in range(n)))
    with traced_memory() as memory:
        d = sgbnx.decompose("edges.csv")
        assert memory()[0] < n * (len("user39999") + 100)
        before = memory()[0]
        ids = d.labels()[0]
        assert memory()[0] - before > 50 * len(ids)


@pytest.mark.parametrize("offsets", [[-1, 2], [0, 9], [2, 1], [0, 2, 1, 3]])
def test_kernel_never_sees_offsets_that_are_out_of_order(offsets):
    with pytest.raises(ValueError, match="out of order"):
        EncodedIds.of_utf8(np.zeros(3, np.uint8), np.array(offsets))


def test_kernel_never_sees_columns_of_two_lengths():
    with pytest.raises(ValueError, match="differ in length"):
        EncodedIds.interleave(list(map(EncodedIds.of_labels, [["a", "b"], ["c"]])), 1)


@pytest.mark.parametrize("v", [3, 2**40, "c", 0.5])
def test_labels_of_names_an_unknown_id(v):
    d = sgbnx.decompose([(0, 1), (v, v)])
    assert d.labels_of([v, 0, 1]).tolist() == [1, 0, 0]
    assert d.labels_of([]).tolist() == []
    assert d.labels_of([None, v, np.nan], missing="skip").tolist() == [-1, 1, -1]
    for unknown in 2, -1, 2**32, 2**70, "b":
        with pytest.raises(KeyError, match=f"vertex '?{unknown}'? is in no edge"):
            d.labels_of([0, unknown])


@pytest.mark.parametrize("dtype", ["i1", "u2", ">i4", "i8", "u8"])
def test_integers_are_encoded_as_python_writes_them(dtype):
    low, high = np.iinfo(dtype).min, np.iinfo(dtype).max
    near = [s * 10**k + d for k in range(20) for d in (-1, 0, 1) for s in (1, -1)]
    numbers = [
        v for v in (low, high, *near, *range(0, 10**8, 9973)) if low <= v <= high
    ]
    ids = EncodedIds.of_integers(np.array(numbers, dtype))
    assert bytes(ids.data[: ids.offsets[-1]]).decode() == "".join(map(str, numbers))
    assert ids.tolist() == numbers


def test_table_that_grows_in_several_steps_loses_no_id(monkeypatch):
    monkeypatch.setattr("sgbnx.core.gad._encoded_index.STEPS", 10)
    d = sgbnx.decompose([])
    for start in range(0, 9000, 1000):
        d.add_edges((f"v{i}", f"v{i + 1}") for i in range(start, start + 1000))
    assert d.sizes() == [9001]


@pytest.mark.parametrize("slot", [-1, 0])
def test_slot_without_an_id_reaches_no_kernel(slot):
    with pytest.raises(IndexError, match="a slot has no id"):
        EncodedIndex().ids(np.array([slot]))


@pytest.mark.parametrize("size", [10, 1 << 22])
def test_buffer_grows_while_a_view_of_it_lingers(size):
    buffer = grow_buffer(bytearray(b"ids"), size)
    with memoryview(buffer):
        larger = grow_buffer(buffer, 3 * size)
    assert larger[: 3 * size] == b"ids".ljust(3 * size, b"\0")
