"""Which values a file holds, what `default` does for the rest, and what is refused."""

import datetime as dt
import enum
import io
import json
import math
import os
import sys
from collections import OrderedDict
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from uuid import UUID
from zoneinfo import ZoneInfo

import networkx as nx
import numpy as np
import pytest

import sgbnx
from sgbnx import FormatError, SGBError
from support import (
    assert_same_graph,
    python,
    read,
    restored,
    traced_memory,
    typed,
    written,
)

PARIS = ZoneInfo("Europe/Paris")
HASHABLE = [
    frozenset(),
    frozenset({1, "1", (2.0, frozenset({None}))}),
    b"\0\xff",
    complex(-0.0, math.inf),
    Fraction(-(3**99), 7),
    Fraction(4),
    Decimal("1.10"),
    Decimal("-0E+999999"),
    Decimal("NaN7"),
    UUID(int=2**127),
    dt.date.min,
    dt.time(23, 59, 59, 1),
    dt.time(2, fold=1, tzinfo=PARIS),
    dt.datetime.max,
    dt.datetime(2020, 1, 1, tzinfo=dt.UTC),
    dt.datetime(2020, 1, 1, tzinfo=dt.timezone(-dt.timedelta(seconds=61), "mine")),
    dt.datetime(2021, 10, 31, 2, 30, fold=1, tzinfo=PARIS),
    dt.timedelta.min,
    dt.timedelta.max,
    -(7**9000),
]
UNHASHABLE = [
    set(),
    {2, 10, "a"},
    Decimal("sNaN"),
    np.array(0.5),
    np.empty((0, 3)),
    np.arange(6, dtype=">i2").reshape(2, 3).T,
    np.arange(9, dtype=np.uint64)[::-3],
    np.array([True, False]),
    np.array([1 + 2j, np.nan], np.complex64),
    np.array([["é", ""], ["a\0b", "\ud800"]]),
    np.array(["long" * 9, "\0"], "T"),
    np.array([["ann", None], [0.5, (1, 2)]], object),
]


class Colour(enum.Enum):
    RED = "red"


class Kind(enum.StrEnum):
    ROAD = "road"


class Point:
    def __init__(self, *place):
        self.place = place


def with_value(value):
    G = nx.Graph([(0, 1, {"weight": value, "x": [value]})], x=value)
    G.nodes[0]["name"] = value
    return G


@pytest.mark.parametrize("value", HASHABLE + UNHASHABLE, ids=lambda v: type(v).__name__)
def test_value_comes_back_as_an_attribute(value):
    assert_same_graph(read(written(with_value(value))), with_value(value))
    assert sgbnx.verify(with_value(value)).ok


@pytest.mark.parametrize("value", HASHABLE, ids=lambda v: type(v).__name__)
def test_value_comes_back_as_a_node_a_key_and_a_name(value):
    G = nx.MultiGraph([(value, "v", value, {value: {value: 1}})])
    assert_same_graph(read(written(G)), G)


def test_array_that_was_read_can_be_changed():
    G = read(written(nx.Graph(pos=np.zeros(2))))
    G.graph["pos"] += 1
    assert G.graph["pos"].tolist() == [1, 1]


def test_numpy_scalars_come_back_as_plain_values():
    G = nx.MultiGraph(flag=np.True_, text=np.str_("é\0"), z=np.complex64(1j))
    G.add_edge(np.int32(5), (np.uint64(2**63),), np.int8(3), weight=np.float32(0.1))
    expected = nx.MultiGraph(flag=True, text="é\0", z=1j)
    expected.add_edge(5, (2**63,), 3, weight=float(np.float32(0.1)))
    assert_same_graph(read(written(G)), expected)


def test_int_too_long_to_print_comes_back():
    G = nx.Graph([(10**5000, 1, {"weight": -(7**9000)})])
    assert_same_graph(read(written(G)), G)


def test_names_that_are_equal_keep_their_types():
    G = nx.Graph([(0, i, {name: i}) for i, name in enumerate([1, 1.0, True, "1"])])
    assert_same_graph(read(written(G)), G)


