"""Checks of the strategies that a user gives, and the drawing of their values."""

from collections.abc import Hashable, Mapping
from typing import Any

from hypothesis import HealthCheck, Phase, Verbosity, given, seed, settings
from hypothesis import strategies as st

from ..core.base import show
from ..core.errors import SGBError, WrongTypeError

_MOST_LABELS = 8192  # the longest list that Hypothesis agrees to draw


def check_strategy(name: str, strategy: object) -> None:
    if not isinstance(strategy, st.SearchStrategy | None):
        raise WrongTypeError(f"{name}={show(strategy)} must be a strategy or None")


def check_labels(labels: st.SearchStrategy[Hashable] | None, n: int) -> None:
    check_strategy("labels", labels)
    if labels is not None and n > _MOST_LABELS:
        raise SGBError(
            f"labels= cannot name {n} nodes, since Hypothesis draws "
            f"{_MOST_LABELS} values at most; use nx.relabel_nodes on the graph"
        )


def draw_labels(
    draw: st.DrawFn, labels: st.SearchStrategy[Hashable], n: int
) -> list[Hashable]:
    return draw(st.lists(labels, min_size=n, max_size=n, unique=True))


def check_attributes(name: str, data: object) -> Mapping[Any, Any]:
    if not isinstance(data, Mapping):
        raise WrongTypeError(
            f"{name} gave {show(data)}, but must give dicts of attributes, as "
            "st.fixed_dictionaries does"
        )
    return data


def draw_values(name: str, strategy: Any, number: int, most_nodes: int) -> list[Any]:
    """Return values for the option `name`, outside any test, the shortest first."""
    values: list[Any] = []

    @seed(number)
    @settings(
        max_examples=max(100, 2 * most_nodes),
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
        verbosity=Verbosity.quiet,
    )
    @given(st.deferred(lambda: strategy))
    def collect(value: Any) -> None:
        values.append(value)

    check_strategy(name, strategy)
    collect()
    if name.endswith("_data"):
        values = [check_attributes(name, value) for value in values]
    if name == "labels" and len(values := list(dict.fromkeys(values))) < most_nodes:
        raise SGBError(
            f"labels gave {len(values)} different values, too few for {most_nodes} "
            f"nodes; give max_nodes={len(values)}"
        )
    return sorted(values, key=lambda value: (len(repr(value)), repr(value)))
