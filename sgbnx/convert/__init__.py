"""Between GraphBase records and NetworkX graphs: the one place that knows both."""

from ..core.base import publish
from ._adjacency import search_component, search_components
from ._assemble import assemble, outline
from ._attributes import FIELDS, MATE, AttributeNames
from ._converters import AnyGraph, Nodes, from_networkx, table_of, to_networkx
from ._linking import LinkedTable
from ._options import ConversionOptions
from ._patching import attach, attached
from ._split import split
from ._table import (
    CLASSES,
    Attributes,
    GraphTable,
    NetworkX,
    check_networkx,
    positions,
    refuse_directed,
)

__all__ = [
    "CLASSES",
    "FIELDS",
    "MATE",
    "AnyGraph",
    "AttributeNames",
    "Attributes",
    "ConversionOptions",
    "GraphTable",
    "LinkedTable",
    "NetworkX",
    "Nodes",
    "assemble",
    "attach",
    "attached",
    "check_networkx",
    "from_networkx",
    "outline",
    "positions",
    "refuse_directed",
    "search_component",
    "search_components",
    "split",
    "table_of",
    "to_networkx",
]

publish(__name__, from_networkx, to_networkx)
