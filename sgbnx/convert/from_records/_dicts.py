"""NetworkX's dicts of dicts, filled without its methods in between."""

from typing import Any

import networkx as nx

from ...core.columns import rows_of
from .._hints import NetworkXGraph
from .._table import CLASSES, GraphTable
from . import _dicts_kernel as kernel

_STORED_AS_USUAL = (*CLASSES.values(), nx.PlanarEmbedding)


def empty_graph(table: GraphTable, create_using: Any) -> NetworkXGraph:
    """Return a new graph of this class or the table's own, or this graph cleared."""
    if create_using is None:
        create_using = CLASSES[table.directed, table.multigraph]
    elif not isinstance(create_using, type) or create_using not in _STORED_AS_USUAL:
        G: NetworkXGraph = nx.empty_graph(0, create_using)
        return G
    G = object.__new__(create_using)  # NetworkX's own asks the backends, which is slow
    create_using.__init__(G)
    return G


def fill_graph(table: GraphTable, create_using: Any = None) -> NetworkXGraph:
    """Return the table as a graph, by default of its own class.

    A simple one must get no parallel edges.
    """
    graph = empty_graph(table, create_using)
    G: Any = graph
    columns, sources, targets = table.columns, table.sources, table.targets
    nodes, multigraph = list(table.nodes), G.is_multigraph()
    if columns["graph"]:
        G.graph.update(table.graph)
    node_rows = rows_of(columns["node"], len(nodes))
    rows = rows_of(columns["edge"], len(sources))
    keys = table.keys.tolist() if multigraph and table.keys is not None else None
    if type(G) not in _STORED_AS_USUAL:
        G.add_nodes_from(zip(nodes, node_rows, strict=True))
        own = [] if keys is None else [keys]
        G.add_edges_from(zip(*table.ends(), *own, rows, strict=True))
        return graph
    kernel.fill_dicts(
        G, nodes, node_rows, sources, targets, table.directed, multigraph, keys, rows
    )
    return graph
