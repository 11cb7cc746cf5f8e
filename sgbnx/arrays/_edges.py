"""A graph's edges as arrays, and a graph from such arrays."""

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ..convert import AnyGraph, graph_of_edges, table_in_edge_order
from ..core.base import Array, check_choice
from ..core.errors import SGBError
from ..core.graph import Graph
from ._checks import as_vector, check_nodes, check_places, check_weights


class EdgeArrays(NamedTuple):
    """Edge i goes from ``nodes[sources[i]]`` to ``nodes[targets[i]]``."""

    sources: Array
    targets: Array
    weights: Array
    nodes: list[Any]


def to_edge_arrays(G: AnyGraph, *, weight: str | None = "weight") -> EdgeArrays:
    """Return the edges as NumPy arrays, in the order of ``G.edges``.

    Parameters
    ----------
    G : graph
        An undirected edge is listed once, and each of parallel edges by itself.
    weight : str or None
        The edge attribute, which is 1 where it is missing. With None, all are 1. Any
        other name that no edge has is an error, if the edges have other attributes.

    Returns
    -------
    sources, targets : arrays of int64
        The places in `nodes` of each edge's ends.
    weights : array
        Of int64 for ints, and of float64 if some are floats. Numbers that this would
        change, such as a Fraction, make it an array of objects.
    nodes : list
        ``list(G)``. The four are a named tuple.

    Raises
    ------
    SGBError
        If a weight is not a real number.

    See Also
    --------
    from_edge_arrays : The way back.
    networkx.to_scipy_sparse_array : A matrix, in which parallel edges are added up.

    Notes
    -----
    It takes linear time. For a `core.Graph` or a view of one, no Python object is made
    for an edge.

    Examples
    --------
    >>> G = nx.Graph([("Ada", "Ely", {"weight": 0.5}), ("Rye", "Ada")])
    >>> sources, targets, weights, nodes = sgbnx.to_edge_arrays(G)
    >>> sources, targets, weights
    (array([0, 0]), array([1, 2]), array([0.5, 1. ]))
    >>> nodes
    ['Ada', 'Ely', 'Rye']
    """
    table = table_in_edge_order(G, weight, whole=True)
    table.check_attribute("weight", weight)
    weights = check_weights(
        table.edge_array(weight),
        lambda i: f"the {weight!r} of {table.place('edge', i)}",
    )
    ends = table.sources.astype(np.int64), table.targets.astype(np.int64)
    return EdgeArrays(*ends, _as_floats(weights), list(table.nodes))


def _as_floats(weights: Array) -> Array:
    """Turn a mixture of floats and ints into floats, unless an int would change."""
    if weights.dtype == object:
        kinds = set(map(type, weights))
        if float in kinds and kinds <= {int, float}:
            with suppress(OverflowError):
                floats = weights.astype(np.float64)
                if (np.isnan(floats) | (floats.astype(object) == weights)).all():
                    return floats
    return weights


def from_edge_arrays(
    sources: Any,
    targets: Any,
    weights: Any = None,
    *,
    nodes: Any = None,
    directed: bool = False,
) -> Graph:
    """Return a `core.Graph` with an edge for each entry of the arrays.

    Parameters
    ----------
    sources, targets : arrays of int
        The places in `nodes` of each edge's ends. A repeated pair gives parallel edges.
        Lists and the columns of data frames will do too.
    weights : array of numbers, optional
        They become the attribute ``weight``, which is 1 by default.
    nodes : int or sequence, optional
        The labels, or the number of nodes. By default the nodes are the ints from 0 to
        the largest place.
    directed : bool
        If false, each edge is to be given once, in either direction.

    Returns
    -------
    sgbnx.core.Graph
        It stands for a MultiGraph or a MultiDiGraph, and shares no memory with the
        arrays. As with `from_networkx`, it carries floats and labels that do not fit
        its records, so `to_networkx` and `write_gb` keep them.

    Raises
    ------
    SGBError
        If the lengths differ, an entry is masked or missing, a place is no int or is
        out of range, a weight is not a real number, or two labels are equal.

    See Also
    --------
    to_edge_arrays : The way back.
    from_adjacency_matrix : The same from a matrix.

    Notes
    -----
    It takes linear time, and makes no Python object for an edge.

    Examples
    --------
    >>> g = sgbnx.from_edge_arrays([0, 2], [1, 0], [0.5, 2.0], nodes=["a", "b", "c"])
    >>> list(sgbnx.to_networkx(g, as_view=True).edges(data="weight"))
    [('a', 'b', 0.5), ('a', 'c', 2.0)]
    """
    check_choice("directed", directed, (True, False))
    given = {"sources": sources, "targets": targets}
    if weights is not None:
        given["weights"] = weights
    vectors = {name: as_vector(name, values) for name, values in given.items()}
    m = len(vectors["sources"])
    for name, vector in vectors.items():
        if len(vector) != m:
            short, count = (name, len(vector)) if len(vector) < m else ("sources", m)
            raise SGBError(
                f"sources has the length {m}, but {name} has {len(vector)}: "
                f"{short}[{count}] is missing"
            )
    labels = None if nodes is None else check_nodes(nodes)
    n = None if labels is None else len(labels)
    tails = check_places("sources", vectors["sources"], n)
    tips = check_places("targets", vectors["targets"], n)
    if labels is None:
        labels = range(max(tails.max(initial=-1), tips.max(initial=-1)) + 1)
    if weights is None:
        weights = np.ones(m, np.int64)
    else:
        weights = check_weights(vectors["weights"], "weights[{}]".format)
    return graph_of_edges(labels, tails, tips, weights, bool(directed))
