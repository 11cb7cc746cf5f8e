"""Everyday calls on small graphs, where the fixed cost of a call decides."""

import io
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from typing import Any

import networkx as nx

import sgbnx
from timing import A_CALL, Benchmark, Contender, Row, race, require, speed_row
from workloads import edge_weights, users_graph

SIZES = (10, 20), (100, 300), (1000, 5000)

Call = Callable[[], Any]


def repeated(call: Call, digest: Callable[[Any], Any], m: int) -> Contender:
    """Make a turn long enough to be timed. Each result is dropped, as in a loop."""
    times = 50_000 // m

    def run() -> Any:
        for _ in range(times - 1):
            call()
        return call()

    return Contender(run, digest, times)


def _row(
    work: str,
    peer: str,
    calls: tuple[Call, Call],
    digest: Callable[[Any], Any],
    size: tuple[int, int],
) -> Row:
    n, m = size
    ours, theirs = (repeated(call, digest, m) for call in calls)
    race(ours, theirs)
    return speed_row(f"{work}, n = {n:,}", peer, ours, theirs, A_CALL)


def small_random_graphs() -> Iterator[Row]:
    for size, seed in product(SIZES, (None, 1)):
        calls = (
            partial(sgbnx.random_graph, *size, seed=seed),
            partial(nx.gnm_random_graph, *size, seed=seed),
        )
        work = "`random_graph` with a seed" if seed else "`random_graph`"
        peer = "`nx.gnm_random_graph`"
        yield _row(work, peer, calls, lambda G: (len(G), G.size()), size)


def _written(write: Callable[[Any, Any], None], G: Any) -> bytes:
    write(G, file := io.BytesIO())
    return file.getvalue()


def _read(read: Callable[[Any], Any], data: bytes) -> Any:
    return read(io.BytesIO(data))


def small_files() -> Iterator[Row]:
    """The writers' files are checked by the race of the readers."""
    for size in SIZES:
        G = users_graph(*size)
        ours = partial(_written, sgbnx.write_gb, G)
        theirs = partial(_written, nx.write_weighted_edgelist, G)
        peer = "`nx.write_weighted_edgelist`"
        yield _row("`write_gb`", peer, (ours, theirs), bool, size)
        calls = (
            partial(_read, sgbnx.read_gb, ours()),
            partial(_read, nx.read_weighted_edgelist, theirs()),
        )
        require(edge_weights(calls[0]()), edge_weights(G))
        yield _row(
            "`read_gb`", "`nx.read_weighted_edgelist`", calls, edge_weights, size
        )


def small_counts() -> Iterator[Row]:
    """The larger graph is sparse, so that NetworkX's float can hold the count."""
    for name, G in (
        ("Petersen's graph", nx.petersen_graph()),
        ("a cycle with chords", _cycle_with_chords(1000)),
    ):
        calls = (
            partial(sgbnx.number_of_spanning_trees, G),
            partial(nx.number_of_spanning_trees, G),
        )
        work, size = f"`number_of_spanning_trees`, {name}", (len(G), 10 * G.size())
        yield _row(work, "NetworkX", calls, lambda x: f"{x:.6e}", size)


def _cycle_with_chords(n: int) -> Any:
    return nx.compose(nx.cycle_graph(n), nx.gnm_random_graph(n, 3 * n // 10, seed=1))


def small_components() -> Iterator[Row]:
    for size in SIZES[::2]:
        G = users_graph(*size)
        ours, theirs = (
            partial(_listed, library.connected_components, G) for library in (sgbnx, nx)
        )
        work = "`connected_components`"
        yield _row(work, "NetworkX", (ours, theirs), list, size)


def _listed(function: Callable[[Any], Any], G: Any) -> list[Any]:
    return list(function(G))


def small_boards() -> Iterator[Row]:
    for side in 3, 10, 32:
        calls = partial(sgbnx.board, side, side), partial(nx.grid_2d_graph, side, side)
        size = side**2, 4 * side**2
        yield _row("`board`", "`nx.grid_2d_graph`", calls, lambda G: G.size(), size)


ALL: list[Benchmark] = [
    small_random_graphs,
    small_files,
    small_counts,
    small_components,
    small_boards,
]
