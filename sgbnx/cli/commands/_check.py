"""``sgbnx check``."""

import os
from collections import Counter
from dataclasses import asdict
from typing import Any

import click

from .. import options

_LAWS = "errors time mutation order labels mixed_labels keys weight_name"
_POSITIVE = click.FloatRange(0, 10**6, min_open=True)


@click.command(context_settings={"show_default": True})
@click.argument("target", metavar="MODULE[:FUNCTION]")
@click.option(
    "--class",
    "classes",
    type=click.Choice(["Graph", "DiGraph", "MultiGraph", "MultiDiGraph"]),
    multiple=True,
    help="Try only these classes.",
)
@click.option(
    "--skip",
    type=click.Choice(_LAWS.split()),
    multiple=True,
    help="A law that need not hold.",
)
@click.option(
    "--max-nodes",
    type=click.IntRange(min=0),
    help="Of a graph.  [default: 9 more than needed]",
)
@click.option(
    "--max-examples", type=click.IntRange(min=1), default=100, help="Graphs to draw."
)
@click.option("--seed", type=int, default=0, help="Another gives other graphs.")
@click.option("--timeout", type=_POSITIVE, default=5, help="Seconds for one call.")
@click.option(
    "--budget",
    type=_POSITIVE,
    default=10,
    help="Seconds for one function on one class, after which no larger graph is tried.",
)
@click.option(
    "--memory", type=_POSITIVE, default=4, help="Gigabytes for a process, on Linux."
)
@click.option(
    "--jobs", type=click.IntRange(min=1), help="Processes.  [default: the cores, to 4]"
)
@options.as_json
def check(jobs: int | None, as_json: bool, **settings: Any) -> int:
    """Find bugs in a module's functions of a graph.

    This imports the module and runs its code, with your rights: check only code that
    you trust. MODULE is a name or a path. Each public function whose first parameter
    is a graph is held to the laws of sgbnx.testing.check_algorithm. The status is 1 if
    any fails, or if none could be checked.
    """
    from ...core.base import report_progress
    from ...testing.survey import Survey, survey_module
    from ..terminal import complain, print_json, write_stdout

    survey, verdicts = Survey(**settings), []
    with survey_module(survey, jobs or min(os.cpu_count() or 1, 4)) as found:
        names, others, coming = found
        report_progress("checking", 0, len(names), " functions")
        width = max(map(len, names), default=0)
        for verdict in coming:
            verdicts.append(verdict)
            report_progress("checking", len(verdicts), len(names), " functions")
            if not as_json:
                write_stdout(
                    [f"{verdict.function:{width}}  {_show_verdict(verdict)}\n"]
                )
    counts = Counter(verdict.status for verdict in verdicts)
    totals = {status: counts[status] for status in ("passed", "failed", "skipped")}
    ok = counts["passed"] > 0 and not counts["failed"]
    for verdict in verdicts:
        verdict.report = verdict.report and _with_flags(verdict.report)
    if as_json:
        functions = list(map(asdict, verdicts))
        print_json({"ok": ok, **totals, "functions": functions, "others": others})
    else:
        write_stdout(f"\n{'-' * 79}\n{v.report}" for v in verdicts if v.report)
        write_stdout([_show_totals(totals, others)])
    if not counts["passed"] + counts["failed"]:
        complain(f"{survey.target}: no function of a graph could be checked")
    return 0 if ok else 1


def _with_flags(report: str) -> str:
    from ..terminal import message_with_flags

    return message_with_flags(Exception(report), check)


def _show_verdict(verdict: Any) -> str:
    """A function that has failed did so on the last of its classes."""
    *earlier, last = verdict.classes or [""]
    facts = [f"with the nodes {', '.join(verdict.nodes)}"] * bool(verdict.nodes)
    if verdict.law:
        head = f"FAILED {verdict.law} on {last}"
        if earlier:
            facts.append(f"if it is only for {', '.join(earlier)}, say so with --class")
    else:
        head = f"passed on {', '.join(verdict.classes)}" if last else "skipped"
    return "; ".join([head, *facts, *verdict.notes])


def _show_totals(totals: dict[str, int], others: list[str]) -> str:
    from ..terminal import show_first_nodes

    text = "\n" + ", ".join(f"{count} {status}" for status, count in totals.items())
    if others:
        text += (
            f"\nLeft out, for a first parameter that is not named or typed as a graph: "
            f"{show_first_nodes(others)}"
        )
    return text + "\n"
