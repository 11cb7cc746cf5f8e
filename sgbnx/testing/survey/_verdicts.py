"""The functions of a module: which take a graph, how to call each, and its verdict."""

import inspect
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from importlib import import_module
from itertools import takewhile
from operator import attrgetter
from pathlib import Path
from random import Random
from time import monotonic
from typing import Any

import networkx as nx

from ...core.errors import SGBError, message_of
from .._checker import appoint_judge, check_domain, find_counterexample, undisturbed
from .._laws import Breach, Judge, Outcome
from .._parameters import is_graph, is_node, needed_after_graph, stated_classes
from .._report import Counterexample, show_error, write_report
from .._timer import Overtime
from .._trials import Call, Domain

CLASSES = nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph
# From every graph, these mean that a function wants other input, not that it is wrong.
_MISUSE = (AttributeError, ImportError, KeyError, NotImplementedError, TypeError)
_PROBES = 8  # of the smallest connected graphs, and as many drawn ones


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


def load_functions(target: str) -> tuple[dict[str, Any], list[str]]:
    """Return the functions to check, and the names of those that take no graph."""
    name, function = re.fullmatch(r"(?s)(.*?)(?::([\w.]+))?", target).groups()  # type: ignore[union-attr]
    module = _import(name)
    if function:
        try:
            return {function: attrgetter(function)(module)}, []
        except AttributeError:
            raise SGBError(f"{name} has no function {function}") from None
    if (names := getattr(module, "__all__", None)) is None:
        package = module.__name__ + "."
        names = [
            name
            for name, value in vars(module).items()
            if f"{getattr(value, '__module__', '')}.".startswith(package)
            and not name.startswith("_")
        ]
    public = {name: getattr(module, name, None) for name in sorted(names)}
    public = {n: f for n, f in public.items() if callable(f) and not inspect.isclass(f)}
    chosen = {name: func for name, func in public.items() if is_graph(func)}
    return chosen, [name for name in public if name not in chosen]


def _import(name: str) -> Any:
    """Import a module by its name, or by the path of its file or folder."""
    folder, module = Path.cwd(), name
    if name.endswith(".py") or Path(name).name != name:
        if not (path := Path(name).resolve()).exists():
            raise SGBError(f"{name}: No such file or directory")
        folder = next(p for p in path.parents if not (p / "__init__.py").exists())
        module = ".".join(path.relative_to(folder).with_suffix("").parts)
    sys.path.insert(0, str(folder))
    try:
        return import_module(module.removesuffix(".__init__"))
    except (Exception, SystemExit) as error:
        is_absent = isinstance(error, ImportError | SyntaxError)
        cause = show_error(error, with_place=not is_absent)
        raise SGBError(f"{name} cannot be imported: {cause}") from None


def examine(
    survey: Survey, name: str, func: Any, before_call: Callable[[Call], None]
) -> Verdict:
    """Find out how to call a function, and check it on each class that it takes."""
    verdict = Verdict(name, nodes=needed_after_graph(func))
    try:
        judge = appoint_judge(func, len(verdict.nodes), survey.skip, survey.timeout)
    except SGBError:
        return Verdict(name, notes=["it cannot be called with a graph and nodes alone"])
    judge.before_call = before_call
    allowed = [c for c in CLASSES if c.__name__ in survey.classes or not survey.classes]
    stated = allowed if survey.classes else stated_classes(func, CLASSES)
    options = {"max_nodes": survey.max_nodes}
    with undisturbed(judge, survey.seed):
        if unknown := _not_nodes(judge, allowed, verdict.nodes):
            return Verdict(name, notes=[f"it needs {', '.join(unknown)}"])
        probes = {cls: _probe(judge, cls, len(verdict.nodes)) for cls in allowed}
        if not (classes := _accepted(probes, stated) or _accepted(probes, allowed)):
            errors = [o.error for outcomes in probes.values() for o in outcomes]
            error = min(errors, key=lambda e: isinstance(e, nx.NetworkXNotImplemented))
            return Verdict(
                name, notes=[f"it takes no graph tried: {show_error(error)}"]
            )
        answers = [o for cls in classes for o in probes[cls] if o.error is None]
        if "mutation" in judge.laws and _works_in_place(answers):
            judge.laws.remove("mutation")
            verdict.notes.append("it works in place")
        for cls in classes:
            verdict.classes.append(cls.__name__)
            domain = check_domain(judge, cls, len(verdict.nodes), survey.seed, options)
            trials = domain.trials(Random(survey.seed), survey.max_examples, judge.laws)
            deadline = monotonic() + survey.budget
            in_time = takewhile(lambda _, end=deadline: monotonic() < end, trials)  # type: ignore[misc]
            if failure := find_counterexample(judge, domain, in_time):
                return verdict.fail(failure)
            if next(trials, None):
                verdict.notes.append(f"the budget ran out on {cls.__name__}")
    return replace(verdict, status="passed")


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


@dataclass(frozen=True, order=True)
class Opaque:
    """A label that can only serve as a node, not as a number, a name or a path."""

    number: int


def _probe_calls(judge: Judge, cls: Any, nodes: int, **values: Any) -> Iterator[Call]:
    """Yield calls with ordinary graphs: small, connected, and without loops."""
    least = max(nodes, 3)
    shape = {"min_nodes": least, "max_nodes": least + 1, "self_loops": False}
    domain: Domain = check_domain(judge, cls, nodes, 0, shape | {"connected": True})
    trials = replace(domain, **values).trials(Random(0), _PROBES, set())
    return (trial.first for trial in trials)


def _probe(judge: Judge, cls: Any, nodes: int) -> list[Outcome]:
    """Return the outcomes, up to the first that was costly."""
    outcomes = []
    for call in _probe_calls(judge, cls, nodes):
        outcomes.append(outcome := judge.run(judge.func, call))
        if outcome.is_late or isinstance(outcome.error, MemoryError):
            break
    return outcomes


def _not_nodes(judge: Judge, classes: list[Any], names: list[str]) -> list[str]:
    """Return the parameters that are no nodes, by their names or by their use.

    A node is what a function takes from its graph, and not from elsewhere.
    """
    if not (unknown := [name for name in names if not is_node(name)]):
        return []
    labels = [Opaque(number) for number in range(len(names) + 4)]
    calls = (
        c
        for cls in classes
        for c in _probe_calls(judge, cls, len(names), labels=labels)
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


def _accepted(probes: dict[Any, list[Outcome]], classes: list[Any]) -> list[Any]:
    """Return the first class that gets answers, and those that get more than crashes.

    If none gets any, it is the first on which the function is at fault.
    """
    accepted: list[Any] = []
    probes = {cls: probes[cls] for cls in classes}
    for cls, outcomes in probes.items():
        answers = sum(o.error is None or o.is_late for o in outcomes)
        if answers > (sum(o.is_crash for o in outcomes) if accepted else 0):
            accepted.append(cls)
    at_fault = [
        cls
        for cls, outcomes in probes.items()
        if any(o.is_crash and not isinstance(o.error, _MISUSE) for o in outcomes)
    ]
    return accepted or at_fault[:1]


def _works_in_place(answers: list[Outcome]) -> bool:
    """By Python's custom such a function gives None, and by NetworkX's its graph."""
    changes = [o for o in answers if o.changed is not None]
    return bool(changes) and all(
        o.answer is None or o.answer is o.changed for o in changes
    )
