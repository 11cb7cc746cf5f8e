"""When two answers are the same."""

import cmath
from collections.abc import Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import partial
from numbers import Number, Rational
from typing import Any

import networkx as nx
import numpy as np

from ..specimens import Recipe

TOLERANCES = {"rel_tol": 1e-6, "abs_tol": 1e-7}


def same_answer(a: Any, b: Any, *, exact: bool = False) -> bool:
    """Say whether two answers are equal, but for rounding.

    This is how `check_algorithm` compares a function with its oracle.

    Parameters
    ----------
    a, b : object
        Numbers, graphs, arrays, sets, or mappings, sequences and dataclasses of those.
    exact : bool
        Whether floats must be equal. Otherwise they may differ by a millionth, or by
        1e-7 if that is more. NaN is always the same as NaN.

    Returns
    -------
    bool
        Whether they are the same. A list may stand for a tuple or an array. The order
        of a sequence counts, and that of a graph or a mapping does not.

    See Also
    --------
    networkx.utils.graphs_equal : For graphs alone, without a tolerance.

    Examples
    --------
    >>> from sgbnx.testing import same_answer
    >>> same_answer({"a": [0.1 + 0.2]}, {"a": (0.3,)}), same_answer([0, 1], [1, 0])
    (True, False)
    """
    with suppress(Exception):  # as an array raises, even within a list
        if a is b or (a == b) is True:
            return True
    with suppress(Exception):  # what cannot be compared is not the same
        return _are_alike(_plain(a), _plain(b), exact)
    return False


def _are_alike(a: Any, b: Any, exact: bool) -> bool:
    same = partial(same_answer, exact=exact)
    if isinstance(a, Mapping) and isinstance(b, Mapping):
        return set(a) == set(b) and all(same(a[key], b[key]) for key in a)
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(same, a, b))
    if is_number(a) and is_number(b) and (is_float(a) or is_float(b)):
        is_close = not exact and cmath.isclose(a, b, **TOLERANCES)
        return bool(is_close or a == b or (a != a and b != b))
    return bool(a == b)


def _plain(answer: Any) -> Any:
    """Return an answer in Python's own types, if it has such a form."""
    if isinstance(answer, nx.Graph):
        return {
            "directed": answer.is_directed(),
            "nodes": answer.nodes,
            "adj": answer.adj,
        }
    if is_dataclass(answer):
        return {field.name: getattr(answer, field.name) for field in fields(answer)}
    for method in "toarray", "to_dict", "tolist":  # of SciPy, pandas and NumPy
        if hasattr(answer, method):
            answer = getattr(answer, method)()
    if isinstance(answer, Sequence) and not isinstance(answer, str | bytes):
        return list(answer)
    return (
        set(answer)
        if isinstance(answer, Set) and not isinstance(answer, Mapping)
        else answer
    )


def is_number(answer: object) -> bool:
    return isinstance(answer, Number | np.bool_)


def is_float(answer: object) -> bool:
    return isinstance(answer, Number) and not isinstance(answer, Rational)


def differing_place(
    a: Any, b: Any, recipe: Recipe, copy: Recipe
) -> tuple[Any, Any] | None:
    """Return a node or an edge at which two dicts of floats differ, as each names it.

    Which keys a dict has may depend on ties, unless it has all nodes or all edges.
    """
    if not (isinstance(a, Mapping) and isinstance(b, Mapping)):
        return None
    values = [*a.values(), *b.values()]
    if not all(map(is_number, values)) or not any(map(is_float, values)):
        return None
    for mine, theirs in zip(_places(recipe), _places(copy), strict=True):
        if set(a) <= {name for names in mine.values() for name in names}:
            is_whole = len(mine) in (len(a), len(b))
            for place, names in mine.items():
                here = [name for name in names if name in a]
                there = [name for name in theirs[place] if name in b]
                if here and there:
                    if not any(same_answer(a[here[0]], b[name]) for name in there):
                        return here[0], there[0]
                elif is_whole and (here or there):
                    return (here or names)[0], (there or theirs[place])[0]
            break
    return None


def _places(recipe: Recipe) -> list[dict[Any, list[Any]]]:
    """Return the names of each node, of each edge, and of each pair that edges join."""
    ways = (1,) if recipe.directed else (1, -1)
    edges = {
        e: [name[:2][::way] + name[2:] for way in ways]
        for e, name in zip(recipe.edges, recipe.edge_names(), strict=True)
    }
    ranks = recipe.ranks_among_parallel(sorted(edges))
    pairs = {e: [name[:2] for name in edges[e]] for e in edges if not ranks[e]}
    return [{v: [label] for v, label in recipe.label_of.items()}, edges, pairs]
