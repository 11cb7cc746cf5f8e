"""The number of spanning trees, and its logarithm."""

import math
import sys
from fractions import Fraction
from typing import Any

from ..convert import AnyGraph, table_of
from ..core.errors import warn
from ..core.trees import count_trees, log_count_trees
from ._checks import root_of
from ._weights import weights_of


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

    Warns
    -----
    SGBWarning
        If the sum is beyond the range of floats, and comes as ``inf`` or ``0.0``.

    Notes
    -----
    The determinant is found by an elimination that keeps a sparse graph sparse. A
    well-mixed graph takes about n**3 operations, and a dense one up to n**4. For a
    large graph or float weights, `log_number_of_spanning_trees` is far faster.

    Examples
    --------
    >>> sgbnx.number_of_spanning_trees(nx.complete_graph(20))
    262144000000000000000000
    """
    table = table_of(G)
    start, (weights, kind) = root_of(table, root), weights_of(table, weight)
    top, bottom = count_trees(*table.links, weights, start)
    if kind is float:
        return _nearest_float(top, bottom)
    return top if kind is int else Fraction(top, bottom)


def log_number_of_spanning_trees(
    G: AnyGraph, *, root: Any = None, weight: str | None = None
) -> float:
    """Return the natural logarithm of `number_of_spanning_trees`.

    It serves for large graphs, and for weights whose product no float can hold.

    Parameters
    ----------
    G : graph
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    weight : str, optional
        If given, each tree counts as the product of this edge attribute, which is 1
        where it is missing. It must not be negative.

    Returns
    -------
    float
        Within 1e-9, relative once it passes 1, however far apart the weights are. It is
        ``-inf`` if there is no tree.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    Notes
    -----
    A planar graph takes about n**1.5 operations. A well-mixed one takes n**3, and n**2
    memory.

    Examples
    --------
    >>> G = nx.grid_2d_graph(30, 30)
    >>> nx.set_edge_attributes(G, 0.1, "p")
    >>> round(sgbnx.log_number_of_spanning_trees(G, weight="p"), 6)
    -1074.385031
    """
    table = table_of(G)
    start, (weights, _) = root_of(table, root), weights_of(table, weight, signed=False)
    return log_count_trees(*table.links, weights, start)


def _nearest_float(top: int, bottom: int) -> float:
    try:
        result = top / bottom
    except OverflowError:
        result = math.inf if top > 0 else -math.inf
    is_tiny = abs(result) < sys.float_info.min
    if math.isinf(result) or (is_tiny and Fraction(result) * bottom != top):
        power = math.log(abs(top)) - math.log(bottom)
        warn(
            f"the count, {'-' if top < 0 else ''}exp({power:.10g}), is too "
            f"{'small' if is_tiny else 'large'} for a float and comes as {result}; "
            "log_number_of_spanning_trees gives the logarithm of a count"
        )
    return result
