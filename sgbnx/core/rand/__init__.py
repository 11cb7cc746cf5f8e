"""GB_FLIP and GB_RAND: random numbers, graphs and lengths."""

from ..base import set_module
from ._connected import random_connected_graph
from ._distributions import Distribution, distribution
from ._flip import Flip, draw_survivors, heaviest_first, uniform_rows
from ._graphs import assign_lengths, random_bigraph, random_graph, random_lengths
from ._request import GraphRequest, possible_edges
from ._seeds import PERIOD, Seed, check_seed

__all__ = [
    "Flip",
    "distribution",
    "random_bigraph",
    "random_connected_graph",
    "random_graph",
    "random_lengths",
]

set_module(__name__, distribution)
