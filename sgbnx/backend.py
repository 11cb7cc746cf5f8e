"""The NetworkX backend "sgbnx". Users reach it through NetworkX's functions.

NetworkX looks these up by name, so nothing here may be named like another algorithm.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import networkx as nx

from . import components, core, trees
from .convert import AnyGraph, search_component, search_components, to_networkx


def convert_from_nx(G: Any, *args: Any, **kwargs: Any) -> Any:
    """Return `G` itself, since sgbnx takes either kind of graph."""
    return G


def convert_to_nx(result: Any, *, name: str | None = None) -> Any:
    return to_networkx(result) if isinstance(result, core.Graph) else result


def should_run(name: str, args: Any, kwargs: Any) -> bool | str:
    """Say whether to take a NetworkX graph from a caller who named no backend."""
    if name == "number_of_spanning_trees":
        return True
    return "sgbnx would search a NetworkX graph much as NetworkX does"


def number_of_spanning_trees(
    G: AnyGraph, *, root: Any = None, weight: str | None = None
) -> int | Fraction | float:
    return trees.number_of_spanning_trees(_uncached(G), root=root, weight=weight)


def connected_components(G: AnyGraph) -> Iterator[set[Any]]:
    if isinstance(G, core.Graph):
        return iter(components.decompose(G))
    return search_components(_uncached(G))


def number_connected_components(G: AnyGraph) -> int:
    if isinstance(G, core.Graph):
        return len(components.decompose(G))
    return sum(1 for _ in connected_components(G))


def is_connected(G: AnyGraph) -> bool:
    if not (count := number_connected_components(G)):
        raise nx.NetworkXPointlessConcept("Connectivity is undefined without nodes")
    return count == 1


def node_connected_component(G: AnyGraph, n: Any) -> set[Any]:
    if isinstance(G, core.Graph):
        return components.decompose(G).component(n)
    return search_component(_uncached(G), n)


# The functions above ignore direction, and NetworkX has checked it before they run.
weakly_connected_components = connected_components
number_weakly_connected_components = number_connected_components
is_weakly_connected = is_connected


def _uncached(G: AnyGraph) -> AnyGraph:
    """Take G out of its own cache of conversions.

    Otherwise the next call would warn that a copy may be stale, and there is none.
    """
    if cache := getattr(G, "__networkx_cache__", None):
        cache.get("backends", {}).pop("sgbnx", None)
    return G
