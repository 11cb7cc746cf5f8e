"""Edges to drop from a connected graph or to add to it, so that it keeps the rules.

A chord is an edge that is not in a given spanning tree. So chords come and go, and the
graph stays connected.
"""

from collections.abc import Callable, Iterator
from itertools import chain, islice, product
from random import Random
from typing import Any

import networkx as nx

from ._rules import GraphRules
from ._shapes import Edge

_TRIES = 8  # for a chord anywhere in a face, before the short ones are gone through


def tree_and_chords(
    rules: GraphRules, rng: Random, edges: list[Edge]
) -> tuple[list[Edge], list[Edge]]:
    """Return a spanning tree, and those of the other edges that the rules allow."""
    tree: list[Edge] = []
    chords: list[Edge] = []
    parts: Any = nx.utils.UnionFind()
    for u, v in rng.sample(edges, len(edges)):
        if parts[u] == parts[v]:
            chords.append((u, v))
        else:
            parts.union(u, v)
            tree.append((u, v))
    if rules.forest:
        return tree, []
    if rules.bipartite:
        side = nx.bipartite.color(nx.Graph(tree))
        chords = [(u, v) for u, v in chords if side[u] != side[v]]
    if rules.planar and len(chords) > 3 and not nx.is_planar(nx.Graph(tree + chords)):
        chords = list(islice(new_chords(rules, rng, tree), len(chords)))
    return tree, chords


def new_chords(rules: GraphRules, rng: Random, edges: list[Edge]) -> Iterator[Edge]:
    """Yield further edges at random, until the rules allow no more."""
    if rules.forest:
        return
    G: Any = nx.Graph(edges)
    side = nx.bipartite.color(G) if rules.bipartite else {}

    def fits(u: int, v: int) -> bool:
        return u != v and not G.has_edge(u, v) and (not side or side[u] != side[v])

    pairs = _in_faces(rng, G, fits) if rules.planar else _anywhere(rng, G, side)
    for u, v in pairs:
        if fits(u, v):
            G.add_edge(u, v)
            yield u, v


def _anywhere(rng: Random, G: Any, side: dict[int, int]) -> Iterator[Edge]:
    """Yield random pairs, and only if they are not enough a shuffled list of all."""
    left, right = ([v for v in G if side.get(v, each) == each] for each in (0, 1))
    count = len(left) * len(right)
    for _ in range(count):
        yield rng.choice(left), rng.choice(right)
    yield from rng.sample(list(product(left, right)), count)


def _in_faces(rng: Random, G: Any, fits: Callable[[int, int], bool]) -> Iterator[Edge]:
    """Yield edges that each cut a face of a plane drawing in two."""
    drawing: Any = nx.check_planarity(G)[1]
    walked: set[Edge] = set()
    faces = [
        drawing.traverse_face(*e, walked) for e in drawing.edges if e not in walked
    ]
    while faces:
        face = faces.pop(rng.randrange(len(faces)))
        corners = range(len(face))
        any_pairs = (rng.choices(corners, k=2) for _ in range(_TRIES))
        near_pairs = ((i, (i + step) % len(face)) for i in corners for step in (2, 3))
        for i, j in map(sorted, chain(any_pairs, near_pairs)):
            if fits(face[i], face[j]):
                faces += face[i : j + 1], face[j:] + face[: i + 1]
                yield face[i], face[j]
                break
