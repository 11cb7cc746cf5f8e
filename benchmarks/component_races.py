"""Components, against peers. A race from edges ends with a label for every vertex."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import networkit
import networkx as nx
import numpy as np
import pandas
import pyarrow
import scipy.sparse

import sgbnx
from timing import Benchmark, Contender, Row, race, speed_row
from workloads import (
    GRAPHS,
    INTS,
    TEXT,
    articles_worst_case,
    matched_pairs,
    random_edges,
    users_graph,
    write_text,
)

ENDS = ["source", "target"]


def labels_by_scipy(n: int, edges: Any) -> Any:
    matrix = scipy.sparse.coo_array((np.ones(len(edges), bool), edges.T), (n, n))
    return scipy.sparse.csgraph.connected_components(matrix, directed=False)[1]


def renumbered(labels: Any) -> bytes:
    """Number the labels as they first appear, so that only the partition counts."""
    return bytes(pandas.factorize(np.asarray(labels))[0].tobytes())


def decompose_against_scipy() -> Iterator[Row]:
    n, m = 10**6, 5 * 10**6
    edges = random_edges(n, m)
    ours = Contender(
        lambda: sgbnx.decompose(edges, nodes=range(n)).labels()[1], np.ndarray.tolist
    )
    race(ours, theirs := Contender(partial(labels_by_scipy, n, edges), ours.digest))
    work = f"`decompose` and `labels`, an int array, n = {n:,}, m = {m:,}"
    yield speed_row(work, "SciPy, with its matrix", ours, theirs, 12)


def decompose_against_networkit() -> Iterator[Row]:
    n = 10**6
    write_text(edges := random_edges(n, 5 * n), "edges.txt")

    def by_networkit() -> Any:
        graph = networkit.graphio.EdgeListReader(" ", 0).read("edges.txt")
        found = networkit.components.ConnectedComponents(graph).run()
        return found.getPartition().getVector()

    # NetworKit also counts the few numbers that are in no edge.
    ids = np.unique(edges)
    ours = Contender(lambda: sgbnx.decompose("edges.txt").labels()[1], renumbered)
    theirs = Contender(by_networkit, lambda labels: renumbered(np.array(labels)[ids]))
    race(ours, theirs)
    work = "`decompose` and `labels`, those edges in a text file, without `nodes`"
    yield speed_row(work, "NetworKit, with its reader", ours, theirs, 12)


def labels_by_pandas(frame: Any) -> tuple[Any, Any]:
    codes, ids = pandas.factorize(pandas.concat([frame[end] for end in ENDS]))
    edges = codes.reshape(2, -1).T
    if codes.min() < 0:  # an id is missing
        edges = edges[(edges >= 0).all(axis=1)]
    return ids, labels_by_scipy(len(ids), edges)


def text_ids_against_pandas() -> Iterator[Row]:
    def partition(result: tuple[Any, Any]) -> tuple[list[str], bytes]:
        order = np.argsort(ids := np.array(list(result[0])))
        return ids[order].tolist(), renumbered(result[1][order])

    def row(
        work: str, source: Any, load: Any, target: int | None, **options: Any
    ) -> Row:
        ours = Contender(lambda: sgbnx.decompose(source, **options).labels(), partition)
        theirs = Contender(lambda: labels_by_pandas(load(source)), partition)
        race(ours, theirs)
        work = f"`decompose` and `labels`, text ids, {work}"
        return speed_row(work, "pandas with pyarrow, and SciPy", ours, theirs, target)

    read_csv = partial(pandas.read_csv, engine="pyarrow", usecols=ENDS)
    frame = matched_pairs(10**6, 5 * 10**6)
    frame.to_csv("pairs.csv", index=False)
    yield row("CSV", "pairs.csv", read_csv, 3)
    yield row("a data frame", frame, lambda frame: frame, 3)
    frame.to_parquet("pairs.parquet")
    read_parquet = partial(pandas.read_parquet, columns=ENDS)
    pyarrow.set_cpu_count(2)
    yield row("Parquet, both on two threads", "pairs.parquet", read_parquet, 3)
    pyarrow.set_cpu_count(1)
    yield row("Parquet", "pairs.parquet", read_parquet, 3)
    untidy = "Zoë, " + frame[ENDS]
    untidy["target"] = untidy["target"].mask(frame["score"] < 0.1)
    untidy.to_csv("pairs.csv", index=False)
    yield row("untidy CSV", "pairs.csv", read_csv, None, missing="skip")


def decompose_against_networkx() -> Iterator[Row]:
    def contender(components: Callable[[Any], Any], G: Any) -> Contender:
        return Contender(lambda: list(components(G)), list)

    for kind in INTS, TEXT:
        G = GRAPHS[kind](10**5, 5 * 10**5)
        ours = contender(sgbnx.decompose, G)
        race(ours, theirs := contender(nx.connected_components, G))
        work = f"`list(decompose(G))`, {kind}"
        yield speed_row(work, "`nx.connected_components`", ours, theirs, 1)


def components_against_networkx() -> Iterator[Row]:
    def contender(module: Any, G: Any) -> Contender:
        return Contender(lambda: list(module.connected_components(G)), list)

    graphs: dict[str, Callable[[], Any]] = {
        "text nodes": lambda: users_graph(10**5, 5 * 10**5),
        "n = 100,000, m = 40,000": lambda: nx.gnm_random_graph(10**5, 4 * 10**4, 1),
        "300x300 grid": lambda: nx.grid_2d_graph(300, 300),
        "K1000": lambda: nx.complete_graph(1000),
    }
    for name, make in graphs.items():
        G = make()
        race(ours := contender(sgbnx, G), theirs := contender(nx, G))
        yield speed_row(f"`connected_components`, {name}", "NetworkX", ours, theirs, 1)


def worst_case_by_both_methods() -> Iterator[Row]:
    edges = articles_worst_case()
    default, walk = (
        Contender(
            partial(sgbnx.decompose, edges, nodes=range(1, 2**20 + 1), method=method),
            lambda d: np.asarray(d.ring).tobytes(),
        )
        for method in ("union-find", "walk")
    )
    race(default, walk)
    work = "`decompose`, the article's worst case, n = 2^20"
    yield speed_row(work, 'our `method="walk"`', default, walk)


ALL: list[Benchmark] = [
    decompose_against_scipy,
    decompose_against_networkit,
    text_ids_against_pandas,
    decompose_against_networkx,
    components_against_networkx,
    worst_case_by_both_methods,
]
