"""A drawn graph that Hypothesis prints as the code for it."""

from typing import Any

from hypothesis import strategies as st

from ..specimens import Recipe, Script


def draw_built(draw: st.DrawFn, recipe: Recipe) -> Any:
    """Hypothesis shows a mapped value as the function's repr, then the argument's."""
    return draw(st.just(_Printed(recipe, 1)).map(_Printed(recipe, 0)))


class _Printed:
    """Prints as one of the two parts of `Script.call`, and builds the graph."""

    # Some releases of Hypothesis fail as they explain an example, if the hash of what
    # `just` holds differs from run to run.
    __hash__ = None  # type: ignore[assignment]

    def __init__(self, recipe: Recipe, part: int) -> None:
        self._recipe, self._part = recipe, part

    def __call__(self, _: object) -> Any:
        return self._recipe.build()

    def __repr__(self) -> str:
        return Script().call(self._recipe)[self._part]
