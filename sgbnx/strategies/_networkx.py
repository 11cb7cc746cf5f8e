"""NetworkX graphs."""

import math
from collections.abc import Hashable
from typing import Any

import networkx as nx
from hypothesis import note
from hypothesis import strategies as st

from ..convert import NetworkXGraph
from ..core.base import integer, show
from ..core.errors import SGBError, WrongTypeError
from ._edges import EdgeRules, draw_edges

_MOST_LABELS = 8192  # the longest list that Hypothesis agrees to draw


def graphs(
    create_using: "type[NetworkXGraph]" = nx.Graph,
    *,
    min_nodes: int = 1,
    max_nodes: int | None = None,
    min_edges: int = 0,
    max_edges: int | None = None,
    self_loops: bool = False,
    connected: bool = False,
    acyclic: bool = False,
    weights: st.SearchStrategy[Any] | None = None,
    labels: st.SearchStrategy[Hashable] | None = None,
) -> "st.SearchStrategy[NetworkXGraph]":
    """Return a strategy for NetworkX graphs, which shrink to few nodes and edges.

    Parameters
    ----------
    create_using : NetworkX class
        A multigraph may get parallel edges.
    min_nodes, max_nodes : int
        By default, up to 9 more than the fewest that the other arguments allow.
    min_edges, max_edges : int
        The bounds of the number of edges.
    self_loops : bool
        Whether loops may occur.
    connected : bool
        Whether every graph must be connected; weakly so if it is directed.
    acyclic : bool
        Whether every graph must be a forest or, if directed, have no directed cycle.
        With `connected`, undirected graphs are trees.
    weights : strategy, optional
        For the ``weight`` attribute of every edge.
    labels : strategy, optional
        For the nodes, which are otherwise 0 to n - 1. It must have `max_nodes`
        different values, and None is not a node. Each label is drawn by itself, which
        suits a few hundred nodes at most.

    Raises
    ------
    SGBError
        If no graph fits the arguments.

    Examples
    --------
    >>> from hypothesis import find
    >>> from sgbnx.strategies import graphs
    >>> find(graphs(connected=True), lambda G: not nx.is_tree(G)).edges
    EdgeView([(0, 1), (0, 2), (1, 2)])
    """
    if not (isinstance(create_using, type) and issubclass(create_using, nx.Graph)):
        message = f"create_using={show(create_using)} must be a NetworkX class"
        raise WrongTypeError(message)
    for name, strategy in ("weights", weights), ("labels", labels):
        if not isinstance(strategy, st.SearchStrategy | None):
            raise WrongTypeError(f"{name}={show(strategy)} must be a strategy or None")
    least = integer("min_edges", min_edges, 0)
    most = math.inf if max_edges is None else integer("max_edges", max_edges, least)
    if acyclic and self_loops:
        raise SGBError("acyclic=True rules out self_loops=True: a loop is a cycle")
    flags = bool(self_loops), bool(connected), bool(acyclic)
    rules = EdgeRules(create_using, least, most, *flags)
    sizes = rules.sizes(min_nodes, max_nodes)
    if labels is not None and sizes.start > _MOST_LABELS:
        raise SGBError(
            f"labels= cannot name {sizes.start} nodes, since Hypothesis draws "
            f"{_MOST_LABELS} values at most; use nx.relabel_nodes on the graph"
        )
    return _graphs(rules, st.integers(sizes[0], sizes[-1]), weights, labels)


@st.composite
def _graphs(
    draw: st.DrawFn,
    rules: EdgeRules,
    sizes: st.SearchStrategy[int],
    weights: st.SearchStrategy[Any] | None,
    labels: st.SearchStrategy[Hashable] | None,
) -> NetworkXGraph:
    n, drawn = draw(sizes), st.none() if weights is None else weights
    numbered = draw_edges(draw, rules, n, drawn) if n else []
    nodes: list[Any] = list(range(n))
    if labels is not None:
        nodes = draw(st.lists(labels, min_size=n, max_size=n, unique=True))
    edges: list[Any] = [(nodes[u], nodes[v]) for u, v, _ in numbered]
    if weights is not None:
        edges = [(nodes[u], nodes[v], {"weight": w}) for u, v, w in numbered]
    G: NetworkXGraph = rules.create_using()
    G.add_nodes_from(nodes)
    G.add_edges_from(edges)
    note(f"{type(G).__name__} with the nodes {nodes} and the edges {edges}")
    return G
