"""What a file cannot hold of a graph, and the notes that say so."""

import enum
import re

from ..base import show
from ..errors import INVALID_OPERAND, SGBError
from ..graph import BLANK, UTILITIES, Column, Origin, Pointer, Records, to_cell
from ._format import MAX_ID, MAX_STRING, UNSAVABLE, make_savable


class Anomaly(enum.IntFlag):
    """The changes that `save_graph` had to make, with Knuth's values.

    Attributes
    ----------
    BAD_TYPE_CODE, STRING_TOO_LONG, BAD_STRING_CHAR
        A type letter or a string did not fit the format.
    ADDR_NOT_IN_DATA_AREA, ADDR_IN_MIXED_BLOCK
        A pointer led out of the graph, or to the wrong kind of record.
    IGNORED_DATA
        A field that ``util_types`` leaves out was not blank.

    See Also
    --------
    save_graph : Returns these flags.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_SAVE.

    Examples
    --------
    >>> sgbnx.core.Anomaly(0x12)
    <Anomaly.STRING_TOO_LONG|BAD_STRING_CHAR: 18>
    """

    BAD_TYPE_CODE = 0x1
    STRING_TOO_LONG = 0x2
    ADDR_NOT_IN_DATA_AREA = 0x4
    ADDR_IN_MIXED_BLOCK = 0x8
    BAD_STRING_CHAR = 0x10
    IGNORED_DATA = 0x20


_CAUSES = {
    Anomaly.BAD_TYPE_CODE: "has a type letter that is not Z, I, S, V or A",
    Anomaly.STRING_TOO_LONG: "has a string that is too long for the records",
    Anomaly.ADDR_NOT_IN_DATA_AREA: "points out of the graph",
    Anomaly.ADDR_IN_MIXED_BLOCK: "has a pointer that is not of its kind in util_types",
    Anomaly.BAD_STRING_CHAR: "has a character that the records cannot hold",
    Anomaly.IGNORED_DATA: "holds data that util_types leaves out",
}

# The notes are part of the format, down to their order.
_NOTES = {
    Anomaly.BAD_TYPE_CODE: "The original util_types had to be corrected.",
    Anomaly.IGNORED_DATA: "Some data suppressed by Z format was actually nonzero.",
    Anomaly.STRING_TOO_LONG: "At least one long string had to be truncated.",
    Anomaly.BAD_STRING_CHAR: "At least one string character had to be changed to '?'.",
    Anomaly.ADDR_NOT_IN_DATA_AREA: "At least one pointer led out of the data area.",
    Anomaly.ADDR_IN_MIXED_BLOCK: (
        "At least one data block had an illegal mixture of records."
    ),
    Anomaly.ADDR_NOT_IN_DATA_AREA | Anomaly.ADDR_IN_MIXED_BLOCK: (
        " (Pointers to improper data have been changed to 0.)"
    ),
}


_NONE = Anomaly(0)

# Knuth's data has quotes and backslashes, and his files of it are the standard.
_WITH_QUOTES = re.compile(r"(book|games)\(")


class AnomalyLog:
    """The anomalies met so far, each with the field that showed it."""

    def __init__(self) -> None:
        self._found: dict[tuple[Anomaly, str], bool] = {}  # whether data is lost

    def add(self, anomaly: Anomaly, field: str, *, is_loss: bool = True) -> None:
        self._found[anomaly, field] = is_loss

    def __bool__(self) -> bool:
        return bool(self._found)

    @property
    def anomalies(self) -> Anomaly:
        return Anomaly(sum({each for each, _ in self._found})) if self else _NONE

    def refuse_losses(self, remedy: str) -> None:
        for (anomaly, field), is_loss in self._found.items():
            if is_loss:
                message = f"field {field} {_CAUSES[anomaly]}; " + remedy
                raise SGBError(message, code=INVALID_OPERAND)

    def notes(self) -> bytes:
        """Return the lines that follow the checksum, if there are any."""
        if not self:
            return b""
        lines = [
            "> WARNING: I had trouble making this file from the given graph!",
            *(f">> {note}" for flags, note in _NOTES.items() if flags & self.anomalies),
            "> You should be able to read this file with restore_graph,",
            "> but the graph you get won't be exactly like the original.",
        ]
        return "".join(f"{line}\n" for line in lines).encode()


