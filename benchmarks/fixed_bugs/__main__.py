"""Hunt one bug in the NetworkX that is installed, or see what of a hunt is left there.

A bug counts as caught only by a failure that its fix has ended.
"""

import json
import sys
import warnings
from collections.abc import Iterator
from contextlib import suppress
from inspect import signature
from random import Random
from typing import Any

import networkx as nx
from hypothesis import strategies as st

from sgbnx.testing import Counterexample, call_within, check_algorithm, same_answer

from .bugs import BUGS, Bug

SEEDS = range(5)


def our_test(bug: Bug, seed: int) -> str:
    """Return the test of the first report, or none."""
    options: dict[str, Any] = {"nodes": bug.nodes, "oracle": bug.oracle, "key": bug.key}
    if bug.weights:
        options["weights"] = st.sampled_from(bug.weights)
    try:
        check_algorithm(bug.find(), bug.create_using, seed=seed, **options)
    except Counterexample as failure:
        return failure.test
    return ""


def passes(test: str) -> bool:
    names: dict[str, Any] = {}
    exec(test, names)
    with suppress(BaseException):  # as pytest's failures are
        next(value for name, value in names.items() if name.startswith("test_"))()
        return True
    return False


def atlas(_: Random) -> Iterator[Any]:
    return iter(nx.graph_atlas_g())


def gnp(rng: Random) -> Iterator[Any]:
    """Yield about as many graphs as the checker tries."""
    for _ in range(500):
        yield nx.gnp_random_graph(rng.randint(1, 10), rng.random(), rng)


def peers_failures(bug: Bug, peer: Any, seed: int) -> Iterator[int]:
    """Yield the places of the graphs with a crash, or an answer unlike the oracle's.

    A digraph gets arcs at random. A function with weights gets each graph without them
    and with them.
    """
    rng, func = Random(seed), bug.find()
    has_weights = bug.weights or "weight" in signature(func).parameters
    for place, shape in enumerate(peer(rng)):
        G = nx.empty_graph(len(shape), bug.create_using)
        for u, v in shape.edges:
            arcs = rng.choice([[(u, v)], [(v, u)], [(u, v), (v, u)]])
            G.add_edges_from(arcs if G.is_directed() else [(u, v)])
        H, weights = G.copy(), bug.weights or range(1, 10)
        nx.set_edge_attributes(H, {e: rng.choice(weights) for e in H.edges}, "weight")
        if len(G) >= bug.nodes:
            nodes = rng.sample(list(G), bug.nodes)
            if _fails(bug, G, nodes) or (has_weights and _fails(bug, H, nodes)):
                yield place


def _fails(bug: Bug, G: Any, nodes: list[int]) -> bool:
    def answer(func: Any) -> Any:
        with suppress(nx.NetworkXException, ValueError):
            found = func(G.copy(), *nodes)
            found = list(found) if isinstance(found, Iterator) else found
            return bug.key(found) if bug.key else found
        return "refused"

    try:
        found = call_within(5, answer, bug.find())
    except Exception:
        return True
    return bug.oracle is not None and not same_answer(found, answer(bug.oracle))


def main(number: str, earlier: str = "") -> None:
    """Print the hunt or, given an earlier one, the share of its runs that count."""
    warnings.simplefilter("ignore")
    (bug,) = (bug for bug in BUGS if bug.number == int(number))
    hunt: list[Any] = [
        [list(peers_failures(bug, peer, seed)) for seed in SEEDS]
        for peer in (atlas, gnp)
    ]
    if not earlier:
        print(json.dumps([[our_test(bug, seed) for seed in SEEDS], *hunt]))
        return
    tests, *before = json.load(sys.stdin)
    caught = [[bool(test) and passes(test) for test in tests]]
    for runs in zip(before, hunt, strict=True):
        caught.append([bool(set(a) - set(b)) for a, b in zip(*runs, strict=True)])
    print(json.dumps([sum(runs) / len(runs) for runs in caught]))


if __name__ == "__main__":
    main(*sys.argv[1:])
