"""The spanning trees of NetworkX graphs."""

from ..core.base import publish
from ._batches import map_spanning_trees, spanning_tree_batches
from ._counting import number_of_spanning_trees
from ._listing import enumeration_of, spanning_tree_changes, spanning_trees

__all__ = [
    "enumeration_of",
    "map_spanning_trees",
    "number_of_spanning_trees",
    "spanning_tree_batches",
    "spanning_tree_changes",
    "spanning_trees",
]

publish(__name__, map_spanning_trees, number_of_spanning_trees)
publish(__name__, spanning_tree_batches, spanning_tree_changes, spanning_trees)
