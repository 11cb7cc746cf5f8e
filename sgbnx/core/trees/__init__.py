"""Spanning trees: listed, in batches, by weight, at random, and counted.

Each way has an algorithm of its own, so that it can check the others.
"""

from ._reduction import ReducedGraph, apply_constraints
from ._rows import batch_trees, label_trees
from ._weights import (
    MAX_LOG_WEIGHT,
    Weights,
    WideWeights,
    exponentiate,
    split_exponents,
)
from .counting import count_trees, edge_probabilities, log_count_trees
from .listing import (
    EVENT_NAMES,
    MAX_SHARES,
    BatchPlan,
    GrayEnumeration,
    arborescences,
    hang_trees,
    map_batches,
    trees_by_weight,
    weigh_rows,
)
from .sampling import random_trees
