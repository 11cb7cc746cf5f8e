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

from hypothesis import strategies as st

from ..specimens import (
    Edge,
    GraphRules,
    Recipe,
    least_edges,
    propose_edges,
    propose_size,
)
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

    def draw_recipe(self, draw: st.DrawFn) -> Recipe:
        return self._draw(draw) or self._record_least(draw)

    def _draw(self, draw: st.DrawFn) -> Recipe | None:
        """Give None for the least graph, which the first seed of each test asks for."""
        seed, first, last = draw(_SEEDS), draw(_DIE), draw(_DIE)
        if first or last:
            # Early examples come in pairs with one seed, so the last die varies it.
            rng = Random(seed + bytes([last]))
            return self._propose(draw, rng) if any(seed) else None
        recipe = self._read(draw)
        fits = len(recipe.nodes) in self.sizes and self.rules.allow(recipe.build())
        return recipe if fits else None

    def _record_least(self, draw: st.DrawFn) -> Recipe:
        """It need not shrink, and Hypothesis wants its first example to be short."""
        n = record_choice(draw, self.sizes[0])
        return self._record(draw, n, self._least_edges, 0, MOST_LISTED // 4)

    @cached_property
    def _least_edges(self) -> list[Edge]:
        return least_edges(self.rules, self.sizes[0])

    def _propose(self, draw: st.DrawFn, rng: Random) -> Recipe:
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
    ) -> Recipe:
        """Make the choices after n from which `_read` gets this graph."""
        nodes = record_entries(draw, [(v,) for v in range(n)], self.node_data, room)
        edges = record_entries(draw, ends, self.edge_data, room)
        edges = _make_ties(edges, record_choice(draw, period))
        return self._build(draw, nodes, edges, record_choice(draw, n))

    def _read(self, draw: st.DrawFn) -> Recipe:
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
    ) -> Recipe:
        """Draw so many labels, and take the entries that count."""
        kept = dict(sorted({v: data for (v,), data in nodes if v >= 0}.items()))
        drawn = [] if self.labels is None else draw_labels(draw, self.labels, labelled)
        recipe = Recipe(self.rules.create_using, kept, {}, dict(enumerate(drawn)))
        pairs: set[Edge] = set()
        for place, ((u, v), data) in enumerate(edges):
            pair = (u, v) if u < v or recipe.directed else (v, u)
            is_allowed = pair not in pairs and (u != v or self.rules.self_loops)
            if u in kept and v in kept and is_allowed:
                recipe.edges[place] = u, v, data
                if not recipe.multigraph:
                    pairs.add(pair)
        return recipe


def _make_ties(entries: list[Entry], period: int) -> list[Entry]:
    if not period:
        return entries
    firsts = [data for _, data in entries[:period]]
    return repeat_data([ends for ends, _ in entries], firsts)
