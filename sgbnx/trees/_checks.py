"""The graphs and roots that have no trees to speak of, refused as NetworkX does."""

from collections.abc import Iterable
from typing import Any

import networkx as nx

from ..convert import GraphTable, refuse_directed
from ..core.base import show
from ..core.errors import SGBError, warn

_USE_ROOTS = "roots= takes several nodes, and gives forests"


class MissingRootError(nx.NetworkXError):
    """A directed graph comes without a root."""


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

    Unless `strict`, its `root` is ignored.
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
    needed = strict or table.directed
    if _is_key(root, position):
        return [position[root]] if needed else []
    problem = f"root={show(root)} is not a node of the graph"
    if needed:
        is_many = isinstance(root, Iterable) and not isinstance(root, str)
        raise nx.NetworkXError(f"{problem}; {_USE_ROOTS}" if is_many else problem)
    warn(f"{problem}, and is ignored since that is undirected; {_USE_ROOTS}")
    return []


def _positions_of(roots: Any, position: dict[Any, int]) -> list[int]:
    """As with NetworkX's `nbunch`, what is a node stands for itself."""
    is_one = _is_key(roots, position) or not isinstance(roots, Iterable)
    if not (nodes := [roots] if is_one else list(roots)):
        raise SGBError("roots is empty, but each tree of a forest has one of them")
    for node in nodes:
        if not _is_key(node, position):
            culprit = roots if isinstance(roots, str) else node
            raise nx.NetworkXError(f"roots: {show(culprit)} is not a node of the graph")
    return list(dict.fromkeys(position[node] for node in nodes))


def _is_key(value: Any, position: dict[Any, int]) -> bool:
    try:
        return value in position
    except TypeError:
        return False
