"""Generators, files and components, each against a peer."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import igraph
import networkit
import networkx as nx
import numpy as np
import scipy.sparse

import sgbnx
from sgbnx import core
from timing import Benchmark, Contender, Row, race, require, speed_row
from workloads import articles_worst_case, random_edges, random_records, write_text

HEADER = ["Work", "Peer", "sgbnx", "The peer", "Times as fast", "Target"]


def random_records_against_igraph() -> Iterator[Row]:
    for n, m, target in (10**6, 5 * 10**6, 4), (3000, 2 * 10**6, 2):
        ours = Contender(partial(random_records, n, m), lambda g: (g.n, g.m // 2))
        theirs = Contender(
            partial(igraph.Graph.Erdos_Renyi, n, m=m),
            lambda g: (g.vcount(), g.ecount()),
        )
        race(ours, theirs)
        work = f"`core.random_graph`, n = {n:,}, m = {m:,}"
        yield speed_row(work, "igraph `Erdos_Renyi`", ours, theirs, target)


def random_graph_against_networkx() -> Iterator[Row]:
    def size(G: Any) -> tuple[int, int]:
        return len(G), G.size()

    n, m = 10**5, 5 * 10**5
    ours = Contender(lambda: sgbnx.random_graph(n, m, max_len=1000, seed=1), size)
    theirs = Contender(lambda: nx.gnm_random_graph(n, m, seed=1), size)
    race(ours, theirs)
    work = f"`sgbnx.random_graph`, n = {n:,}, m = {m:,}"
    yield speed_row(work, "`nx.gnm_random_graph`", ours, theirs, 1.5)


def files_against_edge_lists() -> Iterator[Row]:
    g = random_records(10**5, 5 * 10**5)
    core.save_graph(g, "graph.gb")
    edges = np.array(list(sgbnx.to_networkx(g).edges(data="weight")))
    write_text(edges, "graph.txt")
    gb_bytes, text_bytes = (Path(f"graph.{s}").stat().st_size for s in ("gb", "txt"))

    restore = Contender(lambda: core.restore_graph("graph.gb"), g.__eq__, gb_bytes)
    save = Contender(
        lambda: core.save_graph(g, "again.gb"),
        lambda _: core.restore_graph("again.gb") == g,
        gb_bytes,
    )
    theirs = Contender(
        lambda: np.loadtxt("graph.txt", np.int64),
        partial(np.array_equal, edges),
        text_bytes,
    )
    race(restore, save, theirs)
    require(theirs.answer, True)
    for name, ours, target in ("restore_graph", restore, 1.5), ("save_graph", save, 1):
        work = f"`{name}`, that graph, {gb_bytes / 1e6:.0f} MB"
        yield speed_row(work, "`np.loadtxt`", ours, theirs, target, " a byte")

    def weighted(G: Any) -> list[tuple[int, int, float]]:
        return sorted((min(u, v), max(u, v), w) for u, v, w in G.edges(data="weight"))

    ours = Contender(lambda: sgbnx.read_gb("graph.gb"), lambda G: hash((*weighted(G),)))
    theirs = Contender(
        lambda: nx.read_weighted_edgelist(
            "graph.txt", nodetype=int, create_using=nx.MultiGraph
        ),
        ours.digest,
    )
    race(ours, theirs)
    peer = "`nx.read_weighted_edgelist`"
    yield speed_row("`read_gb`, that graph", peer, ours, theirs, 3)


def decompose_against_scipy() -> Iterator[Row]:
    n, m = 10**6, 5 * 10**6
    edges = random_edges(n, m)

    def by_scipy() -> Any:
        matrix = scipy.sparse.coo_array((np.ones(m, bool), edges.T), (n, n))
        return scipy.sparse.csgraph.connected_components(matrix, directed=False)

    ours = Contender(
        lambda: sgbnx.decompose(edges, nodes=range(n)), lambda d: d.labels()[1].tolist()
    )
    theirs = Contender(by_scipy, lambda result: result[1].tolist())
    race(ours, theirs)
    work = f"`decompose`, an array, n = {n:,}, m = {m:,}"
    yield speed_row(work, "SciPy, with its matrix", ours, theirs, 10)


def decompose_against_networkit() -> Iterator[Row]:
    n = 10**6
    write_text(random_edges(n, 5 * n), "edges.txt")

    def by_networkit() -> Any:
        graph = networkit.graphio.EdgeListReader(" ", 0).read("edges.txt")
        return graph, networkit.components.ConnectedComponents(graph).run()

    ours = Contender(
        lambda: sgbnx.decompose("edges.txt", nodes=range(n)),
        lambda d: sorted(d.sizes()),
    )
    theirs = Contender(
        by_networkit, lambda result: sorted(result[1].getComponentSizes().values())
    )
    race(ours, theirs)
    work = "`decompose`, those edges as text"
    yield speed_row(work, "NetworKit, with its reader", ours, theirs, 10)


def components_against_networkx() -> Iterator[Row]:
    def contender(module: Any, G: Any) -> Contender:
        return Contender(lambda: list(module.connected_components(G)), list)

    graphs: dict[str, Callable[[], Any]] = {
        "n = 100,000, m = 500,000": lambda: nx.gnm_random_graph(10**5, 5 * 10**5, 1),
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
    yield speed_row(work, 'our `method="walk"`', default, walk, None)


ALL: list[Benchmark] = [
    random_records_against_igraph,
    random_graph_against_networkx,
    files_against_edge_lists,
    decompose_against_scipy,
    decompose_against_networkit,
    worst_case_by_both_methods,
    components_against_networkx,
]
