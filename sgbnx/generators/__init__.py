"""Knuth's generators, for NetworkX graphs."""

from ..core.base import publish
from ..core.rand import distribution
from ._america import econ, games, miles, plane_miles
from ._calls import parse_call
from ._combinatorial import binary, parts, perms, raman, subsets
from ._generate import generate, generate_parsed
from ._geometric import board, plane, simplex
from ._lisa import bi_lisa, plane_lisa
from ._random import (
    random_bigraph,
    random_connected_graph,
    random_graph,
    random_lengths,
)
from ._texts import bi_book, book, roget, words

__all__ = [
    "bi_book",
    "bi_lisa",
    "binary",
    "board",
    "book",
    "distribution",
    "econ",
    "games",
    "generate",
    "generate_parsed",
    "miles",
    "parse_call",
    "parts",
    "perms",
    "plane",
    "plane_lisa",
    "plane_miles",
    "raman",
    "random_bigraph",
    "random_connected_graph",
    "random_graph",
    "random_lengths",
    "roget",
    "simplex",
    "subsets",
    "words",
]

publish(__name__, *(globals()[name] for name in __all__ if name != "distribution"))
