"""What a function's signature and docstring say about how to call it."""

import inspect
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from inspect import Parameter
from typing import Any

from ..core.base import show
from ..core.errors import WrongTypeError

_GRAPH_NAME = re.compile(
    r"[A-Z]\d?|(?i:g\d?|.*(graph|tree|forest|dag|network)|net)|.*[a-z_]G"
)
_GRAPH_TYPE = re.compile(r"\b(?:Multi)?(?:Di)?Graph\b")
_NODE_NAME = re.compile(
    r"(?i)_?([stuv]|src|dst|root|start|source|target|sink|(\w+_)?(node|vertex))_?\d?"
)


def _parameters_of(func: Any) -> dict[str, Parameter]:
    """Return none for a compiled function that does not tell them."""
    with suppress(TypeError, ValueError):
        return dict(inspect.signature(func).parameters)
    return {}


def takes_weight(func: Any) -> bool:
    """Say whether it has a parameter ``weight`` that is for an attribute's name."""
    weight = _parameters_of(func).get("weight")
    return weight is not None and (
        weight.default is weight.empty or isinstance(weight.default, str | None)
    )


def check_function(name: str, func: Any, nodes: int) -> Any:
    """Return it, with the name of the weights if it needs that."""
    if not callable(func):
        raise WrongTypeError(f"{name}={show(func)} must be a function of a graph")
    if not (parameters := _parameters_of(func)):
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


def _first_annotation(func: Any) -> str:
    first = next(iter(_parameters_of(func).values()), None)
    is_stated = first is not None and first.annotation is not first.empty
    return str(first.annotation) if first and is_stated else ""


def is_graph(func: Any) -> bool:
    """Say whether the first parameter is a graph, by its type or else by its name."""
    annotation, name = _first_annotation(func), next(iter(_parameters_of(func)), "")
    if re.fullmatch(
        r"(<class ')?(int|float|str|bool|list|dict|set|tuple)\b.*", annotation
    ):
        return False
    return bool(_GRAPH_TYPE.search(annotation) or _GRAPH_NAME.fullmatch(name))


def stated_classes(func: Any, classes: Sequence[Any]) -> list[Any]:
    """Return the classes that the first parameter's type names, or else the summary.

    That is the docstring's first paragraph, and may say which graphs are meant.
    """
    if names := _GRAPH_TYPE.findall(_first_annotation(func)):
        return [cls for cls in classes if cls.__name__ in names]
    summary = (inspect.getdoc(func) or "").partition("\n\n")[0].lower()
    directions = {
        directed
        for directed, words in [(False, "undirected"), (True, "directed|digraph|dag")]
        if re.search(rf"\b({words})s?\b", summary)
    }
    return [
        cls
        for cls in classes
        if (not directions or cls().is_directed() in directions)
        and not (
            cls().is_multigraph() and re.search(r"simple,? (\w+ )?\w*graph", summary)
        )
    ]


def needed_after_graph(func: Any) -> list[str]:
    """Return the further parameters that have no default, but for a weight."""
    further = list(_parameters_of(func).values())[1:]
    return [
        p.name
        for p in further
        if p.default is p.empty
        and p.kind <= p.POSITIONAL_OR_KEYWORD
        and p.name != "weight"
    ]


def is_node(name: str) -> bool:
    return bool(_NODE_NAME.fullmatch(name))


def documented_errors(func: Any) -> list[str]:
    return re.findall(r"\b\w+(?:Error|Exception)\b", inspect.getdoc(func) or "")


def is_documented_as_in_place(func: Any) -> bool:
    return bool(re.search(r"(?i)\bin[-\s]*place\b", inspect.getdoc(func) or ""))
