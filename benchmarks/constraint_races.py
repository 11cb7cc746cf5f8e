"""Constraints against a graph reduced by hand, and the parents in a batch of trees."""

import random
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any

import networkx as nx
import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order

import sgbnx
from timing import A_TREE, Benchmark, Contender, Row, race, speed_row
from workloads import as_users_have_it, feeder, grid


def network(fixed_share: float) -> tuple[Any, dict[str, Any], Any]:
    """Return a 12x12 grid, constraints on it, and the graph that they reduce it to."""
    G, rng = as_users_have_it(grid(12, 12)), random.Random(1)
    roots = rng.sample(list(G), 4)
    forest = next(sgbnx.random_spanning_trees(G, roots=roots, seed=1))
    include = rng.sample(forest, round(fixed_share * len(forest)))
    exclude = rng.sample([edge for edge in G.edges if edge not in forest], 20)
    merged = nx.utils.UnionFind(G)
    for together in roots, *include:
        merged.union(*together)
    reduced: Any = nx.MultiGraph()
    for u, v in G.edges:
        if merged[u] != merged[v] and (u, v) not in exclude:
            reduced.add_edge(merged[u], merged[v], **G[u][v])
    return G, {"roots": roots, "include": include, "exclude": exclude}, reduced


def constraints_against_a_reduced_graph() -> Iterator[Row]:
    """The peer's trees lack the included edges, and its reduction is not timed."""

    def batches(G: Any, **wanted: Any) -> int:
        source = sgbnx.spanning_tree_batches(G, packed=True, **wanted)
        return sum(map(len, islice(source, 64)))

    def taking(listing: Any, G: Any, **wanted: Any) -> int:
        return sum(1 for _ in islice(listing(G, **wanted), 100_000))

    jobs: dict[str, Any] = {
        "4,194,304 trees in packed batches": batches,
        "100,000 of `spanning_trees`": partial(taking, sgbnx.spanning_trees),
        "100,000 lightest trees": partial(taking, sgbnx.spanning_trees_by_weight),
        "100,000 random trees": partial(taking, sgbnx.random_spanning_trees),
        "exact count": sgbnx.number_of_spanning_trees,
    }
    for share in 0.1, 0.6:
        G, wanted, reduced = network(share)
        for name, job in jobs.items():
            ours = Contender(partial(job, G, **wanted), int)
            race(ours, theirs := Contender(partial(job, reduced), int))
            work = f"{name}, {share:.0%} included"
            yield speed_row(work, "ours, reduced by hand", ours, theirs, 1 / 1.5)


def parents_against_scipy() -> Iterator[Row]:
    """SciPy searches every tenth tree, and the parents of those must agree."""
    G = feeder()
    [batch] = sgbnx.spanning_tree_batches(G)
    some, n = batch[::10], len(G)

    def by_scipy() -> Any:
        sources, targets, ones, _ = sgbnx.to_edge_arrays(G)
        trees = (
            csr_array((ones[row], (sources[row], targets[row])), (n, n)) for row in some
        )
        return np.array([breadth_first_order(T, 0, False)[1] for T in trees]).clip(-1)

    ours = Contender(
        partial(sgbnx.batch_parents, batch, G),
        lambda hung: hung.parents[::10].tolist(),
        len(batch),
    )
    race(ours, theirs := Contender(by_scipy, np.ndarray.tolist, len(some)))
    work = "`batch_parents`, the 50,751 trees of a 33-bus feeder"
    yield speed_row(work, "SciPy's `breadth_first_order`", ours, theirs, 50, A_TREE)


ALL: list[Benchmark] = [constraints_against_a_reduced_graph, parents_against_scipy]
