"""Adjacency lists and matrices, from rows of cells."""

from collections.abc import Callable
from typing import Any

import networkx as nx

from ..convert import CLASSES, NetworkX
from ..core.base import show
from ..core.edgefile import Row, label_in, number_in
from ..core.errors import FormatError


def _of_lists(rows: list[Row], directed: bool | None, path: str) -> NetworkX:
    """An undirected edge may be listed at one of its ends, or at both."""
    G: NetworkX = CLASSES[bool(directed), False]()
    for line, (first, *others) in rows:
        if not (first := first.removesuffix(":")):
            raise FormatError("the row has no first node", path=path, line=line)
        nx.add_star(G, [label_in(cell) for cell in (first, *others) if cell])
    return G


def _of_matrix(rows: list[Row], directed: bool | None, path: str) -> NetworkX:
    """The matrix is directed unless it is symmetric. Its entries are the weights."""
    nodes, rows = _labels_and_body(rows, path)
    weights = {}
    for u, (line, cells) in zip(nodes, rows, strict=True):
        if len(cells) != len(nodes):
            cause = (
                f"a matrix of {len(nodes)} rows has {len(cells)} entries in this one"
            )
            raise FormatError(cause, path=path, line=line)
        for v, cell in zip(nodes, cells, strict=True):
            if (weight := number_in(cell or "0")) is None:
                cause = f"the entry {show(cell)} is not a plain number"
                raise FormatError(cause, path=path, line=line)
            if weight:
                weights[u, v] = weight
    uneven = [(u, v) for u, v in weights if weights.get((v, u)) != weights[u, v]]
    if directed is None:
        directed = bool(uneven)
    for u, v in () if directed else uneven:
        if (v, u) in weights:
            cause = (
                f"{show(u)} and {show(v)} have two weights, so the matrix is directed"
            )
            raise FormatError(cause, path=path)
    G: NetworkX = CLASSES[directed, False]()
    G.add_nodes_from(nodes)
    G.add_weighted_edges_from((u, v, weight) for (u, v), weight in weights.items())
    return G


def _labels_and_body(rows: list[Row], path: str) -> tuple[list[Any], list[Row]]:
    """Labels stand along the top, with or without a corner, and maybe down the side."""
    top, body = rows[0][1] if rows else [], rows[1:]
    if [cells[0] for _, cells in body] in (top, top[1:]) and _has_labels(top, body):
        labels, body = [c[0] for _, c in body], [(line, c[1:]) for line, c in body]
    elif body and len(top) == len(body):
        labels = top
    else:
        return list(range(len(rows))), rows
    if len(set(labels)) < len(labels):
        raise FormatError("two columns have one label", path=path, line=rows[0][0])
    return list(map(label_in, labels)), body


def _has_labels(top: list[str], body: list[Row]) -> bool:
    """A symmetric matrix also has its first row down the side, but with a corner."""
    is_wider = bool(body) and len(body[0][1]) > len(body)
    return is_wider and (len(top) == len(body) or number_in(top[0]) is None)


ADJACENCIES: dict[str, Callable[[list[Row], bool | None, str], NetworkX]] = {
    "adjlist": _of_lists,
    "matrix": _of_matrix,
}
