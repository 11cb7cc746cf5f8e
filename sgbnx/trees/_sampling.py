"""Spanning trees drawn at random."""

from collections.abc import Iterator
from typing import Any

from ..convert import AnyGraph, table_of
from ..core.rand import Seed, seed_of
from ..core.trees import label_trees, random_trees
from ._checks import root_of
from ._listing import Tree
from ._weights import weights_of


def random_spanning_trees(
    G: AnyGraph, *, weight: str | None = None, root: Any = None, seed: Seed = None
) -> Iterator[Tree]:
    """Generate random spanning trees without end, each independent of the others.

    Parameters
    ----------
    G : graph
    weight : str, optional
        If given, a tree's chance follows the product of this edge attribute, which is 1
        where it is missing and must not be negative. Otherwise all are equally likely.
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    seed : int, None, random.Random or NumPy generator
        With the same graph, in the same order, an int gives the same trees on every
        machine. Only its remainder modulo 2**31 matters.

    Yields
    ------
    tuple of edges
        As in `spanning_trees`. An edge of weight 0 is in none. If the graph has no
        tree, nothing comes.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    Warns
    -----
    SGBWarning
        If one tree has used a billion random numbers, and is not yet done.

    Notes
    -----
    This is Wilson's method of random walks. A grid takes O(n log n) steps a tree, and a
    long cycle n**2. It is slow where walks must cross edges far lighter than the rest.

    Examples
    --------
    >>> trees = sgbnx.random_spanning_trees(nx.complete_graph(4), seed=1)
    >>> next(trees), next(trees)
    (((0, 1), (1, 2), (2, 3)), ((0, 1), (2, 3), (0, 3)))
    """
    table = table_of(G)
    start = root_of(table, root)
    weights = None if weight is None else weights_of(table, weight, signed=False).values
    rows = random_trees(*table.links, weights, start, seed_of(seed))
    return label_trees(rows, table.edges())
