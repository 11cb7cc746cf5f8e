"""A graph as Hypothesis's choices: a seed, two dice, its nodes, edges and labels.

Shapes find mistakes, but a shape does not shrink. So the seed only proposes a graph,
which is then recorded as plain lists. Once both dice are 0, the seed is ignored and the
lists are read. They give the same graph, but now every node and edge can go.

If the lists then break a rule, the least graph stands in for them. A repair would add
edges that cannot shrink.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from random import Random
from typing import Any

from hypothesis import note
from hypothesis import strategies as st

from ..convert import NetworkXGraph
from ..specimens import Edge, GraphRules, least_edges, propose_edges, propose_size
from ._entries import (
    MOST_LISTED,
    DrawData,
    Entry,
    cached_integers,
    draw_entries,
    record_choice,
    record_entries,
    repeat_data,
)
from ._labels import draw_labels

Described = tuple[NetworkXGraph, str]

_SEEDS = st.binary(min_size=8, max_size=8)
# Small numbers are what Hypothesis sets to 0 first. Two are seldom both 0 by chance.
_DIE = st.integers(0, 10)
_LONGEST_PERIOD = 4  # after which the edges' attributes may repeat, to make ties


@dataclass(frozen=True)
class GraphListing:
    """The checked arguments of `graphs`."""

    rules: GraphRules
    sizes: range
    labels: st.SearchStrategy[Hashable] | None
    node_data: DrawData | None
    edge_data: DrawData | None

    def draw_graph(self, draw: st.DrawFn) -> NetworkXGraph:
        G, description = self._draw(draw) or self._record_least(draw)
        note(description)
        return G

    def _draw(self, draw: st.DrawFn) -> Described | None:
        """Give None for the least graph, which the first seed of each test asks for."""
        seed, first, last = draw(_SEEDS), draw(_DIE), draw(_DIE)
        if first or last:
            # Early examples come in pairs with one seed, so the last die varies it.
            rng = Random(seed + bytes([last]))
            return self._propose(draw, rng) if any(seed) else None
        G, description = self._read(draw)
        return (
            (G, description) if len(G) in self.sizes and self.rules.allow(G) else None
        )

    def _record_least(self, draw: st.DrawFn) -> Described:
        """It need not shrink, and Hypothesis wants its first example to be short."""
        n = record_choice(draw, self.sizes[0])
        return self._record(draw, n, self._least_edges, 0, MOST_LISTED // 4)

    @cached_property
    def _least_edges(self) -> list[Edge]:
        return least_edges(self.rules, self.sizes[0])

    def _propose(self, draw: st.DrawFn, rng: Random) -> Described:
        """A graph that is too large to be listed shrinks by its size and its seed."""
        if self.sizes[-1] > MOST_LISTED:
            n = draw(cached_integers(self.sizes[0], self.sizes[-1]))
        else:
            n = record_choice(draw, propose_size(rng, self.sizes))
        rules = self.rules
        if rng.random() < 0.5:  # so that another seed may give one that can be listed
            few = max(rules.fewest_edges(n), rules.min_edges, MOST_LISTED)
            rules = replace(rules, max_edges=min(rules.max_edges, few))
        period = rng.randint(1, _LONGEST_PERIOD) if rng.random() < 0.15 else 0
        return self._record(draw, n, propose_edges(rules, rng, n), period, MOST_LISTED)

    def _record(
        self, draw: st.DrawFn, n: int, ends: list[Edge], period: int, room: int
    ) -> Described:
        """Make the choices after n from which `_read` gets this graph."""
        nodes = record_entries(draw, [(v,) for v in range(n)], self.node_data, room)
        edges = record_entries(draw, ends, self.edge_data, room)
        edges = _make_ties(edges, record_choice(draw, period))
        return self._build(draw, nodes, edges, record_choice(draw, n))

    def _read(self, draw: st.DrawFn) -> Described:
        most = self.sizes[-1]
        unlisted = [(v,) for v in range(MOST_LISTED, draw(cached_integers(0, most)))]
        nodes = draw_entries(draw, 1, most, self.node_data, unlisted)
        edges = draw_entries(draw, 2, most, self.edge_data)
        edges = _make_ties(edges, draw(cached_integers(0, _LONGEST_PERIOD)))
        # Spare labels let a node go without moving the choices that follow.
        needed = max((v + 1 for (v,), _ in nodes), default=0)
        return self._build(draw, nodes, edges, draw(cached_integers(needed, most)))

    def _build(
        self, draw: st.DrawFn, nodes: list[Entry], edges: list[Entry], labelled: int
    ) -> Described:
        """Draw so many labels, and make the graph of the entries that count."""
        data_of = {v: data for (v,), data in nodes if v >= 0}
        label: dict[int, Any] = {v: place for place, v in enumerate(sorted(data_of))}
        if self.labels is not None:
            drawn = draw_labels(draw, self.labels, labelled)
            label = {v: drawn[v] for v in label}
        G: NetworkXGraph = self.rules.create_using()
        added: dict[Hashable, Any] = {}
        for place, ((u, v), data) in enumerate(edges):
            if u in label and v in label and (u != v or self.rules.self_loops):
                pair = (u, v) if u < v or G.is_directed() else (v, u)
                key = place if G.is_multigraph() else pair
                added.setdefault(key, (label[u], label[v], data))
        G.add_nodes_from((label[v], data_of[v]) for v in label)
        G.add_edges_from(added.values())
        listed = list(G.nodes.items() if self.node_data else G)
        shown = [edge if self.edge_data else edge[:2] for edge in added.values()]
        return G, f"{type(G).__name__} with the nodes {listed} and the edges {shown}"


def _make_ties(entries: list[Entry], period: int) -> list[Entry]:
    if not period:
        return entries
    firsts = [data for _, data in entries[:period]]
    return repeat_data([ends for ends, _ in entries], firsts)
