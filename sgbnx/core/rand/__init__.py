"""GB_FLIP and GB_RAND: random numbers, graphs and lengths."""

from ..base import publish
from ._distributions import Distribution, distribution
from ._flip import Flip, thinned_numbers
from ._graphs import (
    assign_lengths,
    possible_edges,
    random_bigraph,
    random_graph,
    random_lengths,
)
from ._seeds import Seed, seed_of

__all__ = [
    "Distribution",
    "Flip",
    "Seed",
    "assign_lengths",
    "distribution",
    "possible_edges",
    "random_bigraph",
    "random_graph",
    "random_lengths",
    "seed_of",
    "thinned_numbers",
]

publish(__name__, distribution)
