"""Allburn's Graph Array Decomposition: the components of a stream of edges."""

from ..base import old_names, publish
from ._decomposition import HasEnds, Method, StreamDecomposition

__all__ = ["HasEnds", "Method", "StreamDecomposition"]

publish(__name__, StreamDecomposition)

# Renamed since a release: Decomposition.
__getattr__ = old_names(__name__)
