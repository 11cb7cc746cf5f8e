"""The logarithm of the weighted count of trees."""

import math

import numpy as np

from .._blocks import rooted_arcs
from .._reduction import ReducedGraph
from .._weights import WideWeights
from ._ordering import plan_elimination
from ._star_mesh import ERA_BITS, eliminate


def log_count_trees(graph: ReducedGraph, weights: WideWeights) -> float:
    """Return the logarithm of what `count_trees` finds."""
    arcs = rooted_arcs(graph, weights.mantissas > 0)
    if not arcs or not (done := eliminate(arcs, weights, plan_elimination(arcs))):
        return -math.inf
    # The powers of two are added as integers, so that they can cancel without a loss.
    pivots, eras = done.pivots
    fractions, powers = np.frexp(pivots)
    fixed, fixed_powers = weights.of(graph.included)
    bits = len(pivots) * done.scale + ERA_BITS * int(eras.sum())
    bits += int(powers.sum()) + sum(fixed_powers.tolist())
    logs = np.log2(np.concatenate([fractions, fixed])).tolist()
    return math.fsum([bits, *logs]) * math.log(2)
