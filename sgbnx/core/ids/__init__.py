"""Chunks of vertex ids, in the forms in which they pass from a source to an index."""

from ._chunks import (
    IDS_AT_ONCE,
    Ids,
    as_list,
    compact,
    in_turn,
    interleaved,
    on_sides,
    packed,
    spelled,
    take,
)
from ._listing import EdgeListing, joined, listing_of
from ._missing import Cells, Missing, cells_of, check_missing, missing_id, with_loops
from ._spelled import SpelledIds
from ._spelling_kernel import make_labels, spelling_of

__all__ = [
    "IDS_AT_ONCE",
    "Cells",
    "EdgeListing",
    "Ids",
    "Missing",
    "SpelledIds",
    "as_list",
    "cells_of",
    "check_missing",
    "compact",
    "in_turn",
    "interleaved",
    "joined",
    "listing_of",
    "make_labels",
    "missing_id",
    "on_sides",
    "packed",
    "spelled",
    "spelling_of",
    "take",
    "with_loops",
]
