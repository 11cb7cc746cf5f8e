"""The graphs that have no spanning trees to speak of, refused as NetworkX does."""

import networkx as nx

from ..convert import GraphTable, refuse_directed


def need_nodes(table: GraphTable) -> None:
    if not table.nodes:
        raise nx.NetworkXPointlessConcept("a graph without nodes has no spanning tree")


def undirected(table: GraphTable) -> GraphTable:
    refuse_directed(table.directed)
    need_nodes(table)
    return table
