"""The verdict on one function of a module."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile
from time import monotonic
from typing import Any

import networkx as nx

from ...core.errors import SGBError, message_of
from .._calls import Outcome, takes_weight
from .._checker import (
    appoint_judge,
    check_domain,
    choose_trials,
    find_counterexample,
    undisturbed,
)
from .._laws import Breach, Judge
from .._report import MOST_NODES_OF_A_HANG, Counterexample, show_error, write_report
from .._timer import Overtime
from .._trials import WEIGHTS, Call, Domain
from ._probing import (
    accepted_classes,
    lacks_weights,
    other_than_nodes,
    probe,
    telling_error,
    tells_apart,
)
from ._statements import (
    documented_errors,
    is_documented_as_in_place,
    needed_after_graph,
    stated_classes,
)

CLASSES = nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph
_ALL_WEIGHTED: dict[str, Any] = {  # for a function that cannot do without
    "is_weighted": False,
    "edge_data": [{"weight": weight} for weight in WEIGHTS],
}


@dataclass(frozen=True)
class Survey:
    """What to check, and the arguments of `check_algorithm` for all of it."""

    target: str
    classes: tuple[str, ...]
    skip: tuple[str, ...]
    max_nodes: int | None
    max_examples: int
    seed: int
    timeout: float
    budget: float  # seconds for one function on one class
    memory: float  # gigabytes


@dataclass
class Verdict:
    function: str
    status: str = "skipped"  # or passed, or failed
    classes: list[str] = field(default_factory=list)
    nodes: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    law: str | None = None
    report: str | None = None
    test: str | None = None

    def fail(self, failure: Counterexample) -> "Verdict":
        report, law, test = message_of(failure), failure.law, failure.test
        return replace(self, status="failed", law=law, report=report, test=test)


def examine(
    survey: Survey, name: str, func: Any, before_call: Callable[[Call], None]
) -> Verdict:
    """Find out how to call a function, and check it on each class that it takes."""
    nodes = needed_after_graph(func)
    try:
        judge = appoint_judge(func, len(nodes), survey.skip, survey.timeout)
    except SGBError:
        return Verdict(name, notes=["it needs more than a graph and nodes"])
    judge.before_call, judge.excused = before_call, documented_errors(func)
    allowed = [c for c in CLASSES if c.__name__ in survey.classes or not survey.classes]
    stated = allowed if survey.classes else stated_classes(func, CLASSES)
    verdict, values = Verdict(name, nodes=nodes), {}
    with undisturbed(judge, survey.seed):
        if unknown := other_than_nodes(judge, allowed, nodes):
            return Verdict(name, notes=[f"it needs {', '.join(unknown)}"])
        probes = probe(judge, allowed, len(nodes))
        if lacks_weights(probes) and not takes_weight(func):
            values = _ALL_WEIGHTED
            probes = probe(judge, allowed, len(nodes), **values)
            verdict.notes.append("every edge got a weight")
        classes = accepted_classes(probes, stated) or accepted_classes(probes, allowed)
        if not classes and (error := telling_error(probes)):
            return Verdict(name, notes=[f"no graph suits it: {show_error(error)}"])
        answers = [o for cls in classes for o in probes[cls] if o.error is None]
        if _excuse_work_in_place(judge, func, answers):
            verdict.notes.append("it may work in place")
        return _check_classes(survey, judge, classes, values, verdict)


def _check_classes(
    survey: Survey, judge: Judge, classes: list[Any], values: Any, verdict: Verdict
) -> Verdict:
    """A failure counts on the first class, and on any that is told apart from it."""
    nodes, options = len(verdict.nodes), {"max_nodes": survey.max_nodes}
    for cls in classes:
        domain = replace(
            check_domain(judge, cls, nodes, survey.seed, options), **values
        )
        failure = _search(survey, judge, domain, verdict.notes)
        if failure and not (
            cls is classes[0]
            or survey.classes
            or tells_apart(judge, cls, classes[0], nodes)
        ):
            verdict.notes.append(
                f"not for {cls.__name__}, where it breaks {failure.law}"
            )
            continue
        verdict.classes.append(cls.__name__)
        if failure:
            return verdict.fail(failure)
    if judge.has_varied:
        verdict.notes.append("its answers are random, or it keeps state between calls")
    return replace(verdict, status="passed")


def _excuse_work_in_place(judge: Judge, func: Any, answers: list[Outcome]) -> bool:
    """By custom such a function gives None or its graph. Any other must say so."""
    if is_documented_as_in_place(func) and any(o.changed is not None for o in answers):
        judge.laws.discard("mutation")
        return True
    judge.may_work_in_place = {o.gives_nothing_new for o in answers} == {True}
    return judge.may_work_in_place


def _search(
    survey: Survey, judge: Judge, domain: Domain, notes: list[str]
) -> Counterexample | None:
    """Search within the budget. To grow slow on large graphs is not to hang."""
    times, name = [monotonic()], domain.rules.create_using.__name__

    def is_in_time(_: object) -> bool:
        times.append(monotonic())
        return times[-1] < times[0] + survey.budget

    trials = choose_trials(judge, domain, survey.seed, survey.max_examples)
    failure = find_counterexample(judge, domain, takewhile(is_in_time, trials))
    if failure and failure.law == "time" and len(failure.graph) > MOST_NODES_OF_A_HANG:
        slowest = max(later - earlier for earlier, later in pairwise(times))
        if slowest > survey.timeout / 50:
            notes.append(f"too slow for a {name} of {len(failure.graph)} nodes")
            return None
    if not failure and next(trials, None):
        notes.append(f"the budget ran out on {name}")
    return failure


def explain_death(
    survey: Survey, name: str, func: Any, call: Call, cause: BaseException
) -> Verdict:
    """Return the verdict on a call that ended its process."""
    law = "time" if isinstance(cause, Overtime) else "errors"
    nodes = needed_after_graph(func)
    if law in survey.skip:
        return Verdict(name, notes=["it ended the process that checked it"])
    judge = appoint_judge(func, len(nodes), (), survey.timeout)
    is_iterator = inspect.isgeneratorfunction(inspect.unwrap(func))
    breach = Breach(law, Outcome(call, error=cause, is_iterator=is_iterator))
    classes = [call.recipe.create_using.__name__]
    return Verdict(name, classes=classes, nodes=nodes).fail(write_report(judge, breach))
