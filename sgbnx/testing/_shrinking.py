"""From a graph on which something fails to a small one."""

from collections.abc import Callable
from typing import Any

from .. import core
from ..convert import AnyClass
from ..core.base import show
from ..core.errors import SGBError, WrongTypeError
from ..specimens import Recipe


def shrink(G: AnyClass | core.Graph, fails: Callable[[AnyClass], object]) -> AnyClass:
    """Return a copy of G without the nodes and edges that a failure does not need.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`. It is not changed.
    fails : callable
        It takes a graph, and says whether the failure shows there. If it raises an
        exception for a smaller graph, that counts as no.

    Returns
    -------
    graph
        One of which `fails` is true, and from which no single node or edge can go.
        Labels, keys, attributes and the order of nodes and edges stay.

    Raises
    ------
    SGBError
        If `fails` is not true of G.

    See Also
    --------
    check_algorithm : Finds a graph on which a function fails, and shrinks it.

    Notes
    -----
    It removes halves, then quarters and so on. So if k of n nodes matter, `fails` is
    called about ``k log n`` times, mostly on small graphs. Each call gets a new copy,
    whose attributes' values are shared as in ``G.copy()``.

    Examples
    --------
    >>> from sgbnx.testing import shrink
    >>> H = shrink(nx.les_miserables_graph(), lambda H: not nx.is_planar(H))
    >>> len(H) < 10, nx.is_planar(H)
    (True, False)
    """
    if not callable(fails):
        raise WrongTypeError(f"fails={show(fails)} must be a function of a graph")
    recipe = Recipe.of(G)
    if not fails(recipe.build()):
        raise SGBError("fails(G) is not true, so there is no failure to keep")

    def still_fails(smaller: Recipe) -> bool:
        try:
            return bool(fails(smaller.build()))
        except Exception:  # such as for a node that is gone
            return False

    shrunk: AnyClass = remove_needless(recipe, still_fails).build()
    return shrunk


def remove_needless(recipe: Recipe, fails: Callable[[Recipe], bool]) -> Recipe:
    """Remove nodes and edges, until none can go."""
    while True:
        smaller = _remove_runs(recipe, "nodes", Recipe.without_nodes, fails)
        smaller = _remove_runs(smaller, "edges", Recipe.without_edges, fails)
        if smaller is recipe:
            return recipe
        recipe = smaller


def _remove_runs(
    recipe: Recipe,
    things: str,
    without: Callable[[Recipe, Any], Recipe],
    fails: Callable[[Recipe], bool],
) -> Recipe:
    """Try to do without long runs of the nodes or edges, and then ever shorter ones."""
    length = len(getattr(recipe, things))
    while length:
        numbers = list(getattr(recipe, things))[::-1]
        for start in range(0, len(numbers), length):
            if fails(smaller := without(recipe, set(numbers[start : start + length]))):
                recipe = smaller
        length = (length + 1) // 2 if length > 1 else 0
    return recipe
