"""Lines of text, and their cells."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..errors import FormatError

BLANKS = " "  # as a delimiter: any run of blanks and tabs

Line = tuple[int, str]  # with its number
Row = tuple[int, list[str]]  # with the number of its first line

# The dict of attributes that ends each line of NetworkX's write_edgelist.
ATTRIBUTES = re.compile(r"[ \t,;]\{(?:\}|['\"\d(])")


def numbered_lines(blocks: Iterable[bytes], path: str) -> Iterator[Line]:
    """Decode blocks of UTF-8 lines."""
    first = 1
    for block in blocks:
        try:
            fault, text = block.find(b"\0"), block.decode()
            cause = "the line holds a null character, so the file is no plain text"
        except UnicodeDecodeError as error:
            fault = error.start
            cause = (
                f"the byte 0x{block[fault]:02x} is not UTF-8; name the file's code "
                "page, as in encoding='cp1252'"
            )
        if fault >= 0:
            line = first + block.count(b"\n", 0, fault)
            raise FormatError(cause, path=path, line=line)
        lines = text.split("\n")[:-1]
        yield from enumerate(lines, first)
        first += len(lines)


def is_data(line: str, comments: str) -> bool:
    """Say whether a line is neither empty, nor a comment, nor DOS's end mark."""
    return line.lstrip(" \t\ufeff\x1a")[:1] not in comments


@dataclass(frozen=True)
class Dialect:
    """How lines split into cells. Quoting is always that of CSV."""

    delimiter: str
    comments: str
    has_attributes: bool = False

    def rows(self, lines: Iterable[Line], path: str) -> Iterator[Row]:
        """Yield the rows that are not empty, without blanks around their cells."""
        start = 0  # the first line of the row being read, which may have several

        def feed() -> Iterator[str]:
            nonlocal start
            for number, line in lines:
                if start:
                    yield self._tidy(line)
                elif is_data(line, self.comments):
                    start = number
                    yield self._tidy(line.lstrip("\ufeff"))

        reader = csv.reader(
            feed(), delimiter=self.delimiter, skipinitialspace=True, strict=True
        )
        try:
            for row in reader:
                cells = list(map(str.strip, row))
                if any(cells):
                    yield start, cells
                start = 0
        except csv.Error as error:
            cause = f"a quote is not closed, or a cell is too long ({error})"
            raise FormatError(cause, path=path, line=start) from None

    def _tidy(self, line: str) -> str:
        if self.has_attributes and (match := ATTRIBUTES.search(line)):
            line = line[: match.start()]
        if self.delimiter == BLANKS:
            line = line.replace("\t", " ").strip(" ")
        elif '" ' in line:  # csv takes no blanks after a closing quote
            line = re.sub(rf'(?<![" ])" +(?={re.escape(self.delimiter)}|$)', '"', line)
        return line + "\n"
