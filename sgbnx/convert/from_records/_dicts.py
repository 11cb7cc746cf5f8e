"""NetworkX's dicts of dicts, filled without its methods in between."""

from typing import Any

import networkx as nx

from .._hints import NetworkXGraph
from .._table import CLASSES, GraphTable
from . import _dicts_kernel as kernel

_STORED_AS_USUAL = (*CLASSES.values(), nx.PlanarEmbedding)


def empty_graph(table: GraphTable, create_using: Any) -> NetworkXGraph:
    """Return a new graph of this class or the table's own, or this graph cleared."""
    if create_using is None:
        create_using = CLASSES[table.directed, table.multigraph]
    if not isinstance(create_using, type) or create_using not in _STORED_AS_USUAL:
        G: NetworkXGraph = nx.empty_graph(0, create_using)
        return G
    G = object.__new__(create_using)  # NetworkX's own asks the backends, which is slow
    type(G).__init__(G)
    return G


def fill_graph(
    table: GraphTable, create_using: Any = None, shuffled: bool = False
) -> NetworkXGraph:
    """Return the table as a graph, by default of its own class.

    A simple one must get no parallel edges. If the edges are `shuffled`, their dicts
    are made by target, the order in which Python frees them, which spares the cache.
    """
    graph = empty_graph(table, create_using)
    G: Any = graph
    if table.columns["graph"]:
        G.graph.update(table.graph)
    if type(G) in _STORED_AS_USUAL:
        kernel.fill_dicts(G, table, shuffled)
        return graph
    G.add_nodes_from(zip(table.nodes, table.rows("node"), strict=True))
    own = [table.keys.tolist()] if G.is_multigraph() and table.keys is not None else []
    G.add_edges_from(zip(*table.ends(), *own, table.rows("edge"), strict=True))
    return graph
