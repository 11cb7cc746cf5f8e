"""A frozen NetworkX graph that reads a table's columns, in place of dicts of dicts."""

import weakref
from collections.abc import Callable, Collection
from copy import deepcopy
from dataclasses import replace
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from ...core.columns import SparseColumn, columns_of
from .._adjacency_kernel import Adjacency
from .._hints import NetworkXGraph
from .._positions_kernel import NodePositions
from .._table import CLASSES, GraphTable
from . import _mappings_kernel as kernel
from ._dicts import empty_graph, fill_graph
from ._readers_kernel import ColumnReader, RowReader

Recipe = Callable[[], tuple[Any, ...]]  # gives a function and its arguments

_SOURCE = "_sgbnx_source"
_REPORTS = "edges", "in_edges", "out_edges", "degree", "in_degree", "out_degree"
_NO_ENDS = np.empty(0, np.int32)


def view_graph(table: GraphTable, create_using: Any, recipe: Recipe) -> NetworkXGraph:
    """Return what `fill_graph` would, as a view. Its pickle holds the `recipe`.

    It is of the very class, since NetworkX makes its results by ``type(G)()``.
    """
    graph = empty_graph(table, create_using)
    multigraph = graph.is_multigraph()
    table = replace(
        table, multigraph=multigraph, keys=table.keys if multigraph else None
    )
    ViewSource(graph, table, recipe)
    return graph


def view_source(G: object) -> "ViewSource | None":
    """Return what is behind a view, unless a subclass may show it in its own way."""
    source = vars(G).get(_SOURCE) if type(G) in CLASSES.values() else None
    return source if source and source.graph() is G else None


class FrozenDict(dict[Any, Any]):
    """``G.graph``, which must be a dict to go into JSON."""

    __setitem__ = __delitem__ = __ior__ = kernel.refuse_edit
    clear = popitem = update = kernel.refuse_edit
    pop, setdefault = kernel.pop_absent, kernel.set_present

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (self.copy(),)


class ViewSource:
    """Turns an empty graph into a view, and stays behind it.

    Nothing that the graph holds leads back to it, so dropping it frees the arrays.
    """

    def __init__(self, G: Any, table: GraphTable, recipe: Recipe) -> None:
        self.graph: Callable[[], Any] = weakref.ref(G)
        self._recipe = recipe
        # The adjacency has the ends, and the readers have the columns, in less memory.
        self._bare = replace(table, sources=_NO_ENDS, targets=_NO_ENDS, columns={})
        self._readers = {
            scope: RowReader(table.columns[scope], table.count(scope))
            for scope in ("node", "edge")
        }
        self._positions = NodePositions(table.nodes)
        n, sources, targets = table.links
        self._arcs = Adjacency(n, sources, targets, table.directed, both_ways=True)
        G._adj = self._arcs_by_node("_adj", self._arcs)
        if table.directed:
            G._pred = self._arcs_by_node("_pred", Adjacency(n, targets, sources, True))
        reader, home = self._readers["node"], (self.graph, "_node")
        G._node = kernel.ByNode(table.nodes, self._positions, reader, home)
        G.graph = FrozenDict(G.graph | table.graph)
        self._cache_reports(G)
        self._freeze(G)

    def _arcs_by_node(self, name: str, adjacency: Adjacency) -> Any:
        table, reader = self._bare, self._readers["edge"]
        if table.multigraph and not table.simple:
            adjacency.join_parallels()
        keys = None
        if table.keys is not None:
            keys = ColumnReader(SparseColumn.full(table.keys), 0)
        home = self.graph, name
        arcs = kernel.ArcsByNode(table.nodes, self._positions, reader, home)
        arcs.take_arcs(adjacency, table.multigraph, keys)
        return arcs

    def _table(self) -> GraphTable:
        """Return the table that this was made of, but for the ends of its edges."""
        columns = {"graph": columns_of([self.graph().graph])}
        columns |= {scope: each.columns() for scope, each in self._readers.items()}
        return replace(self._bare, columns=columns)

    def _cache_reports(self, G: Any) -> None:
        """In NetworkX 3.6 ``G.edges`` and its like hold their graph, so use a twin."""
        self._twin = twin = object.__new__(kind := type(G))
        vars(twin).update(vars(G))
        for name in _REPORTS:
            if isinstance(report := getattr(kind, name, None), cached_property):
                vars(G)[name] = report.func(twin)

    def _freeze(self, G: Any) -> None:
        """NetworkX knows which methods edit, and gives them all one stand-in."""
        attributes = vars(nx.freeze(G))
        stand_in = attributes["add_node"]
        for name, value in attributes.items():
            if value is stand_in:
                attributes[name] = kernel.refuse_edit
        self._own_attributes = attributes.copy()
        attributes.update(self._hooks())

    def _hooks(self) -> dict[str, Any]:
        return {
            _SOURCE: self,
            "__deepcopy__": self._deep_copy,
            "__reduce_ex__": self._reduce,
        }

    def _added_attributes(self) -> dict[str, Any]:
        """Return what the user has set on the graph object, but no cached property."""
        G, own, hooks = self.graph(), self._own_attributes, self._hooks()
        return {
            name: value
            for name, value in vars(G).items()
            if not (hasattr(type(G), name) or name in hooks)
            and (name not in own or own[name] is not value)
        }

    def _reduce(self, protocol: int) -> tuple[Any, ...]:
        return *self._recipe(), self._added_attributes() or None

    def _deep_copy(self, memo: dict[int, Any]) -> NetworkXGraph:
        """Return an ordinary graph, since an algorithm may go on to change it."""
        tails, tips, edges = self._arcs.listed_edges()
        sources, targets = np.empty((2, len(edges)), np.int32)
        sources[edges], targets[edges] = tails, tips
        table = replace(self._table(), sources=sources, targets=targets)
        G = self.graph()
        H = memo[id(G)] = deepcopy(fill_graph(table, type(G)), memo)
        vars(H).update(deepcopy(self._added_attributes(), memo))
        return H

    def listed(self, only: Collection[Any] | None = None) -> GraphTable:
        """Return the graph's table, as `GraphTable.as_listed` does."""
        return self._table().as_listed(only, self._arcs)
