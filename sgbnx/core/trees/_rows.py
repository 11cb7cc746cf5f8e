"""How a kernel hands over trees: in an array, with a row of edge numbers for each."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

import numpy as np

from ..base import STEPS, Indexes
from ._rows_kernel import as_tuples

Label = TypeVar("Label")

_MAX_ROWS = 1024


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
