"""The nodes and edges in the flags of ``sgbnx trees``, spelled as in its lines."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import click

from ...convert import NetworkXGraph
from ...core.base import show_node

Edge = tuple[Any, ...]

# Commas and spaces part the items of a list, but not within quotes or brackets.
_ITEM = re.compile(r"""(?:(?<!\w)'[^']*'|"[^"]*"|\([^)]*\)|[^\s,])+""")


def find_constraints(
    G: NetworkXGraph, **flags: tuple[str, ...]
) -> dict[str, list[Any]]:
    """Return the keywords `roots`, `include` and `exclude`, for the flags given."""
    if not any(flags.values()):
        return {}
    nodes = {as_text(node): node for as_text in (str, show_node) for node in G}

    def edge_named(text: str) -> Edge | None:
        return next(_edges_named(G, nodes, text), None)

    found = {}
    for name, texts in flags.items():
        if texts:
            find = nodes.get if name == "roots" else edge_named
            found[name] = [x for text in texts for x in _parse_flag(name, text, find)]
    return found


def _parse_flag(name: str, text: str, find: Callable[[str], Any]) -> Iterator[Any]:
    for item in [text] if find(text) is not None else _ITEM.findall(text):
        if (found := find(item)) is None:
            what = "node" if name == "roots" else "edge; write u--v, or u--v#key"
            raise click.ClickException(f"--{name} {item}: the graph has no such {what}")
        yield found


def _edges_named(G: Any, nodes: dict[str, Any], text: str) -> Iterator[Edge]:
    """Try each place at which the text could part, since a name may have any signs."""
    readings = [(text, None), text.rpartition("#")[::2]]
    for ends, key in readings:
        for dashes in re.finditer("(?=--)", ends):
            u = nodes.get(ends[: dashes.start()])
            v = nodes.get(ends[dashes.end() + 2 :])
            if not G.has_edge(u, v):
                continue
            if key is None:
                yield u, v
            elif G.is_multigraph():
                yield from ((u, v, k) for k in G[u][v] if key in (show_node(k), str(k)))
