"""The Stanford GraphBase on NumPy arrays. Nothing here imports NetworkX."""

from ._views import Arc, Vertex
from .errors import FormatError, SGBError, SGBWarning
from .flip import Flip
from .gbfile import Anomaly, restore_graph, save_graph
from .graph import Graph
from .rand import random_bigraph, random_graph, random_lengths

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
