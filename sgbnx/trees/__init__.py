"""The spanning trees of NetworkX graphs."""

from ..core.base import set_module
from ._batches import map_spanning_trees, spanning_tree_batches
from ._constraints import Tree, reduce_graph
from ._counting import (
    log_number_of_spanning_trees,
    number_of_spanning_trees,
    spanning_edge_probabilities,
)
from ._listing import (
    enumeration_of,
    spanning_arborescences,
    spanning_tree_changes,
    spanning_trees,
    spanning_trees_by_weight,
)
from ._rows import RootedTrees, batch_parents, batch_weights
from ._sampling import draw_rows, random_spanning_tree_batches, random_spanning_trees
from ._weights import weights_of

__all__ = [
    "RootedTrees",
    "batch_parents",
    "batch_weights",
    "log_number_of_spanning_trees",
    "map_spanning_trees",
    "number_of_spanning_trees",
    "random_spanning_tree_batches",
    "random_spanning_trees",
    "spanning_arborescences",
    "spanning_edge_probabilities",
    "spanning_tree_batches",
    "spanning_tree_changes",
    "spanning_trees",
    "spanning_trees_by_weight",
]

set_module(__name__, *map(globals().get, __all__))
