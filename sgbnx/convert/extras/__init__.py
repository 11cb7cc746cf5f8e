"""Extras: what a NetworkX graph has beyond its records, and their form in a file."""

from ._extras import CLASS_NAMES, SCOPES, Extras, Naming
from ._lines import read_extras, trailer
from ._values import plain

__all__ = [
    "CLASS_NAMES",
    "SCOPES",
    "Extras",
    "Naming",
    "plain",
    "read_extras",
    "trailer",
]
