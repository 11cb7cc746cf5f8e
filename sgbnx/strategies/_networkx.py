"""NetworkX graphs.

Any list of pairs makes a valid graph: pairs that do not fit are left out, and missing
edges are added. So Hypothesis may delete or lower whatever it likes as it shrinks.
"""

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, cycle, product
from typing import Any

import networkx as nx
from hypothesis import note
from hypothesis import strategies as st

from ..convert import NetworkX
from ..core.base import integer, show
from ..core.errors import SGBError, WrongTypeError

_WeightedEdge = tuple[int, int, Any]  # with its weight


def graphs(
    create_using: "type[NetworkX]" = nx.Graph,
    *,
    min_nodes: int = 1,
    max_nodes: int | None = None,
    min_edges: int = 0,
    max_edges: int | None = None,
    self_loops: bool = False,
    connected: bool = False,
    weights: st.SearchStrategy[Any] | None = None,
    labels: st.SearchStrategy[Hashable] | None = None,
) -> "st.SearchStrategy[NetworkX]":
    """Return a strategy for NetworkX graphs, which shrink to few nodes and edges.

    Parameters
    ----------
    create_using : NetworkX class
        A multigraph may get parallel edges.
    min_nodes, max_nodes : int
        By default, up to 9 more than the fewest that the other arguments allow.
    min_edges, max_edges : int
    self_loops : bool
        Whether loops may occur.
    connected : bool
        Whether every graph must be connected; weakly so if it is directed.
    weights : strategy, optional
        For the ``weight`` attribute of every edge.
    labels : strategy, optional
        For the nodes, which are otherwise 0 to n - 1. It must have `max_nodes`
        different values, and None is not a node.

    Raises
    ------
    SGBError
        If no graph fits the arguments.

    Examples
    --------
    >>> from hypothesis import find
    >>> from sgbnx.strategies import graphs
    >>> find(graphs(connected=True), lambda G: not nx.is_tree(G)).edges
    EdgeView([(0, 1), (0, 2), (1, 2)])
    """
    if not (isinstance(create_using, type) and issubclass(create_using, nx.Graph)):
        message = f"create_using={show(create_using)} must be a NetworkX class"
        raise WrongTypeError(message)
    for name, strategy in ("weights", weights), ("labels", labels):
        if not isinstance(strategy, st.SearchStrategy | None):
            raise WrongTypeError(f"{name}={show(strategy)} must be a strategy or None")
    least = integer("min_edges", min_edges, 0)
    most = math.inf if max_edges is None else integer("max_edges", max_edges, least)
    rules = _EdgeRules(create_using, least, most, bool(self_loops), bool(connected))
    return _graphs(rules, rules.sizes(min_nodes, max_nodes), weights, labels)


@dataclass(frozen=True)
class _EdgeRules:
    """What the edges must be like."""

    create_using: Any
    min_edges: int
    max_edges: float
    self_loops: bool
    connected: bool

    def room(self, n: int) -> float:
        """Return the most edges that n nodes can have."""
        ways = 2 if issubclass(self.create_using, nx.DiGraph) else 1
        pairs = ways * math.comb(n, 2) + n * self.self_loops
        multigraph = issubclass(self.create_using, nx.MultiGraph)
        return math.inf if multigraph and pairs else pairs

    def sizes(self, min_nodes: int, max_nodes: int | None) -> st.SearchStrategy[int]:
        """Return the numbers of nodes for which there is such a graph."""
        low = integer("min_nodes", min_nodes, 0)
        given = None if max_nodes is None else integer("max_nodes", max_nodes, low)
        low = max(low, self.connected)
        while self.room(low) < self.min_edges:
            low += 1
        high = low + 9 if given is None else given
        if low > high:
            need = f"min_edges={self.min_edges}" if self.min_edges else "connected=True"
            raise SGBError(f"max_nodes={high} is too small: {need} needs {low} or more")
        if self.connected and low > self.max_edges + 1:
            raise SGBError(
                f"max_edges={self.max_edges} is too small: a connected graph on {low} "
                f"nodes has at least {low - 1} edges"
            )
        joinable = self.max_edges + 1 if self.connected else math.inf
        return st.integers(low, int(min(high, joinable)))

    def allows(self, G: NetworkX, u: int, v: int) -> bool:
        is_new = G.is_multigraph() or not G.has_edge(u, v)
        return is_new and (self.self_loops or u != v)


@st.composite
def _graphs(
    draw: st.DrawFn,
    rules: _EdgeRules,
    sizes: st.SearchStrategy[int],
    weights: st.SearchStrategy[Any] | None,
    labels: st.SearchStrategy[Hashable] | None,
) -> NetworkX:
    n = draw(sizes)
    numbered = list(_edges(draw, rules, n, weights)) if n else []
    nodes: list[Any] = list(range(n))
    if labels is not None:
        nodes = draw(st.lists(labels, min_size=n, max_size=n, unique=True))
    edges: list[Any] = [(nodes[u], nodes[v]) for u, v, _ in numbered]
    if weights is not None:
        edges = [(nodes[u], nodes[v], {"weight": w}) for u, v, w in numbered]
    G: NetworkX = rules.create_using()
    G.add_nodes_from(nodes)
    G.add_edges_from(edges)
    note(f"{type(G).__name__} with the nodes {nodes} and the edges {edges}")
    return G


def _edges(
    draw: st.DrawFn, rules: _EdgeRules, n: int, weights: st.SearchStrategy[Any] | None
) -> Iterator[_WeightedEdge]:
    """Yield edges among the nodes 0 to n - 1."""
    weights = st.none() if weights is None else weights
    G: NetworkX = nx.empty_graph(n, rules.create_using)
    parts = nx.utils.UnionFind(G)
    size, joins_due = 0, n - 1 if rules.connected else 0

    def added(u: int, v: int, weight: Any) -> _WeightedEdge:
        nonlocal size, joins_due
        size, joins_due = size + 1, joins_due - (joins_due and parts[u] != parts[v])
        parts.union(u, v)
        G.add_edge(u, v)
        return u, v, weight

    for u, v, weight in chain(*draw(_proposals(rules, n, weights))):
        joins = joins_due and parts[u] != parts[v]
        if rules.allows(G, u, v) and (joins or size + joins_due < rules.max_edges):
            yield added(u, v, weight)

    for v in range(n):
        if joins_due and parts[v] != parts[0]:
            yield added(draw(st.integers(0, v - 1)), v, draw(weights))

    for u, v in cycle(product(range(n), repeat=2)):
        if size >= rules.min_edges:
            return
        if rules.allows(G, u, v):
            yield added(u, v, draw(weights))


@lru_cache(256)  # since a strategy costs more to make than to draw from
def _proposals(
    rules: _EdgeRules, n: int, weights: st.SearchStrategy[Any]
) -> st.SearchStrategy[list[list[_WeightedEdge]]]:
    """Return lists of lists, since one list is mostly too short for a dense graph."""
    edge = st.tuples(st.integers(0, n - 1), st.integers(0, n - 1), weights)
    least = st.lists(edge, min_size=rules.min_edges, max_size=rules.min_edges)
    runs = st.lists(st.lists(edge), max_size=int(min(n, 1 + rules.max_edges / 3)))
    return st.tuples(least, runs).map(lambda both: [both[0], *both[1]])