def has_own_id(records: Records) -> bool:
    """Say whether the id is a generator's, which a file may cut as Knuth's do."""
    return records.id.isascii() and Origin.of(records.id).is_known


def as_saved(records: Records, findings: AnomalyLog) -> Records:
    """Return, for reading only, the records that a file would give back."""
    records = _as_declared(records, findings)
    result = records.with_columns(records.columns.copy())
    is_own = has_own_id(records)
    has_data = is_own and _WITH_QUOTES.search(records.id)
    (result.id,) = _savable("id", [records.id], MAX_ID, findings, is_loss=not is_own)
    if result.paired:
        result.store_names()
    for name, (kind, _) in result.columns.items():
        if kind == "S":
            texts = result[name].tolist()
            is_loss = not (has_data and all(map(_is_short_ascii, texts)))
            saved = _savable(name, texts, MAX_STRING, findings, is_loss=is_loss)
            if saved is not texts:
                result.columns[name] = Column.of(kind, saved)
    return result


def as_shown(records: Records, findings: AnomalyLog) -> Records:
    """As `_as_declared`, but a field that util_types leaves out keeps its data."""
    if not records.uses_utilities():
        return records
    result = records.with_columns(records.columns.copy())
    for name, (kind, _) in records.columns.items():
        is_left_out = records.declared(name) not in "ISVA"
        if is_left_out and kind in "ISVA" and (records[name] != BLANK[kind]).any():
            result.declare(name, kind)
    return _as_declared(result, findings)


def _is_short_ascii(text: str) -> bool:
    return text.isascii() and len(text) <= MAX_STRING


def _savable(
    field: str, texts: list[str], limit: int, findings: AnomalyLog, *, is_loss: bool
) -> list[str]:
    if max(map(len, texts), default=0) > limit:
        findings.add(Anomaly.STRING_TOO_LONG, field, is_loss=is_loss)
        texts = [text[:limit] for text in texts]
    if UNSAVABLE.search("".join(texts)):
        findings.add(Anomaly.BAD_STRING_CHAR, field, is_loss=is_loss)
        texts = make_savable(texts)
    return texts


def _as_declared(records: Records, findings: AnomalyLog) -> Records:
    """Return records in which every field has the kind that util_types gives it.

    The result shares what it can with `records`, and is for reading only.
    """
    if not records.uses_utilities():
        return records
    result = records.with_columns(records.columns.copy())
    for name, kind in zip(UTILITIES, records.util_types, strict=True):
        column = result.columns.pop(name, None)
        if kind not in "ZISVA":
            findings.add(Anomaly.BAD_TYPE_CODE, name, is_loss=False)
            result.declare(name, kind := "Z")
        if column is None:
            continue
        if kind == "Z":
            if (records[name] != BLANK[column.kind]).any():
                findings.add(Anomaly.IGNORED_DATA, name)
        elif kind == column.kind:
            result.columns[name] = column
        else:
            result.columns[name] = _recast(records, name, kind, findings)
    return result


def _recast(records: Records, name: str, kind: str, findings: AnomalyLog) -> Column:
    column = Column.blank(kind, records.count(name))
    for record in range(records.count(name)):
        value = records.get(name, record)
        if (stored := to_cell(kind, value)) is not None:
            column.values[record] = stored
        elif kind in "IS":
            raise SGBError(
                f"field {name} of record {record} holds {show(value)}, but util_types "
                f"gives it the type {kind}",
                code=INVALID_OPERAND,
            )
        elif isinstance(value, Pointer):
            findings.add(Anomaly.ADDR_IN_MIXED_BLOCK, name)
        else:
            findings.add(Anomaly.ADDR_NOT_IN_DATA_AREA, name)
    return column
