"""Uses whose cost could easily grow too fast, each at two sizes."""

import gc
import signal
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import Any

import networkx as nx

import sgbnx
from memory import megabytes
from probe import cost
from sgbnx import core
from timing import Benchmark, Contender, Row, duration, figure, race
from workloads import matched_pairs, random_records

HEADER = ["Work", "k", "Cost", "At 10k"]


def row(work: str, k: int, measure: Callable[[int], str]) -> Row:
    return [work, f"{k:,}", measure(k), measure(10 * k)]


def _open_and_drop(path: str, times: int) -> None:
    gc.disable()  # as it seldom runs where few objects are made
    for _ in range(times):
        sgbnx.read_gb(path, as_view=True).degree[0]


def pitfall_of_dropped_views() -> Iterator[Row]:
    def measure(m: int) -> str:
        core.save_graph(random_records(m // 5, m), "view.gb")
        one, ten = (cost(partial(_open_and_drop, "view.gb", k)).peak for k in (1, 10))
        return f"{megabytes(ten)}; one view takes {megabytes(one)}"

    yield row("Ten views of a file with k edges, one by one: peak", 500_000, measure)


def _against_dicts(work: Callable[[Any], Any], G: Any) -> str:
    V = sgbnx.to_networkx(sgbnx.from_networkx(G), as_view=True)
    ours, theirs = (Contender(partial(work, each), repr) for each in (V, G))
    race(ours, theirs)
    times = figure(ours.seconds / theirs.seconds)
    return f"{duration(ours.seconds)}, {times} times that of dicts"


def _with_own_names(k: int) -> Any:
    return nx.Graph((i, i + 1, {f"tag{i}": i}) for i in range(k))


def pitfall_of_lookups_in_views() -> Iterator[Row]:
    def by_keys(k: int) -> str:
        edges = [(0, 1, f"trip{i}") for i in range(k)]
        G: Any = nx.MultiGraph((*edge, {"weight": i}) for i, edge in enumerate(edges))
        return _against_dicts(lambda H: [H.edges[e]["weight"] for e in edges], G)

    def by_names(k: int) -> str:
        return _against_dicts(lambda H: H.size("weight"), _with_own_names(k))

    def to_records(k: int) -> str:
        return _against_dicts(sgbnx.from_networkx, _with_own_names(k))

    yield row("`V.edges[u, v, key]` for k parallel edges with text keys", 5000, by_keys)
    yield row('`V.size("weight")` where edges have k attribute names', 5000, by_names)
    yield row("`from_networkx(V)` of that view", 5000, to_records)


def pitfall_of_single_ids() -> Iterator[Row]:
    def measure(n: int) -> str:
        d = sgbnx.decompose(pairs := matched_pairs(n, n))
        ids = pairs["source"][:100].tolist()
        asking = Contender(lambda: [d.representatives_of([v]) for v in ids], len)
        race(asking)
        return duration(asking.seconds / len(ids))

    yield row("`representatives_of` one id among k, asked again", 100_000, measure)


def pitfall_of_ctrl_c() -> Iterator[Row]:
    def measure(n: int) -> str:
        """Python attends to a timer's signal just when it would to Ctrl-C."""
        moments = [time.perf_counter()]
        signal.signal(signal.SIGALRM, lambda *_: moments.append(time.perf_counter()))
        signal.setitimer(signal.ITIMER_REAL, 0.005, 0.005)
        core.random_connected_graph(n, 2 * n, max_len=9)
        signal.setitimer(signal.ITIMER_REAL, 0)
        moments.append(time.perf_counter())
        return duration(max(later - earlier for earlier, later in pairwise(moments)))

    work = "Longest wait of Ctrl-C in `core.random_connected_graph(k, 2 * k)`"
    yield row(work, 3_000_000, measure)


ALL: list[Benchmark] = [
    pitfall_of_dropped_views,
    pitfall_of_lookups_in_views,
    pitfall_of_single_ids,
    pitfall_of_ctrl_c,
]
