"""Each function for spanning trees on long, thin and lopsided graphs of two sizes."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

import networkx as nx

import sgbnx
from timing import Benchmark, Contender, Row, duration, figure, race
from workloads import as_users_have_it

NODES = 4000
SHAPES: dict[str, Callable[[int], Any]] = {
    "Barbell": partial(nx.barbell_graph, 3),
    "Cycle": nx.cycle_graph,
    "Ladder": lambda n: nx.ladder_graph(n // 2),
    "Two hubs": partial(nx.complete_bipartite_graph, 2),
}
HEADER = [f"Work, n = {NODES:,} (at 10n)", *SHAPES]


def nine(trees: Iterator[Any]) -> list[Any]:
    return list(islice(trees, 9))


FROM_A_ROOT = "`spanning_arborescences`", "`spanning_trees_by_weight`, directed"
WORK: dict[str, Callable[[Any], Any]] = {
    "`spanning_trees`": lambda G: nine(sgbnx.spanning_trees(G)),
    "`spanning_tree_changes`": lambda G: nine(sgbnx.spanning_tree_changes(G)[1]),
    "`spanning_tree_batches`": lambda G: next(sgbnx.spanning_tree_batches(G, size=9)),
    "`map_spanning_trees`": lambda G: next(sgbnx.map_spanning_trees(len, G, size=9)),
    "`spanning_trees_by_weight`": lambda G: nine(sgbnx.spanning_trees_by_weight(G)),
    FROM_A_ROOT[0]: lambda G: nine(sgbnx.spanning_arborescences(G, "node0")),
    FROM_A_ROOT[1]: lambda G: nine(sgbnx.spanning_trees_by_weight(G, root="node0")),
    "`random_spanning_trees`": lambda G: next(sgbnx.random_spanning_trees(G, seed=1)),
    "`random_spanning_trees`, with `roots`": lambda G: next(
        sgbnx.random_spanning_trees(G, roots=["node0"], seed=1)
    ),
    "`number_of_spanning_trees`": sgbnx.number_of_spanning_trees,
    "`log_number_of_spanning_trees`": partial(
        sgbnx.log_number_of_spanning_trees, weight="weight"
    ),
    "`spanning_edge_probabilities`": partial(
        sgbnx.spanning_edge_probabilities, weight="weight"
    ),
}


def growth_on_thin_graphs() -> Iterator[Row]:
    pairs = [
        [as_users_have_it(make(k * NODES)) for k in (1, 10)] for make in SHAPES.values()
    ]
    for name, work in WORK.items():
        row = [name]
        for pair in pairs:
            graphs = [G.to_directed() for G in pair] if name in FROM_A_ROOT else pair
            small, large = (Contender(partial(work, G), type) for G in graphs)
            race(small, large)
            times = figure(large.seconds / small.seconds)
            row.append(f"{duration(small.seconds)} ({times} times)")
        yield row


ALL: list[Benchmark] = [growth_on_thin_graphs]
