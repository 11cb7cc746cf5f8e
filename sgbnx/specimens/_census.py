"""One graph of each isomorphism class.

Every graph is a smaller one with an edge added. So the classes with m edges come from
adding each possible edge to those with m - 1, and keeping the distinct canonical forms.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, permutations

from ._recipe import Recipe
from ._rules import GraphRules
from ._shapes import Edge, shift

Form = tuple[Edge, ...]


def every_class(rules: GraphRules, n: int) -> Iterator[Recipe]:
    """Yield the graphs on n nodes that keep the rules, by their number of edges."""
    # What breaks one of these rules still does with more edges.
    lasting = replace(
        rules, min_edges=0, max_components=math.inf, strongly_connected=False
    )
    places = list((permutations if rules.directed else combinations)(range(n), 2))
    places += [(v, v) for v in range(n)] * rules.self_loops
    forms: list[Form] = [()]
    while forms:
        kept = []
        for form in forms:
            recipe = Recipe.plain(rules.create_using, n, form)
            if lasting.allow(G := recipe.build()):
                kept.append(form)
                if rules == lasting or rules.allow(G):
                    yield recipe
        larger = {
            _canonical_form((*form, edge), rules.directed)
            for form in kept
            if len(form) < rules.max_edges
            for edge in places
            if rules.parallel_edges or edge not in form
        }
        forms = sorted(larger)


def steps_for_every_class(rules: GraphRules, n: int, enough: float) -> float:
    """Estimate the work, to a factor of about ten. The count stops at `enough`."""
    places = n * n if rules.directed else n * n / 2
    most = min(rules.max_edges, rules.most_edges(n, max(rules.min_components, 1)))
    steps, m = places, 0
    while m < most and steps < enough:
        classes = max(_classes(rules, k, m) for k in range(min(n, 2 * m) + 1))
        m += 1
        steps += max(classes, 1) * places * (n + m)
    return steps


def _classes(rules: GraphRules, n: int, m: int) -> float:
    """Return the graphs with labels, over the most labellings that one class has."""
    places, labellings = math.comb(n, 2), math.factorial(n)
    if rules.bipartite:
        places = n * n // 4
        labellings = math.factorial(n // 2) * math.factorial(n - n // 2)
    places = places * (1 + rules.two_way) + n * rules.self_loops
    graphs = math.comb(places + max(m - 1, 0) if rules.parallel_edges else places, m)
    if rules.forest:
        return min(graphs / labellings, 3**m / (m + 1) ** 2)
    return graphs * (min(2**m, labellings / 4) if rules.acyclic else 1) / labellings


def _canonical_form(edges: Form, directed: bool) -> Form:
    """Return edges that are the same for isomorphic graphs, and for no others."""
    components: list[set[int]] = []
    for edge in edges:
        met = [nodes for nodes in components if not nodes.isdisjoint(edge)]
        components = [c for c in components if c not in met] + [{*edge}.union(*met)]
    parts = []
    for nodes in components:
        place = {v: i for i, v in enumerate(nodes)}
        within = tuple((place[u], place[v]) for u, v in edges if u in nodes)
        parts.append((len(nodes), _connected_form(len(nodes), within, directed)))
    form: list[Edge] = []
    start = 0
    for size, part in sorted(parts, reverse=True):
        form += shift(list(part), start)
        start += size
    return tuple(form)


def _connected_form(n: int, edges: Form, directed: bool) -> Form:
    """Return the canonical form of a connected graph.

    Nodes are told apart by their neighbours, as far as that goes. Then each of the
    first that are still alike is singled out in turn, and the least result counts.
    """
    count = Counter(edges if directed else (*edges, *(e[::-1] for e in edges)))

    def are_interchangeable(a: int, b: int) -> bool:
        swap = {a: b, b: a}.get
        return all(count[swap(u, u), swap(v, v)] == k for (u, v), k in count.items())

    def forms(colour: list[int]) -> Iterator[Form]:
        colour = _refine(colour, count)
        shared = min((c for c in colour if colour.count(c) > 1), default=None)
        if shared is None:
            ends = ((colour[u], colour[v]) for u, v in edges)
            yield tuple(sorted(e if directed else (min(e), max(e)) for e in ends))
            return
        alike = [v for v in range(n) if colour[v] == shared]
        if all(are_interchangeable(alike[0], v) for v in alike[1:]):
            splits = [{v: place for place, v in enumerate(alike)}]  # any order will do
        else:
            splits = [{v: int(v != first) for v in alike} for first in alike]
        for split in splits:
            yield from forms([c + split.get(v, 0) for v, c in enumerate(colour)])

    return min(forms([0] * n))


def _refine(colour: list[int], count: Counter[Edge]) -> list[int]:
    """Split colours by the neighbours'. A colour is the number of nodes before it."""
    while True:
        arcs: list[list[tuple[int, int, int]]] = [[] for _ in colour]
        for (u, v), k in count.items():
            arcs[u].append((0 if u == v else 1, colour[v], k))
            arcs[v].append((2, colour[u], k))
        seen = [(c, -len(a), sorted(a)) for c, a in zip(colour, arcs, strict=True)]
        if (finer := list(map(sorted(seen).index, seen))) == colour:
            return colour
        colour = finer
