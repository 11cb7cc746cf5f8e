"""From the keywords `root`, `roots`, `include` and `exclude` to a reduced graph."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import networkx as nx

from ..convert import GraphTable
from ..core.base import show
from ..core.errors import SGBError, WrongTypeError
from ..core.trees import ReducedGraph, apply_constraints
from ._checks import find_roots

Edge = tuple[Any, ...]
Tree = tuple[Edge, ...]
SomeEdges = Iterable[Iterable[Any]]
Roots = Iterable[Any] | None


def reduce_graph(
    table: GraphTable,
    root: Any = None,
    roots: Roots = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
) -> ReducedGraph:
    """Check the constraints against the graph, and build them into it."""
    tops = find_roots(table, root, roots)
    graph = ReducedGraph(*table.links, tops[0] if table.directed else None)
    finder = _EdgeFinder(table)
    included = finder.find_all("include", include)
    excluded = finder.find_all("exclude", exclude)
    if roots is None and not included and not excluded:
        return graph
    if both := included & excluded:
        edge = table.place("edge", min(both))
        raise SGBError(f"{edge} is in both include and exclude")
    return apply_constraints(graph, tops, sorted(included), list(excluded))


class _EdgeFinder:
    """Finds edges by the names that NetworkX takes for them."""

    def __init__(self, table: GraphTable) -> None:
        self._table = table

    def find_all(self, keyword: str, edges: Any) -> set[int]:
        if not isinstance(edges, Iterable):
            raise WrongTypeError(f"{keyword}={show(edges)} must be a list of edges")
        if type(edges) is tuple and edges and self._is_edge(edges):
            raise WrongTypeError(
                f"{keyword}={show(edges)} is one edge, but must be a list of edges: "
                "put it in brackets"
            )
        found: set[int] = set()
        directed = self._table.directed
        for edge in edges:
            try:  # the usual case: a tuple that names one edge
                if (at := self._position.get(edge)) is None and not directed:
                    at = self._position.get(edge[1::-1] + edge[2:])
            except TypeError:
                at = None
            if at is not None:
                found.add(at)
            else:
                found.update(self._find(keyword, edge))
        return found

    def _is_edge(self, name: Edge) -> bool:
        try:
            back = name[1::-1] + name[2:]
            return bool(self._parallel(name) or self._parallel(back))
        except TypeError:
            return False

    def _find(self, keyword: str, edge: Any) -> list[int]:
        multi = self._table.multigraph
        try:
            u, v, *key = edge
            if len(key) > multi or isinstance(edge, str | bytes):
                raise ValueError
            found = self._parallel((u, v, *key))
            if not found and not self._table.directed:
                found = self._parallel((v, u, *key))
        except (TypeError, ValueError):
            form = "(u, v) or (u, v, key)" if multi else "(u, v)"
            raise WrongTypeError(
                f"{keyword} has {show(edge)}, but must be a list of edges, each {form}"
            ) from None
        if not found:
            raise nx.NetworkXError(
                f"{keyword}: {show(edge)} is not an edge of the graph"
            )
        if len(found) > 1 and keyword == "include":
            raise SGBError(
                f"include: {show(edge)} stands for {len(found)} parallel edges; "
                "name one of them as (u, v, key)"
            )
        return found

    def _parallel(self, name: Edge) -> list[int]:
        if self._table.multigraph and len(name) == 2:
            return self._by_ends.get(name, [])
        return [self._position[name]] if name in self._position else []

    @cached_property
    def _position(self) -> dict[Edge, int]:
        return {edge: i for i, edge in enumerate(self._table.edges())}

    @cached_property
    def _by_ends(self) -> dict[Edge, list[int]]:
        by_ends: dict[Edge, list[int]] = {}
        for edge, i in self._position.items():
            by_ends.setdefault(edge[:2], []).append(i)
        return by_ends
