"""How a function can be called."""

import inspect
from contextlib import suppress
from functools import partial
from inspect import Parameter
from typing import Any

from ..core.base import show
from ..core.errors import WrongTypeError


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
