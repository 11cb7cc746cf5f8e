"""What a function's signature and docstring say about how it is used."""

import inspect
import re
from collections.abc import Sequence
from typing import Any

from .._calls import parameters_of

_GRAPH_NAME = re.compile(
    r"[A-Z]\d?|(?i:g\d?|.*(graph|tree|forest|dag|network)|net)|.*[a-z_]G"
)
_GRAPH_TYPE = re.compile(r"\b(?:Multi)?(?:Di)?Graph\b")
_NODE_NAME = re.compile(
    r"_?([stuv]|src|dst|root|start|source|target|sink|(\w+_)?(node|vertex))_?\d?"
)


def _first_annotation(func: Any) -> str:
    first = next(iter(parameters_of(func).values()), None)
    is_stated = first is not None and first.annotation is not first.empty
    return str(first.annotation) if first and is_stated else ""


def takes_graph(func: Any) -> bool:
    """Say whether the first parameter is a graph, by its type or else by its name."""
    annotation, name = _first_annotation(func), next(iter(parameters_of(func)), "")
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
    further = list(parameters_of(func).values())[1:]
    return [
        p.name
        for p in further
        if p.default is p.empty
        and p.kind <= p.POSITIONAL_OR_KEYWORD
        and p.name != "weight"
    ]


def is_node_name(name: str) -> bool:
    return bool(_NODE_NAME.fullmatch(name))


def documented_errors(func: Any) -> list[str]:
    return re.findall(r"\b\w+(?:Error|Exception)\b", inspect.getdoc(func) or "")


def is_documented_as_in_place(func: Any) -> bool:
    return bool(re.search(r"(?i)\bin[-\s]*place\b", inspect.getdoc(func) or ""))


def names_class(func: Any, cls: Any) -> bool:
    """Say whether the function's code or its first parameter's type has that name."""
    code = getattr(inspect.unwrap(func), "__code__", None)
    stated = _GRAPH_TYPE.findall(_first_annotation(func))
    return cls.__name__ in (*stated, *(code.co_names if code else ()))
