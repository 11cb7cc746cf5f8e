"""A command's findings, for people or as JSON."""

import json
import re
from collections.abc import Collection, Iterable
from itertools import chain, islice
from typing import Any

import click

from ...core.base import printable, word
from ._streams import emit

_MOST_NAMED = 10


def print_json(facts: dict[str, Any]) -> None:
    emit([json.dumps(facts, default=str) + "\n"])


def print_table(rows: Iterable[tuple[str, object]]) -> None:
    rows = list(rows)
    width = max(len(name) for name, _ in rows)
    emit(printable(f"{name:{width}}  {_text(value)}") + "\n" for name, value in rows)


def some_of(nodes: list[Any]) -> str:
    """Name the first few nodes."""
    more = ", ..." * (len(nodes) > _MOST_NAMED)
    return ", ".join(map(word, islice(nodes, _MOST_NAMED))) + more


def find_node(flag: str, text: str, nodes: Collection[Any]) -> Any:
    """Return the node that an argument spells."""
    number = [int(text)] if re.fullmatch("0|-?[1-9][0-9]{0,599}", text) else []
    direct = (node for node in (*number, text) if node in nodes)
    for node in chain(direct, (node for node in nodes if str(node) == text)):
        return node
    raise click.ClickException(f"{flag} {text}: the graph has no such node")


def _text(value: object) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.6g}" if isinstance(value, float) else value
