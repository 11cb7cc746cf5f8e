"""The exact number of spanning trees."""

import math
from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np

from ..convert import AnyGraph, GraphTable, table_of
from ..core.base import exact, show
from ..core.errors import SGBError
from ..core.gad import StreamDecomposition
from ..core.trees import count_trees
from ._checks import need_nodes


def number_of_spanning_trees(
    G: AnyGraph, *, root: Any = None, weight: str | None = None
) -> int | Fraction | float:
    """Return the exact number of spanning trees, by Kirchhoff's theorem.

    Parameters
    ----------
    G : graph
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    weight : str, optional
        If given, each tree counts as the product of this edge attribute, which is 1
        where it is missing.

    Returns
    -------
    int, Fraction or float
        An int for integer weights. Float weights give the float nearest to the exact
        sum, and other weights give a Fraction.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    Notes
    -----
    The determinant is found modulo many primes, by an elimination that keeps a sparse
    graph sparse. A dense or well-mixed graph takes about n**4 operations.

    Examples
    --------
    >>> sgbnx.number_of_spanning_trees(nx.complete_graph(20))
    262144000000000000000000
    """
    table = table_of(G)
    need_nodes(table)
    if table.directed and root is None:
        raise nx.NetworkXError(
            "a directed graph needs root=, from which its trees lead"
        )
    if table.directed and root not in table.nodes:
        raise nx.NetworkXError(f"root={show(root)} is not a node of the graph")

    given = [1] * len(table.sources) if weight is None else table.edge_values(weight, 1)
    weights = _exact_weights(table, given, weight)
    n, ends = len(table.nodes), np.column_stack([table.sources, table.targets])
    total = Fraction(0)
    if StreamDecomposition._of_graph(range(n), [table]).is_connected():
        start = table.nodes.index(root) if table.directed else None
        total = count_trees(n, ends.tolist(), weights, start)

    if any(isinstance(value, float | np.floating) for value in given):
        try:
            return float(total)
        except OverflowError:
            return math.inf if total > 0 else -math.inf
    return total if any(isinstance(w, Fraction) for w in weights) else int(total)


def _exact_weights(
    table: GraphTable, given: list[Any], name: object
) -> list[int | Fraction]:
    weights = []
    try:
        for value in given:
            weights.append(exact(f"its attribute {name!r}", value))
    except SGBError as error:
        edge = table.edges()[len(weights)]
        raise type(error)(f"edge {show(edge)}: {error}") from None
    return weights
