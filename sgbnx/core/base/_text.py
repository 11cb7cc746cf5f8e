"""Text as people save it, turned into blocks of UTF-8 lines that end in a newline."""

import codecs
import re
from collections.abc import Generator, Iterable, Iterator
from contextlib import suppress
from itertools import chain

import numpy as np

from ..errors import SYNTAX_ERROR, FormatError

MAX_LINE_BYTES = 1 << 26

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_UNMARKED = {
    re.compile(rb"([\t\n\r -\xff]\0){2}"): "utf-16-le",
    re.compile(rb"(\0[\t\n\r -\xff]){2}"): "utf-16-be",
}


def detect_encoding(head: bytes, stated: str | None = None) -> tuple[str, bytes]:
    """Return the encoding of a text that begins with `head`, and its mark if any."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding, mark
    for pattern, encoding in _UNMARKED.items():
        if pattern.match(head):
            return stated or encoding, b""
    return stated or "utf-8", b""


def count_lines(data: bytes) -> int:
    """Count the newlines, several times as fast as bytes.count does in a long text."""
    if len(data) < 4096:
        return data.count(b"\n")
    return int(np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n")))


def line_blocks(
    chunks: Iterable[bytes], path: str, encoding: str | None = None
) -> Generator[bytes]:
    """Yield whole lines, many at a time.

    A byte-order mark settles the encoding. Bytes taken for UTF-8 pass unchecked, so
    that a reader need only decode what it uses.
    """
    line, rest = 1, b""
    try:
        for chunk in _with_newlines(_as_utf8(iter(chunks), encoding)):
            end = chunk.rfind(b"\n") + 1
            if len(rest) + (chunk.index(b"\n") if end else len(chunk)) > MAX_LINE_BYTES:
                raise FormatError(f"the line is longer than {MAX_LINE_BYTES} bytes")
            if end:
                yield rest + memoryview(chunk)[:end]
                line, rest = line + count_lines(chunk), b""
            rest += chunk[end:]
    except FormatError as error:
        code = error.code or SYNTAX_ERROR
        raise FormatError(error.cause, path=path, line=line, code=code) from None
    if rest:
        yield rest + b"\n"


def _as_utf8(chunks: Iterator[bytes], stated: str | None) -> Iterator[bytes]:
    head = next(chunks, b"")
    encoding, mark = detect_encoding(head, stated)
    chunks = chain([head.removeprefix(mark)], chunks)
    if encoding == "utf-8" or codecs.lookup(encoding).name == "utf-8":
        yield from chunks
        return
    try:
        yield from map(str.encode, codecs.iterdecode(chunks, encoding))
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):  # count the lines before the fault
            with suppress(UnicodeError):  # from a codec that replaces nothing
                yield error.object[: error.start].decode(encoding, "replace").encode()
        reason = getattr(error, "reason", error)
        raise FormatError(f"the text is not valid {encoding}: {reason}") from None


def _with_newlines(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Turn CRLF and CR into LF, also where a chunk ends between the CR and the LF."""
    after_return = False
    for chunk in filter(None, chunks):
        rest = chunk.removeprefix(b"\n") if after_return else chunk
        after_return = chunk.endswith(b"\r")
        if b"\r" in rest:
            rest = rest.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        yield rest
