"""The lines of an edge file: one at a time, or many at once where they are plain."""

from collections.abc import Iterable, Iterator

import numpy as np

from ..base import Array
from ..errors import FormatError
from . import _scan_kernel as kernel
from ._rows import BLANKS, Dialect, Line

_EDGES_AT_ONCE = 1 << 16


def plain_scanner(
    dialect: Dialect, columns: tuple[int, int]
) -> kernel.LineScanner | None:
    """Return a kernel that reads plain lines just as `dialect` does, if one can."""
    special = dialect.delimiter + dialect.comments
    if not dialect.delimiter.isascii() or set(special) & set("-0123456789"):
        return None
    if columns[0] == columns[1]:
        return None
    by_blanks = dialect.delimiter == BLANKS
    kinds = np.full(256, kernel.KINDS["odd"], np.uint8)
    for kind, characters in {  # the later override the earlier
        "ordinary": bytes(range(ord("!"), ord("~") + 1)),
        "blank": b" \t",
        "delimiter": b"" if by_blanks else dialect.delimiter.encode(),
        "odd": b'"{\x1a' + dialect.comments.encode(errors="ignore"),
    }.items():
        kinds[list(characters)] = kernel.KINDS[kind]
    return kernel.LineScanner(kinds, columns, by_blanks, dialect.has_attributes)


class LineReader(Iterator[Line]):
    """Takes blocks of UTF-8 lines apart."""

    def __init__(self, blocks: Iterable[bytes], path: str) -> None:
        self._blocks, self._path = iter(blocks), path
        self._block, self._at = b"", 0
        self._number = 0  # of the last line read

    def _has_more(self) -> bool:
        if self._at == len(self._block):
            self._block, self._at = next(self._blocks, b""), 0
        return bool(self._block)

    def __next__(self) -> Line:
        if not self._has_more():
            raise StopIteration
        line = self._block[self._at : self._block.index(b"\n", self._at)]
        self._at += len(line) + 1
        self._number += 1
        try:
            if "\0" not in (text := line.decode()):
                return self._number, text
            cause = "the line holds a null character, so the file is no plain text"
        except UnicodeDecodeError as error:
            cause = (
                f"the byte 0x{line[error.start]:02x} is not UTF-8; name the file's "
                "code page, as in encoding='cp1252'"
            )
        raise FormatError(cause, path=self._path, line=self._number)

    def plain_ends(self, scanner: kernel.LineScanner) -> Iterator[Array]:
        """Yield the ends of edges, u and v in turn, up to a line that is not plain."""
        while self._has_more():
            edges = np.empty((_EDGES_AT_ONCE, 2), np.int64)
            count, self._at = scanner.scan(self._block, self._at, edges)
            if not count:
                return
            self._number += count
            yield edges[:count].ravel()
