"""Time and peak memory at two sizes, of which one is ten times the other."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from typing import Any

import sgbnx
from memory import megabytes
from probe import Cost, cost
from sgbnx import core
from timing import Benchmark, Row, duration, figure
from workloads import (
    TEXT,
    knuths_graph,
    random_edges,
    random_records,
    users_graph,
    write_text,
)

HEADER = ["Work, m = 5n", "n", "Time", "At 10n", "Peak memory", "At 10n"]

Call = tuple[Callable[..., Any], Callable[[], Any] | None]  # the arguments of cost


def costs(calls: Iterable[Call]) -> list[Cost]:
    """Return for each call the median of three."""
    return [sorted(cost(*each) for _ in range(3))[1] for each in calls]


def row(work: str, n: int, call: Callable[[int], Call]) -> Row:
    small, large = costs(map(call, (n, 10 * n)))
    return [
        work,
        f"{n:,}",
        duration(small.seconds),
        f"{figure(large.seconds / small.seconds)} times",
        megabytes(small.peak),
        f"{figure(large.peak / small.peak)} times",
    ]


def records(n: int) -> Callable[[], core.Graph]:
    return partial(random_records, n, 5 * n)


def graph(n: int) -> Callable[[], Any]:
    return partial(knuths_graph, n, 5 * n)


def gb_file(n: int) -> str:
    core.save_graph(records(n)(), "growth.gb")
    return "growth.gb"


def text_file(n: int) -> str:
    write_text(random_edges(n, 5 * n), "growth.txt")
    return "growth.txt"


def growth_of_generation() -> Iterator[Row]:
    yield row("`core.random_graph`", 10**6, lambda n: (records(n), None))
    yield row("`sgbnx.random_graph`", 10**4, lambda n: (graph(n), None))


def growth_of_files() -> Iterator[Row]:
    save = partial(core.save_graph, path="growth.gb")
    yield row("`save_graph`", 10**5, lambda n: (save, records(n)))
    yield row("`restore_graph`", 10**5, partial(reading, core.restore_graph, gb_file))


def growth_of_round_trip() -> Iterator[Row]:
    """Reading a large graph is far quicker than making it again for each process."""

    @cache
    def read(n: int) -> Callable[[], Any]:
        sgbnx.write_gb(users_graph(n, 5 * n), f"users{n}.gb")
        return partial(sgbnx.read_gb, f"users{n}.gb")

    write = partial(sgbnx.write_gb, path="growth.gb")
    yield row(f"`write_gb`, {TEXT}", 10**5, lambda n: (write, read(n)))
    yield row(f"`read_gb`, {TEXT}", 10**5, lambda n: (read(n), None))


def reading(read: Callable[..., Any], write: Callable[[int], str], n: int) -> Call:
    return partial(read, write(n)), None


def growth_of_conversion() -> Iterator[Row]:
    yield row("`to_networkx`", 10**4, lambda n: (sgbnx.to_networkx, records(n)))
    yield row("`from_networkx`", 10**4, lambda n: (sgbnx.from_networkx, graph(n)))


def growth_of_decompose() -> Iterator[Row]:
    def of_array(n: int) -> Call:
        return partial(sgbnx.decompose, nodes=range(n)), partial(random_edges, n, 5 * n)

    def of_text(n: int) -> Call:
        return reading(partial(sgbnx.decompose, nodes=range(n)), text_file, n)

    yield row("`decompose`, an array", 10**6, of_array)
    yield row("`decompose`, text", 10**6, of_text)


ALL: list[Benchmark] = [
    growth_of_generation,
    growth_of_files,
    growth_of_round_trip,
    growth_of_conversion,
    growth_of_decompose,
]
