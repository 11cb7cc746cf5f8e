"""GB_FLIP and GB_RAND: random numbers, graphs and lengths."""

from ..base import publish
from ._connected import random_connected_graph
from ._distributions import Distribution, distribution
from ._flip import Flip, heaviest_first, survivors, thinned_numbers, uniform_rows
from ._graphs import (
    assign_lengths,
    possible_edges,
    random_bigraph,
    random_graph,
    random_lengths,
)
from ._seeds import PERIOD, Seed, seed_of

__all__ = [
    "PERIOD",
    "Distribution",
    "Flip",
    "Seed",
    "assign_lengths",
    "distribution",
    "heaviest_first",
    "possible_edges",
    "random_bigraph",
    "random_connected_graph",
    "random_graph",
    "random_lengths",
    "seed_of",
    "survivors",
    "thinned_numbers",
    "uniform_rows",
]

publish(__name__, distribution)
