"""What the first lines of a table say about its delimiter, header and columns."""

import re
from collections.abc import Sequence
from string import digits
from typing import NamedTuple

from ..base import show
from ..errors import FormatError, warn
from ._options import EdgeFileOptions
from ._rows import ATTRIBUTES, BLANKS, Dialect, Row

_DELIMITERS = "\t;,"  # in order of preference
_QUOTED = re.compile(r'"[^"]*"')
_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
_TWO_NUMBERS = re.compile(r"-?\d+([ \t]+)-?\d+(?:\s|$)")
_FILLER = re.compile(r"[\W_]|node|vertex|name|label|id")
_COLUMN_NAMES = [
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("from", "to"),
    ("origin", "destination"),
    ("start", "end"),
    ("parent", "child"),
    ("1", "2"),  # node1 and node2, id_1 and id_2, ...
]
_MEASURES = {"weight", "length", "cost", "distance", "capacity", "count", "value"}
_NO_VALUES = {"", "nan", "na", "n/a", "#n/a", "none", "null", "inf", "-inf", "-", "?"}
_SETTLE = "header=True or header=False settles it"


class HeaderAndColumns(NamedTuple):
    has_header: bool
    columns: tuple[int, int]


def guess_dialect(sample: list[str], delimiter: str | None, comments: str) -> Dialect:
    """Find how lines of data split, unless the delimiter is known."""
    closed = (line for line in sample if line.rstrip().endswith("}"))
    before_dicts = [match[1][0] for match in map(ATTRIBUTES.search, closed) if match]
    if sample and len(before_dicts) == len(sample):
        return Dialect(delimiter or before_dicts[0], comments, has_attributes=True)
    return Dialect(delimiter or _delimiter(sample), comments)


def _delimiter(sample: list[str]) -> str:
    """Choose the one of tab, semicolon and comma that most lines have, or blanks."""
    for delimiter in _DELIMITERS if sample else ():
        if named_columns(sample[0].split(delimiter)):
            return delimiter
    lines = [_QUOTED.sub("_", line).strip() for line in sample]
    gaps = [match[1] for match in map(_TWO_NUMBERS.match, lines) if match]
    if len(gaps) == len(lines) and " " in "".join(gaps):  # the rest may hold anything
        return BLANKS
    having = {d: [line for line in lines if d in line] for d in _DELIMITERS}
    delimiter = max(having, key=lambda d: len(having[d]))
    tabs_and_blanks = (
        delimiter == "\t"
        and any("\t" not in line and " " in line for line in lines[1:])
        and not any(" " in line for line in having["\t"])
    )
    is_common = 2 * len(having[delimiter]) >= len(lines)
    return delimiter if is_common and not tabs_and_blanks else BLANKS


def guess_header_and_columns(
    rows: list[Row], options: EdgeFileOptions, path: str
) -> HeaderAndColumns:
    """Find the header and the two columns."""
    if not rows:
        return HeaderAndColumns(False, (0, 1))
    first = rows[0][1]
    if options.columns and any(isinstance(c, str) for c in options.columns):
        u, v = (_position(column, rows[0], path) for column in options.columns)
        return HeaderAndColumns(True, (u, v))

    has_header, named = options.header, None
    if has_header is not False:
        named = named_columns(first) if has_header else _named_header(rows, path)
    # pandas and R begin each row with its number, and give that column no name.
    indexed = has_header is not False and len(first) > 2 and not first[0]
    indexed = indexed and all(cells[0].isdigit() for _, cells in rows[1:])
    u, v = map(int, options.columns or named or ((1, 2) if indexed else (0, 1)))
    if has_header is None:
        has_header = bool(named) or indexed or _words_top_numbers(rows, (u, v), path)
    return HeaderAndColumns(has_header, (u, v))


def _named_header(rows: list[Row], path: str) -> tuple[int, int] | None:
    """Return the columns that the first row names, if it can only be a header."""
    line, first = rows[0]
    columns = named_columns(first)
    if not columns:
        _refuse_title(rows, path)
    elif _recur_as_ids(rows, columns):
        if first[columns[0]][-1].isdigit():  # node1 is a vertex if node3 is one
            return None
        cause = f"{show(first)} looks like a header, but its names are also ids below"
        raise FormatError(f"{cause}; {_SETTLE}", path=path, line=line)
    return columns


def _words_top_numbers(rows: list[Row], columns: tuple[int, int], path: str) -> bool:
    """Take the first row for a header if some column is all numbers but for it."""
    (line, first), titled = rows[0], _titled_columns(rows)
    ids = [first[column] for column in columns if column < len(first)]
    if not titled or len(ids) < 2 or any(map(_NUMBER.fullmatch, ids)):
        return False
    if not (
        titled > set(columns) or any(first[i].lower() in _MEASURES for i in titled)
    ):
        guess = f"took {show(first)} for a header, since numbers follow"
        warn(f"{path}, line {line}: {guess}; {_SETTLE}")
    return True


def named_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """Return the places of cells such as "Source" and "Target", if there are any."""
    names = ["" if c.isdigit() else _FILLER.sub("", c.lower()) for c in cells]
    for source, target in _COLUMN_NAMES:
        if source in names and target in names:
            found = names.index(source), names.index(target)
            if source != "1" or all(cells[i][0].isalpha() for i in found):
                return found
    return None


def _position(column: int | str, header: Row, path: str) -> int:
    if not isinstance(column, str):
        return int(column)
    line, names = header
    for fold in (str, str.casefold):
        if fold(column) in (folded := list(map(fold, names))):
            return folded.index(fold(column))
    cause = f"no column is named {column!r}: the header has {show(names)}"
    raise FormatError(cause, path=path, line=line)


def _refuse_title(rows: list[Row], path: str) -> None:
    for line, cells in rows[1:10]:
        if (columns := named_columns(cells)) and not cells[columns[0]][-1].isdigit():
            raise FormatError(
                f"this looks like a title above the header in line {line}: skip="
                f"{line - 1} passes over it, and header=False reads all lines as edges",
                path=path,
                line=rows[0][0],
            )


def _recur_as_ids(rows: list[Row], columns: tuple[int, int]) -> bool:
    """Say whether the first row's names come again, maybe with other numbers."""
    first = rows[0][1]
    stems = {first[i].rstrip(digits) for i in columns}
    others = (cells for _, cells in rows if cells != first)
    ids = (cells[i] for cells in others for i in columns if i < len(cells))
    return any(cell.rstrip(digits) in stems for cell in ids)


def _titled_columns(rows: list[Row]) -> set[int]:
    """Return the columns that have a word at the top and only numbers below it."""
    titled = set()
    for i, top in enumerate(rows[0][1]):
        below = [cells[i] for _, cells in rows[1:] if i < len(cells) and cells[i]]
        numbers = bool(below) and all(map(_NUMBER.fullmatch, below))
        if numbers and not _NUMBER.fullmatch(top) and top.lower() not in _NO_VALUES:
            titled.add(i)
    return titled
