"""From a breach to the smallest and plainest one that is like it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import takewhile
from operator import is_not
from random import Random
from typing import Any

from ..core.errors import SGBError
from ..specimens import RELABELLINGS, Recipe
from ._laws import Breach, Judge
from ._shrinking import remove_needless
from ._trials import Domain, Trial


def simplify_breach(
    judge: Judge, domain: Domain, trial: Trial, found: Breach
) -> Breach:
    """Shrink under the same law. A hang gets less time, until the last call."""
    hasty = replace(judge, timeout=judge.timeout / (10 if found.law == "time" else 1))
    breach = found

    def adopt(simpler: Trial) -> bool:
        nonlocal trial, breach
        with suppress(SGBError):
            other = domain.allow(simpler) and hasty.find_breach(simpler)
            if other and other.law == found.law:
                trial, breach = simpler, other
                return True
        return False

    def adopt_graph(recipe: Recipe) -> bool:
        return adopt(replace(trial, recipe=recipe))

    remove_needless(trial.recipe, adopt_graph)
    for simplify in _plainer_disguises, _plainer_weights:
        while any(map(adopt, simplify(trial, domain))):
            pass
    remove_needless(trial.recipe, adopt_graph)
    if found.law == "time" and breach is not found:
        hasty, breach = replace(judge, latest=None), found
        adopt(trial)
    return breach


def _plainer_disguises(trial: Trial, domain: Domain) -> Iterator[Trial]:
    """Yield the trial with a copy that has one feature fewer."""
    if trial.second is None:
        return
    plain, copy = trial.recipe, trial.second.recipe
    plainer = [
        replace(copy, nodes=plain.nodes),
        replace(copy, edges=plain.edges),
        replace(copy, twins=False),
    ]
    if trial.law == "mixed_labels":
        plainer += (
            replace(copy, labels={u: x for u, x in copy.labels.items() if u != v})
            for v in copy.nodes
        )
    if trial.law == "labels" and not domain.labels and not all(copy.label_of.values()):
        plainer += (relabel(copy, Random(0)) for relabel in RELABELLINGS)

    def features(r: Recipe) -> tuple[Any, ...]:
        return list(r.nodes), list(r.edges), r.label_of, r.twins

    yield from (
        replace(trial, disguise=r) for r in plainer if features(r) != features(copy)
    )


def _plainer_weights(trial: Trial, domain: Domain) -> Iterator[Trial]:
    """Yield the trial without weights, or with one that is simpler."""
    recipe = trial.recipe
    edges = {e: edge for e, edge in recipe.edges.items() if "weight" in edge[2]}
    if domain.is_weighted is False or not edges:
        return
    yield replace(trial, recipe=recipe.without_weights(edges))
    for e, (u, v, data) in edges.items():
        for weight in takewhile(partial(is_not, data["weight"]), domain.weights[:4]):
            changed = recipe.edges | {e: (u, v, data | {"weight": weight})}
            yield replace(trial, recipe=replace(recipe, edges=changed))
