"""Listing all spanning trees, against peers."""

import re
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial, update_wrapper
from itertools import accumulate
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from graphillion import GraphSet, Universe

import sgbnx
from timing import A_TREE, Benchmark, Contender, Row, lone_row, race, speed_row
from workloads import grid

OUR_GRAYSPAN = (sys.executable, "-m", "sgbnx", "grayspan")


class Programs(NamedTuple):
    """The paths of Knuth's programs, where the caller has them."""

    grayspan: str | None
    grayspspan: str | None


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


def filled(G: Any, pieces: Iterable[Any]) -> Any:
    """Copy each piece into one array as it comes, as the manual does."""
    totals, done = np.empty(int(sgbnx.number_of_spanning_trees(G))), 0
    for piece in pieces:
        totals[done : done + len(piece)] = piece
        done += len(piece)
    return totals


def concatenated(_: Any, pieces: Iterable[Any]) -> Any:
    return np.concatenate(list(pieces))


def weights_against_others() -> Iterator[Row]:
    """Each side goes from the graph to the float weights of all its trees."""

    def by_batches(G: Any, weight: dict[Any, float], join: Any = filled) -> Any:
        weights = [weight[edge] for edge in G.edges]
        batches = sgbnx.spanning_tree_batches(G, packed=True)
        return join(G, (sgbnx.batch_weights(batch, weights) for batch in batches))

    def by_product(G: Any, weight: dict[Any, float], join: Any = filled) -> Any:
        weights = np.array([weight[edge] for edge in G.edges])
        return join(G, (batch @ weights for batch in sgbnx.spanning_tree_batches(G)))

    def by_changes(G: Any, weight: dict[Any, float]) -> Any:
        first, changes = sgbnx.spanning_tree_changes(G)
        steps = (weight[added] - weight[removed] for removed, added in changes)
        return list(accumulate(steps, initial=sum(weight[e] for e in first or ())))

    def by_sums(G: Any, weight: dict[Any, float]) -> Any:
        return [sum(map(weight.__getitem__, tree)) for tree in by_graphillion(G)]

    K9, product = nx.complete_graph(9), "`batch @ weights`"
    concatenating = [partial(f, join=concatenated) for f in (by_batches, by_product)]
    for name, G, peer, ways, target in (
        ("4x4 grid", grid(4, 4), "Graphillion", [by_batches, by_sums], None),
        ("K9", K9, product, [by_batches, by_product], 5),
        ("K9, both with `np.concatenate`", K9, product, concatenating, None),
        ("K9", K9, "our `spanning_tree_changes`", [by_batches, by_changes], None),
    ):
        # In 1024ths, so that the order of a sum does not change it.
        weight = {(u, v): (u * 389 + v * v * 97) % 1024 / 1024 for u, v in G.edges}
        count = float(sgbnx.number_of_spanning_trees(G))
        ours, theirs = (
            Contender(partial(each, G, weight), lambda w: np.sort(w).tobytes(), count)
            for each in ways
        )
        race(ours, theirs)
        yield speed_row(f"`batch_weights`, {name}", peer, ours, theirs, target, A_TREE)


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
            yield lone_row(work, ours, "none: needs --grayspan", A_TREE)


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


def all_with(knuths: Programs) -> list[Benchmark]:
    with_programs = [grayspan_against_knuth, batches_against_knuth]
    return [
        listing_against_libraries,
        weights_against_others,
        *(update_wrapper(partial(each, knuths), each) for each in with_programs),
        two_threads_against_one,
    ]
