"""Calling a user's function, and what comes of it."""

import inspect
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from inspect import Parameter
from itertools import islice
from typing import Any

import networkx as nx

from ..core.base import show
from ..core.errors import SGBError, WrongTypeError
from ..specimens import Recipe, Script, copy_mutable_values
from ._answers import same_answer
from ._timer import Overtime, Watchdog
from ._trials import Call

REFUSALS = (nx.NetworkXException, ValueError)
MOST_ITEMS = 1000  # that are taken from an iterator


class DeadProcessError(Exception):
    """Stands for the end of the process in which a call ran."""


@dataclass
class Outcome:
    """What came of a call."""

    call: Call
    answer: Any = None  # after `key`
    error: BaseException | None = None  # `Overtime` if it was late
    changed: Any = None  # the graph, if it is not as it was
    gives_its_graph: bool = False
    is_iterator: bool = False
    is_cut_off: bool = False
    is_comparable: bool = False  # not if it was cut off, or `key` could not take it

    @property
    def gives_nothing_new(self) -> bool:
        return self.answer is None or self.gives_its_graph

    @property
    def is_refusal(self) -> bool:
        return isinstance(self.error, REFUSALS)

    @property
    def is_late(self) -> bool:
        return isinstance(self.error, Overtime)

    @property
    def is_crash(self) -> bool:
        return self.error is not None and not self.is_refusal and not self.is_late


@dataclass(kw_only=True)
class Caller:
    """Gives each call a new graph and a limit of time."""

    key: Callable[[Any], Any] | None
    timeout: float
    watchdog: Watchdog = field(default_factory=Watchdog)
    before_call: Callable[[Call], None] | None = None
    has_been_late: bool = False

    def run(self, func: Callable[..., Any], call: Call) -> Outcome:
        recipe, outcome = call.recipe, Outcome(call)
        G = _build_unshared(recipe)
        nodes, keywords = call.arguments()

        def work() -> Any:
            answer = func(G, *nodes, **keywords)
            outcome.gives_its_graph = answer is G
            outcome.is_iterator = isinstance(answer, Iterator)
            return list(islice(answer, MOST_ITEMS)) if outcome.is_iterator else answer

        if self.before_call:
            self.before_call(call)
        try:
            answer = outcome.answer = self.watchdog.call(self.timeout, work)
            outcome.is_cut_off = outcome.is_iterator and len(answer) == MOST_ITEMS
            outcome.is_comparable = not outcome.is_cut_off
        except (Exception, SystemExit) as error:
            if self.watchdog.is_interruption(error):
                raise
            traceback.clear_frames(error.__traceback__)  # they may fill the memory
            outcome.error = error
        if outcome.is_late and not self.has_been_late:  # an import may have held it up
            self.has_been_late = True
            return self.run(func, call)
        if not _is_intact(G, recipe) and _is_intact(_build_unshared(recipe), recipe):
            outcome.changed = G  # unless its values cannot be compared at all
        if self.key and outcome.is_comparable:
            self._apply_key(self.key, outcome)
        return outcome

    def _apply_key(self, key: Callable[[Any], Any], outcome: Outcome) -> None:
        """A key such as `sorted` need not take the answer for other labels."""
        try:
            outcome.answer = key(outcome.answer)
        except Exception as error:
            if self.watchdog.is_interruption(error):
                raise
            outcome.is_comparable = False
            if not (outcome.call.recipe.labels or outcome.call.recipe.keys):
                raise SGBError(
                    f"key raises {error!r} for the answer {show(outcome.answer)}, "
                    f"which is that for {show_graph(outcome.call)}"
                ) from error


def _build_unshared(recipe: Recipe) -> Any:
    G = recipe.build()
    if recipe.has_mutable_values:
        for data in *G.nodes.values(), *G.edges.values():
            data.update(copy_mutable_values(data))
    return G


def _is_intact(G: Any, recipe: Recipe) -> bool:
    """Say whether G has what the recipe gives, in any order."""
    now, then = ([K.graph, K._node, K._adj] for K in (G, recipe.build()))
    return not nx.is_frozen(G) and same_answer(now, then, exact=True)


def show_graph(call: Call) -> str:
    return "; ".join(Script().statements(call.recipe, "G"))


def parameters_of(func: Any) -> dict[str, Parameter]:
    """Return none for a compiled function that does not tell them."""
    with suppress(TypeError, ValueError):
        return dict(inspect.signature(func).parameters)
    return {}


def takes_weight(func: Any) -> bool:
    """Say whether it has a parameter ``weight`` that is for an attribute's name."""
    weight = parameters_of(func).get("weight")
    return weight is not None and (
        weight.default is weight.empty or isinstance(weight.default, str | None)
    )


def check_function(name: str, func: Any, nodes: int) -> Any:
    """Return it, with the name of the weights if it needs that."""
    if not callable(func):
        raise WrongTypeError(f"{name}={show(func)} must be a function of a graph")
    if not (parameters := parameters_of(func)):
        return func
    if "weight" in parameters and parameters["weight"].default is Parameter.empty:
        func = partial(func, weight="weight")
    try:
        inspect.signature(func).bind(*range(1 + nodes))
    except (TypeError, ValueError) as error:
        raise WrongTypeError(
            f"{name} cannot be called with a graph and nodes={nodes} of its nodes "
            f"({error}); give their number, and fix other arguments with "
            "functools.partial"
        ) from None
    return func
