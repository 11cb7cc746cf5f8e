"""From records and extras to a table, and on to a NetworkX graph."""

from ._building import build_networkx, decode_nodes_and_edges, decode_table
from ._decode import crosses, decode, natural_naming, node_labels
from ._dicts import fill_graph
from ._patching import attach, attached

__all__ = [
    "attach",
    "attached",
    "build_networkx",
    "crosses",
    "decode",
    "decode_nodes_and_edges",
    "decode_table",
    "fill_graph",
    "natural_naming",
    "node_labels",
]
