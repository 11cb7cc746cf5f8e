"""The number of spanning trees, its logarithm and the edges' shares, against peers."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import flint
import networkx as nx
import numpy as np
from scipy.sparse.linalg import splu

import sgbnx
from small_races import repeated
from timing import Benchmark, Contender, Row, lone_row, race, require, speed_row
from workloads import as_users_have_it, grid


def count_against_flint() -> Iterator[Row]:
    def by_flint(G: Any) -> Any:
        return flint.fmpz_mat(nx.laplacian_matrix(G).toarray()[1:, 1:].tolist()).det()

    cases = [
        ("30x30 grid", grid(30, 30), 100),
        ("n = 500, m = 5,000", nx.gnm_random_graph(500, 5000, seed=1), 2),
        ("n = 1,500, m = 15,000", nx.gnm_random_graph(1500, 15_000, seed=1), 2),
        ("K300", nx.complete_graph(300), 1),
    ]
    for name, G, target in cases:
        ours = Contender(partial(sgbnx.number_of_spanning_trees, G), int)
        race(ours, theirs := Contender(partial(by_flint, G), int))
        yield speed_row(f"exact count, {name}", "python-flint", ours, theirs, target)


def count_with_float_weights() -> Iterator[Row]:
    G = as_users_have_it(nx.gnm_random_graph(700, 7000, seed=1), 0.01, 0.2)
    ours, theirs = (
        Contender(partial(count, G, weight="weight"), "{:.6e}".format)
        for count in (sgbnx.number_of_spanning_trees, nx.number_of_spanning_trees)
    )
    race(ours, theirs)
    work = "exact count, float weights, n = 700, m = 7,000"
    yield speed_row(work, "NetworkX's rounded count", ours, theirs)


def count_of_a_large_grid() -> Iterator[Row]:
    """No peer can do this. The Laplacian's eigenvalues give the count's logarithm."""
    ours = Contender(partial(sgbnx.number_of_spanning_trees, grid(100, 100)), int)
    row = lone_row("exact count, 100x100 grid", ours)
    of_a_path = 2 - 2 * np.cos(np.arange(100) * np.pi / 100)
    eigenvalues = np.add.outer(of_a_path, of_a_path).ravel()[1:]
    expected = math.fsum(np.log(eigenvalues)) - math.log(100 * 100)
    require(math.isclose(math.log(ours.answer), expected, abs_tol=1e-6), True)
    yield row


def logarithm_against_scipy() -> Iterator[Row]:
    def by_splu(G: Any) -> float:
        minor = nx.laplacian_matrix(G).astype(float).tocsc()[1:, 1:]
        symmetric = {"SymmetricMode": True}
        factors = splu(minor, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=symmetric)
        return float(np.log(factors.U.diagonal()).sum())

    mixed = nx.gnm_random_graph(3000, 30_000, seed=1)
    for name, G, target in (
        ("300x300 grid", grid(300, 300), 1),
        ("300x300 grid, float weights", as_users_have_it(grid(300, 300)), 1),
        ("n = 3,000, m = 30,000, float weights", as_users_have_it(mixed), None),
    ):
        weight = "weight" if "weights" in name else None
        ours, theirs = (
            Contender(partial(way, G), "{:.8e}".format)
            for way in (
                partial(sgbnx.log_number_of_spanning_trees, weight=weight),
                by_splu,
            )
        )
        race(ours, theirs)
        yield speed_row(f"logarithm, {name}", "SciPy's `splu`", ours, theirs, target)


def probabilities_against_an_inverse() -> Iterator[Row]:
    def by_inverse(G: Any) -> dict[Any, float]:
        weights = nx.to_numpy_array(G)
        inverse = np.zeros_like(weights)
        inverse[1:, 1:] = np.linalg.inv((np.diag(weights.sum(1)) - weights)[1:, 1:])
        own = inverse.diagonal()
        chances = (weights * (own[:, np.newaxis] + own - 2 * inverse)).tolist()
        place = {node: i for i, node in enumerate(G)}
        return {(u, v): chances[place[u]][place[v]] for u, v in G.edges}

    def rounded(chances: dict[Any, float]) -> dict[Any, float]:
        return {edge: round(chance, 6) for edge, chance in chances.items()}

    by_us = partial(sgbnx.spanning_edge_probabilities, weight="weight")
    for n, target in (10, None), (25, 0.7), (300, None):
        G = as_users_have_it(nx.complete_graph(n))
        ours, theirs = (
            repeated(partial(way, G), rounded, G.size()) for way in (by_us, by_inverse)
        )
        race(ours, theirs)
        work = f"edge probabilities, K{n}, float weights"
        yield speed_row(work, "`np.linalg.inv`", ours, theirs, target)


def probabilities_against_the_logarithm() -> Iterator[Row]:
    """The two give different results, so each is checked by itself."""
    G = as_users_have_it(grid(200, 200))
    ours = Contender(
        partial(sgbnx.spanning_edge_probabilities, G, weight="weight"),
        lambda chances: math.isclose(math.fsum(chances.values()), len(G) - 1),
    )
    count = partial(sgbnx.log_number_of_spanning_trees, G, weight="weight")
    race(ours, theirs := Contender(count, math.isfinite))
    require(ours.answer, True)
    work = "edge probabilities, 200x200 grid, float weights"
    yield speed_row(work, "our logarithm", ours, theirs, 1 / 4)


ALL: list[Benchmark] = [
    count_against_flint,
    count_with_float_weights,
    count_of_a_large_grid,
    logarithm_against_scipy,
    probabilities_against_an_inverse,
    probabilities_against_the_logarithm,
]
