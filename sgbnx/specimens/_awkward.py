"""Changes that leave a graph the same graph, but that careless code notices.

Each takes a recipe and a source of chance. What happens to a node or an edge depends on
its number alone, as far as can be, so it stays when others go and a failure can shrink.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from dataclasses import replace
from itertools import chain, count, cycle
from random import Random

from ._recipe import Recipe

Change = Callable[[Recipe, Random], Recipe]

# One is made of two others, and some are what code calls nodes of its own.
_WORDS = ["a", "b", "ab", "s", "t", "source", "0", "1", "c", "target"]


def _roll(numbers: Collection[int], rng: Random) -> dict[int, float]:
    dice = [rng.random() for _ in range(max(numbers, default=-1) + 1)]
    return {number: dice[number] for number in numbers}


def _shuffled(numbers: Collection[int], rng: Random) -> list[int]:
    return sorted(numbers, key=_roll(numbers, rng).__getitem__)


def shuffle_nodes(recipe: Recipe, rng: Random) -> Recipe:
    return replace(
        recipe, nodes={v: recipe.nodes[v] for v in _shuffled(recipe.nodes, rng)}
    )


def shuffle_edges(recipe: Recipe, rng: Random) -> Recipe:
    return replace(
        recipe, edges={e: recipe.edges[e] for e in _shuffled(recipe.edges, rng)}
    )


def _words() -> Iterator[str]:
    return chain(_WORDS, (f"n{number}" for number in count()))


def _points() -> Iterator[tuple[int, int]]:
    return (divmod(number, 3) for number in count())


def _deal(
    names: Iterable[Hashable], numbers: Collection[int], rng: Random
) -> dict[int, Hashable]:
    return dict(zip(_shuffled(numbers, rng), names, strict=False))


def _relabeller(labels: Callable[[], Iterable[Hashable]]) -> Change:
    return lambda r, rng: replace(r, labels=_deal(labels(), r.nodes, rng))


use_large_ints = _relabeller(lambda: count(1001, 3))
RELABELLINGS = [  # each with labels of one kind
    use_large_ints,
    _relabeller(_words),
    _relabeller(_points),
    _relabeller(lambda: chain.from_iterable((-k, k) for k in count(1))),
]


def mix_labels(recipe: Recipe, rng: Random) -> Recipe:
    """Leave some nodes their ints. The others get text, sets, or look like edges."""
    kind, share = rng.randrange(4), rng.choice([0, 0.3, 0.6])
    dice = _roll(recipe.nodes, rng)
    nodes, label = sorted(dice, key=dice.__getitem__), recipe.label_of
    odd = dict.fromkeys(nodes[:1] + [v for v in nodes[1:-1] if dice[v] < share])
    ends = [e[:2] for e in recipe.edges.values() if odd.keys().isdisjoint(e[:2])]
    pairs = [(label[u], label[v]) for u, v in ends]
    pairs += [(label[v], side) for v in reversed(nodes) for side in (1, 0)]
    edges, sets = iter(dict.fromkeys(pairs)), (frozenset([k]) for k in count())
    kinds: list[Iterator[Hashable]] = [_words(), edges, sets, edges]
    labels = map(next, cycle(kinds[kind:] + kinds[:kind]))
    return replace(recipe, labels=dict(zip(odd, labels, strict=False)))


def make_one_label_falsy(recipe: Recipe, rng: Random) -> Recipe:
    """It becomes the 0, "" or () of its type. No label may be one of those yet."""
    labels = recipe.labels
    odd = [v for v in _shuffled(recipe.nodes, rng) if v in labels]
    return replace(recipe, labels=labels | {v: type(labels[v])() for v in odd[:1]})


def use_twins(recipe: Recipe, _: Random) -> Recipe:
    return replace(recipe, twins=True)


def _rekeyer(keys: Callable[[], Iterable[Hashable]]) -> Change:
    return lambda r, rng: replace(r, keys=_deal(keys(), r.edges, rng))


def _words_in_each_bundle(recipe: Recipe, _: Random) -> Recipe:
    """Here edges between other nodes have the same keys, and one of those is falsy."""
    ranks = recipe.ranks_among_parallel(sorted(recipe.edges))
    return replace(recipe, keys={e: "k" * rank for e, rank in ranks.items()})


REKEYINGS = [
    _rekeyer(lambda: count(1)),
    _rekeyer(_words),
    _words_in_each_bundle,
    _rekeyer(_points),
    _rekeyer(lambda: chain.from_iterable(zip(count(), _words()))),
]


def drop_weights(recipe: Recipe, rng: Random) -> Recipe:
    """Take the weight from all edges, or from some."""
    share, dice = rng.choice([0.3, 0.6, 1]), _roll(recipe.edges, rng)
    return recipe.without_weights({e for e in dice if dice[e] < share})
