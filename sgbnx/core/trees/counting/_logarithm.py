"""The logarithm of the weighted count of trees."""

import math

import numpy as np

from ...base import STEPS, Array, Indexes, report_progress
from ...graph import NULL
from .._blocks import RootedArcs, group_by_vertex, rooted_arcs
from .._weights import Weights, split_exponents
from . import _star_mesh_kernel as kernel
from ._ordering import EliminationPlan, plan_elimination

_ERA_BITS = 256  # as in the kernel


def log_count_trees(
    n: int, sources: Indexes, targets: Indexes, weights: Weights, root: int | None
) -> float:
    """Return the logarithm of what `count_trees` finds. No weight is negative."""
    mantissas, exponents = split_exponents(weights)
    if (arcs := rooted_arcs(n, sources, targets, mantissas > 0, root)) is None:
        return -math.inf
    # Scaled by a typical weight, most numbers are of the era 0.
    scale = int(np.median(exponents[arcs.edges])) if len(arcs.edges) else 0
    plan, sides = plan_elimination(arcs), 1 + arcs.directed
    sums, eras = np.zeros((sides, n)), np.empty((sides, n), np.int64)
    run = kernel.StarMesh(
        _room_for_columns(plan, sides),
        _arcs_by_column(arcs, plan.place, mantissas, exponents - scale),
        (sums, *np.zeros((2, sides, n)), eras),
        np.full((5, n), NULL, np.int32),
    )
    while run.column < n - 1:
        report_progress("counting", run.column, n - 1, " nodes")
        if not run.advance(16 * STEPS):
            return -math.inf
    # The powers of two are added as integers, so that they can cancel without a loss.
    fractions, powers = np.frexp(sums[0, :-1])
    bits = (n - 1) * scale + int(powers.sum()) + _ERA_BITS * int(eras[0, :-1].sum())
    return math.fsum([bits, *np.log2(fractions).tolist()]) * math.log(2)


def _room_for_columns(plan: EliminationPlan, sides: int) -> tuple[Array, ...]:
    """Return room for the entries. The full columns at the end share their `rows`."""
    n, sparse = len(plan.place), len(plan.first) - 1
    keys = np.arange(sparse).repeat(np.diff(plan.first)) << 32
    keys |= plan.place[plan.members]
    keys.sort()
    rows = np.append(keys.astype(np.int32), np.arange(sparse + 1, n, dtype=np.int32))
    heights = np.arange(n - 1 - sparse, 0, -1)
    first = np.append(plan.first, len(keys) + heights.cumsum())
    shift = np.append(np.zeros(sparse, np.int64), len(rows) - first[sparse + 1 :])
    shape = sides, first[-1]
    return first, shift, rows, np.empty(shape), np.empty(shape, np.int64)


def _arcs_by_column(
    arcs: RootedArcs, place: Indexes, mantissas: Array, exponents: Array
) -> tuple[Array, ...]:
    """Return the arcs, each in the column of its earlier end."""
    tails, heads = place[arcs.tails], place[arcs.heads]
    needed = np.flatnonzero((heads < tails) | arcs.directed)
    first, order = group_by_vertex(arcs.n, np.minimum(tails, heads)[needed])
    tails, heads, edges = (each[needed[order]] for each in (tails, heads, arcs.edges))
    eras = (exponents[edges] + _ERA_BITS // 2) // _ERA_BITS
    values = np.ldexp(mantissas[edges], exponents[edges] - _ERA_BITS * eras)
    sides = (tails < heads).astype(np.int32)
    return first, sides, np.maximum(tails, heads), values, eras.astype(np.int64)
