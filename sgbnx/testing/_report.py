"""A breach in words, and as a test."""

import re
import reprlib
import textwrap
import traceback
from pathlib import Path
from typing import Any

import networkx as nx

from ..core.base import escape_unprintable, show_keyword
from ._answers import TOLERANCES, is_float, is_number
from ._calls import MOST_ITEMS, DeadProcessError, Outcome
from ._laws import LAWS, Breach, Judge
from ._source import FunctionScript, name_of

MOST_NODES_OF_A_HANG = 5  # on more, a sound function may just be slow

_brief = reprlib.Repr()
_brief.maxlist = _brief.maxtuple = _brief.maxdict = _brief.maxset = 12
_brief.maxstring = _brief.maxother = 200


class Counterexample(AssertionError):
    """A function has broken a law of `check_algorithm`.

    The message names the law, shows the answers, and ends with `test`. Each other
    argument is kept as the attribute of its name.

    Parameters
    ----------
    message : str
        The report.
    law : str
        The law's name, as in ``skip``.
    graph : NetworkX graph
        The graph, from which no node or edge can go.
    code : str
        Python text that builds it as ``G``, and its copy as ``H`` if there is one.
    test : str
        The text of a file for pytest, which fails until the function is mended.

    See Also
    --------
    check_algorithm : Raises it.

    Examples
    --------
    >>> from sgbnx.testing import Counterexample, check_algorithm
    >>> try:
    ...     check_algorithm(lambda G: len(sorted(G)))
    ... except Counterexample as failure:
    ...     print(failure.law)
    mixed_labels
    """

    def __init__(
        self,
        message: str,
        *,
        law: str = "",
        graph: Any = None,
        code: str = "",
        test: str = "",
    ) -> None:
        super().__init__(message)
        self.law, self.graph, self.code, self.test = law, graph, code, test


def write_report(judge: Judge, breach: Breach) -> Counterexample:
    law, first, other = breach.law, breach.outcome, breach.other
    script, name = FunctionScript(), name_of(judge.func)
    graphs = script.statements(first.call.recipe, "G")
    sides = [_Side(script, judge, judge.func, first, "G")]
    if other and law == "oracle":
        sides.append(_Side(script, judge, judge.oracle, other, "G"))
    elif other:
        graphs += script.statements(other.call.recipe, "H")
        sides.append(_Side(script, judge, judge.func, other, "H"))
    code = "\n".join([*script.heading(), "", *graphs, ""])
    for side, place in zip(sides, breach.place or (), strict=False):
        side.look_at(place)
    findings = [f"    {side.describe(law)}" for side in sides]
    body = "\n".join(graphs + _assertions(script, judge, law, *sides))
    title = re.sub(r"\W+", "_", f"test_{name}_{law}")
    parts = ["\n".join(script.heading()), *script.definitions.values()]
    test = "\n\n\n".join([*parts, f"def {title}():\n{textwrap.indent(body, '    ')}\n"])
    message = (
        f"{name} breaks the law {law!r}: {LAWS[law]}.\n\n"
        + "\n".join(findings)
        + "\n\n"
        + _hint(breach)
        + "If that is as it should be, pass "
        + show_keyword("skip", law)
        + f". Otherwise this test shows it:\n\n{test}"
    )
    failure = Counterexample(
        message, law=law, graph=first.call.recipe.build(), code=code, test=test
    )
    failure.__cause__ = next(
        (s.outcome.error for s in sides if s.outcome.is_crash), None
    )
    return failure


class _Side:
    """One of the calls that a report shows."""

    def __init__(
        self,
        script: FunctionScript,
        judge: Judge,
        func: Any,
        outcome: Outcome,
        graph: str,
    ) -> None:
        self.script, self.judge, self.func = script, judge, func
        self.outcome, self.graph = outcome, graph
        self.place: list[Any] = []

    def look_at(self, place: Any) -> None:
        self.place = [place]

    def call(self, graph: str = "") -> str:
        """Spell the call, with as much of an iterator as was taken."""
        recipe, chosen, _ = call = self.outcome.call
        nodes = [self.script.mention(recipe, v) for v in chosen]
        role = "func" if self.func is self.judge.func else "oracle"
        text = self.script.spell_call(
            role, self.func, [graph or self.graph, *nodes], call.arguments()[1]
        )
        if not self.outcome.is_iterator:
            return text
        if self.outcome.is_late or self.outcome.is_cut_off:
            text = (
                f"{self.script.import_module('itertools')}.islice({text}, {MOST_ITEMS})"
            )
        return f"list({text})"

    def answer(self, graph: str = "") -> str:
        """Spell what is compared."""
        text = self.call(graph)
        if self.judge.key:
            text = self.script.spell_call("key", self.judge.key, [text], {})
        return text + "".join(f"[{self.script.spell(place)}]" for place in self.place)

    def describe(self, law: str) -> str:
        outcome, error = self.outcome, self.outcome.error
        if law == "mutation":
            return f"{self.call()} {_show_change(outcome)}"
        if outcome.is_late:
            return f"{self.call()} is still running after {self.judge.timeout:g} s"
        if isinstance(error, DeadProcessError):
            return f"{self.call()} crashes: {error}"
        if error is not None:
            return f"{self.call()} raises {show_error(error, outcome.is_crash)}"
        answer = outcome.answer
        for place in self.place:
            if place not in answer:
                return f"{self.answer()} is missing"
            answer = answer[place]
        text = self.answer() if outcome.is_comparable else self.call()
        return f"{text} gives {_show_answer(answer)}"


