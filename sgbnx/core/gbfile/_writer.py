"""Records to the bytes that Knuth's save_graph writes."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from ..base import File, pieces, report_progress, write_chunks
from ..errors import warn
from ..graph import (
    ARC_FIELDS,
    GRAPH_UTILITIES,
    VERTEX_FIELDS,
    Column,
    Records,
    check_lists,
)
from . import _format
from . import _render_kernel as kernel
from ._anomalies import Anomaly, AnomalyLog, as_declared

_RECORDS_AT_ONCE = 1 << 14
_BYTES_AROUND_A_FIELD = 24  # a number, or a string's quotes, with all separators

# From the checksum to the lines that follow it.
Trailer = Callable[[int], Iterable[bytes]]


def write(records: Records, file: File, trailer: Trailer | None = None) -> Anomaly:
    """Write a .gb file, and warn of its anomalies."""
    check_lists(records)  # a tangled list could not be read back
    findings = AnomalyLog()
    write_chunks(file, _GbWriter(records, findings).chunks(trailer))
    return findings.anomalies


class _GbWriter:
    def __init__(self, records: Records, findings: AnomalyLog) -> None:
        self._records = as_declared(records, findings)
        self._findings = findings
        self._checksum = 0

    def chunks(self, trailer: Trailer | None) -> Iterator[bytes]:
        records = self._records
        yield (
            f"* GraphBase graph (util_types {records.util_types},"
            f"{records.vertex_records}V,{records.arc_records}A)\n"
        ).encode()
        standard = {
            "id": Column.of("S", [records.id]),
            "n": Column.of("I", [records.n]),
            "m": Column.of("I", [records.m]),
        }
        yield from self._section(standard | self._columns(GRAPH_UTILITIES), 1)
        yield _format.VERTICES_LINE + b"\n"
        yield from self._section(self._columns(VERTEX_FIELDS), records.vertex_records)
        yield _format.ARCS_LINE + b"\n"
        yield from self._section(self._columns(ARC_FIELDS), records.arc_records)
        yield b"%s %d\n" % (_format.CHECKSUM_LINE, self._checksum)
        if trailer:
            yield from trailer(self._checksum)
        if self._findings:
            yield self._findings.notes()
            # Where warnings are errors, this comes before the old file is replaced.
            warn(f"the file differs from the graph: {self._findings.describe()}")

    def _columns(self, names: tuple[str, ...]) -> dict[str, Column]:
        return {name: self._column(name) for name in self._records.in_use(names)}

    def _column(self, name: str) -> Column:
        records = self._records
        is_numbered = "name" not in records.columns and not records.paired
        if name == "name" and is_numbered:  # spare making the strings
            numbers = np.arange(records.vertex_records, dtype=np.int32)
            numbers[records.numbered :] = -1
            return Column("N", numbers)
        return Column(records.declared(name), records[name])

    def _section(self, columns: dict[str, Column], count: int) -> Iterator[bytes]:
        kinds = "".join(column.kind for column in columns.values()).encode()
        item = bytearray(_format.MAX_STRING + 2)
        for piece in pieces(count, _RECORDS_AT_ONCE):
            values = np.zeros((len(kinds), piece.stop - piece.start), np.int64)
            texts = []
            for row, (name, column) in zip(values, columns.items(), strict=True):
                if column.kind == "S":
                    texts.append(self._savable(name, column.values[piece].tolist()))
                else:
                    row[:] = column.values[piece]
            strings = _as_lines(texts)
            room = values.size * _BYTES_AROUND_A_FIELD + 2 * len(strings)
            out = np.empty(room, np.uint8)
            size = kernel.RecordRenderer(kinds, values, strings, item, out).run()
            lines = out[:size].tobytes()
            self._checksum = _format.sum_unstarred(self._checksum, lines)
            yield lines
            report_progress("writing", piece.stop, count, " records")

    def _savable(self, name: str, strings: list[str]) -> list[str]:
        limit = _format.MAX_ID if name == "id" else _format.MAX_STRING
        if max(map(len, strings)) > limit:
            self._findings.add(Anomaly.STRING_TOO_LONG, name)
            strings = [string[:limit] for string in strings]
        if _format.UNSAVABLE.search("".join(strings)):
            self._findings.add(Anomaly.BAD_STRING_CHAR, name)
            strings = _format.savable(strings)
        return strings


def _as_lines(columns: list[list[str]]) -> bytes:
    """Return a line for each string, record by record."""
    lines = [""] * (sum(map(len, columns)) + 1)
    for i, strings in enumerate(columns):
        lines[i : -1 : len(columns)] = strings
    return "\n".join(lines).encode()
