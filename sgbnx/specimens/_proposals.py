"""A random graph that keeps the rules. It starts from a seed, and does not shrink.

Each component has a shape, which is cut or filled to fit. Then come directions, loops
and parallel edges.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, chain, islice, pairwise
from random import Random

from ._chords import new_chords, tree_and_chords
from ._directions import orient_edges
from ._rules import GraphRules
from ._shapes import (
    MOST_DENSE,
    Edge,
    Shape,
    connected_edges,
    cycle,
    even_cycle,
    pick_shape,
    shift,
)

_ATTEMPTS = 6  # at any shape, before the one that always fits


def propose_size(rng: Random, sizes: range) -> int:
    """Mostly pick one of the larger, since a graph has its smaller parts in it."""
    power = 1 if rng.random() < 0.15 else 0.25
    return sizes[min(int(len(sizes) * rng.random() ** power), len(sizes) - 1)]


def propose_edges(rules: GraphRules, rng: Random, n: int) -> list[Edge]:
    """Return edges among the nodes 0 to n - 1."""
    if n <= MOST_DENSE and rng.random() < 0.02:  # a graph that is as full as it can be
        most = min(rules.most_edges(n, rules.component_counts(n)[0]), rules.max_edges)
        rules = replace(rules, min_edges=int(most)) if most <= n * n else rules
    for attempt in range(_ATTEMPTS + 1):
        edges = _attempt(rules, rng, n, is_last=attempt == _ATTEMPTS)
        if rules.min_edges <= len(edges) <= rules.max_edges:
            break
    if rng.random() < 0.15:  # an order that follows the structure, as in much real data
        return sorted(edges)
    place = rng.sample(range(n), n)
    return [(place[u], place[v]) for u, v in rng.sample(edges, len(edges))]


def least_edges(rules: GraphRules, n: int) -> list[Edge]:
    """Return as few edges as n nodes can have, and always the same."""
    count = max(rules.min_edges, rules.fewest_edges(n))
    return _attempt(replace(rules, max_edges=count), Random(0), n, is_last=True)


def _attempt(rules: GraphRules, rng: Random, n: int, is_last: bool) -> list[Edge]:
    """Return edges that keep all rules, but perhaps for those on their number.

    The last attempt keeps those too. It has a cycle and lone nodes, which need the
    fewest edges and have room for the most.
    """
    if not n:
        return []
    counts = rules.component_counts(n)
    if is_last:
        sizes = [n - counts[0] + 1]
        shape: Shape | None = even_cycle if rules.bipartite else cycle
    else:
        sizes = _component_sizes(rng, n, _component_count(rules, rng, counts))
        shapes = [None, None, None, cycle, pick_shape(rng, n), pick_shape(rng, n)]
        shape = rng.choice(shapes) if len(sizes) > 1 else None  # one for all, or any
    starts = accumulate(sizes, initial=0)
    parts = [
        shift(connected_edges(rng, size, shape), start)
        for size, start in zip(sizes, starts, strict=False)
        if size > 1
    ]
    need = _fewest_pairs(rules, n)
    if not is_last:  # fill up to min_edges or beyond, or hope for a shape that has them
        beyond = min(rules.min_edges * rng.uniform(1, 1.5), rules.max_edges)
        need = rng.choice([0, rng.randint(need, rules.min_edges), int(beyond)])
    edges = _fit(rules, rng, parts, need)
    if rules.directed:
        edges = orient_edges(rules, rng, n, edges, fewest=is_last)
    return edges + _extra_edges(rules, rng, n, edges)


def _component_count(rules: GraphRules, rng: Random, counts: range) -> int:
    """Mostly pick one of the fewest, unless those would leave no edge for a cycle."""
    anywhere = rng.randrange(len(counts))
    is_short_of_edges = counts[0] > max(rules.min_components, 1)
    chances = [66, 21, 7, 200 if is_short_of_edges else len(counts) / 2, 1]
    (place,) = rng.choices([0, 1, 2, anywhere, len(counts)], chances)
    return counts[min(place, len(counts) - 1)]


def _component_sizes(rng: Random, n: int, count: int) -> list[int]:
    """Return equal sizes or any. The components that are left out are lone nodes."""
    if rng.random() < (0.6 if 2 * count > n else 0.1):
        larger = rng.randint(1, min(count, 3))
        n, count = n - (count - larger), larger
    if rng.random() < 0.8 / count:
        return [(n + i) // count for i in range(count)]
    cuts = sorted(rng.sample(range(1, n), count - 1))
    return [stop - start for start, stop in pairwise([0, *cuts, n])]


def _fewest_pairs(rules: GraphRules, n: int) -> int:
    """Return how many pairs of nodes must be joined for `min_edges` to be reached."""
    if rules.parallel_edges:
        return min(rules.min_edges, not rules.self_loops)
    others = max(rules.min_edges - n * rules.self_loops, 0)
    return math.ceil(others / (1 + rules.two_way))


def _fit(
    rules: GraphRules, rng: Random, parts: list[list[Edge]], need: int
) -> list[Edge]:
    """Cut or fill the components, to `need` edges or more if they have the room."""
    split = [tree_and_chords(rules, rng, part) for part in parts]
    trees = [edge for tree, _ in split for edge in tree]
    chords = [edge for _, chords in split for edge in chords]
    count = len(trees) + len(chords)
    if count > rules.max_edges:
        count = rng.randint(len(trees), int(rules.max_edges))
    rng.shuffle(chords)
    further = _mingle(rng, [new_chords(rules, rng, a + b) for a, b in split])
    return list(islice(chain(trees, chords, further), max(count, need)))


def _mingle(rng: Random, sources: list[Iterator[Edge]]) -> Iterator[Edge]:
    while sources:
        place = rng.randrange(len(sources))
        if edge := next(sources[place], None):
            yield edge
        else:
            del sources[place]


def _extra_edges(
    rules: GraphRules, rng: Random, n: int, edges: list[Edge]
) -> list[Edge]:
    """Return opposite arcs, loops and parallel edges, each kind at its own rate."""

    def some(candidates: list[Edge], *rates: float) -> list[Edge]:
        rate = rng.choice(rates)
        return [edge for edge in candidates if rng.random() < rate]

    taken = set(edges)
    opposite = [(v, u) for u, v in edges if (v, u) not in taken] * rules.two_way
    loops = [(v, v) for v in range(n)] * rules.self_loops
    extra = some(opposite, *[0] * 8, 0.1, 0.1, 0.2, 0.3, 0.3, 0.5, 0.5, 0.7, 1)
    extra += some(loops, 0, 0.1, 0.1, 0.3, 0.3, 0.6, 1)
    missing = rules.min_edges - len(edges)
    if rules.parallel_edges:
        extra += some((edges + extra) * rng.choice([1, 1, 2]), 0, 0.1, 0.1, 0.2, 0.5, 1)
        if missing > len(extra) and (pool := edges + opposite + loops):
            extra += rng.choices(pool, k=missing - len(extra))
    elif missing > len(extra):
        spare = sorted({*opposite, *loops} - {*extra})
        extra += rng.sample(spare, min(missing - len(extra), len(spare)))
    return rng.sample(extra, int(max(min(len(extra), rules.max_edges - len(edges)), 0)))
