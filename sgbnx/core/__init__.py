"""The Stanford GraphBase on NumPy arrays. Nothing here imports NetworkX."""

from .base import publish, revive_old_modules
from .errors import FormatError, SGBError, SGBWarning
from .gbfile import Anomaly, restore_graph, save_graph
from .graph import Arc, Graph, Vertex
from .rand import Flip, random_bigraph, random_graph, random_lengths

__all__ = [
    "Anomaly",
    "Arc",
    "Flip",
    "FormatError",
    "Graph",
    "SGBError",
    "SGBWarning",
    "Vertex",
    "random_bigraph",
    "random_graph",
    "random_lengths",
    "restore_graph",
    "save_graph",
]

publish(__name__, Anomaly, Arc, Flip, Graph, Vertex)
publish(__name__, random_bigraph, random_graph, random_lengths)
publish(__name__, restore_graph, save_graph)
revive_old_modules()
