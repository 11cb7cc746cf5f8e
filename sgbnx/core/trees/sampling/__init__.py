"""Spanning trees drawn at random."""

from ._walks import random_trees

__all__ = ["random_trees"]
