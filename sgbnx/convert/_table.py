"""A NetworkX graph as columns: the form in which the converters work on it."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import networkx as nx
import numpy as np

from ..core.base import Array, Indexes, fast_full, show, show_keyword
from ..core.columns import (
    NO_VALUES,
    Attributes,
    Columns,
    RowOrder,
    SparseColumn,
    attribute_name,
    object_array,
    rows_of,
    same_value,
    whole_numbers,
)
from ..core.errors import MISSING_OPERAND, SGBError, WrongTypeError
from ..core.extras import CLASS_NAMES, MATE, VERTEX
from ._adjacency_kernel import Adjacency
from ._hints import NetworkXGraph

CLASSES = {flags: getattr(nx, name) for flags, name in CLASS_NAMES.items()}


def check_networkx(G: object) -> None:
    if not isinstance(G, nx.Graph):
        message = f"G={show(G)} must be a NetworkX graph or a sgbnx.core.Graph"
        raise WrongTypeError(message, code=MISSING_OPERAND)


def refuse_directed(directed: bool) -> None:
    if directed:
        raise nx.NetworkXNotImplemented("not implemented for directed type")


def has_arcs(G: NetworkXGraph) -> bool:
    """Say whether ``G.edges`` are directed, as even a PlanarEmbedding's are."""
    return isinstance(G, nx.DiGraph) or G.is_directed()


