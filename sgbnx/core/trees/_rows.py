"""How a kernel hands over trees: in an array, with a row of edge numbers for each."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

import numpy as np

from ..base import STEPS, Array, Indexes
from ._rows_kernel import as_tuples, mark_edges

Label = TypeVar("Label")

_MAX_ROWS = 1024
_MAX_BATCH_BYTES = 1 << 26


def growing_rows(n: int, m: int) -> Iterator[Indexes]:
    """Yield room for ever more trees, so that the first does not wait for others.

    Each array overwrites the last. It has no more rows than one call of a kernel may
    fill, at n + m steps a tree.
    """
    room = np.empty((min(STEPS // (n + m) + 1, _MAX_ROWS), n - 1), np.int32)
    size = 1
    while True:
        yield room[:size]
        size = min(2 * size, len(room))


def label_trees(
    arrays: Iterable[Indexes], labels: list[Label], included: Indexes
) -> Iterator[tuple[Label, ...]]:
    """Yield what stands for the included edges and those of each row, as a tuple."""
    fixed = [labels[edge] for edge in included.tolist()]
    for rows in arrays:
        yield from as_tuples(rows, labels, fixed)


def batch_rows(size: int, m: int, packed: bool) -> int:
    """Return the number of trees in a full batch with a column for each of m edges."""
    row_bytes = max(-(-m // 8) if packed else m, 1)
    return min(size, max(_MAX_BATCH_BYTES // row_bytes, 1))


def batch_trees(
    arrays: Iterable[Indexes], m: int, included: Indexes, size: int, packed: bool
) -> Iterator[Array]:
    """Yield full batches of the same trees, of which there are none or no end."""
    fixed = np.zeros(m, np.uint8)
    fixed[included] = 1
    fixed = np.packbits(fixed, bitorder="little") if packed else fixed
    size, filled = batch_rows(size, m, packed), 0
    for rows in arrays:
        while len(rows):
            if not filled:
                batch = np.tile(fixed, (size, 1))
            some, rows = rows[: size - filled], rows[size - filled :]
            mark_edges(some, packed, batch[filled:])
            if not (filled := (filled + len(some)) % size):
                yield batch if packed else batch.view(bool)
