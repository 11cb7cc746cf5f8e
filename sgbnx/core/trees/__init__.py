"""Spanning trees: one swap at a time, in batches, and counted.

The three share no code, so that each can check the others.
"""

from ._batches import MAX_SHARES, BatchPlan, map_batches
from ._grayspan import EVENT_NAMES, GrayEnumeration
from ._kirchhoff import count_trees

__all__ = [
    "EVENT_NAMES",
    "MAX_SHARES",
    "BatchPlan",
    "GrayEnumeration",
    "count_trees",
    "map_batches",
]
