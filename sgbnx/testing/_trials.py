"""The graphs on which a function is tried, and their copies."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import chain, islice
from random import Random
from typing import Any, NamedTuple

from ..specimens import (
    REKEYINGS,
    RELABELLINGS,
    Data,
    GraphRules,
    Recipe,
    drop_weights,
    every_class,
    make_one_label_falsy,
    mix_labels,
    propose_edges,
    propose_size,
    shuffle_edges,
    shuffle_nodes,
    use_twins,
)

WEIGHTS = range(1, 10)  # unless others are given
OTHER_WEIGHT = "cost_of_edge"
_ROUNDS = 3  # on each small graph, with other nodes, weights and copies
_MOST_IN_CENSUS = 6  # nodes
_MOST_PLACES = 16  # for edges, in a census that may have to be gone through


class Call(NamedTuple):
    """A graph, some of its nodes, and perhaps the name of its weights."""

    recipe: Recipe
    chosen: tuple[int, ...]
    weight: str | None = None

    def arguments(self) -> tuple[list[Any], dict[str, str]]:
        nodes = [self.recipe.mention(v) for v in self.chosen]
        return nodes, {"weight": self.weight} if self.weight else {}


@dataclass(frozen=True)
class Trial:
    """A call, or for a law about copies a pair of calls.

    The copy takes only its order, labels and keys from `disguise`. So it follows the
    graph as that shrinks.
    """

    recipe: Recipe
    chosen: tuple[int, ...]
    law: str = ""
    disguise: Recipe | None = None

    @property
    def first(self) -> Call:
        weight = "weight" if self.law == "weight_name" else None
        return Call(self.recipe, self.chosen, weight)

    @cached_property
    def second(self) -> Call | None:
        if (disguise := self.disguise) is None:
            return None
        nodes, edges = self.recipe.nodes, self.recipe.edges
        nodes = {v: nodes[v] for v in disguise.nodes if v in nodes}
        edges = {e: edges[e] for e in disguise.edges if e in edges}
        weight = OTHER_WEIGHT if self.law == "weight_name" else None
        if weight:
            edges = {
                e: (u, v, {weight if k == "weight" else k: x for k, x in data.items()})
                for e, (u, v, data) in edges.items()
            }
        return Call(replace(disguise, nodes=nodes, edges=edges), self.chosen, weight)


@dataclass(frozen=True)
class Domain:
    """The graphs that a function is for. A list of values has the simplest first."""

    rules: GraphRules
    sizes: range
    nodes: int
    is_weighted: bool | None  # None if that is left to the function
    weights: Sequence[Any] = WEIGHTS
    labels: Sequence[Any] = ()
    node_data: Sequence[Data] = ()
    edge_data: Sequence[Data] = ()

    def trials(self, rng: Random, count: int, laws: set[str]) -> Iterator[Trial]:
        """Yield each call by itself, and then with a copy for each of these laws."""
        for shape in self._shapes(rng, count):
            recipe = self._fill(shape, rng)
            chosen = tuple(rng.sample(list(recipe.nodes), self.nodes))
            yield Trial(recipe, chosen)
            for law, disguise in self._disguises(recipe, rng):
                if law in laws:
                    yield Trial(recipe, chosen, law, disguise)

    def allow(self, trial: Trial) -> bool:
        nodes = trial.recipe.nodes
        has_nodes = len(nodes) in self.sizes and nodes.keys() >= set(trial.chosen)
        return has_nodes and self.rules.allow(trial.recipe.build())

    def _shapes(self, rng: Random, count: int) -> Iterator[Recipe]:
        """Yield the smallest graphs, and then drawn ones from small to large.

        Loops would crowd out the graphs without them, which many functions need.
        """
        kinds = [self.rules]
        if self.rules.self_loops and self._fit_without_loops():
            kinds.insert(0, replace(self.rules, self_loops=False))
        smallest = [
            shape
            for rules, share in zip(kinds, (1, 2), strict=False)
            for shape in _smallest(rules, self.sizes, count // share)
            if rules is kinds[0] or any(u == v for u, v, _ in shape.edges.values())
        ]
        for shape in sorted(smallest, key=lambda s: (len(s.nodes), len(s.edges))):
            yield from [shape] * _ROUNDS
        drawn = []
        for rules in rng.choices(kinds, [2, 1][: len(kinds)], k=count):
            n = propose_size(rng, self.sizes)
            drawn.append(
                Recipe.plain(rules.create_using, n, propose_edges(rules, rng, n))
            )
        yield from sorted(drawn, key=lambda s: len(s.nodes) + len(s.edges))

    def _fit_without_loops(self) -> bool:
        rules = replace(self.rules, self_loops=False)
        return bool(rules.component_counts(self.sizes[0]))

    def _fill(self, shape: Recipe, rng: Random) -> Recipe:
        """Give a graph its values. A few weights may serve all edges, to make ties."""

        def pick(dicts: Sequence[Data]) -> Data:
            return dict(rng.choice(dicts)) if dicts else {}

        nodes = {v: pick(self.node_data) for v in shape.nodes}
        edges = {
            e: (u, v, pick(self.edge_data)) for e, (u, v, _) in shape.edges.items()
        }
        recipe = replace(
            shape, nodes=nodes, edges=edges, labels=self._labels(shape, rng)
        )
        if self.is_weighted:
            weights = self.weights
            if rng.random() < 0.3:
                weights = rng.choices(weights, k=rng.randint(1, 3))
            for *_, data in edges.values():
                data["weight"] = rng.choice(weights)
            if rng.random() < 0.25:
                return drop_weights(recipe, rng)
        return recipe

    def _labels(self, recipe: Recipe, rng: Random) -> dict[int, Any]:
        count = len(recipe.nodes) if self.labels else 0
        return dict(enumerate(rng.sample(self.labels, count)))

    def _disguises(self, recipe: Recipe, rng: Random) -> Iterator[tuple[str, Recipe]]:
        if len(recipe.nodes) > 1 or len(recipe.edges) > 1:
            yield "order", shuffle_edges(shuffle_nodes(recipe, rng), rng)
        if recipe.nodes:
            if self.labels:  # which are the only ones that the function must take
                other = replace(recipe, labels=self._labels(recipe, rng))
            else:
                other = rng.choice(RELABELLINGS)(recipe, rng)
                if rng.random() < 0.5:
                    other = make_one_label_falsy(other, rng)
            yield "labels", use_twins(other, rng) if rng.random() < 0.5 else other
        if len(recipe.nodes) > 1 and not self.labels:
            yield "mixed_labels", mix_labels(recipe, rng)
        if recipe.edges and recipe.multigraph:
            yield "keys", rng.choice(REKEYINGS)(recipe, rng)
        if any("weight" in data for *_, data in recipe.edges.values()):
            yield "weight_name", recipe


@lru_cache(32)
def _smallest(rules: GraphRules, sizes: range, count: int) -> list[Recipe]:
    """Return the first graphs of a census, as far as that is quick."""

    def census(n: int) -> Iterator[Recipe]:
        return every_class(replace(rules, max_edges=min(rules.max_edges, most(n))), n)

    def most(n: int) -> float:
        """Where there are many places for edges, only a few are filled."""
        places = replace(rules, min_components=0).most_edges(n, 1)
        return places if places <= _MOST_PLACES else min(n + 1, 5)

    counts = range(sizes.start, min(sizes.stop, _MOST_IN_CENSUS + (not rules.directed)))
    return list(islice(chain.from_iterable(map(census, counts)), count))
