"""Making graphs, and writing and reading their records, each against a peer."""

import multiprocessing
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from functools import partial
from timeit import timeit
from typing import Any

import igraph
import networkx as nx
import numpy as np
import pandas

import sgbnx
from sgbnx import core
from timing import A_CALL, Benchmark, Contender, Row, race, require, speed_row
from workloads import random_records, write_text

N, M = 10**5, 5 * 10**5


def random_records_against_igraph() -> Iterator[Row]:
    n, m = 10 * N, 10 * M
    ours = Contender(partial(core.random_graph, n, m), lambda g: (g.n, g.m // 2))
    theirs = Contender(
        partial(igraph.Graph.Erdos_Renyi, n, m=m), lambda g: (g.vcount(), g.ecount())
    )
    race(ours, theirs)
    work = f"`core.random_graph`, n = {n:,}, m = {m:,}"
    yield speed_row(work, "igraph `Erdos_Renyi`", ours, theirs)


def random_graph_against_networkx() -> Iterator[Row]:
    def form(G: Any) -> tuple[type, int, int]:
        return type(G), len(G), G.size()

    ours = Contender(partial(sgbnx.random_graph, N, M, create_using=nx.Graph), form)
    race(ours, theirs := Contender(partial(nx.gnm_random_graph, N, M, seed=1), form))
    work = "`sgbnx.random_graph`, as an `nx.Graph`"
    yield speed_row(work, "`nx.gnm_random_graph`", ours, theirs)


def records_against_arrays() -> Iterator[Row]:
    """Each side keeps one graph in its own arrays, and in its own kind of text."""
    g = random_records(N, M)
    edges = np.array(list(sgbnx.to_networkx(g).edges(data="weight")))
    core.save_graph(g, "graph.gb")
    write_text(edges, "graph.txt")

    is_the_array = partial(np.array_equal, edges)
    ours = Contender(partial(core.restore_graph, "graph.gb"), g.__eq__)
    by_pandas = partial(pandas.read_csv, sep=" ", header=None, engine="pyarrow")
    peers = {
        "`np.loadtxt`": Contender(partial(np.loadtxt, "graph.txt", int), is_the_array),
        "pandas with pyarrow": Contender(partial(by_pandas, "graph.txt"), is_the_array),
    }
    race(ours, *peers.values())
    require(ours.answer, True)
    for peer, theirs in peers.items():
        yield speed_row("`restore_graph`", peer, ours, theirs)

    ours = Contender(
        partial(core.save_graph, g, "again.gb"),
        lambda _: core.restore_graph("again.gb") == g,
    )
    theirs = Contender(
        partial(np.savetxt, "again.txt", edges, "%d"),
        lambda _: is_the_array(np.loadtxt("again.txt", int)),
    )
    race(ours, theirs)
    require(ours.answer, True)
    yield speed_row("`save_graph`", "`np.savetxt`", ours, theirs)


def _repeat(call: str, times: int) -> None:
    timeit(call, number=times, globals={"nx": nx, "G": nx.path_graph(3)})


def dispatch_against_none() -> Iterator[Row]:
    """What an installed backend adds to calls that NetworkX answers itself.

    This process sees no backend, and a new one sees ours.
    """
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as installed:
        for call, times in (
            ("nx.is_isolate(G, 0)", 20_000),
            ("nx.Graph()", 20_000),
            ("nx.shortest_path(G, 0, 2)", 10_000),
            ("nx.path_graph(10)", 5000),
            ("nx.gnm_random_graph(10, 20)", 2000),
            ("nx.gnm_random_graph(100, 300)", 200),
        ):
            work = partial(_repeat, call, times)
            ours = Contender(partial(_run_in, installed, work), repr, times)
            race(ours, theirs := Contender(work, repr, times))
            name = f"`{call}`, with sgbnx installed"
            yield speed_row(name, "without it", ours, theirs, A_CALL)


def _run_in(process: Executor, work: Callable[[], None]) -> None:
    process.submit(work).result()


ALL: list[Benchmark] = [
    random_records_against_igraph,
    random_graph_against_networkx,
    records_against_arrays,
    dispatch_against_none,
]
