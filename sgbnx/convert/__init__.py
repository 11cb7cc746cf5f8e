"""Between GraphBase records and NetworkX graphs: the one place that knows both."""

from ..core.base import publish
from ._adjacency import fill_graph
from ._assemble import assemble, outline
from ._attributes import FIELDS, MATE, AttributeNames, Fields
from ._converters import AnyGraph, Nodes, from_networkx, table_of, to_networkx
from ._linking import LinkedTable
from ._listing import edge_batches, list_graph
from ._options import ConversionOptions
from ._origins import Origin
from ._patching import attach, attached
from ._search import search_component, search_components
from ._split import split
from ._storable import storable
from ._table import (
    CLASSES,
    GraphTable,
    NetworkX,
    check_networkx,
    has_arcs,
    refuse_directed,
)
from .columns import Attributes, columns_of, is_nan, name_at, same_value

__all__ = [
    "CLASSES",
    "FIELDS",
    "MATE",
    "AnyGraph",
    "AttributeNames",
    "Attributes",
    "ConversionOptions",
    "Fields",
    "GraphTable",
    "LinkedTable",
    "NetworkX",
    "Nodes",
    "Origin",
    "assemble",
    "attach",
    "attached",
    "check_networkx",
    "columns_of",
    "edge_batches",
    "fill_graph",
    "from_networkx",
    "has_arcs",
    "is_nan",
    "list_graph",
    "name_at",
    "outline",
    "refuse_directed",
    "same_value",
    "search_component",
    "search_components",
    "split",
    "storable",
    "table_of",
    "to_networkx",
]

publish(__name__, from_networkx, to_networkx)
