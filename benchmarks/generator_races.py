"""Knuth's families of graphs, against peers."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import igraph
import networkx as nx
import numpy as np
from scipy.spatial import Delaunay

import sgbnx
from sgbnx import core
from sgbnx.core.graph import records_of
from timing import Benchmark, Contender, Row, race, speed_row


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
    work = "`core.board(1000, 1000)`, with names"
    yield speed_row(work, "igraph `Lattice`", ours, theirs)


def board_against_networkx() -> Iterator[Row]:
    def form(G: Any) -> tuple[type, list[int]]:
        return type(G), [degree for _, degree in G.degree]

    ours = Contender(partial(sgbnx.board, 300, 300, create_using=nx.Graph), form)
    race(ours, theirs := Contender(partial(nx.grid_2d_graph, 300, 300), form))
    work = "`sgbnx.board(300, 300)`, as an `nx.Graph`"
    yield speed_row(work, "`nx.grid_2d_graph`", ours, theirs)


def plane_against_scipy() -> Iterator[Row]:
    """Where points coincide or share a circle, the two may choose other edges."""
    n = 100_000
    points = np.array([(v.x, v.y) for v in core.plane(n, seed=0).vertices], float)
    ours = Contender(partial(core.plane, n), lambda g: round(g.m / 2 / n, 2))
    theirs = Contender(
        lambda: Delaunay(points).vertex_neighbor_vertices[1],
        lambda neighbours: round(len(neighbours) / 2 / n, 2),
    )
    race(ours, theirs)
    yield speed_row("`core.plane(100_000)`", "SciPy's `Delaunay`", ours, theirs)


ALL: list[Benchmark] = [
    named_board_against_igraph,
    board_against_networkx,
    plane_against_scipy,
]
