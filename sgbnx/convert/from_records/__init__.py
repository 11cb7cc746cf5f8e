"""From records and extras to a table, and on to a NetworkX graph."""

from ._building import assemble, outline, tabulate
from ._decode import Decoder, crosses, natural_naming, node_labels
from ._dicts import fill_graph
from ._patching import attach, attached

__all__ = [
    "Decoder",
    "assemble",
    "attach",
    "attached",
    "crosses",
    "fill_graph",
    "natural_naming",
    "node_labels",
    "outline",
    "tabulate",
]
