"""Listing and counting spanning trees, each against a peer."""

import math
import re
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial, update_wrapper
from itertools import accumulate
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


def by_graphillion(G: Any) -> Iterable[Any]:
    Universe.set_universe(list(G.edges))
    trees: Iterable[Any] = GraphSet.trees(is_spanning=True)
    return trees


def listing_against_libraries() -> Iterator[Row]:
    """Each side goes from the graph to a list of all trees, as their edges."""
    G = grid(4, 4)

    def contender(trees: Callable[[], Iterable[Any]]) -> Contender:
        return Contender(lambda: list(trees()), as_sets, count)

    def as_sets(trees: list[Any]) -> tuple[int, int]:
        return len(trees), hash(frozenset(frozenset(map(frozenset, t)) for t in trees))

    count = float(sgbnx.number_of_spanning_trees(G))
    ours = contender(partial(sgbnx.spanning_trees, G))
    networkx = contender(lambda: (tuple(T.edges) for T in nx.SpanningTreeIterator(G)))
    graphillion = contender(partial(by_graphillion, G))
    race(ours, networkx, graphillion)
    work = "`list(spanning_trees(G))`, 4x4 grid"
    yield speed_row(work, "`nx.SpanningTreeIterator`", ours, networkx, 3000, A_TREE)
    yield speed_row(work, "Graphillion", ours, graphillion, 30, A_TREE)


def weights_against_others() -> Iterator[Row]:
    """Each side goes from the graph to the float weights of all its trees."""

    def by_batches(G: Any, weight: dict[Any, float]) -> Any:
        weights = np.array([weight[edge] for edge in G.edges])
        return np.concatenate([b @ weights for b in sgbnx.spanning_tree_batches(G)])

    def by_changes(G: Any, weight: dict[Any, float]) -> Any:
        first, changes = sgbnx.spanning_tree_changes(G)
        steps = (weight[added] - weight[removed] for removed, added in changes)
        return list(accumulate(steps, initial=sum(weight[e] for e in first or ())))

    def by_sums(G: Any, weight: dict[Any, float]) -> Any:
        return [sum(map(weight.__getitem__, tree)) for tree in by_graphillion(G)]

    for name, G, peer, way in (
        ("4x4 grid", grid(4, 4), "Graphillion", by_sums),
        ("K9", nx.complete_graph(9), "our `spanning_tree_changes`", by_changes),
    ):
        # In 1024ths, so that the order of a sum does not change it.
        weight = {(u, v): (u * 389 + v * v * 97) % 1024 / 1024 for u, v in G.edges}
        count = float(sgbnx.number_of_spanning_trees(G))
        ours, theirs = (
            Contender(partial(each, G, weight), lambda w: np.sort(w).tobytes(), count)
            for each in (by_batches, way)
        )
        race(ours, theirs)
        yield speed_row(f"`batch @ weights`, {name}", peer, ours, theirs, unit=A_TREE)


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
        count = theirs[0].units
        packed = Contender(partial(count_in_batches, G), int, count)
        plain = Contender(partial(count_in_batches, G, packed=False), int, count)
        race(packed, plain, *theirs)
        for (peer, (_, target)), side in zip(peers.items(), theirs, strict=True):
            work = f"counting by packed batches, {name}"
            yield speed_row(work, peer, packed, side, target, A_TREE)
        work = f"counting by boolean batches, {name}"
        yield speed_row(work, list(peers)[-1], plain, theirs[-1], unit=A_TREE)


def count_in_batches(G: Any, pool: Executor | None = None, packed: bool = True) -> int:
    return sum(sgbnx.map_spanning_trees(len, G, executor=pool, packed=packed))


def two_threads_against_one() -> Iterator[Row]:
    G = grid(5, 5)
    count = float(sgbnx.number_of_spanning_trees(G))
    with ThreadPoolExecutor(2) as pool:
        two = Contender(partial(count_in_batches, G, pool), int, count)
        race(two, one := Contender(partial(count_in_batches, G), int, count))
    work = "counting by packed batches, 5x5 grid, two threads"
    yield speed_row(work, "ours without an executor", two, one, 1.7, A_TREE)


def count_against_flint() -> Iterator[Row]:
    def by_flint(G: Any) -> Any:
        return flint.fmpz_mat(nx.laplacian_matrix(G).toarray()[1:, 1:].tolist()).det()

    cases = [
        ("30x30 grid", grid(30, 30), 50),
        ("n = 500, m = 5,000", nx.gnm_random_graph(500, 5000, seed=1), 1 / 3),
        ("n = 1,000, m = 10,000", nx.gnm_random_graph(1000, 10_000, seed=1), None),
    ]
    for name, G, target in cases:
        ours = Contender(partial(sgbnx.number_of_spanning_trees, G), int)
        race(ours, theirs := Contender(partial(by_flint, G), int))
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
        weights_against_others,
        *(update_wrapper(partial(each, knuths), each) for each in with_programs),
        two_threads_against_one,
        count_against_flint,
        count_of_a_large_grid,
    ]
