"""Records to the bytes that Knuth's save_graph writes."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from ..base import File, pieces, report_progress, write_chunks
from ..errors import warn
from ..graph import (
    ARC_FIELDS,
    GRAPH_UTILITIES,
    VERTEX_FIELDS,
    Records,
)
from . import _format
from ._anomalies import Anomaly, AnomalyLog, as_declared
from ._render_kernel import render

_RECORDS_AT_ONCE = 1 << 14


# From the checksum to the lines that follow it.
Trailer = Callable[[int], Iterable[bytes]]


def write(records: Records, file: File, trailer: Trailer | None = None) -> Anomaly:
    """Write records with sound lists as a .gb file, and warn of its anomalies."""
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
        kinds = {"id": "S", "n": "I", "m": "I", **records.in_use(GRAPH_UTILITIES)}
        own = [[records.id], [records.n], [records.m]]
        own += [records[name].tolist() for name in records.in_use(GRAPH_UTILITIES)]
        sizes = f"{records.vertex_records}V,{records.arc_records}A"
        header = f"* GraphBase graph (util_types {records.util_types},{sizes})\n"
        yield header.encode() + self._lines(kinds, own) + _format.VERTICES_LINE + b"\n"
        yield from self._section(VERTEX_FIELDS, records.vertex_records)
        yield _format.ARCS_LINE + b"\n"
        yield from self._section(ARC_FIELDS, records.arc_records)
        yield b"%s %d\n" % (_format.CHECKSUM_LINE, self._checksum)
        if trailer:
            yield from trailer(self._checksum)
        if self._findings:
            yield self._findings.notes()
            # Where warnings are errors, this comes before the old file is replaced.
            warn(f"the file differs from the graph: {self._findings.describe()}")

    def _section(self, names: tuple[str, ...], count: int) -> Iterator[bytes]:
        records, kinds, columns = self._records, dict(self._records.in_use(names)), []
        for name in kinds:
            if name == "name" and name not in records.columns and not records.paired:
                kinds[name], column = "N", np.arange(count, dtype=np.int32)
                column[records.numbered :] = -1  # this spares making the strings
            else:
                column = records[name]
            columns.append(column)
        for piece in pieces(count, _RECORDS_AT_ONCE):
            yield self._lines(kinds, [column[piece] for column in columns])
            report_progress("writing", piece.stop, count, " records")

    def _lines(self, kinds: dict[str, str], columns: list[Any]) -> bytes:
        """Return some records, whose fields have these columns, and add them up."""
        for i, (name, kind) in enumerate(kinds.items()):
            if kind == "S":
                columns[i] = self._savable(name, columns[i])
        lines: bytes = render("".join(kinds.values()), columns)
        self._checksum = _format.sum_unstarred(self._checksum, lines)
        return lines

    def _savable(self, name: str, column: Any) -> list[str]:
        strings: list[str] = column if isinstance(column, list) else column.tolist()
        limit = _format.MAX_ID if name == "id" else _format.MAX_STRING
        if max(map(len, strings)) > limit:
            self._findings.add(Anomaly.STRING_TOO_LONG, name)
            strings = [string[:limit] for string in strings]
        if _format.UNSAVABLE.search("".join(strings)):
            self._findings.add(Anomaly.BAD_STRING_CHAR, name)
            strings = _format.savable(strings)
        return strings
