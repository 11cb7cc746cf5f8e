"""Mistakes that people make in graph code, for measuring a strategy.

Each function takes a graph whose edges have an int ``weight`` from 0 to 9, and says
whether the mistake gives a wrong answer on it. `BY_CLASS` has them by their graphs.
"""

from collections.abc import Callable, Sequence
from typing import Any

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.strategies import SearchStrategy


def examples(strategy: SearchStrategy[Any], run: int) -> list[Any]:
    """Return the 100 examples that a test would get under the seed `run`."""
    drawn: list[Any] = []

    @seed(run)
    @settings(
        max_examples=100,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=[HealthCheck.too_slow],
    )
    @given(strategy)
    def collect(G: Any) -> None:
        drawn.append(G)

    collect()
    return drawn


def catch_rate(mistake: Callable[[Any], bool], runs: Sequence[list[Any]]) -> float:
    """Return the share of the runs that have an example on which the mistake shows."""
    return sum(any(map(mistake, run)) for run in runs) / len(runs)
