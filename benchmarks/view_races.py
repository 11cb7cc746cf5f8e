"""Large graphs that stay in arrays: views of them, edge arrays and matrices."""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import networkx as nx
import numpy as np
from scipy.sparse import csr_array

import sgbnx
from memory import row
from probe import cost
from timing import Benchmark, Contender, Row, race, speed_row
from workloads import (
    MIXED,
    TEXT,
    mixed_graph,
    random_edges,
    random_records,
    users_graph,
)

N, M = 2 * 10**5, 10**6


def _converted(make: Callable[[int, int], Any]) -> Any:
    return sgbnx.from_networkx(make(N, M))


RECORDS: dict[str, Callable[[], Any]] = {
    "`core.random_graph`": partial(random_records, N, M),
    TEXT: partial(_converted, users_graph),
    MIXED: partial(_converted, mixed_graph),
}

# Each with the most times as long that it may take on a view.
ALGORITHMS: list[tuple[str, Callable[[Any, Any], Any], float]] = [
    ("Dijkstra", nx.single_source_dijkstra_path_length, 1.5),
    ("Breadth-first search", nx.single_source_shortest_path_length, 2.5),
    ("`nx.connected_components`", lambda G, _: list(nx.connected_components(G)), 2.5),
    ("All degrees", lambda G, _: dict(G.degree), 2.5),
]


def _first_neighbours(g: Any, as_view: bool) -> tuple[Any, list[Any]]:
    G = sgbnx.to_networkx(g, as_view=as_view)
    return G, list(G[next(iter(G))])


def views_against_conversion() -> Iterator[Row]:
    for kind, make in RECORDS.items():
        g = make()
        ours, theirs = (
            Contender(partial(_first_neighbours, g, as_view), lambda pair: pair[1])
            for as_view in (True, False)
        )
        race(ours, theirs)
        work = f"Opening, and one node's neighbours, {kind}"
        yield speed_row(work, "converting", ours, theirs, 5)
        graphs = sgbnx.to_networkx(g, as_view=True), sgbnx.to_networkx(g)
        for name, algorithm, most in ALGORITHMS:
            ours, theirs = (
                Contender(partial(algorithm, G, next(iter(G))), lambda x: hash(repr(x)))
                for G in graphs
            )
            race(ours, theirs)
            yield speed_row(f"{name}, {kind}", "converted", ours, theirs, 1 / most)
        del graphs, ours, theirs


def _checksum(A: Any) -> tuple[int, float]:
    return A.nnz, round(float(A.sum()), 3)


def arrays_against_scipy() -> Iterator[Row]:
    """SciPy's matrix of the same edges is the yardstick for each way in and out."""
    n, m = 10**6, 10**7
    sources, targets = random_edges(n, m).T.copy()
    weights, names = np.random.default_rng(2).random(m), [f"user{v}" for v in range(n)]

    def matrix(arrays: Any = (sources, targets, weights)) -> Any:
        return csr_array((arrays[2], (arrays[0], arrays[1])), shape=(n, n))

    def of_graph(g: Any) -> tuple[int, float]:
        return _checksum(matrix(sgbnx.to_edge_arrays(g)))

    make = partial(sgbnx.from_edge_arrays, sources, targets, weights, directed=True)
    g, theirs = make(nodes=n), Contender(matrix, _checksum)
    contenders = {
        "`from_edge_arrays`": Contender(partial(make, nodes=n), of_graph),
        "`from_edge_arrays`, text nodes": Contender(
            partial(make, nodes=names), of_graph
        ),
        "`from_adjacency_matrix`": Contender(
            partial(sgbnx.from_adjacency_matrix, matrix()), of_graph
        ),
        "`to_edge_arrays`": Contender(
            partial(sgbnx.to_edge_arrays, g), lambda arrays: _checksum(matrix(arrays))
        ),
        "`nx.to_scipy_sparse_array`": Contender(
            partial(nx.to_scipy_sparse_array, g), _checksum
        ),
    }
    race(theirs, *contenders.values())
    for work, ours in contenders.items():
        yield speed_row(work, "SciPy's `csr_array`", ours, theirs, 1 / 3)


def _walked_view(g: Any) -> Any:
    V = sgbnx.to_networkx(g, as_view=True)
    deque((dict(row) for *_, row in V.edges(data=True)), maxlen=0)
    return V


def memory_of_views() -> Iterator[Row]:
    for kind, make in RECORDS.items():
        yield row(f"a view, {kind}: held", cost(_walked_view, make).held, 40 * M)


ALL: list[Benchmark] = [views_against_conversion, arrays_against_scipy]
MEMORY: list[Benchmark] = [memory_of_views]
