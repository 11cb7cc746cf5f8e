"""Connected graphs of the kinds in which mistakes show. They know of no option.

A shape gives edges among the nodes 0 to n - 1, for any n from 3 up. It may give a loop
or an edge twice. Some shapes are made of smaller ones, so the kinds multiply.
"""

from collections.abc import Callable
from itertools import combinations, pairwise, product
from random import Random

Edge = tuple[int, int]
Shape = Callable[[Random, int], list[Edge]]

MOST_DENSE = 50  # nodes of a shape whose edges grow as their square
_MOST_ALIKE = 6  # nodes, at which most shapes give the same few graphs


def pick_shape(rng: Random, n: int) -> Shape:
    """Pick a shape that suits n nodes. Its edges need `connected_edges`."""
    if n <= _MOST_ALIKE and rng.random() < 0.4:
        return _any_density
    chances = _SPARSE | _COMPOUND | (_DENSE if n <= MOST_DENSE else {})
    return rng.choices(list(chances), list(chances.values()))[0]


def connected_edges(rng: Random, n: int, shape: Shape | None = None) -> list[Edge]:
    """Return the edges of a simple, connected graph, each with its lower end first."""
    if n < 3:
        return path(rng, n)
    edges = (shape or pick_shape(rng, n))(rng, n)
    return list({(min(u, v), max(u, v)): None for u, v in edges if u != v})


def shift(edges: list[Edge], by: int) -> list[Edge]:
    return [(u + by, v + by) for u, v in edges]


