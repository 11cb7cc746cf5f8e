"""Edge lists and CSV tables as chunks of labels."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

from .._arguments import show
from .._text import line_blocks
from ..errors import FormatError, warn
from ._guess import guess_dialect, guess_layout, named_columns
from ._options import Options
from ._rows import BLANKS, Dialect, Line, Row, is_data, numbered_lines

_SAMPLE = 100  # the lines of data from which the form of a file is guessed
_EDGES_AT_ONCE = 1 << 14

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,599}")  # Python may refuse to read longer ones
_WHOLE_FLOAT = re.compile(r"-?\d+\.0+")
_EXCEL_DELIMITER = re.compile(r'"?sep=([^"\0])"?\s*')
_KONECT_BIPARTITE = re.compile(r"%\s*bip\b")


def text_edges(
    chunks: Iterable[bytes], path: str, options: Options
) -> Iterator[list[Any]]:
    """Yield the ends of the edges, u and v in turn."""
    lines = numbered_lines(line_blocks(chunks, path, options.encoding), path)
    lines = islice(lines, options.skip, None)
    comments, delimiter = options.comments or "", options.delimiter
    first = list(islice(lines, 1))
    if first and (hint := _EXCEL_DELIMITER.fullmatch(first[0][1])):
        first, delimiter = [], delimiter or hint[1]
    bipartite = options.bipartite
    if bipartite is None:
        bipartite = bool(first and _KONECT_BIPARTITE.match(first[0][1]))

    sample = _sample(chain(first, lines), comments)
    data = [line for _, line in sample if is_data(line, comments)]
    dialect = guess_dialect(data, delimiter, comments)
    rows = dialect.rows(chain(sample, lines), path)
    head = list(islice(rows, _SAMPLE))
    if not head:
        return
    has_header, columns = guess_layout(head, options, path)
    header = head.pop(0)[1] if has_header else []
    table = _Table(path, dialect, columns, header, top=0 if header else head[0][0])
    if not delimiter:
        table.check_sample(head)
    rows = chain(head, rows)
    while batch := list(islice(rows, _EDGES_AT_ONCE)):
        labels = [int(x) if _INTEGER.fullmatch(x) else x for x in table.ends(batch)]
        if labels:
            yield [(i % 2, x) for i, x in enumerate(labels)] if bipartite else labels


def _sample(lines: Iterator[Line], comments: str) -> list[Line]:
    """Take the first lines of data, and others only where a quote may span them."""
    sample: list[Line] = []
    found, quoted = 0, False
    for number, line in lines:
        if data := is_data(line, comments):
            found, quoted = found + 1, quoted or '"' in line
        if data or quoted:
            sample.append((number, line))
        if found == _SAMPLE or len(sample) == 100 * _SAMPLE:
            break
    return sample


class _Table:
    """Picks the two ids from rows, and explains a row that has none."""

    def __init__(
        self,
        path: str,
        dialect: Dialect,
        columns: tuple[int, int],
        header: list[str],
        top: int,
    ) -> None:
        self._path, self._dialect, self._columns = path, dialect, columns
        self._top = top  # the line that might be a title
        # Files that were joined end to end repeat their header.
        self._header = header if named_columns(header) else None

    def ends(self, rows: list[Row]) -> list[str]:
        source, target = self._columns
        width, exact = max(self._columns) + 1, self._dialect.has_attributes
        ends: list[str] = []
        for line, cells in rows:
            if len(cells) < width or not (cells[source] and cells[target]):
                raise self._incomplete(line, cells)
            if exact and len(cells) > 2:
                raise self._split_ids(line, cells)
            if cells != self._header:
                ends += cells[source], cells[target]
        return ends

    def check_sample(self, rows: list[Row]) -> None:
        """Catch forms in which one vertex would silently go by several names."""
        ends = self.ends(rows)
        for line, cells in rows:
            cell = cells[self._columns[0]]
            if cell[0] == "(" and ")" not in cell:  # a tuple, cut at its comma
                raise self._split_ids(line, cells)
        for one, other in (ends[::2], ends[1::2]), (ends[1::2], ends[::2]):
            whole_floats = bool(one) and all(map(_WHOLE_FLOAT.fullmatch, one))
            if whole_floats and all(map(_INTEGER.fullmatch, other)):
                warn(
                    f"{self._path}: one column has ids such as {one[0]} and the other "
                    f"such as {other[0]}; ids are labels, so 1.0 and 1 are two vertices"
                )

    def _incomplete(self, line: int, cells: list[str]) -> FormatError:
        delimiter = self._dialect.delimiter
        if len(cells) > max(self._columns):
            cause = f"a vertex is missing: {show(cells)} has an empty cell"
        else:
            cause = (
                f"an edge needs {max(self._columns) + 1} cells, but splitting at "
                f"{'blanks' if delimiter == BLANKS else repr(delimiter)} gives "
                f"{show(cells)} (delimiter= sets another)"
            )
        if line == self._top:
            cause += f"; if this is a title, skip={line} passes over it"
        return FormatError(cause, path=self._path, line=line)

    def _split_ids(self, line: int, cells: list[str]) -> FormatError:
        return FormatError(
            f"the ids seem to hold the delimiter, since the line splits into "
            f"{show(cells)}; write the file with one that they lack, and name it with "
            "delimiter=",
            path=self._path,
            line=line,
        )
