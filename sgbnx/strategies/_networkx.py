"""NetworkX graphs."""

import math
from collections.abc import Hashable, Mapping
from operator import itemgetter
from typing import Any

import networkx as nx
from hypothesis import strategies as st

from ..convert import NetworkXGraph, Simple
from ..core.base import check_int, show
from ..core.errors import SGBError, WrongTypeError
from ..specimens import GraphRules
from ._entries import DrawData
from ._labels import check_labels, check_strategy
from ._listing import GraphListing


def graphs(
    create_using: type[Simple] = nx.Graph,  # type: ignore[assignment]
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
    node_data: st.SearchStrategy[Mapping[Any, Any]] | None = None,
    edge_data: st.SearchStrategy[Mapping[Any, Any]] | None = None,
    bipartite: bool = False,
    planar: bool = False,
    strongly_connected: bool = False,
    min_components: int | None = None,
    max_components: int | None = None,
) -> st.SearchStrategy[Simple]:
    """Return a strategy for NetworkX graphs, which shrink to few nodes and edges.

    The graphs have the structure in which mistakes show: long cycles, near-trees, dense
    parts with a bridge between them, several components, ties among weights.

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
        For the ``weight`` attribute of every edge. It replaces one from `edge_data`.
    labels : strategy, optional
        For the nodes, which are otherwise 0 to n - 1. It must have `max_nodes`
        different values, and None is not a node. Each label is drawn by itself, which
        suits a few hundred nodes at most.
    node_data, edge_data : strategy of dicts, optional
        For the attributes of every node, and of every edge.
    bipartite, planar : bool
        Whether every graph must be so, whatever the directions of its edges.
    strongly_connected : bool
        Whether every node must reach every other. It needs a directed class.
    min_components, max_components : int, optional
        The bounds of the number of components; weak ones if the graph is directed.

    Returns
    -------
    strategy
        Of graphs of the class `create_using`.

    Raises
    ------
    SGBError
        If no graph fits the arguments.

    See Also
    --------
    isomorphic_copies : A given graph with other labels, in another order.
    random_graph_args : For graphs with thousands of edges.

    Notes
    -----
    Every graph that fits can come up, but beyond 50 nodes only sparse ones do. No
    example is rejected. A failure shrinks until no node or edge can go, if it has at
    most 200 of each.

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
    if strongly_connected and not issubclass(create_using, nx.DiGraph):
        raise SGBError(
            f"strongly_connected=True needs a directed class, not "
            f"{create_using.__name__}; use nx.DiGraph, or connected=True"
        )
    if self_loops and (acyclic or bipartite):
        raise SGBError(
            f"{'acyclic' if acyclic else 'bipartite'}=True rules out self_loops=True: "
            "a loop is a cycle of length 1"
        )
    fewest = 0 if min_components is None else min_components
    components = _check_size_bounds("components", fewest, max_components)
    if connected or strongly_connected:
        if not components[0] <= 1 <= components[1]:
            raise SGBError(
                f"{'connected' if connected else 'strongly_connected'}=True asks for "
                f"one component, but {min_components=} and {max_components=}"
            )
        components = 1, 1
    rules = GraphRules(
        create_using,
        *_check_size_bounds("edges", min_edges, max_edges),
        *components,
        *map(bool, (self_loops, acyclic, bipartite, planar, strongly_connected)),
    )
    sizes = rules.node_counts(min_nodes, max_nodes)
    check_labels(labels, sizes[0])
    of_nodes = _attribute_drawer("node_data", node_data)
    of_edges = _attribute_drawer("edge_data", edge_data, weights)
    return _unmutated_graphs(GraphListing(rules, sizes, labels, of_nodes, of_edges))


def _check_size_bounds(things: str, least: int, most: int | None) -> tuple[int, float]:
    least = check_int(f"min_{things}", least, 0)
    return least, math.inf if most is None else check_int(f"max_{things}", most, least)


def _attribute_drawer(
    name: str,
    dicts: st.SearchStrategy[Any] | None,
    weights: st.SearchStrategy[Any] | None = None,
) -> DrawData | None:
    """Return a function that draws the attributes of a node or an edge."""

    def draw_data(draw: st.DrawFn) -> dict[Any, Any]:
        if not isinstance(data := {} if dicts is None else draw(dicts), Mapping):
            raise WrongTypeError(
                f"{name} gave {show(data)}, but must give dicts of attributes, as "
                "st.fixed_dictionaries does"
            )
        return {**data} if weights is None else {**data, "weight": draw(weights)}

    check_strategy(name, dicts)
    check_strategy("weights", weights)
    return None if dicts is None and weights is None else draw_data


def _unmutated_graphs(listing: GraphListing) -> st.SearchStrategy[Any]:
    """Draw the graph as the one element of a unique list.

    Otherwise Hypothesis spends many examples on the same graph with one weight changed.
    """
    alone = st.lists(_draw_graph(listing), min_size=1, max_size=1, unique_by=id)
    return alone.map(itemgetter(0))


@st.composite
def _draw_graph(draw: st.DrawFn, listing: GraphListing) -> NetworkXGraph:
    return listing.draw_graph(draw)
