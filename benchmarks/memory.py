"""Memory against its stated limits."""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

import networkx as nx
import numpy as np

import sgbnx
from probe import cost
from sgbnx import core
from timing import Benchmark, Row, figure
from workloads import GRAPHS, matched_pairs, random_edges, random_records, write_text

HEADER = ["Work", "Memory", "Limit"]


def megabytes(count: float) -> str:
    return f"{figure(count / 1e6)} MB"


def row(work: str, used: int, limit: float) -> Row:
    return [work, megabytes(used), megabytes(limit) + " (missed)" * (used > limit)]


def memory_of_decompose() -> Iterator[Row]:
    n = 10**7
    method: Any
    for m in 2 * 10**6, 2 * 10**7:
        # Within runs of 8 vertices, or the walk would take days.
        edges = random_edges(n, m)
        edges[:, 1] = edges[:, 0] // 8 * 8 + edges[:, 1] % 8
        edges.astype(np.dtype("<u4")).tofile("edges.bin")
        write_text(edges, "edges.txt")
        for method, per_vertex in ("union-find", 8), ("walk", 4):
            peak = max(
                cost(partial(sgbnx.decompose, file, nodes=range(n), method=method)).peak
                for file in ("edges.bin", "edges.txt")
            )
            work = f"`decompose`, {method}, n = {n:,}, m = {m:,}: peak"
            yield row(work, peak, per_vertex * n + 16e6)


def with_libraries(source: Any) -> Any:
    """Load what reading a table needs, which is not the work's memory."""
    matched_pairs(10, 10).to_parquet("few.parquet")
    sgbnx.decompose("few.parquet")
    return source() if callable(source) else source


def memory_of_text_ids() -> Iterator[Row]:
    """The limit is the distinct ids' bytes, 40 more for each, and 32 MB."""
    for n, m in (10**6, 5 * 10**6), (10**7, 5 * 10**6):
        frame = matched_pairs(n, m)
        frame.to_csv("pairs.csv", index=False)
        frame.to_parquet("pairs.parquet")
        ids = [f"user{v}" for v in np.unique(random_edges(n, m)).tolist()]
        limit = sum(map(len, ids)) + 40 * len(ids) + 32e6
        for name, source in (
            ("CSV", "pairs.csv"),
            ("a data frame", partial(matched_pairs, n, m)),
            ("Parquet", "pairs.parquet"),
        ):
            peak = cost(sgbnx.decompose, partial(with_libraries, source)).peak
            work = f"`decompose`, {name}, {len(ids):,} text ids, m = {m:,}: peak"
            yield row(work, peak, limit)


def memory_of_records() -> Iterator[Row]:
    n, m = 10**6, 5 * 10**6
    core.save_graph(random_records(n, m), "large.gb")
    for how, work in (
        ("generated", partial(random_records, n, m)),
        ("restored", partial(core.restore_graph, "large.gb")),
    ):
        name = f"a {how} `core.Graph`, n = {n:,}, m = {m:,}: held"
        yield row(name, cost(work).held, 16 * 2 * m + 16 * n)


def drain(listing: Callable[[Any], Iterator[Any]], count: int) -> None:
    deque(islice(listing(nx.complete_graph(30)), count), maxlen=0)


def memory_of_enumeration() -> Iterator[Row]:
    """The limit is the peak of a hundredth as many, plus 1 MB or the batches' table."""
    packed = partial(sgbnx.spanning_tree_batches, packed=True)
    for name, listing, count, more in (
        ("trees", sgbnx.spanning_trees, 10**7, 1e6),
        ("packed batches", packed, 5000, 9e6),
    ):
        few, many = (
            cost(partial(drain, listing, k)).peak for k in (count // 100, count)
        )
        yield row(f"the first {count:,} {name} of K30: peak", many, few + more)


def memory_of_writing() -> Iterator[Row]:
    """The limit is a third of the graph's own memory."""
    write = partial(sgbnx.write_gb, path="large.gb")
    for kind, make in GRAPHS.items():
        graph = partial(make, 10**5, 5 * 10**5)
        peak, own = cost(write, graph).peak, cost(graph).held
        yield row(f"`write_gb`, {kind}: peak", peak, own / 3)


ALL: list[Benchmark] = [
    memory_of_decompose,
    memory_of_text_ids,
    memory_of_records,
    memory_of_writing,
    memory_of_enumeration,
]
