"""All spanning trees as rows of arrays, in shares that can be listed apart."""

import bisect
import copy
import math
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, Self

import numpy as np

from ...base import STEPS, Array, Indexes, Job, Result, Workers, cut_range
from ...graph import NULL
from .._reduction import ReducedGraph
from .._rows import batch_rows
from . import _batches_kernel as kernel

MAX_SHARES = 2**32

_RUN_BYTES = 1 << 21
_RUN_BATCHES = 4  # that one call of the kernel fills, so that threads seldom meet
_TAIL_EDGES = 32
_TAIL_VERTICES = 16  # as many as the kernel's partitions hold
_LONGEST_LIST = 1 << 15
_TABLE_SLOTS = 1 << 15
_TABLE_WORDS = 1 << 20
_PIECES_PER_SHARE = 1024  # so that their very different sizes even out
_MAX_PIECES = 1 << 24  # each share passes over those of all others
_TASK_SECONDS = 0.5
_TASK_BYTES = 1 << 24

_SPREAD = np.unpackbits(np.arange(256, dtype=np.uint8), bitorder="little").view(
    np.uint64
)


class BatchPlan:
    """An undirected graph in the order of the search, and its batches' form.

    A batch has at most `size` rows, and a column for each of the graph's edges.
    """

    def __init__(self, graph: ReducedGraph, size: int, packed: bool) -> None:
        n, sources, targets, *_ = graph
        rank = _breadth_first_ranks(n, sources, targets)
        earlier, later = np.sort([rank[sources], rank[targets]], axis=0)
        columns = np.lexsort([earlier, later])
        columns = columns[earlier[columns] != later[columns]]
        word, shift = np.divmod(columns, 64)
        # Viewed so that a word's first byte in memory has its first columns.
        bit = (np.uint64(1) << shift.astype(np.uint64)).astype("<u8").view(np.uint64)

        self.n, self.connected = n, NULL not in rank
        self.earlier, self.later = earlier[columns], later[columns]
        self.word, self.bit = word.astype(np.int32), bit
        self.packed, self.columns = packed, len(sources)
        self.width, self.words = -(-self.columns // 8), -(-self.columns // 64)
        included = np.zeros(64 * self.words, bool)
        included[graph.included] = True
        self.included = np.packbits(included, bitorder="little").view(np.uint64)
        self.rows = batch_rows(size, self.columns, packed)
        fitting = _RUN_BYTES // max(self.rows * self.width, 1)
        self.run = self.rows * min(max(fitting, 1), _RUN_BATCHES)

    def share(self, index: int = 0, count: int = 1) -> "Share":
        """Return one of `count` disjoint shares of the trees."""
        return Share(self, (self._cut(count), index, count))

    def shares(self, count: int) -> list["Share"]:
        cut = self._cut(count)
        return [Share(self, (cut, index, count)) for index in range(count)]

    def _cut(self, shares: int) -> int:
        """Return the highest level that has pieces enough for so many shares."""
        levels = range(1, len(self.later) + 1)
        if shares == 1:
            return len(levels)
        enough = min(_PIECES_PER_SHARE * shares, _MAX_PIECES)

        def too_high(cut: int) -> bool:
            search = Share(self, (cut, 0, 1)).search()
            while search.level != NULL and search.piece < enough:
                search.skip_pieces(enough, STEPS)
            return bool(search.piece < enough)

        return bisect.bisect(levels, False, key=too_high)

    def table(self, cut: int) -> kernel.CompletionTable:
        """Return an empty table, for the longest tail whose lists are short enough."""
        tail, vertices, longest = 0, 1, 1
        # With more of the edges, a list would be used too seldom to repay its making.
        for later in self.later[: min(cut, 3 * len(self.later) // 7)].tolist():
            # A completion is a choice of fewer tail edges than the tail has vertices.
            ways = math.comb(tail + 1, min(later, (tail + 1) // 2))
            if later == _TAIL_VERTICES or tail == _TAIL_EDGES or ways > _LONGEST_LIST:
                break
            tail, vertices, longest = tail + 1, later + 1, ways
        words = np.unique(self.word[:tail])
        kept_as = np.full(self.words, NULL, np.int32)
        kept_as[words] = np.arange(len(words))
        bits = np.zeros(len(words), np.uint64)
        np.bitwise_or.at(bits, kept_as[self.word[:tail]], self.bit[:tail])
        completions = max(_TABLE_WORDS // max(len(words), 1), longest)
        room = (
            np.empty(_TABLE_SLOTS, np.uint64),
            *np.zeros((2, _TABLE_SLOTS), np.int32),
            np.empty((len(words), completions), np.uint64),
        )
        return kernel.CompletionTable(
            (tail, vertices, longest), (words, bits, kept_as), room
        )

    def batches(self, data: Array, rows: int) -> Iterator[Array]:
        """Cut the first packed rows in `data` into batches of the form asked for."""
        packed = data[: rows * self.width].reshape(rows, self.width)
        if self.packed and rows < self.run:
            packed = packed.copy()
        cut = (packed[piece] for piece in cut_range(rows, self.rows))
        return cut if self.packed else map(self._unpacked, cut)

    def _unpacked(self, packed: Array) -> Array:
        rows = len(packed)
        out = np.empty(rows * self.columns + 8, np.uint8)
        kernel.unpack(packed, _SPREAD, out, self.columns)  # faster than NumPy's own
        return out[:-8].view(bool).reshape(rows, self.columns)


def _breadth_first_ranks(n: int, sources: Indexes, targets: Indexes) -> Indexes:
    """Number the vertices from the busiest one, where the tail has the most cycles."""
    neighbours: list[list[int]] = [[] for _ in range(n)]
    for u, v in zip(sources.tolist(), targets.tolist(), strict=True):
        if u != v:
            neighbours[u].append(v)
            neighbours[v].append(u)
    queue = [max(range(n), key=lambda v: len(neighbours[v]))]
    rank = [NULL] * n
    rank[queue[0]] = 0
    for u in queue:
        for v in neighbours[u]:
            if rank[v] == NULL:
                rank[v] = len(queue)
                queue.append(v)
    return np.array(rank, np.int32)


class Share:
    """What is left of one share of the trees. It can be pickled between runs."""

    def __init__(self, plan: BatchPlan, deal: tuple[int, int, int]) -> None:
        self._plan, self._deal = plan, deal
        alone = np.arange(plan.n, dtype=np.int32)
        self._state = (
            np.array([alone, np.ones_like(alone), alone, alone]),
            np.empty(len(plan.later), np.int32),
            plan.included.copy(),
        )
        self._place = len(plan.later) if plan.connected else NULL, 0, 0

    def search(self) -> kernel.BatchSearch:
        plan = self._plan
        edges = plan.earlier, plan.later, plan.word, plan.bit
        search = kernel.BatchSearch(edges, self._state, self._deal)
        search.level, search.piece, search.written = self._place
        return search

    def batches(self) -> Iterator[Array]:
        """Yield the rest of the share. No batch is written to again."""
        for run in self.runs():
            yield from run

    def runs(self) -> Iterator[Iterator[Array]]:
        """Yield the same, a few batches at a time."""
        plan, search = self._plan, self.search()
        table = plan.table(cut=self._deal[0])
        while search.level != NULL:
            data = np.empty(plan.run * plan.width + 8, np.uint8)
            out = kernel.BatchBuffer(data, (plan.run, plan.width))
            while search.level != NULL and out.filled < plan.run:
                search.fill(table, out, 8 * STEPS)
            self._place = search.level, search.piece, search.written
            yield plan.batches(data, out.filled)

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin._state = copy.deepcopy(self._state)
        return twin


def map_batches(
    func: Callable[[Array], Result], plan: BatchPlan, workers: Workers
) -> Iterator[Result]:
    """Yield ``func(batch)`` for every batch, computed by the workers."""
    jobs = [partial(_work_on, share, func) for share in plan.shares(workers.tasks)]
    for results in workers.with_sequels(jobs):
        yield from results


def _work_on(
    share: Share, func: Callable[[Array], Result]
) -> tuple[list[Result], Job[Any] | None]:
    """Return a short while's results, and the job that goes on from there.

    The share is left as it was, so a task that is run again gives no tree twice.
    """
    share, deadline = share.copy(), time.monotonic() + _TASK_SECONDS
    results, size = [], 0
    for run in share.runs():
        for batch in run:
            results.append(result := func(batch))
            size += _size_in_bytes(result)
        if size >= _TASK_BYTES or time.monotonic() >= deadline:
            return results, partial(_work_on, share, func)
    return results, None


def _size_in_bytes(result: object) -> int:
    return result.nbytes if isinstance(result, np.ndarray) else sys.getsizeof(result)
