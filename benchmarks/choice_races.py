"""Spanning trees by weight, at random and from a root, each against a peer."""

import math
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import partial
from itertools import chain, islice
from typing import Any

import networkx as nx
import numpy as np
from graphillion import GraphSet, Universe

import sgbnx
from timing import A_TREE, Benchmark, Contender, Row, race, require, speed_row
from workloads import as_users_have_it, chow_liu_scores, grid

Trees = Callable[[], Iterable[Any]]


def first(count: int, trees: Trees, digest: Callable[[list[Any]], Any]) -> Contender:
    """Time the way from a graph to a list of so many trees, as their edges."""
    return Contender(lambda: list(islice(trees(), count)), digest, count)


def graphillions(G: Any) -> Any:
    Universe.set_universe(list(G.edges(data="weight")))
    return GraphSet.trees(is_spanning=True)


def lightest_against_libraries() -> Iterator[Row]:
    """The peers list fewer trees, and the weights of those must agree with ours."""

    def cents(G: Any, count: int, trees: list[Any]) -> list[int]:
        weights = ([G.edges[edge]["weight"] for edge in tree] for tree in trees[:count])
        return [round(100 * sum(map(Fraction, each))) for each in weights]

    def by_networkx(G: Any) -> Any:
        return (tuple(T.edges) for T in nx.SpanningTreeIterator(G))

    for side, peer, way, count in (
        (8, "`nx.SpanningTreeIterator`", by_networkx, 300),
        (5, "Graphillion", lambda G: graphillions(G).min_iter(), 3000),
    ):
        G = as_users_have_it(grid(side, side))
        digest = partial(cents, G, count)
        ours = first(100_000, partial(sgbnx.spanning_trees_by_weight, G), digest)
        race(ours, theirs := first(count, partial(way, G), digest))
        work = f"The 100,000 lightest trees, {side}x{side} grid"
        yield speed_row(work, peer, ours, theirs, A_TREE)


def all_span(G: Any, trees: list[Any]) -> bool:
    some = (G.edge_subgraph(tree) for tree in trees[:100])
    require(all(len(T) == len(G) and nx.is_tree(T) for T in some), True)
    return True


def random_against_libraries() -> Iterator[Row]:
    G = as_users_have_it(grid(5, 5))
    check = partial(all_span, G)
    ours = first(20_000, partial(sgbnx.random_spanning_trees, G, seed=1), check)
    race(ours, theirs := first(20_000, lambda: graphillions(G).rand_iter(), check))
    peer = "Graphillion"
    yield speed_row("Random trees, 5x5 grid", peer, ours, theirs, A_TREE)

    G = as_users_have_it(grid(8, 8))
    check, draw = (
        partial(all_span, G),
        partial(nx.random_spanning_tree, G, "weight", seed=1),
    )
    many = first(
        20_000, partial(sgbnx.random_spanning_trees, G, weight="weight"), check
    )
    race(many, theirs := Contender(lambda: [draw().edges], check))
    peer = "`nx.random_spanning_tree`"
    yield speed_row("Random trees by weight, 8x8 grid", peer, many, theirs, unit=A_TREE)


def random_batches_against_tuples() -> Iterator[Row]:
    """Each side goes from the graph to the parents of the same trees."""
    G, count = nx.grid_2d_graph(30, 30), 1024

    def by_batches() -> Any:
        batch = next(sgbnx.random_spanning_tree_batches(G, seed=1))
        return sgbnx.batch_parents(batch, G).parents

    def by_tuples() -> Any:
        column = {edge: i for i, edge in enumerate(G.edges)}
        trees = islice(sgbnx.random_spanning_trees(G, seed=1), count)
        columns = np.fromiter(map(column.__getitem__, chain.from_iterable(trees)), int)
        batch = np.zeros((count, len(column)), bool)
        np.put_along_axis(batch, columns.reshape(count, -1), True, axis=1)
        return sgbnx.batch_parents(batch, G).parents

    ours, theirs = (Contender(way, bytes, count) for way in (by_batches, by_tuples))
    race(ours, theirs)
    work = "Parents of 1,024 random trees in a batch, 30x30 grid"
    yield speed_row(work, "ours, through tuples", ours, theirs, A_TREE)


def random_trees_at_extreme_weights() -> Iterator[Row]:
    G = chow_liu_scores()
    for row in G.edges.values():
        row["weight"] = math.exp(row["score"])
    draw = partial(sgbnx.random_spanning_trees, G, seed=1)
    check = partial(all_span, G)
    theirs = Contender(
        lambda: [nx.random_spanning_tree(G, "weight", seed=1).edges], check
    )
    peer = "`nx.random_spanning_tree`"
    for keyword, name in ("log_weight", "score"), ("weight", "weight"):
        one = first(1, partial(draw, **{keyword: name}), check)
        race(one, theirs)
        yield speed_row(f"One tree at extreme `{keyword}`", peer, one, theirs)


def arborescences_against_networkx() -> Iterator[Row]:
    """NetworkX takes no root, so the graph has no arcs into the first node.

    The weights lie close together, or its iterator would leave out some of the trees.
    """
    G = as_users_have_it(nx.complete_graph(7, nx.DiGraph), 1, 1.2)
    G.remove_edges_from(list(G.in_edges("node0")))

    def as_sets(trees: list[Any]) -> set[frozenset[Any]]:
        return set(map(frozenset, trees))

    ours = first(7**5, partial(sgbnx.spanning_arborescences, G, "node0"), as_sets)
    theirs = first(
        7**5, lambda: (tuple(T.edges) for T in nx.ArborescenceIterator(G)), as_sets
    )
    race(ours, theirs)
    work = "All arborescences, 7 nodes"
    yield speed_row(work, "`nx.ArborescenceIterator`", ours, theirs, A_TREE)


def best_arborescences_against_networkx() -> Iterator[Row]:
    G = as_users_have_it(nx.complete_graph(25, nx.DiGraph))
    G.remove_edges_from(list(G.in_edges("node0")))

    def totals(trees: list[Any]) -> list[float]:
        return [round(G.edge_subgraph(tree).size("weight"), 2) for tree in trees]

    ours = first(5, partial(sgbnx.spanning_trees_by_weight, G, root="node0"), totals)
    theirs = first(
        5, lambda: (tuple(T.edges) for T in nx.ArborescenceIterator(G)), totals
    )
    race(ours, theirs)
    work = "The 5 lightest arborescences, 25 nodes"
    yield speed_row(work, "`nx.ArborescenceIterator`", ours, theirs, A_TREE)


ALL: list[Benchmark] = [
    lightest_against_libraries,
    random_against_libraries,
    random_batches_against_tuples,
    random_trees_at_extreme_weights,
    arborescences_against_networkx,
    best_arborescences_against_networkx,
]
