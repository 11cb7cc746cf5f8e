"""Edge lists and CSV tables as chunks of labels."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from operator import or_
from typing import Any

from ..base import line_blocks, show
from ..errors import FormatError, warn
from . import _data
from ._guess import guess_dialect, guess_header_and_columns, named_columns
from ._lines import LineReader, plain_scanner
from ._options import EdgeFileOptions
from ._rows import BLANKS, INTEGER, SPREADSHEET_ERROR, Ids, Line, Row, is_data

_SAMPLE = 100  # the lines of data from which the form of a file is guessed
_EDGES_AT_ONCE = 1 << 14

_RESPELLED = re.compile(  # 7.0, 7E+00, 7,000, or other digits than ASCII's
    r"-?(\d+\.0+|\d(\.\d+)?[eE]\+\d+|\d{1,3}([,.\s]\d{3})+|[^\D0-9]+)"
)
_EXCEL_DELIMITER = re.compile(r'"?sep=([^"\0])"?\s*')
_KONECT_BIPARTITE = re.compile(r"%\s*bip\b")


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


class EdgeTable:
    """Picks the two ids from a file's rows, and explains a row that has none."""

    def __init__(
        self, chunks: Iterable[bytes], path: str, options: EdgeFileOptions
    ) -> None:
        self._path = path
        self._lines = lines = LineReader(
            line_blocks(chunks, path, options.encoding), path
        )
        deque(islice(lines, options.skip), maxlen=0)
        comments, delimiter = options.comments or "", options.delimiter
        first = list(islice(lines, 1))
        if first and (hint := _EXCEL_DELIMITER.fullmatch(first[0][1])):
            first, delimiter = [], delimiter or hint[1]
        self._bipartite = options.bipartite
        if options.bipartite is None:
            self._bipartite = bool(first and _KONECT_BIPARTITE.match(first[0][1]))

        sample = _sample(chain(first, lines), comments)
        data = [line for _, line in sample if is_data(line, comments)]
        self._dialect = guess_dialect(data, delimiter, comments)
        self._rows = self._dialect.rows(chain(sample, lines), path)
        self._head = head = list(islice(self._rows, _SAMPLE))
        has_header, self._columns = guess_header_and_columns(head, options, path)
        self._header = head.pop(0)[1] if has_header else []
        self._top = head[0][0] if head and not has_header else 0  # might be a title
        self._two_cells = self._has_words = self._warned = False
        if not (delimiter or options.columns):
            self._refuse_split_ids()

    def ends(self) -> Iterator[Ids]:
        """Yield the ends of the edges, u and v in turn."""
        return map(self._by_part, filter(len, self._chunks()))

    def edges(self) -> list[tuple[Any, Any, dict[Any, Any]]]:
        """Return all edges, each with the rest of its row as attributes."""
        rows = self._without_headers([*self._head, *self._rows])
        ends = self._by_part(self._labels(rows))
        dicts: list[dict[Any, Any]] = [{}] * len(rows)
        if self._dialect.has_attributes:
            dicts = [_data.of_dict(row, self._path) for row in rows]
            rows = [(line, cells[:-1]) for line, cells in rows]
        others = _data.of_columns(rows, self._header, self._columns, self._path)
        data = map(or_, others, dicts)
        return list(zip(ends[::2], ends[1::2], data, strict=True))

    def _by_part(self, ids: Ids) -> Ids:
        if not self._bipartite:
            return ids
        labels = ids if isinstance(ids, list) else ids.tolist()
        return [(i % 2, label) for i, label in enumerate(labels)]

    def _chunks(self) -> Iterator[Ids]:
        """Read plain lines by the kernel, and the others as rows.

        The more often the kernel stops short, the more rows pass before its next turn.
        """
        yield self._labels(self._without_headers(self._head))
        scanner, turn = plain_scanner(self._dialect, self._columns), 1
        while True:
            for ids in self._lines.plain_ends(scanner) if scanner else ():
                turn = 1 if len(ids) > _SAMPLE else turn
                yield ids
            if not (batch := list(islice(self._rows, turn))):
                return
            yield self._labels(self._without_headers(batch))
            turn = min(2 * turn, _EDGES_AT_ONCE)

    def _without_headers(self, rows: list[Row]) -> list[Row]:
        """Files that were joined end to end repeat their header."""
        if not named_columns(self._header):
            return rows
        return [row for row in rows if row[1] != self._header]

    def _labels(self, rows: list[Row]) -> list[Any]:
        source, target = self._columns
        width = max(self._columns) + 1 + self._dialect.has_attributes
        ends: list[str] = []
        for line, cells in rows:
            if len(cells) < width or not (cells[source] and cells[target]):
                raise self._incomplete(line, cells)
            if self._two_cells and len(cells) > width:
                raise self._split_ids(line, cells)
            ends += cells[source], cells[target]
        labels = [int(end) if INTEGER.fullmatch(end) else end for end in ends]
        self._warn_of_damage([x for x in labels if isinstance(x, str)], rows)
        return labels

    def _refuse_split_ids(self) -> None:
        """Look out for ids that hold a delimiter which was only guessed."""
        dialect = self._dialect
        self._two_cells = dialect.has_attributes and dialect.delimiter == BLANKS
        for line, cells in self._head:
            if cells[0].startswith("(") and ")" not in cells[0]:  # half a tuple
                raise self._split_ids(line, cells)

    def _warn_of_damage(self, texts: list[str], rows: list[Row]) -> None:
        """Warn, once, of ids that a spreadsheet seems to have changed."""
        if self._warned or not texts:
            return
        if errors := list(filter(SPREADSHEET_ERROR.fullmatch, texts)):
            text, problem = errors[0], "a spreadsheet's error value"
        elif not self._has_words and all(map(_RESPELLED.fullmatch, texts)):
            text, problem = texts[0], "not written as a plain integer"
        else:
            self._has_words = True
            return
        self._warned = True
        line = next(line for line, cells in rows if text in cells)
        place = f"{self._path}, line {line}"
        warn(f"{place}: the id {text!r} is {problem}; it was kept as text")

    def _incomplete(self, line: int, cells: list[str]) -> FormatError:
        delimiter = self._dialect.delimiter
        cells = cells[:-1] if self._dialect.has_attributes else cells
        if len(cells) > max(self._columns):
            cause = (
                f"a vertex is missing: {show(cells)} has an empty cell (columns= "
                "chooses others)"
            )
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