@dataclass(slots=True)
class GraphTable:
    """The nodes, the edges between their positions, and the attributes by column."""

    directed: bool
    multigraph: bool
    nodes: Sequence[Any]
    sources: Indexes
    targets: Indexes
    keys: Array | None  # None for the usual 0, 1, 2 among parallel edges
    columns: dict[str, Columns]  # by scope; the graph has one row
    simple: bool = False  # true only if no two edges are parallel
    unlisted: tuple[Any, ...] = ()  # the edge attributes that were not asked for

    @property
    def graph(self) -> Attributes:
        return self.rows("graph")[0]

    @property
    def links(self) -> tuple[int, Indexes, Indexes]:
        """The number of nodes and the ends of the edges, as the core takes a graph."""
        return len(self.nodes), self.sources, self.targets

    def count(self, scope: str) -> int:
        if scope == "graph":
            return 1
        return len(self.nodes if scope == "node" else self.sources)

    def rows(self, scope: str) -> list[Attributes]:
        """Return a new dict of attributes for each row."""
        rows: list[Attributes] = rows_of(self.columns[scope], self.count(scope))
        return rows

    def has_edge_attribute(self, name: Any) -> bool:
        keys = self.columns["edge"]
        return any(same_value(name, attribute_name(key)) for key in keys)

    def check_attribute(self, keyword: str, name: Any) -> None:
        """Refuse a name that no edge has, if it cannot be meant as "all weigh 1"."""
        is_usual = name is None or (type(name) is str and name == "weight")
        if is_usual or self.has_edge_attribute(name):
            return
        if not isinstance(name, str):
            if len(self.sources) or callable(name) or not isinstance(name, Hashable):
                wanted = "the name of an edge attribute"
                raise WrongTypeError(f"{keyword}={show(name)} must be {wanted}")
            return
        others = [*map(attribute_name, self.columns["edge"]), *self.unlisted]
        if others:
            raise SGBError(
                show_keyword(keyword, name)
                + f": no edge has this attribute; they have {show(others)}"
            )

    def edge_array(self, name: Any, missing: int = 1) -> Array:
        """Return an attribute of each edge, or else `missing`. Do not change it."""
        columns = self.columns["edge"].items()
        parts = [column for key, column in columns if attribute_name(key) == name]
        column = SparseColumn.concatenate(parts)
        if column and len(column) == len(self.sources):
            return column.values
        dtype = np.result_type(np.int64, column.values.dtype) if column else np.int64
        values = fast_full(len(self.sources), missing, dtype)
        values[column.index] = column.values
        return values

    def place(self, scope: str, position: int) -> str:
        """Return what a message calls the graph, a node or an edge."""
        if scope == "graph":
            return "the graph"
        items = self.nodes if scope == "node" else self.edges()
        return f"{scope} {show(items[position])}"

    def pairs(self) -> Array:
        """Return a number for each edge, which only parallel edges have in common."""
        u, v = self.sources, self.targets
        pairs = (u if self.directed else np.minimum(u, v)).astype(np.int64)
        pairs <<= 32
        pairs |= v if self.directed else np.maximum(u, v)
        return pairs

    def mate_names(self) -> list[str]:
        """Return the attributes that hold values of the arcs back."""
        names = () if self.directed else self.columns["edge"]
        return [name for name in names if type(name) is str and name.startswith(MATE)]

    def turned_edges(self) -> Array:
        """Say of each edge whether its later node has the smaller ``vertex``."""
        column = self.columns["node"].get(VERTEX, NO_VALUES)
        numbers = fast_full(len(self.nodes), -1, np.int64)
        numbers[column.index] = whole_numbers(column.values, -1)
        earlier = numbers[np.minimum(self.sources, self.targets)]
        later = numbers[np.maximum(self.sources, self.targets)]
        turned: Array = (later >= 0) & (later < earlier)
        return turned

    def has_parallel_edges(self) -> bool:
        return not self.simple and self._parallel_keys() is not None

    def usual_keys(self) -> Indexes:
        """Return for each edge the number of parallel ones before it."""
        keys = None if self.simple else self._parallel_keys()
        return np.zeros(len(self.sources), np.int32) if keys is None else keys

    def _parallel_keys(self) -> Indexes | None:
        keys: Indexes | None = Adjacency(*self.links, self.directed).join_parallels()
        return keys

    def edges(self) -> list[tuple[Any, ...]]:
        """Return the edges as NetworkX names them: with keys in a multigraph."""
        if not self.multigraph:
            return list(zip(*self.ends(), strict=True))
        keys = self.usual_keys() if self.keys is None else self.keys
        return list(zip(*self.ends(), keys.tolist(), strict=True))

    def ends(self) -> list[list[Any]]:
        nodes = object_array(self.nodes)
        return [nodes[end].tolist() for end in (self.sources, self.targets)]

    def with_edges(self, order: Array) -> Self:
        """Return a table of these edges, in this order."""
        ends = self.sources[order], self.targets[order]
        return self._rearranged(*ends, RowOrder(order, len(self.sources)))

    def as_listed(
        self, only: Collection[Any] | None = None, adjacency: Adjacency | None = None
    ) -> Self:
        """Return the table that a listing of this one's graph would give.

        Its edges are in the order of ``G.edges``, with `only` these attributes or all.
        """
        table, edge = self, self.columns["edge"]
        if only is not None:
            kept = {
                key: column
                for key, column in edge.items()
                if any(same_value(attribute_name(key), name) for name in only)
            }
            table = replace(self, columns={"graph": {}, "node": {}, "edge": kept})
            table.unlisted = tuple(attribute_name(k) for k in edge if k not in kept)
        sources, targets, order = (adjacency or self._adjacency()).listed_edges()
        table = table._rearranged(sources, targets, RowOrder(order, len(order)))
        for scope, columns in table.columns.items():  # each where a row first has it
            by_row = sorted(columns.items(), key=lambda item: item[1].rows[0])
            table.columns[scope] = dict(by_row)
        return table

    def listed_places(self) -> Indexes:
        """Return where each edge stands in ``G.edges``."""
        return RowOrder(self._adjacency().listed_edges()[2], len(self.sources)).places

    def _adjacency(self) -> Adjacency:
        adjacency = Adjacency(*self.links, self.directed)
        if self.multigraph and not self.simple:
            adjacency.join_parallels()
        return adjacency

    def _rearranged(self, sources: Indexes, targets: Indexes, order: RowOrder) -> Self:
        columns = {
            key: moved
            for key, column in self.columns["edge"].items()
            if (moved := column.moved(order))
        }
        return replace(
            self,
            sources=sources,
            targets=targets,
            keys=None if self.keys is None else self.keys[order.rows],
            columns=self.columns | {"edge": columns},
        )
