"""Checks of the strategies that a user gives, and the drawing of labels."""

from collections.abc import Hashable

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
