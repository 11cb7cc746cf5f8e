"""Finding the bugs in a function of graphs. None of this needs Hypothesis."""

from ..core.base import set_module
from ._all_graphs import all_graphs
from ._answers import same_answer
from ._checker import check_algorithm
from ._report import Counterexample
from ._shrinking import shrink
from ._timer import call_within

__all__ = [
    "Counterexample",
    "all_graphs",
    "call_within",
    "check_algorithm",
    "same_answer",
    "shrink",
]

set_module(
    __name__,
    Counterexample,
    all_graphs,
    call_within,
    check_algorithm,
    same_answer,
    shrink,
)
