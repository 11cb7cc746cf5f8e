"""Sums over all spanning trees, by eliminating one vertex after another."""

from ._kirchhoff import count_trees
from ._logarithm import log_count_trees

__all__ = ["count_trees", "log_count_trees"]
