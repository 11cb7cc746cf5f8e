"""Allburn's Graph Array Decomposition: the components of a stream of edges."""

from ..base import old_names
from ._decomposition import Method, StreamDecomposition

__all__ = ["Method", "StreamDecomposition"]


# Renamed since a release: Decomposition.
__getattr__ = old_names(__name__)
