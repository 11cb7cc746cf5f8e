"""The spanning trees of NetworkX graphs."""

from ..core.base import publish
from ._batches import batch_weights, map_spanning_trees, spanning_tree_batches
from ._checks import root_of
from ._counting import log_number_of_spanning_trees, number_of_spanning_trees
from ._listing import (
    Tree,
    enumeration_of,
    spanning_arborescences,
    spanning_tree_changes,
    spanning_trees,
    spanning_trees_by_weight,
)
from ._sampling import random_spanning_trees
from ._weights import weights_of

__all__ = [
    "Tree",
    "batch_weights",
    "enumeration_of",
    "log_number_of_spanning_trees",
    "map_spanning_trees",
    "number_of_spanning_trees",
    "random_spanning_trees",
    "root_of",
    "spanning_arborescences",
    "spanning_tree_batches",
    "spanning_tree_changes",
    "spanning_trees",
    "spanning_trees_by_weight",
    "weights_of",
]

publish(__name__, batch_weights, map_spanning_trees, spanning_tree_batches)
publish(__name__, log_number_of_spanning_trees, number_of_spanning_trees)
publish(__name__, spanning_tree_changes, spanning_trees, spanning_trees_by_weight)
publish(__name__, random_spanning_trees, spanning_arborescences)
