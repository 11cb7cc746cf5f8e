"""From records and extras to a table, and on to a NetworkX graph."""

from ._building import decode_nodes_and_edges, decode_table, without_parallels
from ._decode import all_edges_cross, decode
from ._dicts import fill_graph
from ._view import view_graph, view_source
