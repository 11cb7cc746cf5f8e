"""From a NetworkX graph to a table, and on to records and extras."""

from ._linking import LinkedTable
from ._listing import list_graph, nodes_and_ends
from ._split import split
from ._storable import storable

__all__ = ["LinkedTable", "list_graph", "nodes_and_ends", "split", "storable"]
