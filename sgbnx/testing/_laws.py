"""Holding a function's outcomes to the laws."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from random import Random
from typing import Any

from ..core.errors import SGBError
from ..specimens import use_large_ints
from ._answers import differing_place, is_number, same_answer
from ._calls import Caller, Outcome, show_graph
from ._trials import Call, Trial

LAWS = {  # and what it is to break each
    "errors": "it raises an exception that is no refusal",
    "time": "it does not end in time",
    "mutation": "it changes its graph",
    "order": "another order of nodes and edges gives another answer",
    "labels": "other labels give another answer",
    "mixed_labels": "labels of several kinds give another answer",
    "keys": "other keys give another answer",
    "weight_name": "another name for the weights gives another answer",
    "oracle": "the oracle gives another answer",
}
_REPEATS = 12  # that must all agree before an answer is held not to be random


@dataclass
class Breach:
    """A law that a trial shows to be broken, by one outcome or by two that differ."""

    law: str
    outcome: Outcome
    other: Outcome | None = None  # on the copy, or the oracle's
    place: tuple[Any, Any] | None = None  # in two dicts


@dataclass(kw_only=True)
class Judge(Caller):
    """Runs trials of a function."""

    func: Callable[..., Any]
    oracle: Callable[..., Any] | None
    laws: set[str]
    excused: Collection[str] = ()  # exceptions, by name, that break no law
    may_work_in_place: bool = False
    latest: Outcome | None = None  # of a first call, which several trials share
    latest_error: BaseException | None = None
    has_answered: bool = False
    has_varied: bool = False  # from call to call on one graph

    def find_breach(self, trial: Trial) -> Breach | None:
        first, call = self.latest, trial.first
        if first is None or first.call.recipe is not call.recipe or first.call != call:
            first = self.latest = self.run(self.func, call)
            self.has_answered |= first.error is None
            self.latest_error = first.error or self.latest_error
            if first.is_crash and "errors" in self.laws and not self._is_excused(first):
                return Breach("errors", first)
            if breach := self._judge_conduct(first) or self._ask_oracle(first, False):
                return breach
        if trial.second is None or first.is_crash or first.is_late:
            return None
        second = self.run(self.func, trial.second)
        breach = self._judge_conduct(second)
        if breach or second.is_late or self._is_excused(second):
            return breach
        breach = self._compare(trial.law, first, second)
        if breach and (second.is_crash or self._is_repeatable(first, second)):
            return breach
        return self._ask_oracle(second, True)

    def heeds_weights(self, call: Call) -> bool:
        bare = call._replace(recipe=call.recipe.without_weights(call.recipe.edges))
        a, b = self.run(self.func, call), self.run(self.func, bare)
        return type(a.error) is not type(b.error) or not same_answer(a.answer, b.answer)

    def _is_excused(self, outcome: Outcome) -> bool:
        return outcome.is_crash and type(outcome.error).__name__ in self.excused

    def _judge_conduct(self, outcome: Outcome) -> Breach | None:
        if outcome.is_late and "time" in self.laws:
            return Breach("time", outcome)
        if outcome.changed is not None and "mutation" in self.laws:
            is_meant = self.may_work_in_place and outcome.gives_nothing_new
            return None if outcome.is_late or is_meant else Breach("mutation", outcome)
        return None

    def _ask_oracle(self, outcome: Outcome, is_copy: bool) -> Breach | None:
        """On a copy the oracle need not work, and may list things in another order."""
        if not self.oracle or "oracle" not in self.laws or outcome.call.weight:
            return None
        if outcome.is_crash or outcome.is_late:
            return None
        right = self.run(self.oracle, outcome.call)
        if right.is_late:
            raise SGBError(
                f"the oracle does not end within timeout={self.timeout:g} s for "
                f"{show_graph(outcome.call)}; give a smaller max_nodes= or a longer "
                "timeout="
            )
        if right.error is not None and is_copy:
            return None
        if right.error is not None or outcome.error is not None:
            agree = right.is_refusal and outcome.is_refusal
        else:
            a, b = outcome.answer, right.answer
            agree = (
                not (outcome.is_comparable and right.is_comparable)
                or same_answer(a, b)
                or (is_copy and _are_rearranged(a, b))
            )
        return None if agree else Breach("oracle", outcome, right)

    def _compare(self, law: str, first: Outcome, second: Outcome) -> Breach | None:
        """Look for a difference that ties cannot explain."""
        if second.is_crash or first.is_refusal != second.is_refusal:
            return Breach(law, first, second)
        a, b = first.answer, second.answer
        if not (first.is_comparable and second.is_comparable):
            return None
        if is_number(a) or is_number(b):
            agree = same_answer(a, b) or self._is_node(first) or self._is_node(second)
            return None if agree else Breach(law, first, second)
        place = differing_place(a, b, first.call.recipe, second.call.recipe)
        if not place or same_answer(a, b) or self._is_keyed_by_numbers(first):
            return None
        return Breach(law, first, second, place)

    def _is_node(self, outcome: Outcome) -> bool:
        """A number that is a label may be meant as either. Other labels tell which."""
        labels = outcome.call.recipe.label_of.values()
        if not is_number(outcome.answer) or outcome.answer not in labels:
            return False
        answer, labels = self._with_large_labels(outcome.call)
        return is_number(answer) and answer in labels

    def _is_keyed_by_numbers(self, outcome: Outcome) -> bool:
        """So may a dict's keys, such as degrees, unless they are exactly the nodes."""
        answer, labels = self._with_large_labels(outcome.call)
        return (
            set(outcome.answer) != set(outcome.call.recipe.label_of.values())
            and isinstance(answer, Mapping)
            and any(
                set(key if isinstance(key, tuple) else [key]).isdisjoint(labels)
                for key in answer
            )
        )

    def _with_large_labels(self, call: Call) -> tuple[Any, Any]:
        recipe = use_large_ints(call.recipe, Random(0))
        answer = self.run(self.func, call._replace(recipe=recipe)).answer
        return answer, recipe.labels.values()

    def _is_repeatable(self, *outcomes: Outcome) -> bool:
        again = ((o, self.run(self.func, o.call)) for o in outcomes * _REPEATS)
        varies = any(self._compare("", *pair) for pair in again)
        self.has_varied |= varies
        return not varies


def _are_rearranged(a: Any, b: Any) -> bool:
    if not (isinstance(a, list | tuple) and isinstance(b, list | tuple)):
        return False

    def count(item: Any, among: Any) -> int:
        return sum(same_answer(item, other) for other in among)

    return len(a) == len(b) and all(count(item, a) == count(item, b) for item in a)
