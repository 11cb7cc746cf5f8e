"""NetworkX's dicts of dicts, filled without its methods in between."""

from typing import Any

import networkx as nx

from .._adjacency import Adjacency
from .._table import CLASSES, GraphTable, NetworkXGraph
from . import _dicts_kernel as kernel

_STORED_AS_USUAL = (*CLASSES.values(), nx.PlanarEmbedding)


def empty_graph(create_using: Any) -> NetworkXGraph:
    """Return a new graph of this class, or this graph cleared."""
    if not isinstance(create_using, type) or create_using not in _STORED_AS_USUAL:
        G: NetworkXGraph = nx.empty_graph(0, create_using)
        return G
    G = object.__new__(create_using)  # NetworkX's own asks the backends, which is slow
    create_using.__init__(G)
    return G


def fill_graph(table: GraphTable, G: Any = None) -> NetworkXGraph:
    """Fill the empty graph `G`, by default one of the table's own class.

    A simple one must get no parallel edges.
    """
    graph: NetworkXGraph = (
        empty_graph(CLASSES[table.directed, table.multigraph]) if G is None else G
    )
    G, multigraph = graph, graph.is_multigraph()
    G.graph.update(table.graph)
    keys = table.keys.tolist() if multigraph and table.keys is not None else None
    nodes, rows = list(table.nodes), table.rows("edge")
    if type(G) not in _STORED_AS_USUAL:
        G.add_nodes_from(zip(nodes, table.rows("node"), strict=True))
        own = [] if keys is None else [keys]
        G.add_edges_from(zip(*table.ends(), *own, rows, strict=True))
        return graph
    n, sources, targets = table.links
    sides = [(G._adj, Adjacency(n, sources, targets, table.directed, both_ways=True))]
    if table.directed:
        sides.append((G._pred, Adjacency(n, targets, sources, True)))
    kernel.fill(G, nodes, table.rows("node"), sides, multigraph, keys, rows)
    return graph
