"""Opens an edge file, and hands it to the reader of its format."""

import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path
from typing import Any

from ..base import File, detect_encoding, name_of, pieces, read_chunks, suffix_of
from ..errors import FormatError
from ._binary import RECORD_BYTES, binary_edges
from ._options import EdgeFileOptions
from ._rows import Ids
from ._table import EdgeTable

_LEAST_RANGE_BYTES = 1 << 22
_BINARY_SUFFIXES = (".in", ".bin", ".gad")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_OTHER_FORMATS = {
    "a zip archive or a workbook": re.compile("PK\x03\x04"),
    "a NumPy array": re.compile(".NUMPY"),
    "XML": re.compile(r"\s*<(\?xml|graphml|gexf)"),
    "JSON": re.compile(r'\s*(\{\s*"|\[\s*[\[{])'),
    "GML": re.compile(r"\s*graph\s*\["),
    "a Pajek file": re.compile(r"\*(?i:vertices|network)\s"),
    "a Matrix Market file": re.compile("%%MatrixMarket"),
    "a .gb file, which read_gb reads": re.compile(r"\* GraphBase graph"),
}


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
    path, binary_name = name_of(file), suffix_of(file) in _BINARY_SUFFIXES
    sniff = options.format == "text" or not (options.format or binary_name)
    with closing(read_chunks(file, sniff=sniff)) as chunks:
        try:
            head = next(chunks, b"")
        except FormatError as error:
            raise FormatError(error.cause, path=path, line=1) from None
        form = options.format or _guess_format(head[:4096], path, binary_name, options)
        if form == "binary":
            options.refuse_for("a binary edge file", but_format=True)
        yield form, chain([head], chunks)


def _guess_format(
    head: bytes, path: str, binary_name: bool, options: EdgeFileOptions
) -> str:
    if options.text_options():
        return "text"
    encoding, mark = detect_encoding(head)
    text = head.removeprefix(mark).decode(encoding, "replace")
    for name, pattern in _OTHER_FORMATS.items():
        if pattern.match(text):
            cause = f"this looks like {name}, not an edge list (format= overrides)"
            raise FormatError(cause, path=path, line=1)
    if not _CONTROL.search(text) and not path.lower().endswith("gad.in"):
        return "text"
    if binary_name or not any(head[3::4]):  # the latter: every id is below 2**24
        return "binary"
    raise FormatError(
        "the file is no text; if its edges are pairs of 32-bit numbers, "
        "format='binary' reads it",
        path=path,
        line=text.count("\n", 0, len(_CONTROL.split(text, maxsplit=1)[0])) + 1,
    )
