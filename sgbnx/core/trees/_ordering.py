"""The order in which to eliminate a graph's vertices, and the entries that it makes."""

import math
from typing import NamedTuple

import numpy as np

from ..base import STEPS, Array, Indexes, doubled
from ..graph import NULL
from . import _ordering_kernel as kernel
from ._blocks import RootedArcs, grouped


class EliminationPlan(NamedTuple):
    """Each vertex's `place` in the order. The root is last.

    When its turn comes, the vertex in place k has the neighbours
    ``members[first[k] : first[k + 1]]``. Beyond the end of `first` it may have all.
    """

    place: Indexes
    first: Array
    members: Indexes


def plan_elimination(arcs: RootedArcs) -> EliminationPlan:
    n, (first, lists) = arcs.n, _simple_graph(arcs)
    degree = np.diff(first)
    # A hub would come last anyway, and its list would be read for each neighbour.
    degree[degree > 10 * math.sqrt(n)] = degree[arcs.root] = NULL
    order, members_first = np.empty(n, np.int32), np.zeros(n + 1, np.int64)
    run = kernel.MinimumDegree(
        (first, lists, degree), (order, members_first), np.full((9, n), NULL, np.int32)
    )
    members = np.empty(STEPS + n, np.int32)
    while not run.finished:
        if members_first[run.done] + STEPS + n > len(members):
            members = doubled(members)
        run.advance(members, STEPS)

    place = np.full(n, NULL, np.int32)
    place[order[: run.done]], place[arcs.root] = np.arange(run.done), n - 1
    place[place == NULL] = np.arange(run.done, n - 1)
    members = members[: members_first[run.done]]
    return EliminationPlan(place, members_first[: run.done + 1], members)


def _simple_graph(arcs: RootedArcs) -> tuple[Indexes, Indexes]:
    """Return each vertex's neighbours, without direction or repeats."""
    ends = np.array([arcs.tails, arcs.heads], np.int64)
    pairs = np.sort(ends << 32 | ends[::-1], axis=None)
    pairs = pairs[np.diff(pairs, prepend=-1) > 0]
    first, _ = grouped(arcs.n, (pairs >> 32).astype(np.int32))
    return first, pairs.astype(np.int32)
