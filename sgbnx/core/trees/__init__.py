"""Spanning trees: listed, in batches, by weight, at random, and counted.

Each way has an algorithm of its own, so that it can check the others.
"""

from ._arborescences import arborescences
from ._batches import MAX_SHARES, BatchPlan, map_batches
from ._grayspan import EVENT_NAMES, GrayEnumeration
from ._kirchhoff import count_trees
from ._logarithm import log_count_trees
from ._ranking import trees_by_weight
from ._rows import labelled
from ._walks import random_trees
from ._weighing import weigh
from ._weights import Weights

__all__ = [
    "EVENT_NAMES",
    "MAX_SHARES",
    "BatchPlan",
    "GrayEnumeration",
    "Weights",
    "arborescences",
    "count_trees",
    "labelled",
    "log_count_trees",
    "map_batches",
    "random_trees",
    "trees_by_weight",
    "weigh",
]
