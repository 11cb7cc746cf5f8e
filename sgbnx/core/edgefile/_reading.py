"""Opens an edge file, and hands it to the reader of its format."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path
from typing import Any

from ..base import File, name_of, pieces, read_chunks
from ..errors import FormatError
from ._binary import RECORD_BYTES, binary_edges
from ._options import EdgeFileOptions
from ._recognition import format_by_suffix, text_or_binary
from ._rows import Ids
from ._table import EdgeTable

_LEAST_RANGE_BYTES = 1 << 22


def read_edges(file: File, options: EdgeFileOptions) -> Iterator[Ids]:
    """Yield the ends of a file's edges, u and v in turn, in chunks."""
    with _opened(file, options) as (form, chunks):
        if form == "binary":
            yield from binary_edges(chunks, name_of(file))
        else:
            yield from EdgeTable(chunks, name_of(file), options).ends()


def read_edges_with_data(
    file: File, options: EdgeFileOptions
) -> list[tuple[Any, Any, Any]]:
    """Return all edges as (u, v, attributes)."""
    with _opened(file, options) as (form, chunks):
        if form == "text":
            return EdgeTable(chunks, name_of(file), options).edges()
        parts = (ends.reshape(-1, 2) for ends in binary_edges(chunks, name_of(file)))
        return [(u, v, {}) for part in parts for u, v in part.tolist()]


def binary_ranges(path: Path, options: EdgeFileOptions, most: int) -> list[range]:
    """Cut a large binary file into ranges of bytes; give none for any other file."""
    size = path.stat().st_size if path.is_file() else 0
    count = min(most, size // _LEAST_RANGE_BYTES)
    if count < 2:
        return []
    with _opened(path, options) as (form, chunks), path.open("rb") as raw:
        if form != "binary" or (head := next(chunks)) != raw.read(len(head)):
            return []  # the second is an archive
    step = -(-size // (count * RECORD_BYTES)) * RECORD_BYTES
    return [range(size)[piece] for piece in pieces(size, step)]


@contextmanager
def _opened(
    file: File, options: EdgeFileOptions
) -> Iterator[tuple[str, Iterator[bytes]]]:
    """Give a file's format and its content."""
    path, binary_name = name_of(file), format_by_suffix(file) == "gad"
    sniff = options.format == "text" or not (options.format or binary_name)
    with closing(read_chunks(file, sniff=sniff)) as chunks:
        try:
            head = next(chunks, b"")
        except FormatError as error:
            raise FormatError(error.cause, path=path, line=1) from None
        form = options.format or (
            "text" if options.text_options() else text_or_binary(head, file)
        )
        if form == "binary":
            options.refuse_for("a binary edge file", but_format=True)
        yield form, chain([head], chunks)