def _few_pairs(rng: Random, n: int) -> list[Edge]:
    count = rng.choice([1, 1, 2, 2, 3, 4]) * (1 + n // 20)
    return [(u, (u + rng.randrange(2, n)) % n) for u in rng.choices(range(n), k=count)]


def _branches(rng: Random, start: int, stop: int) -> list[Edge]:
    """Hang each of these nodes on an earlier one: the first, a recent one or any."""
    reach = rng.choice([0, 2, 3, stop, stop, stop])
    return [
        (rng.randrange(max(v - reach, 0), v) if reach else 0, v)
        for v in range(start, stop)
    ]


def path(_: Random, n: int) -> list[Edge]:
    return list(pairwise(range(n)))


def cycle(rng: Random, n: int) -> list[Edge]:
    return [*path(rng, n), (0, n - 1)]


def even_cycle(rng: Random, n: int) -> list[Edge]:
    """A node that is left over hangs on it."""
    return [*path(rng, n), (0, n - 1 - n % 2)]


def _tree(rng: Random, n: int) -> list[Edge]:
    return _branches(rng, 1, n)


def _near_tree(rng: Random, n: int) -> list[Edge]:
    return _tree(rng, n) + _few_pairs(rng, n)


def _near_cycle(rng: Random, n: int) -> list[Edge]:
    return cycle(rng, n) + _few_pairs(rng, n)


def _near_cubic(rng: Random, n: int) -> list[Edge]:
    """A cycle and a matching."""
    order = rng.sample(range(n), n)
    return cycle(rng, n) + list(zip(order[::2], order[1::2], strict=False))


def _circulant(rng: Random, n: int) -> list[Edge]:
    step = rng.randint(1, n // 2)
    return cycle(rng, n) + [(u, (u + step) % n) for u in range(n)]


def _prism(rng: Random, n: int) -> list[Edge]:
    """A cycle with spokes to a polygon or a star. Petersen's graph is one."""
    half = n // 2
    step = rng.randint(1, max(half // 2, 1))
    inner = [(half + u, half + (u + step) % half) for u in range(half)]
    return cycle(rng, half) + [(v % half, v) for v in range(half, n)] + inner


def _grid(rng: Random, n: int) -> list[Edge]:
    width = rng.randint(2, max(round(n**0.5), 2))
    across = [(v - 1, v) for v in range(n) if v % width]
    return across + [(v - width, v) for v in range(width, n)]


def _cactus(rng: Random, n: int) -> list[Edge]:
    """Short cycles and bridges, of which any two share a node at most."""
    edges: list[Edge] = []
    start, lengths = 1, rng.choice([[1, 2], [2], [1, 2, 3, 4], [2, 3, 4]])
    while start < n:
        root, stop = rng.randrange(start), min(start + rng.choice(lengths), n)
        edges += pairwise([root, *range(start, stop), root])
        start = stop
    return edges


def _clustered(rng: Random, n: int) -> list[Edge]:
    """Each node joins one end of an earlier edge, or closes a triangle on it."""
    edges, share = [(0, 1)], rng.choice([0.4, 0.7, 1])
    for v in range(2, n):
        ends = rng.sample(rng.choice(edges), 1 + (rng.random() < share))
        edges += [(u, v) for u in ends]
    return edges


def _layered(rng: Random, n: int) -> list[Edge]:
    """A network from its first node to its last, with many paths of equal length."""
    width = rng.randint(2, 4)
    middle = [range(v, min(v + width, n - 1)) for v in range(1, n - 1, width)]
    edges: list[Edge] = []
    for one, other in pairwise([range(1), *middle, range(n - 1, n)]):
        edges += [(u, rng.choice(other)) for u in one]
        edges += [(rng.choice(one), v) for v in other]
        edges += [(one[0], v) for v in other if rng.random() < 0.3]
    return edges


def _complete(_: Random, n: int) -> list[Edge]:
    return list(combinations(range(n), 2))


def _any_density(rng: Random, n: int) -> list[Edge]:
    """This one can give every connected graph."""
    tree = [(rng.randrange(v), v) for v in range(1, n)]
    others = sorted(set(_complete(rng, n)).difference(tree))
    return tree + rng.sample(others, round(rng.triangular(0, len(others))))


def _low_density(rng: Random, n: int) -> list[Edge]:
    count = rng.randint(n // 2, n)
    return _tree(rng, n) + [(rng.randrange(n), rng.randrange(n)) for _ in range(count)]


def _bipartite(rng: Random, n: int) -> list[Edge]:
    left, density = rng.randint(max(n // 3, 1), n // 2), rng.choice([0.3, 0.6, 1])
    tree = [(rng.randrange(left), v) for v in range(left, n)]
    tree += [(u, left) for u in range(left)]
    pairs = product(range(left), range(left, n))
    return tree + [pair for pair in pairs if rng.random() < density]


def _without_triangles(rng: Random, n: int) -> list[Edge]:
    edges: list[Edge] = []
    around: list[set[int]] = [set() for _ in range(n)]
    pairs = _complete(rng, n)
    for u, v in path(rng, n) + rng.sample(pairs, rng.randint(0, len(pairs))):
        if around[u].isdisjoint(around[v]):
            around[u].add(v)
            around[v].add(u)
            edges.append((u, v))
    return edges


def _subdivided(rng: Random, n: int) -> list[Edge]:
    """A shape with nodes put into its edges, which makes a dense one sparse."""
    size = rng.randint(max(n // 2, 2), n - 1)
    dense = list(_DENSE) if size <= MOST_DENSE else []
    edges = connected_edges(rng, size, rng.choice([None, *dense]))
    for new in range(size, n):
        u, v = edges.pop(rng.randrange(len(edges)))
        edges += (u, new), (new, v)
    return edges


def _with_branches(rng: Random, n: int) -> list[Edge]:
    size = rng.randint(n // 2, n - 1)
    return connected_edges(rng, size) + _branches(rng, size, n)


def _with_hub(rng: Random, n: int) -> list[Edge]:
    return connected_edges(rng, n - 1) + [(u, n - 1) for u in range(n - 1)]


def _with_twins(rng: Random, n: int) -> list[Edge]:
    """Nodes that have the neighbours of another, which makes the graph symmetric."""
    size = max(n - rng.randint(1, 3), 2)
    edges = connected_edges(rng, size)
    for new in range(size, n):
        twin = rng.randrange(new)
        edges += [(u + v - twin, new) for u, v in edges if twin in (u, v)]
        edges += [(twin, new)] * rng.randrange(2)
    return edges


def _two_parts(rng: Random, n: int) -> list[Edge]:
    """They share an edge or a node, or are joined by one edge, two edges or a path."""
    gap = rng.choice([-2, -1, -1, 0, 0, 0, 1]) if n > 3 else -1
    first = rng.randint(max((n - gap) // 3, 1 - gap, 1), (n - gap) // 2) if n > 4 else 2
    start = first + gap
    solid = [cycle, _near_cycle] + [_complete, _any_density] * (n <= MOST_DENSE)
    shape = rng.choice([None, None, *solid])
    edges = connected_edges(rng, first, shape)
    edges += shift(connected_edges(rng, n - start, shape), start)
    if gap == 0 and rng.random() < 0.4:
        edges.append((rng.randrange(first), rng.randrange(start, n)))
    return edges + list(pairwise(range(first - 1, start + 1)))


_SPARSE: dict[Shape, float] = {
    path: 2,
    cycle: 4,
    _tree: 4,
    _near_tree: 8,
    _near_cycle: 9,
    _low_density: 11,
    _near_cubic: 5,
    _circulant: 2,
    _prism: 2,
    _grid: 2,
    _layered: 4,
    _cactus: 4,
    _clustered: 3,
}
_DENSE: dict[Shape, float] = {
    _complete: 3,
    _any_density: 9,
    _bipartite: 4,
    _without_triangles: 4,
}
_COMPOUND: dict[Shape, float] = {
    _subdivided: 7,
    _with_branches: 6,
    _with_hub: 2,
    _with_twins: 5,
    _two_parts: 20,
}
