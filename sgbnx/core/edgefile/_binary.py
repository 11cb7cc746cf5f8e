"""The article's file: each edge is two unsigned 32-bit numbers, low byte first."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from ..base import CHUNK_BYTES, Array, pieces, report_progress
from ..errors import FormatError

RECORD_BYTES = 8


def read_range(path: Path, span: range) -> Iterator[Array]:
    """Yield the ends of the edges in some of a file's bytes, from a record's start."""
    return binary_edges(_chunks(path, span), str(path), span.start // RECORD_BYTES)


def _chunks(path: Path, span: range) -> Iterator[bytes]:
    with path.open("rb") as file:
        file.seek(span.start)
        for piece in pieces(len(span), CHUNK_BYTES):
            yield file.read(piece.stop - piece.start)
            report_progress(f"reading {path.name}", piece.stop, len(span), "B")


def binary_edges(chunks: Iterable[bytes], path: str, edges: int = 0) -> Iterator[Array]:
    """Yield the ends of the edges, u and v in turn; so many `edges` came before."""
    rest = b""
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
