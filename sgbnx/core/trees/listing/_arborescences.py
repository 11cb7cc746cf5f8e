"""All trees of a directed graph that lead away from a root."""

from collections.abc import Iterator

import numpy as np

from ...base import Indexes
from ...graph import NULL
from .._blocks import group_by_vertex
from .._reduction import ReducedGraph
from .._rows import growing_rows
from . import _arborescences_kernel as kernel


def arborescences(graph: ReducedGraph) -> Iterator[Indexes]:
    """Yield arrays of trees. In each row, an arc comes after the one into its tail."""
    (n, sources, targets, root, _, _), choices = graph, graph.choices
    first, order = group_by_vertex(n, sources[choices])
    order = choices[order]
    tails, heads = sources[order], targets[order]
    first_in, incoming = group_by_vertex(n, heads)
    search = kernel.ArborescenceSearch(
        (tails, heads, first, incoming, first_in),
        root,
        np.full((5, n), NULL, np.int32),
        np.full(len(order), NULL, np.int32),
    )
    room = growing_rows(n, len(order))
    while not search.finished:
        rows = next(room)
        yield order[rows[: search.fill(rows)]]
