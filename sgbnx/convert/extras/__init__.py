"""Extras: what a NetworkX graph has beyond its records, and their form in a file."""

from ._extras import CLASS_NAMES, SCOPES, Extras, Naming
from ._reading import read_extras
from ._values import Default, kept_apart
from ._writing import Refuse, as_read, extras_trailer, refusal

__all__ = [
    "CLASS_NAMES",
    "SCOPES",
    "Default",
    "Extras",
    "Naming",
    "Refuse",
    "as_read",
    "extras_trailer",
    "kept_apart",
    "read_extras",
    "refusal",
]
