"""Finding out by trial which arguments a function takes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import takewhile
from random import Random
from typing import Any

import networkx as nx

from .._calls import Outcome
from .._checker import check_domain
from .._laws import Judge
from .._trials import Call
from ._statements import is_node_name, names_class

Probes = dict[Any, list[Outcome]]  # by class

# From every graph, these mean that a function wants other input, not that it is wrong.
_MISUSE = (AttributeError, ImportError, KeyError, NotImplementedError, TypeError)
_TRAITS = "is_directed", "is_multigraph"
_GRAPHS = 8  # of the smallest connected ones, and as many that are drawn


@dataclass(frozen=True, order=True)
class Opaque:
    """A label that can only serve as a node, not as a number, a name or a path."""

    number: int


def _calls(judge: Judge, cls: Any, nodes: int, **values: Any) -> Iterator[Call]:
    """Yield calls with ordinary graphs: small, connected, and without loops."""
    least = max(nodes, 3)
    shape = {"min_nodes": least, "max_nodes": least + 1, "self_loops": False}
    domain = check_domain(judge, cls, nodes, 0, shape | {"connected": True})
    trials = replace(domain, **values).trials(Random(0), _GRAPHS, set())
    return (trial.first for trial in trials)


def probe(judge: Judge, classes: list[Any], nodes: int, **values: Any) -> Probes:
    """Return the outcomes for each class, up to the first that was costly."""
    probes: Probes = {cls: [] for cls in classes}
    for cls in classes:
        for call in _calls(judge, cls, nodes, **values):
            probes[cls].append(outcome := judge.run(judge.func, call))
            if outcome.is_late or isinstance(outcome.error, MemoryError):
                return probes
    return probes


def accepted_classes(probes: Probes, classes: list[Any]) -> list[Any]:
    """Return the first class that gets answers, and those that get more than crashes.

    If none gets any, it is the first on which the function is at fault.
    """
    accepted: list[Any] = []
    at_fault = []
    for cls in classes:
        answers = sum(o.error is None or o.is_late for o in probes[cls])
        crashes = [o.error for o in probes[cls] if o.is_crash]
        if answers > (len(crashes) if accepted else 0):
            accepted.append(cls)
        if not all(isinstance(error, _MISUSE) for error in crashes):
            at_fault.append(cls)
    return accepted or at_fault[:1]


def telling_error(probes: Probes) -> BaseException | None:
    """Return the first error that is about more than the class, if there is one."""
    errors = [o.error for outcomes in probes.values() for o in outcomes if o.error]
    return min(
        errors, key=lambda e: isinstance(e, nx.NetworkXNotImplemented), default=None
    )


def other_than_nodes(judge: Judge, classes: list[Any], names: list[str]) -> list[str]:
    """Return the parameters that are no nodes, by their names or by their use.

    A node is what a function takes from its graph, and not from elsewhere.
    """
    if not (unknown := [name for name in names if not is_node_name(name)]):
        return []
    labels = [Opaque(number) for number in range(len(names) + 4)]
    calls = (
        c for cls in classes for c in _calls(judge, cls, len(names), labels=labels)
    )
    outcomes = takewhile(
        lambda o: not o.is_late, (judge.run(judge.func, c) for c in calls)
    )
    if (good := next((o for o in outcomes if o.error is None), None)) is None:
        return unknown

    def takes_stranger(name: str) -> bool:
        def with_stranger(G: Any, *nodes: Any) -> Any:
            given = dict(zip(names, nodes, strict=True)) | {name: Opaque(-1)}
            return judge.func(G, *given.values())

        return judge.run(with_stranger, good.call).error is None

    return list(filter(takes_stranger, unknown))


def lacks_weights(probes: Probes) -> bool:
    errors = (o.error for outcomes in probes.values() for o in outcomes)
    return any(isinstance(e, KeyError) and e.args == ("weight",) for e in errors)


def tells_apart(judge: Judge, cls: Any, passed: Any, nodes: int) -> bool:
    """Say whether a function asks a graph how its class differs from another.

    One that never does takes that class by accident, as much code for nx.Graph does.
    """
    traits = [t for t in _TRAITS if getattr(cls(), t)() != getattr(passed(), t)()]
    asked = set()

    def listen(G: Any, trait: str) -> Any:
        asked.add(trait)
        return getattr(cls, trait)(G)

    def spy(G: Any, *nodes: Any) -> Any:
        vars(G).update({trait: partial(listen, G, trait) for trait in traits})
        return judge.func(G, *nodes)

    for call in _calls(judge, cls, nodes):
        if judge.run(spy, call).is_late:
            break
    return asked == set(traits) or names_class(judge.func, cls)
