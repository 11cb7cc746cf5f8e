"""Knuth's generators, for NetworkX graphs."""

from ..core.base import publish
from ..core.rand import distribution
from ._random import random_bigraph, random_graph, random_lengths

__all__ = ["distribution", "random_bigraph", "random_graph", "random_lengths"]

publish(__name__, random_bigraph, random_graph, random_lengths)
