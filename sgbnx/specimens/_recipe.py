"""A graph as the steps that build it, which can be changed and printed."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable
from copy import deepcopy
from dataclasses import dataclass, field, replace
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import Any, Self

import networkx as nx

from .. import core
from ..convert import NetworkXGraph, check_networkx, to_networkx

Data = dict[Any, Any]


@dataclass(frozen=True)
class Recipe:
    """Nodes and edges in the order of adding, each under a number that it keeps.

    A node that is not in `labels` is named by the rank of its number, from 0. So is an
    edge that is not in `keys`, among those parallel to it.
    """

    create_using: Any
    nodes: dict[int, Data]
    edges: dict[int, tuple[int, int, Data]]
    labels: dict[int, Hashable] = field(default_factory=dict)
    keys: dict[int, Hashable] = field(default_factory=dict)
    attributes: Data = field(default_factory=dict)
    twins: bool = False  # whether a label is a new, equal object wherever it is used

    @classmethod
    def of(cls, graph: "NetworkXGraph | core.Graph") -> Self:
        """Return the steps that give this graph, with its neighbours in their order."""
        G: Any = to_networkx(graph) if isinstance(graph, core.Graph) else graph
        check_networkx(G)
        number = {v: place for place, v in enumerate(G)}
        edges = dict(enumerate(_order_of_adding(G)))
        return cls(
            type(G),
            dict(enumerate(map(dict, G.nodes.values()))),
            {i: (number[e[0]], number[e[1]], {**G.edges[e]}) for i, e in edges.items()},
            labels=dict(enumerate(G)),
            keys={i: e[2] for i, e in edges.items() if len(e) > 2},
            attributes=dict(G.graph),
        )

    @classmethod
    def plain(cls, create_using: Any, n: int, ends: Iterable[tuple[int, int]]) -> Self:
        """Return the steps for these edges among the nodes 0 to n - 1."""
        edges: dict[int, Any] = {e: (u, v, {}) for e, (u, v) in enumerate(ends)}
        return cls(create_using, {v: {} for v in range(n)}, edges)

    @property
    def directed(self) -> bool:
        return issubclass(self.create_using, nx.DiGraph)

    @property
    def multigraph(self) -> bool:
        return issubclass(self.create_using, nx.MultiGraph)

    @cached_property
    def label_of(self) -> dict[int, Any]:
        return {v: self.labels.get(v, i) for i, v in enumerate(sorted(self.nodes))}

    @cached_property
    def key_of(self) -> dict[int, Any]:
        ranks = self.ranks_among_parallel(sorted(self.edges))
        return {e: self.keys.get(e, rank) for e, rank in ranks.items()}

    @cached_property
    def has_mutable_values(self) -> bool:
        rows = *self.nodes.values(), *(data for _, _, data in self.edges.values())
        return not all(_is_hashable(x) for data in rows for x in data.values())

    def ranks_among_parallel(self, edges: Iterable[int]) -> dict[int, int]:
        """Return the keys that NetworkX gives to edges that are added in this order."""
        ranks, counts = {}, Counter[tuple[int, int]]()
        for e in edges:
            u, v, _ = self.edges[e]
            pair = (u, v) if u < v or self.directed else (v, u)
            ranks[e] = counts[pair]
            counts[pair] += 1
        return ranks

    def mention(self, v: int) -> Any:
        """Return a node as an edge or an argument names it."""
        return _twin(self.label_of[v]) if self.twins else self.label_of[v]

    def edge_names(self) -> list[tuple[Any, ...]]:
        """Return the edges as ``G.edges`` has them, but in the order of adding."""
        ends = [(self.mention(u), self.mention(v)) for u, v, _ in self.edges.values()]
        if not self.multigraph:
            return ends
        return [(*uv, self.key_of[e]) for e, uv in zip(self.edges, ends, strict=True)]

    def build(self) -> Any:
        """Return a new graph. Its dicts are new, and their values are shared."""
        G = self.create_using()
        G.graph.update(self.attributes)
        G.add_nodes_from((self.label_of[v], data) for v, data in self.nodes.items())
        edges = zip(self.edge_names(), self.edges.values(), strict=True)
        G.add_edges_from((*name, data) for name, (_, _, data) in edges)
        return G

    def without_nodes(self, gone: Collection[int]) -> Self:
        nodes = {v: data for v, data in self.nodes.items() if v not in gone}
        edges = {i: e for i, e in self.edges.items() if e[0] in nodes and e[1] in nodes}
        return replace(self, nodes=nodes, edges=edges)

    def without_weights(self, edges: Collection[int]) -> Self:
        def rest(e: int, data: Data) -> Data:
            return {k: x for k, x in data.items() if k != "weight" or e not in edges}

        return replace(
            self, edges={e: (u, v, rest(e, d)) for e, (u, v, d) in self.edges.items()}
        )

    def without_edges(self, gone: Collection[int]) -> Self:
        return replace(
            self, edges={i: e for i, e in self.edges.items() if i not in gone}
        )


def copy_mutable_values(data: Data) -> Data:
    """Return attributes that share no unhashable value with these."""
    return {k: v if _is_hashable(v) else deepcopy(v) for k, v in data.items()}


def _is_hashable(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def _twin(label: Any) -> Any:
    """Return an equal object that is not the same, where Python has one."""
    if type(label) is int:
        return -(-label)  # noqa: B002
    if type(label) is str:
        return "".join(label)
    return tuple(iter(label)) if type(label) is tuple else label


def _order_of_adding(G: Any) -> list[Any]:
    """Return G's edges in an order that gives each node its neighbours as they are."""
    edges = list(G.edges)
    number = {edge[:2]: place for place, edge in enumerate(edges)}
    if not G.is_directed():
        number |= {(v, u): place for (u, v), place in number.items()}
    sorter = TopologicalSorter(dict.fromkeys(number.values(), ()))
    for u in G:
        inward = [(v, u) for v in G.pred[u]] if G.is_directed() else []
        for pairs in [(u, v) for v in G[u]], inward:
            for earlier, later in pairwise(pairs):
                sorter.add(number[later], number[earlier])
    try:
        rank = {place: i for i, place in enumerate(sorter.static_order())}
    except CycleError:  # a view can have an order that no adding gives
        return edges
    return sorted(edges, key=lambda edge: rank[number[edge[:2]]])
