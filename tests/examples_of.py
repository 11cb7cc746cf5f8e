"""The public strategies, set to the oddest that they give, and ways to draw."""

import datetime as dt
import random
from zoneinfo import ZoneInfo

import hypothesis
import networkx as nx
import pytest
from hypothesis import HealthCheck, Phase, find, given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as hnp

from sgbnx import strategies
from support import CLASSES

needs_recent_hypothesis = pytest.mark.skipif(
    hypothesis.__version_info__ < (6, 171),
    reason="earlier releases of Hypothesis repeat examples, and shrink more slowly",
)

odd_text = st.text(max_size=4) | st.sampled_from(
    ["1", "0", '"', "\\", "a\nb", "é", "\ud83d\ude00", "x" * 4096, "* Checksum 1"]
)
scalars = (
    st.booleans()
    | st.integers(-3, 3)
    | st.integers(-(2**70), 2**70)
    | st.floats(allow_nan=False)
    | odd_text
)
labels = st.recursive(scalars, lambda inner: st.tuples(inner, inner), max_leaves=3)

offsets = st.integers(-86_399, 86_399).map(lambda seconds: dt.timedelta(0, seconds))
zones = (
    st.none()
    | st.builds(dt.timezone, offsets)
    | st.builds(dt.timezone, offsets, st.text(max_size=2))
    | st.sampled_from(["UTC", "Europe/Paris", "Australia/Lord_Howe"]).map(ZoneInfo)
)
rare_scalars = st.one_of(
    st.floats(),
    st.binary(max_size=3),
    st.complex_numbers(),
    st.fractions(),
    st.decimals().filter(lambda number: not number.is_snan()),
    st.uuids(),
    st.dates(),
    st.times(timezones=zones),
    st.datetimes(timezones=zones),
    st.timedeltas(),
)
any_labels = st.recursive(
    scalars | rare_scalars,
    lambda inner: st.tuples(inner, inner) | st.frozensets(inner, max_size=2),
    max_leaves=3,
)
arrays = hnp.arrays(
    st.sampled_from(
        ["?", "i1", ">i4", "u8", "f2", ">f4", "f8", "c8", "c16", "U1", ">U3"]
    ),
    hnp.array_shapes(min_dims=0, max_dims=2, min_side=0, max_side=2),
)
values = st.recursive(
    st.none() | scalars | rare_scalars | arrays | st.sets(any_labels, max_size=2),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.tuples(inner)
        | st.dictionaries(any_labels, inner, max_size=2)
    ),
    max_leaves=3,
)
OUR_NAMES = "name util_types gb_layout arc weight bipartite u a uu mate_a mate_weight"
attributes = st.dictionaries(
    st.sampled_from([*OUR_NAMES.split(), "colour", 7, 7.0, (b"", 1)]),
    st.integers(0, 3) | st.sampled_from(["x", "VAISZZVAIAZZSV"]) | values,
    max_size=3,
)


records = strategies.gb_graphs(min_nodes=0, max_nodes=5, max_edges=6, irregular=True)


@st.composite
def graphs(
    draw, cls=nx.MultiGraph, max_nodes=6, max_edges=10, labels=labels, **options
):
    """Draw a graph with loops, and maybe with odd labels and keys."""
    options |= {"self_loops": True, "labels": draw(st.sampled_from([None, labels]))}
    G = draw(
        strategies.graphs(cls, max_nodes=max_nodes, max_edges=max_edges, **options)
    )
    if G.is_multigraph() and draw(st.booleans()):
        edges = list(G.edges())
        G.clear_edges()
        for u, v in edges:
            G.add_edge(
                u, v, key if (key := draw(labels)) not in G[u].get(v, ()) else None
            )
    return G


def connected_graphs(cls=nx.MultiGraph, max_nodes=6, max_edges=11):
    return graphs(cls, max_nodes, max_edges, connected=True)


def of_any_class(**options):
    return st.one_of(graphs(cls, min_nodes=0, **options) for cls in CLASSES)


@st.composite
def with_attributes(draw, graphs):
    G = draw(graphs)
    for row in [G.graph, *G.nodes.values(), *G.edges.values()]:
        row.update(draw(attributes))
    return G


@st.composite
def with_weights(draw, graphs, *kinds):
    """Give the first edge and most others a "w", all from one of these strategies."""
    G, weights = draw(graphs), draw(st.sampled_from(kinds))
    for i, row in enumerate(G.edges.values()):
        if i == 0 or draw(st.integers(0, 7)) < 7:
            row["w"] = draw(weights)
    return G


def smallest(strategy, condition, seed=0):
    phases = [Phase.generate, Phase.shrink]
    patient = settings(max_examples=3000, derandomize=False, phases=phases)
    return find(strategy, condition, settings=patient, random=random.Random(seed))


def few_examples(strategy, count=5):
    """Draw as a user's test does, with the checks that an example is not too large."""
    found = []

    @settings(max_examples=count, suppress_health_check=[HealthCheck.too_slow])
    @given(strategy)
    def collect(example):
        found.append(example)

    collect()
    assert len(found) == count
    return found
