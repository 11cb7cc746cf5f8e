"""The article's file: each edge is two unsigned 32-bit numbers, low byte first."""

from collections.abc import Iterable, Iterator

import numpy as np

from .._records import Array
from ..errors import FormatError

RECORD_BYTES = 8


def binary_edges(chunks: Iterable[bytes], path: str) -> Iterator[Array]:
    """Yield the ends of the edges, u and v in turn."""
    rest, edges = b"", 0
    for chunk in chunks:
        data = rest + chunk
        count = len(data) // RECORD_BYTES
        if count:
            yield np.frombuffer(data, "<u4", 2 * count)
        rest, edges = data[count * RECORD_BYTES :], edges + count
    if rest:
        raise FormatError(
            f"record {edges + 1}, at byte {edges * RECORD_BYTES}, is cut off: it has "
            f"{len(rest)} of its {RECORD_BYTES} bytes",
            path=path,
        )
