"""Edge files, text or binary, read in chunks; and which format a file has."""

from ._binary import read_range
from ._options import EdgeFileOptions
from ._reading import binary_ranges, read_edges, read_edges_with_data
from ._recognition import TITLES, format_by_content, format_by_suffix
from ._rows import Ids

__all__ = [
    "TITLES",
    "EdgeFileOptions",
    "Ids",
    "binary_ranges",
    "format_by_content",
    "format_by_suffix",
    "read_edges",
    "read_edges_with_data",
    "read_range",
]
