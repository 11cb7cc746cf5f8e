"""What a file cannot hold of a graph, and the notes that say so."""

import enum

from ..base import show
from ..errors import INVALID_OPERAND, SGBError
from ..graph import BLANK, UTILITIES, Column, Pointer, Records, to_cell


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


_CHANGES = {
    Anomaly.BAD_TYPE_CODE: "its type letter is not Z, I, S, V or A, and became Z",
    Anomaly.STRING_TOO_LONG: "a string was too long, and was cut",
    Anomaly.ADDR_NOT_IN_DATA_AREA: "a pointer led out of the graph, and became null",
    Anomaly.ADDR_IN_MIXED_BLOCK: "a pointer was of the wrong kind, and became null",
    Anomaly.BAD_STRING_CHAR: "a character could not be saved, and became '?'",
    Anomaly.IGNORED_DATA: "it holds data that util_types leaves out",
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


class AnomalyLog:
    """The anomalies met so far, each with the first field that showed it."""

    def __init__(self) -> None:
        self._fields: dict[Anomaly, str] = {}

    def add(self, anomaly: Anomaly, field: str) -> None:
        self._fields.setdefault(anomaly, field)

    def __bool__(self) -> bool:
        return bool(self._fields)

    @property
    def anomalies(self) -> Anomaly:
        return Anomaly(sum(self._fields)) if self._fields else _NONE

    def describe(self) -> str:
        return "; ".join(
            f"field {field}: {_CHANGES[anomaly]}"
            for anomaly, field in self._fields.items()
        )

    def notes(self) -> bytes:
        """Return the lines that follow the checksum."""
        lines = [
            "> WARNING: I had trouble making this file from the given graph!",
            *(f">> {note}" for flags, note in _NOTES.items() if flags & self.anomalies),
            "> You should be able to read this file with restore_graph,",
            "> but the graph you get won't be exactly like the original.",
        ]
        return "".join(f"{line}\n" for line in lines).encode()


def as_declared(records: Records, findings: AnomalyLog) -> Records:
    """Return records in which every field has the kind that util_types gives it.

    The result shares what it can with `records`, and is for reading only.
    """
    if not records.uses_utilities():
        return records
    result = records.with_columns(records.columns.copy())
    for name, kind in zip(UTILITIES, records.util_types, strict=True):
        column = result.columns.pop(name, None)
        if kind not in "ZISVA":
            findings.add(Anomaly.BAD_TYPE_CODE, name)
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
