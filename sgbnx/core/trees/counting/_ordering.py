"""The order in which to eliminate a graph's vertices, and the entries that it makes."""

import math
from typing import NamedTuple

import numpy as np

from ...base import STEPS, Array, Indexes, double_rows, fast_full, run_starts
from ...graph import NULL, check_room
from .._blocks import RootedArcs
from . import _ordering_kernel as kernel


class EliminationPlan(NamedTuple):
    """Each vertex's `place` in the order. The root is last.

    When its turn comes, the vertex in place k has the neighbours
    ``members[first[k] : first[k + 1]]``. Beyond the end of `first` it may have all.
    """

    place: Indexes
    first: Array
    members: Indexes

    def heights(self) -> Array:
        """Return the number of neighbours that there is room for in each place."""
        full_ones = np.arange(len(self.place) - len(self.first), 0, -1)
        return np.concatenate([self.first[1:] - self.first[:-1], full_ones])


def plan_elimination(arcs: RootedArcs) -> EliminationPlan:
    n, (first, lists) = arcs.n, _simple_graph(arcs)
    degree = first[1:] - first[:-1]
    # A hub would come last anyway, and its list would be read for each neighbour.
    degree[degree > 10 * math.sqrt(n)] = degree[arcs.root] = NULL
    order, members_first = np.empty(n, np.int32), np.zeros(n + 1, np.int64)
    room = fast_full((9, n), NULL, np.int32)
    run = kernel.MinimumDegree((first, lists, degree), (order, members_first), room)
    steps = min(STEPS, n * n)
    members = np.empty(steps + n, np.int32)
    while not run.finished:
        if members_first[run.done] + steps + n > len(members):
            members = double_rows(members)
        run.advance(members, steps)

    place = fast_full(n, NULL, np.int32)
    place[order[: run.done]], place[arcs.root] = np.arange(run.done), n - 1
    place[place == NULL] = np.arange(run.done, n - 1)
    members = members[: members_first[run.done]]
    return EliminationPlan(place, members_first[: run.done + 1], members)


def _simple_graph(arcs: RootedArcs) -> tuple[Indexes, Indexes]:
    """Return each vertex's neighbours, without direction or repeats."""
    ends = np.array([arcs.tails, arcs.heads], np.int64)
    (pairs := (ends << 32 | ends[::-1]).ravel()).sort()
    pairs = pairs[run_starts(pairs)]
    check_room(len(pairs), "arcs")
    first = (pairs >> 32).searchsorted(np.arange(arcs.n + 1))
    return first.astype(np.int32), pairs.astype(np.int32)
