"""The graphs and roots that have no trees to speak of, refused as NetworkX does."""

from collections.abc import Iterable
from typing import Any

import networkx as nx

from ..convert import GraphTable, refuse_directed
from ..core.base import show
from ..core.errors import SGBError

_USE_ROOTS = "roots= takes several nodes, and gives forests"


class MissingRootError(nx.NetworkXError):
    """A directed graph comes without a root."""


class UnknownRootError(SGBError, nx.NetworkXError):
    """A root is no node. NetworkX has its own error for that, and this is one too."""


def _require_nodes(table: GraphTable) -> None:
    if not table.nodes:
        raise nx.NetworkXPointlessConcept("a graph without nodes has no spanning tree")


def require_undirected(table: GraphTable) -> GraphTable:
    refuse_directed(table.directed)
    _require_nodes(table)
    return table


def find_roots(
    table: GraphTable, root: Any, roots: Any, *, strict: bool = False
) -> list[int]:
    """Return the positions of the roots, each once. An undirected graph needs none.

    Unless `strict`, its `root` is only checked.
    """
    _require_nodes(table)
    if root is None and roots is None:
        if table.directed:
            raise MissingRootError(
                "a directed graph needs root= or roots=, from which its trees lead"
            )
        return []
    if root is not None and roots is not None:
        raise SGBError(f"root={show(root)} and roots={show(roots)} exclude each other")
    position = {node: i for i, node in enumerate(table.nodes)}
    if roots is not None:
        return _positions_of(roots, position)
    if not _is_key(root, position):
        problem = f"root={show(root)} is not a node of the graph"
        raise UnknownRootError(
            f"{problem}; {_USE_ROOTS}" if _is_many(root) else problem
        )
    return [position[root]] if strict or table.directed else []


def _positions_of(roots: Any, position: dict[Any, int]) -> list[int]:
    """As with NetworkX's `nbunch`, what is a node stands for itself."""
    is_one = _is_key(roots, position) or not _is_many(roots)
    if not (nodes := [roots] if is_one else list(roots)):
        raise SGBError("roots is empty, but each tree of a forest has one of them")
    for node in nodes:
        if not _is_key(node, position):
            raise UnknownRootError(f"roots: {show(node)} is not a node of the graph")
    return list(dict.fromkeys(position[node] for node in nodes))


def _is_many(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _is_key(value: Any, position: dict[Any, int]) -> bool:
    try:
        return value in position
    except TypeError:
        return False
