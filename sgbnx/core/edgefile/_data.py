"""The cells beside an edge's two ids, as its attributes."""

import ast
import re
from typing import Any

from .._arguments import show
from ..errors import FormatError
from ._rows import INTEGER, Row

_FLOAT = re.compile(r"-?((0|[1-9][0-9]*)\.[0-9]+|[0-9](\.[0-9]+)?[eE][-+]?[0-9]+|inf)")


def of_columns(
    rows: list[Row], header: list[str], ends: tuple[int, int]
) -> list[dict[Any, Any]]:
    """Name the columns by the header; without one, numbers in the third are weights."""
    data: list[dict[Any, Any]] = [{} for _ in rows]
    taken = set()
    for i in range(max((len(cells) for _, cells in rows), default=0)):
        if i in ends:
            continue
        texts = {k: c[i] for k, (_, c) in enumerate(rows) if i < len(c) and c[i]}
        numeric = all(
            INTEGER.fullmatch(t) or _FLOAT.fullmatch(t) for t in texts.values()
        )
        name = header[i] if i < len(header) else "weight" * (numeric and i == 2)
        if not name or name in taken:
            name = f"column{i}"
        taken.add(name)
        for k, text in texts.items():
            data[k][name] = _number(text) if numeric else text
    return data


def _number(text: str) -> int | float:
    return int(text) if INTEGER.fullmatch(text) else float(text)


def of_dict(row: Row, path: str) -> dict[Any, Any]:
    """Read the dict with which NetworkX ends a line. Nothing in it is run."""
    line, cells = row
    try:
        data = ast.literal_eval(cells[-1] or "{}")
    except (ValueError, TypeError, SyntaxError, MemoryError, RecursionError):
        data = None
    if not isinstance(data, dict):
        cause = f"{show(cells[-1])} is not a dict of plain values"
        raise FormatError(cause, path=path, line=line)
    return data
