"""NetworkX graphs."""

from collections.abc import Hashable, Mapping
from random import Random
from typing import Any

import networkx as nx
from hypothesis import note
from hypothesis import strategies as st

from ..convert import Simple
from ..specimens import (
    REKEYINGS,
    RELABELLINGS,
    Change,
    GraphRules,
    Recipe,
    Script,
    drop_weights,
    make_one_label_falsy,
    mix_labels,
    shuffle_edges,
    shuffle_nodes,
    use_twins,
)
from ._entries import DrawData, cached_integers
from ._labels import check_attributes, check_labels, check_strategy
from ._listing import GraphListing
from ._printing import draw_built

_SEEDS = st.binary(min_size=2, max_size=2)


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
    awkward: bool = False,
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
    awkward : bool
        Whether graphs may have what careless code does not expect: labels that are
        large, text, tuples, falsy, of mixed kinds, or equal but not the same object;
        nodes out of order; odd keys; edges that lack their weight. A failure keeps only
        those of these that it needs. Labels from `labels` keep their values.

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
    sgbnx.testing.check_algorithm : Tests a function without a property to write.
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
    rules = GraphRules.of(
        create_using,
        min_edges=min_edges,
        max_edges=max_edges,
        min_components=min_components,
        max_components=max_components,
        self_loops=self_loops,
        connected=connected,
        acyclic=acyclic,
        bipartite=bipartite,
        planar=planar,
        strongly_connected=strongly_connected,
    )
    sizes = rules.node_counts(min_nodes, max_nodes)
    check_labels(labels, sizes[0])
    of_nodes = _attribute_drawer("node_data", node_data)
    of_edges = _attribute_drawer("edge_data", edge_data, weights)
    listing = GraphListing(rules, sizes, labels, of_nodes, of_edges)
    features = _awkward_features(listing, weights is not None) if awkward else []
    # Drawn as the one element of a unique list. Otherwise Hypothesis spends many
    # examples on the same graph with one weight changed.
    alone = st.lists(
        _draw_recipe(listing, features), min_size=1, max_size=1, unique_by=id
    )
    return _draw_graph(alone)


def _attribute_drawer(
    name: str,
    dicts: st.SearchStrategy[Any] | None,
    weights: st.SearchStrategy[Any] | None = None,
) -> DrawData | None:
    """Return a function that draws the attributes of a node or an edge."""

    def draw_data(draw: st.DrawFn) -> dict[Any, Any]:
        data = check_attributes(name, {} if dicts is None else draw(dicts))
        return {**data} if weights is None else {**data, "weight": draw(weights)}

    check_strategy(name, dicts)
    check_strategy("weights", weights)
    return None if dicts is None and weights is None else draw_data


def _awkward_features(listing: GraphListing, has_weights: bool) -> list[list[Change]]:
    """Return the ways in which a graph may get each feature."""
    features: list[list[Change]] = [[use_twins], [shuffle_nodes], [shuffle_edges]]
    if listing.labels is None:
        features += [*RELABELLINGS, mix_labels], [make_one_label_falsy]
    if issubclass(listing.rules.create_using, nx.MultiGraph):
        features.append(REKEYINGS)
    return features + [[drop_weights]] * has_weights


@st.composite
def _draw_recipe(
    draw: st.DrawFn, listing: GraphListing, features: list[list[Change]]
) -> Recipe:
    """The features come first, so their choices stay in place as the graph shrinks."""
    choices = [(draw(cached_integers(0, len(ways))), draw(_SEEDS)) for ways in features]
    recipe = listing.draw_recipe(draw)
    for place, (way, seed) in enumerate(choices):
        if way:
            recipe = features[place][way - 1](recipe, Random(seed + bytes([place])))
    return recipe


@st.composite
def _draw_graph(draw: st.DrawFn, alone: st.SearchStrategy[list[Recipe]]) -> Any:
    (recipe,) = draw(alone)
    G, script = draw_built(draw, recipe), Script()
    note(
        f"{type(G).__name__} with the nodes {script.nodes(recipe)} "
        f"and the edges {script.edges(recipe)}"
    )
    return G
