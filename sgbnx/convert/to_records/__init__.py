"""From a NetworkX graph to a table, and on to records and extras."""

from ._linking import LinkedTable
from ._listing import edge_batches, list_graph
from ._split import split
from ._storable import storable

__all__ = ["LinkedTable", "edge_batches", "list_graph", "split", "storable"]
