"""Spanning trees: listed, in batches, by weight, at random, and counted.

Each way has an algorithm of its own, so that it can check the others.
"""

from ._rows import label_trees
from ._weights import Weights
from .counting import count_trees, log_count_trees
from .listing import (
    EVENT_NAMES,
    MAX_SHARES,
    BatchPlan,
    GrayEnumeration,
    arborescences,
    map_batches,
    trees_by_weight,
    weigh_rows,
)
from .sampling import random_trees

__all__ = [
    "EVENT_NAMES",
    "MAX_SHARES",
    "BatchPlan",
    "GrayEnumeration",
    "Weights",
    "arborescences",
    "count_trees",
    "label_trees",
    "log_count_trees",
    "map_batches",
    "random_trees",
    "trees_by_weight",
    "weigh_rows",
]
