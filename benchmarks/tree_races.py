"""Listing and counting spanning trees, each against a peer."""

import math
import re
import subprocess
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial, update_wrapper
from itertools import islice
from typing import Any, NamedTuple

import flint
import networkx as nx
import numpy as np
from graphillion import GraphSet, Universe

import sgbnx
from timing import Benchmark, Contender, Row, duration, race, require, speed_row

OUR_GRAYSPAN = (sys.executable, "-m", "sgbnx", "grayspan")
A_TREE = " a tree"


class Programs(NamedTuple):
    """The paths of Knuth's programs, where the caller has them."""

    grayspan: str | None
    grayspspan: str | None


def grid(rows: int, columns: int) -> Any:
    return nx.convert_node_labels_to_integers(nx.grid_2d_graph(rows, columns))


def listing_against_libraries() -> Iterator[Row]:
    """The peers are too slow to list all trees, so they are timed on the first."""
    G = grid(4, 5)

    def last(trees: Iterable[Any], count: int) -> Any:
        return deque(islice(trees, count), maxlen=1)[0]

    def spans(edges: Iterable[Any]) -> bool:
        return bool(nx.is_tree(T := G.edge_subgraph(edges)) and len(T) == len(G))

    Universe.set_universe(list(G.edges))
    family = GraphSet.trees(is_spanning=True)
    require(count := sum(1 for _ in sgbnx.spanning_trees(G)), family.len())
    ours = Contender(lambda: last(sgbnx.spanning_trees(G), count), spans, count)
    networkx = Contender(
        lambda: last(nx.SpanningTreeIterator(G), 1000), lambda T: spans(T.edges), 1000
    )
    graphillion = Contender(lambda: last(family, 100_000), spans, 100_000)
    race(ours, networkx, graphillion)
    require(ours.answer, True)
    work = "`spanning_trees`, 4x5 grid"
    yield speed_row(work, "`nx.SpanningTreeIterator`", ours, networkx, 3000, A_TREE)
    yield speed_row(work, "Graphillion", ours, graphillion, 30, A_TREE)


def program(command: Iterable[str], G: Any, digest: Any = str) -> Contender:
    """Time a program on G's file, less what it takes for a triangle."""

    def run(file: str) -> str:
        return subprocess.check_output([*command, file], text=True)

    sgbnx.write_gb(nx.complete_graph(3), "triangle.gb")
    sgbnx.write_gb(G, "trees.gb")
    idle = Contender(partial(run, "triangle.gb"), str)
    count = sgbnx.number_of_spanning_trees(G)
    return Contender(partial(run, "trees.gb"), digest, float(count), idle)


def grayspan_against_knuth(knuths: Programs) -> Iterator[Row]:
    for name, G in ("K10", nx.complete_graph(10)), ("4x5 grid", grid(4, 5)):
        ours, work = program(OUR_GRAYSPAN, G), f"`sgbnx grayspan`, {name}"
        if knuths.grayspan:
            race(ours, theirs := program([knuths.grayspan], G))
            yield speed_row(work, "Knuth's GRAYSPAN", ours, theirs, 1.2, A_TREE)
        else:
            race(ours)
            time = duration(ours.seconds / ours.units) + A_TREE
            yield [work, "none: needs --grayspan", time, "", "", ""]


def batches_against_knuth(knuths: Programs) -> Iterator[Row]:
    def stated_count(output: str) -> int:
        return int(re.findall(r"Altogether (\d+)", output)[0])

    cases = ("K10", nx.complete_graph(10), 4, 3), ("5x5 grid", grid(5, 5), 20, 10)
    for name, G, over_grayspan, over_grayspspan in cases:
        peers: dict[str, tuple[Iterable[str], int]] = {}
        if knuths.grayspan:
            peers["Knuth's GRAYSPAN"] = [knuths.grayspan], over_grayspan
        else:
            peers["our GRAYSPAN, as a baseline"] = OUR_GRAYSPAN, over_grayspan
        if knuths.grayspspan:
            peers["Knuth's GRAYSPSPAN"] = [knuths.grayspspan], over_grayspspan
        theirs = [program(command, G, stated_count) for command, _ in peers.values()]
        ours = Contender(partial(count_in_batches, G), int, theirs[0].units)
        race(ours, *theirs)
        for (peer, (_, target)), side in zip(peers.items(), theirs, strict=True):
            yield speed_row(f"packed batches, {name}", peer, ours, side, target, A_TREE)


def count_in_batches(G: Any, executor: Executor | None = None) -> int:
    return sum(sgbnx.map_spanning_trees(len, G, executor=executor, packed=True))


def two_threads_against_one() -> Iterator[Row]:
    G = grid(5, 5)
    count = float(sgbnx.number_of_spanning_trees(G))
    with ThreadPoolExecutor(2) as pool:
        two = Contender(partial(count_in_batches, G, pool), int, count)
        race(two, one := Contender(partial(count_in_batches, G), int, count))
    work = "`map_spanning_trees`, 5x5 grid, two threads"
    yield speed_row(work, "ours without an executor", two, one, 1.7, A_TREE)


def count_against_flint() -> Iterator[Row]:
    cases = [
        ("30x30 grid", grid(30, 30), 50),
        ("n = 500, m = 5,000", nx.gnm_random_graph(500, 5000, seed=1), 1 / 3),
    ]
    for name, G, target in cases:
        minor = flint.fmpz_mat(nx.laplacian_matrix(G).toarray()[1:, 1:].tolist())
        ours = Contender(partial(sgbnx.number_of_spanning_trees, G), int)
        race(ours, theirs := Contender(minor.det, int))
        work = f"`number_of_spanning_trees`, {name}"
        yield speed_row(work, "python-flint", ours, theirs, target)


def count_of_a_large_grid() -> Iterator[Row]:
    """No peer can do this. The Laplacian's eigenvalues give the count's logarithm."""
    G = grid(100, 100)
    race(ours := Contender(partial(sgbnx.number_of_spanning_trees, G), int))
    of_a_path = 2 - 2 * np.cos(np.arange(100) * np.pi / 100)
    eigenvalues = np.add.outer(of_a_path, of_a_path).ravel()[1:]
    expected = math.fsum(np.log(eigenvalues)) - math.log(100 * 100)
    require(math.isclose(math.log(ours.answer), expected, abs_tol=1e-6), True)
    work = "`number_of_spanning_trees`, 100x100 grid"
    yield [work, "none", duration(ours.seconds), "", "", ""]


def all_with(knuths: Programs) -> list[Benchmark]:
    with_programs = [grayspan_against_knuth, batches_against_knuth]
    return [
        listing_against_libraries,
        *(update_wrapper(partial(each, knuths), each) for each in with_programs),
        two_threads_against_one,
        count_against_flint,
        count_of_a_large_grid,
    ]
