"""Every small graph."""

from collections.abc import Iterator
from inspect import signature
from typing import Any

import networkx as nx

from ..convert import Simple
from ..core.base import check_int
from ..core.errors import SGBError, WrongTypeError
from ..specimens import GraphRules, every_class, steps_for_every_class

_MOST_STEPS = 10**8  # which take minutes, not hours


def all_graphs(
    create_using: type[Simple] = nx.Graph,  # type: ignore[assignment]
    *,
    max_nodes: int,
    min_nodes: int = 1,
    self_loops: bool = False,
    **options: Any,
) -> Iterator[Simple]:
    """Yield one graph of each isomorphism class, by the number of nodes, then of edges.

    Parameters
    ----------
    create_using : NetworkX class
        A multigraph needs `max_edges`.
    max_nodes, min_nodes : int
        The bounds of the number of nodes, which are 0 to n - 1.
    self_loops : bool
        Whether graphs with loops count too.
    **options
        Those of `sgbnx.strategies.graphs` that are about shape: ``min_edges``,
        ``max_edges``, ``min_components``, ``max_components``, ``connected``,
        ``strongly_connected``, ``acyclic``, ``bipartite`` and ``planar``.

    Returns
    -------
    iterator
        Of new graphs, which are the same at each call.

    Raises
    ------
    SGBError
        If no graph fits the arguments, or so many that they might take hours.

    See Also
    --------
    check_algorithm : Tries the smallest of these, and then larger ones at random.
    networkx.graph_atlas_g : A table of the simple, undirected ones up to 7 nodes.

    Notes
    -----
    This is for small sizes. Graphs up to 6 nodes and digraphs up to 4 take under a
    second, and one node more takes several. ``min_edges`` and ``connected`` save none.

    Examples
    --------
    >>> from sgbnx.testing import all_graphs
    >>> for G in all_graphs(max_nodes=3, connected=True):
    ...     print(len(G), G.edges)
    1 []
    2 [(0, 1)]
    3 [(0, 1), (0, 2)]
    3 [(0, 1), (0, 2), (1, 2)]
    >>> sum(1 for D in all_graphs(nx.DiGraph, min_nodes=4, max_nodes=4, acyclic=True))
    31
    """
    rules = check_shape(create_using, {"self_loops": self_loops, **options})
    sizes = rules.node_counts(min_nodes, check_int("max_nodes", max_nodes))
    if rules.parallel_edges and options.get("max_edges") is None:
        raise SGBError(
            f"a {create_using.__name__} has no most edges, so give max_edges="
        )
    steps = 0.0
    for n in sizes:
        steps += steps_for_every_class(rules, n, _MOST_STEPS)
        if steps >= _MOST_STEPS:
            raise SGBError(
                f"max_nodes={max_nodes} is too large: from {n} nodes on, such graphs "
                "might take hours. Lower max_nodes or max_edges, or draw some with "
                "sgbnx.strategies.graphs"
            )
    return (recipe.build() for n in sizes for recipe in every_class(rules, n))


def check_shape(create_using: Any, options: dict[str, Any], *others: str) -> GraphRules:
    """Return the rules for these options. A message also names `others`."""
    _, *known = signature(GraphRules.of).parameters
    for name in options.keys() - known:
        raise WrongTypeError(
            f"{name}= is no option here; those for the graphs are "
            + ", ".join(["min_nodes", "max_nodes", *known, *others])
        )
    return GraphRules.of(create_using, **options)
