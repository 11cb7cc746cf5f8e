"""The components of a NetworkX graph, found in its own dicts."""

from collections.abc import Iterator
from typing import Any

from . import _search_kernel as kernel


def search_components(G: Any) -> Iterator[set[Any]]:
    """Yield the components, weak ones in a digraph, in the order of the nodes."""
    yield from kernel.components(G._adj, G._pred if G.is_directed() else None)


def search_component(G: Any, node: Any) -> set[Any]:
    """Return the component of one node of an undirected graph."""
    component: set[Any] = kernel.reach(G._adj, None, node, len(G))
    return component