def test_same_graph_gives_the_same_bytes_under_any_hash_seed():
    program = """
import sys, networkx as nx, sgbnx
words = frozenset("ann bo cy di ed flo".split())
G = nx.MultiGraph([(words, (words, 1), words, {words: {words, *words}})])
G.add_node(object(), tags={frozenset(words - {w}) for w in words})
H = nx.path_graph(2)
nx.set_node_attributes(H, {0: "zero", 1: set(words)}, "name")
for each in G, H:
    sgbnx.write_gb(each, sys.stdout, default=lambda _: set(words) and words - {"bo"})
print(*words, file=sys.stderr)
"""
    runs = [
        python("-c", program, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
        for seed in "123"
    ]
    assert len({run.stderr for run in runs}) > 1
    assert len({run.stdout for run in runs}) == 1


def nested(depth):
    return [nested(depth - 1)] if depth else Fraction(1, 2**70)


def test_values_nest_100_deep():
    assert read(written(nx.Graph(deep=nested(100)))).graph == {"deep": nested(100)}


def circular():
    ring = []
    ring.append(ring)
    return ring


@pytest.mark.parametrize(
    ("G", "default", "message"),
    [
        (
            nx.Graph([(1, 2, {"tags": [{Colour.RED}]})]),
            None,
            r"attribute 'tags' of edge \(1, 2\).* type Colour.* default=",
        ),
        (nx.Graph([(1, range(2))]), None, r"label of node range\(0, 2\).* default="),
        (nx.MultiGraph([(1, 2, ..., {})]), None, r"key of edge \(1, 2, Ellipsis\)"),
        (nx.Graph([(1, 2, {Kind.ROAD: 1})]), None, r"of edge \(1, 2\).* type Kind"),
        (nx.Graph([(1, 2, {"kind": Kind.ROAD})]), None, "type Kind.* default="),
        (nx.Graph([(Kind.ROAD, "b")]), None, "type Kind.* default="),
        (nx.Graph(when=np.datetime64(1, "ns")), None, "attribute 'when' of the graph"),
        (nx.Graph(x=np.ma.array([1], mask=[1])), None, "type MaskedArray"),
        (nx.Graph(x=np.zeros(1, "i4,f4")), None, "type ndarray"),
        (nx.Graph(x=np.array([2], "u1").view(bool)), None, "type ndarray"),
        (nx.Graph(x=dt.time(tzinfo=ZoneInfo.no_cache("UTC"))), None, "type time"),
        (nx.Graph(deep=nested(101)), None, "nested more than 100 deep"),
        (nx.Graph(deep=circular()), str, "nested more than 100 deep"),
        (nx.Graph(x=b"0" * 51_000_000), None, "'x' of the graph.* 67108864 bytes"),
        (nx.Graph(x=Point()), lambda point: point, "default= gives nothing"),
        (nx.Graph(x=Point()), lambda _: Point(), "default= gives nothing"),
        (nx.Graph(x=Point()), len, "'x' of the graph.* default= refused: .* no len"),
        (nx.Graph([(Point(), 1)]), lambda _: [], "node.* not hashable"),
        (nx.Graph([(Point(), 1)]), lambda _: None, "node.* would be None"),
        (nx.Graph([(Point(), 1)]), lambda _: 1.0, "node 1 .* another node"),
        (nx.MultiGraph([(1, 2), (1, 2, ..., {})]), lambda _: 0, "another edge"),
        (nx.Graph(x={Point(), Point()}), lambda _: 0, "has 0 twice"),
        (nx.Graph(x={Point(): 1}), lambda _: [], "unhashable"),
        (nx.Graph([(1, 2, {...: 1, 1: 2})]), lambda _: True, r"\(1, 2\).* the name"),
        (nx.Graph([(1, 2, {math.nan: 1, float("nan"): 2})]), None, "the name nan"),
    ],
)
def test_what_cannot_be_stored_is_named_and_nothing_is_written(G, default, message):
    path, stream = Path("old.gb"), io.BytesIO()
    path.write_bytes(b"old")
    for file in path, stream:
        with pytest.raises(SGBError, match=message):
            sgbnx.write_gb(G, file, default=default)
    assert (path.read_bytes(), list(Path().iterdir())) == (b"old", [path])
    assert not stream.getvalue()


def test_refusal_by_default_is_still_a_type_error():
    with pytest.raises(TypeError, match="not JSON serializable"):
        written(nx.Graph(x=Point()), default=json.JSONEncoder().default)


def test_default_replaces_only_what_needs_it_and_each_once():
    seen = []

    def default(value):
        seen.append(value)
        if isinstance(value, Point):
            return value.place
        return dict(value) if isinstance(value, dict) else value.value

    G = nx.MultiGraph(order=OrderedDict(a={1}), day=dt.date.max)
    G.add_edge(Point(1, Colour.RED), "b", Colour.RED, kind=Kind.ROAD, weight=0.5)
    G.add_node("b", **{Kind.ROAD: 1})
    expected = nx.MultiGraph(order={"a": {1}}, day=dt.date.max)
    expected.add_edge((1, "red"), "b", "red", kind="road", weight=0.5)
    expected.add_node("b", road=1)
    before = typed(list(G.edges(data=True)))
    assert_same_graph(read(written(G, default=default)), expected)
    assert (len(seen), typed(list(G.edges(data=True)))) == (6, before)


@pytest.mark.parametrize("make", [lambda G: G, sgbnx.from_networkx])
def test_replacement_goes_where_knuths_programs_see_it(make):
    G = make(nx.Graph([(Colour.RED, "b", {"a": Colour.RED})]))
    vertex = restored(written(G, default=lambda colour: colour.value)).vertices[0]
    assert (vertex.name, vertex.arcs[0].a) == ("red", "red")


def nan():
    return float("nan")


@pytest.mark.parametrize("default", [None, str])
@pytest.mark.parametrize(
    "make", [nan, lambda: np.float64("nan"), lambda: (1, frozenset([nan()]))]
)
def test_nans_that_were_apart_stay_apart(make, default):
    def graph(make):
        G = nx.MultiGraph([(1, make()), (2, make())], both={make(), make()})
        G.add_edges_from([(1, 2, make(), {}), (1, 2, make(), {make(): 1})])
        G.graph["by"] = {make(): 1, make(): 2}
        return G

    H = read(written(graph(make), default=default))
    assert_same_graph(H, graph(make if type(make()) is tuple else nan))
    assert (len(H), H.size()) == (4, 4)


def test_graph_with_nan_nodes_verifies():
    G = nx.Graph([(1, nan()), (2, nan()), (1, 2)])
    assert sgbnx.verify(G).ok
    assert sgbnx.verify(sgbnx.core.restore_graph(io.BytesIO(written(G)))).ok


@pytest.mark.parametrize("count", [3, 300])
def test_graph_with_maths_own_nan_comes_back_equal(count):
    G = nx.star_graph([math.nan, *range(count)])
    nx.set_edge_attributes(G, math.nan, "weight")
    assert nx.utils.graphs_equal(read(written(G)), G)
    nx.set_edge_attributes(G, np.nan, "weight")
    assert nx.utils.graphs_equal(sgbnx.to_networkx(sgbnx.from_networkx(G)), G)


def with_form(form):
    data = written(nx.Graph(x=0.5)).replace(b"0.5", json.dumps(form).encode())
    return read(data, check=False).graph["x"]


@pytest.mark.parametrize(
    "form",
    [
        {"array": "AAAAAAAAAAA=", "dtype": "<f8", "shape": [10**9]},
        {"array": "", "dtype": "<U200000000", "shape": [1]},
        {"array": "", "dtype": "<U0", "shape": [10**9]},
        {"array": "AAAAAAAAAAA=", "dtype": "<f8", "shape": [-1]},
        {"array": "AAAAAAAAAAA=", "dtype": "O", "shape": [1]},
        {"array": "AAAAAAAAAAA=", "dtype": "|O8", "shape": [1]},
        {"array": "", "dtype": "(1000000000,)f8", "shape": [0]},
        {"array": "/////w==", "dtype": "<U1", "shape": [1]},
        {"array": "Ag==", "dtype": "|b1", "shape": [1]},
        {"array": [1], "dtype": "O", "shape": [10**9]},
        {"array": [1], "dtype": "T", "shape": [1]},
        {"array": ["x" * 999] * 9, "dtype": "<U99999999", "shape": [9]},
        {"fraction": "1e999999999"},
        {"fraction": [1, 0]},
        {"decimal": "one"},
        {"timedelta": 1e99},
        {"bytes": "a b"},
        {"datetime": "2020-01-01", "fold": 2},
        {"pickle": "os.system"},
    ],
    ids=lambda form: str(form)[:60],
)
def test_forged_value_is_refused_and_claims_no_memory(form):
    with_form(1)
    with traced_memory() as usage:
        with pytest.raises(FormatError, match="stands for no value"):
            with_form(form)
        assert usage()[1] < 2_000_000


@pytest.mark.parametrize("dtype", ["<f8", "<U200000000"])
def test_empty_array_of_a_huge_shape_takes_no_memory(dtype):
    with_form(1)
    with traced_memory() as usage:
        array = with_form({"array": "", "dtype": dtype, "shape": [10**9, 0]})
        assert usage()[1] < 2_000_000
    assert (array.shape, array.dtype) == ((10**9, 0), dtype)
    assert read(written(nx.Graph(x=array))).graph["x"].shape == array.shape


@pytest.mark.parametrize("zone", ["Mars/Olympus", "../../etc/passwd", "this/x", ""])
def test_unknown_zone_is_refused_with_no_import(zone):
    with_form({"datetime": "2020-01-01T00:00:00+01:00", "zone": "Europe/Paris"})
    modules = set(sys.modules)
    with pytest.raises(sgbnx.FormatError, match=r"unknown here.*tzdata"):
        with_form({"datetime": "2020-01-01T00:00:00+01:00", "zone": zone})
    assert set(sys.modules) == modules


def test_arrays_that_differ_between_the_arcs_of_an_edge_are_both_kept():
    G = nx.DiGraph([(0, 1, {"p": np.ones(2)}), (1, 0, {"p": np.zeros(2)})])
    row = read(written(G), directed=False).edges[0, 1, 0]
    assert typed(row) == typed({"p": np.ones(2), "mate_p": np.zeros(2)})


@pytest.mark.parametrize("kind", [Decimal, float])
def test_simple_graph_keeps_the_shortest_edge_that_has_a_length(kind):
    G = nx.MultiGraph([(0, 1, {"weight": kind(w)}) for w in ("nan", "2.5", "1.5")])
    assert read(written(G), create_using=nx.Graph)[0][1]["weight"] == 1.5
