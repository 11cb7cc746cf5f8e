"""Helpers that several test modules share."""

import io
import itertools
import json
import os
import subprocess
import sys
import tracemalloc
from collections import Counter
from contextlib import contextmanager
from fractions import Fraction
from importlib.metadata import version
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import sgbnx
from sgbnx import core

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "tests" / "samples"
SHARED = ROOT.parent / "shared"
DATA = Path(os.environ.get("SGB_DATA") or SHARED / "data").resolve()
CLASSES = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]

IS_LONG = os.environ.get("HYPOTHESIS_PROFILE") == "long"

needs_shared = pytest.mark.skipif(
    not (SHARED / "reference").is_dir(),
    reason="other people's files are read from ../shared, which is absent",
)
needs_posix = pytest.mark.skipif(
    os.name != "posix", reason="needs the links, owners, signals or shell of POSIX"
)
needs_data = pytest.mark.skipif(
    not DATA.is_dir(), reason="set SGB_DATA to the folder of Knuth's data files"
)


def sample_cases(name):
    """Return the cases in a file of tests/samples, which has one on each line."""
    return list(map(json.loads, (SAMPLES / name).read_text("utf-8").splitlines()))


def python(*arguments, **options):
    options = {"capture_output": True, "text": True, "timeout": 120} | options
    return subprocess.run([sys.executable, *arguments], **options)


def with_lengths(g, *arguments):
    core.random_lengths(g, *arguments)
    return g


def needs_pyarrow(release, else_it):
    is_older = int(version("pyarrow").partition(".")[0]) < release
    return pytest.mark.skipif(is_older, reason=f"pyarrow before {release} {else_it}")


@contextmanager
def traced_memory():
    """Give a function that returns the bytes in use and their peak."""
    sgbnx.decompose([])  # so that importing does not count
    tracemalloc.start()
    try:
        yield tracemalloc.get_traced_memory
    finally:
        tracemalloc.stop()


def saved(g, **options):
    file = io.BytesIO()
    core.save_graph(g, file, **options)
    return file.getvalue()


def restored(data, **options):
    return core.restore_graph(io.BytesIO(data), **options)


def written(G, **options):
    file = io.BytesIO()
    sgbnx.write_gb(G, file, **options)
    return file.getvalue()


def read(data, **options):
    return sgbnx.read_gb(io.BytesIO(data), **options)


def through_checksum(data):
    return data[: data.index(b"\n", data.rindex(b"\n* Checksum ") + 1) + 1]


def records_in(data):
    """Return a file as far as Knuth's reader looks, which is not at the mark."""
    return through_checksum(data).replace(b" (sgbnx extras follow)\n", b"\n")


def gb_text(graph, vertices, arcs, types="Z" * 14, checksum=-1):
    """Return a .gb file with these record lines."""
    header = f"* GraphBase graph (util_types {types},{len(vertices)}V,{len(arcs)}A)"
    lines = [header, graph, "* Vertices", *vertices, "* Arcs", *arcs]
    return "\n".join([*lines, f"* Checksum {checksum}\n"]).encode()


def typed(value):
    """Return a form in which 1, 1.0 and True differ, and NaN equals NaN."""
    kind = type(value)
    if kind is int or kind is str:
        return kind, value
    if isinstance(value, dict):
        return kind, frozenset(Counter(map(typed, value.items())).items())
    if isinstance(value, set | frozenset):
        return kind, frozenset(Counter(map(typed, value)).items())
    if isinstance(value, list | tuple):
        return kind, tuple(map(typed, value))
    if isinstance(value, np.ndarray):
        return kind, value.dtype, value.shape, typed(value.ravel().tolist())
    return kind, value if isinstance(value, int) else repr(value)


def assert_same_graph(G, H):
    """Check class, node order, keys and attributes, down to the type of each value."""

    def edges(K):
        ends = tuple if K.is_directed() else frozenset
        position = {node: i for i, node in enumerate(K)}
        return Counter(
            (ends(map(position.get, e[:2])), typed(e[2:]), typed(K.edges[e]))
            for e in K.edges
        )

    assert type(G) is type(H)
    assert typed(G.graph) == typed(H.graph)
    assert typed(list(G.nodes(data=True))) == typed(list(H.nodes(data=True)))
    assert edges(G) == edges(H)


def edge_counts(G, weight=None):
    """Count the edges by their ends, and by this attribute if one is given."""
    ends = tuple if G.is_directed() else frozenset
    if weight is None:
        return Counter(map(ends, G.edges()))
    return Counter((ends(edge), value) for *edge, value in G.edges(data=weight))


def partition(components):
    return sorted(sorted(map(repr, component)) for component in components)


def spans(G, edges, root=None, roots=None):
    """Say whether the edges are a tree, once the `roots` hang from one more node."""
    T = nx.MultiDiGraph() if G.is_directed() else nx.MultiGraph()
    T.add_nodes_from(G)
    T.add_edges_from(edge[:2] for edge in edges)
    if roots is not None:
        nx.add_star(T, [root := object(), *roots])
    if G.is_directed():
        return nx.is_arborescence(T) and T.in_degree(root) == 0
    return nx.is_tree(T)


def all_trees(G, root=None, roots=None):
    """Return the set of spanning trees, found by trying every set of so many edges."""
    choices = itertools.combinations(G.edges, len(G) - len(roots or [root]))
    return {frozenset(edges) for edges in choices if spans(G, edges, root, roots)}


def exact_weights(G, tree, name="w"):
    return [Fraction(G.edges[edge].get(name, 1)) for edge in tree]
