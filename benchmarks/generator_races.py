"""Knuth's families and data graphs against peers, and their growth."""

import math
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import igraph
import networkx as nx
import numpy as np
from scipy.spatial import Delaunay

import sgbnx
from growth import Call, costs
from memory import megabytes
from sgbnx import core
from sgbnx.core.graph import records_of
from timing import Benchmark, Contender, Row, duration, figure, race, speed_row
from workloads import users_graph

GROWTH_HEADER = ["Work", "Against", "Arcs", "Time", "Peak memory"]

DATA_GRAPHS = [
    *("words()", "roget()", "miles()", "plane_miles()", "games()", "econ()"),
    *('book("homer")', 'bi_book("homer")', "plane_lisa()", "bi_lisa()"),
]


def board_against_igraph() -> Iterator[Row]:
    ours = Contender(partial(core.board, 1000, 1000), lambda g: (g.n, g.m // 2))
    theirs = Contender(
        partial(igraph.Graph.Lattice, [1000, 1000], circular=False),
        lambda g: (g.vcount(), g.ecount()),
    )
    race(ours, theirs)
    yield speed_row("`core.board(1000, 1000)`", "igraph `Lattice`", ours, theirs, 1)


def named_board_against_igraph() -> Iterator[Row]:
    """Both sides go on to have a string for each vertex."""

    def lattice_names() -> Any:
        g = igraph.Graph.Lattice([1000, 1000], circular=False)
        digits = list(map(str, range(1000)))
        g.vs["name"] = [f"{row}.{column}" for row in digits for column in digits]
        return g

    ours = Contender(
        lambda: records_of(core.board(1000, 1000))["name"], lambda names: names[12345]
    )
    race(ours, theirs := Contender(lattice_names, lambda g: g.vs[12345]["name"]))
    work = "`core.board(1000, 1000)`, and all of its names"
    yield speed_row(work, "igraph `Lattice`, and those names", ours, theirs)


def board_against_networkx() -> Iterator[Row]:
    def form(G: Any) -> tuple[type, list[int]]:
        return type(G), [degree for _, degree in G.degree]

    for kind in nx.Graph, nx.MultiGraph:
        ours = Contender(partial(sgbnx.board, 300, 300, create_using=kind), form)
        theirs = Contender(partial(nx.grid_2d_graph, 300, 300, create_using=kind), form)
        race(ours, theirs)
        work = f"`sgbnx.board(300, 300)`, as an `nx.{kind.__name__}`"
        yield speed_row(work, "`nx.grid_2d_graph`", ours, theirs, 1.5)


def plane_against_scipy() -> Iterator[Row]:
    """Where points coincide or share a circle, the two may choose other edges."""
    n = 100_000
    points = np.array([(v.x, v.y) for v in core.plane(n).vertices], float)
    ours = Contender(partial(core.plane, n), lambda g: round(g.m / 2 / n, 2))
    theirs = Contender(
        lambda: Delaunay(points).vertex_neighbor_vertices[1],
        lambda neighbours: round(len(neighbours) / 2 / n, 2),
    )
    race(ours, theirs)
    yield speed_row("`core.plane(100_000)`", "SciPy's `Delaunay`", ours, theirs, 1)


def data_graphs_against_importing() -> Iterator[Row]:
    def python(program: str) -> Callable[[], Any]:
        return partial(subprocess.run, [sys.executable, "-c", program], check=True)

    def nothing(_: object) -> None:
        """The two sides do different jobs, so there is no answer to compare."""

    for call in DATA_GRAPHS:
        ours = Contender(partial(sgbnx.generate, call), nothing)
        start_up = Contender(python("pass"), nothing)
        theirs = Contender(python("import networkx"), nothing, start_up=start_up)
        try:
            race(ours, theirs)
        except FileNotFoundError as error:
            print(error, file=sys.stderr)
            return
        yield speed_row(f"`sgbnx.{call}`", "`import networkx`", ours, theirs, 1)


def _squared(g: core.Graph) -> core.Graph:
    return core.product(g, g)


def _users_records(n: int) -> core.Graph:
    return sgbnx.from_networkx(users_graph(n, 5 * n))


def growth_of_generators() -> Iterator[Row]:
    """The second call of each pair makes about ten times as many arcs."""
    sides = [30, round(30 * math.sqrt(math.sqrt(10)))]
    pairs: dict[tuple[str, str], list[Call]] = {
        ("`core.perms` of 8 elements", "9 elements"): [
            (partial(core.perms, 1 - n), None) for n in (8, 9)
        ],
        ("`core.product` of two 30x30 boards", f"two of {sides[1]}x{sides[1]}"): [
            (_squared, partial(core.board, n, n)) for n in sides
        ],
        ("`core.lines`, text nodes, n = 10,000, m = 5n", "10n"): [
            (core.lines, partial(_users_records, n)) for n in (10**4, 10**5)
        ],
    }
    for names, calls in pairs.items():
        small, large = costs(calls)
        few, many = ((work(make()) if make else work()).m for work, make in calls)
        slower = large.seconds / small.seconds
        yield [
            *names,
            f"{few:,} ({figure(many / few)} times)",
            f"{duration(small.seconds)} ({figure(slower)} times)",
            f"{megabytes(small.peak)} ({figure(large.peak / small.peak)} times)",
        ]


ALL: list[Benchmark] = [
    board_against_igraph,
    named_board_against_igraph,
    board_against_networkx,
    plane_against_scipy,
    data_graphs_against_importing,
]
GROWTH: list[Benchmark] = [growth_of_generators]
