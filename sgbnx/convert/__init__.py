"""Between GraphBase records and NetworkX graphs: the one place that knows both."""

from ._adjacency import search_component, search_components
from ._assemble import assemble, outline
from ._attributes import FIELDS, MATE, Names
from ._converters import AnyGraph, Nodes, from_networkx, table_of, to_networkx
from ._linking import Skeleton
from ._options import Wishes
from ._patching import attach, attached
from ._split import split
from ._table import (
    CLASSES,
    Attributes,
    NetworkX,
    Table,
    check_networkx,
    positions,
    refuse_directed,
)

__all__ = [
    "CLASSES",
    "FIELDS",
    "MATE",
    "AnyGraph",
    "Attributes",
    "Names",
    "NetworkX",
    "Nodes",
    "Skeleton",
    "Table",
    "Wishes",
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
