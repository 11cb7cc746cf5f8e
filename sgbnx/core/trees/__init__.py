"""Spanning trees: one swap at a time, in batches, and counted.

The three share no code, so that each can check the others.
"""

from ._batches import MAX_SHARES, Plan, map_batches
from ._grayspan import EVENT_NAMES, Enumeration
from ._kirchhoff import count_trees

__all__ = [
    "EVENT_NAMES",
    "MAX_SHARES",
    "Enumeration",
    "Plan",
    "count_trees",
    "map_batches",
]
