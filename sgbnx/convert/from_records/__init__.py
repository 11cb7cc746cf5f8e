"""From records and extras to a table, and on to a NetworkX graph."""

from ._building import decode_nodes_and_edges, decode_table
from ._decode import crosses, decode, natural_naming, node_labels
from ._dicts import fill_graph
from ._patching import attach, attached
from ._view import source_of, view_graph

__all__ = [
    "attach",
    "attached",
    "crosses",
    "decode",
    "decode_nodes_and_edges",
    "decode_table",
    "fill_graph",
    "natural_naming",
    "node_labels",
    "source_of",
    "view_graph",
]