def _assertions(
    script: FunctionScript,
    judge: Judge,
    law: str,
    first: _Side,
    other: _Side | None = None,
) -> list[str]:
    """Return lines that fail now, and that pass once the function keeps the law."""
    use, refusals = script.import_module, "nx.NetworkXException, ValueError"

    def allowing_refusal(line: str) -> list[str]:
        return [f"with {use('contextlib')}.suppress({refusals}):", f"    {line}"]

    if law == "time":
        limit = f"{use('sgbnx.testing')}.call_within({judge.timeout:g}, lambda: "
        return allowing_refusal(f"{limit}{first.call()})")
    if law == "mutation":
        is_frozen = hasattr(first.outcome.changed, "frozen")
        same = (
            "not nx.is_frozen(G)" if is_frozen else "nx.utils.graphs_equal(G, before)"
        )
        call = (
            [first.call()]
            if first.outcome.error is None
            else allowing_refusal(first.call())
        )
        return [f"before = {use('copy')}.deepcopy(G)", *call, f"assert {same}"]
    if other is None:
        return allowing_refusal(first.call())
    a, b = first.outcome, other.outcome
    if law == "oracle" and b.is_refusal:
        return [f"with {use('pytest')}.raises(({refusals})):", f"    {first.call()}"]
    if law != "oracle" and (a.error is not None or b.error is not None):
        is_both = a.error is not None and b.error is not None
        return (
            allowing_refusal(other.call()) if is_both else [first.call(), other.call()]
        )
    is_spoilt = law == "oracle" and a.changed is not None
    left, right = (
        first.answer(f"{use('copy')}.deepcopy(G)" if is_spoilt else ""),
        other.answer(),
    )
    answers = [a.answer, b.answer]
    if first.place or (all(map(is_number, answers)) and any(map(is_float, answers))):
        tolerances = ", ".join(f"{name}={value}" for name, value in TOLERANCES.items())
        return [f"assert {use('cmath')}.isclose({left}, {right}, {tolerances})"]
    if law != "oracle" or all(isinstance(x, int | str | set | None) for x in answers):
        return [f"assert {left} == {right}"]
    return [f"assert {use('sgbnx.testing')}.same_answer({left}, {right})"]


def _hint(breach: Breach) -> str:
    """Name the argument that a sound function may need here."""
    recipe, error = breach.outcome.call.recipe, breach.outcome.error
    if breach.law == "time" and len(recipe.nodes) > MOST_NODES_OF_A_HANG:
        smaller, longer = show_keyword("max_nodes"), show_keyword("timeout")
        return (
            "If it is only slow, give a smaller "
            + smaller
            + " or a longer "
            + longer
            + ".\n"
        )
    if isinstance(error, KeyError) and isinstance(next(iter(error.args), None), str):
        return "If it needs that, give check_algorithm edge_data= or node_data=.\n"
    if (
        isinstance(error, AttributeError)
        and isinstance(error.obj, nx.Graph)
        and hasattr(nx.DiGraph, error.name or "")
    ):
        return "If it is for digraphs, give check_algorithm the class nx.DiGraph.\n"
    return ""


def _show_answer(answer: Any) -> str:
    if hasattr(answer, "adj"):
        return f"a {answer}: {_brief.repr(list(answer.edges(data=True)))}"
    return escape_unprintable(_brief.repr(answer))


def show_error(error: BaseException, with_place: bool = False) -> str:
    text = textwrap.shorten(f"{type(error).__name__}: {error}", 200).removesuffix(":")
    for frame in traceback.extract_tb(error.__traceback__)[-1:] if with_place else ():
        text += f" (in {frame.name}, {Path(frame.filename).name}:{frame.lineno})"
    return escape_unprintable(text)


def _show_change(outcome: Outcome) -> str:
    """Show the first part of the graph that is not as it was."""

    def parts(G: Any) -> dict[str, str]:
        return {
            "nodes": repr(list(G.nodes.items() if any(G.nodes.values()) else G)),
            "edges": repr([(*e, d) if d else e for e, d in G.edges.items()]),
            "attributes": repr(G.graph),
        }

    before, after = parts(outcome.call.recipe.build()), parts(outcome.changed)
    for part in before:
        if before[part] != after[part]:
            return f"turns the {part} {before[part]} into {after[part]}"
    return "freezes it"
