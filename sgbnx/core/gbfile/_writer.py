"""Records to the bytes that Knuth's save_graph writes."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from ..base import File, report_progress, write_chunks
from ..errors import warn
from ..graph import ARC_FIELDS, GRAPH_UTILITIES, VERTEX_FIELDS, Records
from . import _format
from ._anomalies import Anomaly, AnomalyLog, as_declared
from ._render_kernel import render_records

_RECORDS_AT_ONCE = 1 << 14
_VERTICES, _ARCS = _format.VERTICES_LINE + b"\n", _format.ARCS_LINE + b"\n"


# From the checksum to the lines that follow it.
Trailer = Callable[[int], Iterable[bytes]]


def write_records(
    records: Records, file: File, trailer: Trailer | None = None
) -> Anomaly:
    """Write records with sound lists as a .gb file, and warn of its anomalies."""
    findings = AnomalyLog()
    write_chunks(file, _file_bytes(as_declared(records, findings), findings, trailer))
    return findings.anomalies


def _file_bytes(
    records: Records, findings: AnomalyLog, trailer: Trailer | None
) -> Iterator[bytes]:
    sizes = f"{records.vertex_records}V,{records.arc_records}A"
    header = f"* GraphBase graph (util_types {records.util_types},{sizes})\n".encode()
    parts, checksum = [], 0
    for title, names, count in (
        (header, GRAPH_UTILITIES, 1),
        (_VERTICES, VERTEX_FIELDS, records.vertex_records),
        (_ARCS, ARC_FIELDS, records.arc_records),
    ):
        parts.append(title)
        fields = _saved_fields(records, names)
        for start in range(0, count, _RECORDS_AT_ONCE):
            if start:
                yield b"".join(parts)
                parts.clear()
                report_progress("writing", start, count, " records")
            stop = min(start + _RECORDS_AT_ONCE, count)
            savable = partial(_savable_and_logged, findings)
            parts.append(render_records(fields, start, stop, savable))
            checksum = _format.sum_unstarred(checksum, parts[-1])
    yield b"".join([*parts, b"%s %d\n" % (_format.CHECKSUM_LINE, checksum)])
    if trailer:
        yield from trailer(checksum)
    if findings:
        yield findings.notes()
        # Where warnings are errors, this comes before the old file is replaced.
        warn(f"the file differs from the graph: {findings.describe()}")


def _saved_fields(
    records: Records, names: tuple[str, ...]
) -> list[tuple[str, str, Any]]:
    """Return the name, the type letter and the column of each field that is saved."""
    fields: list[tuple[str, str, Any]] = []
    if names is GRAPH_UTILITIES:
        fields += (
            ("id", "S", [records.id]),
            ("n", "I", [records.n]),
            ("m", "I", [records.m]),
        )
    for name, kind in records.in_use(names).items():
        if name == "name" and name not in records.columns and not records.paired:
            fields.append((name, "N", records.numbered))  # spare making the strings
        else:
            fields.append((name, kind, records[name]))
    return fields


def _savable_and_logged(
    findings: AnomalyLog, name: str, strings: list[str]
) -> list[str]:
    limit = _format.MAX_ID if name == "id" else _format.MAX_STRING
    if max(map(len, strings)) > limit:
        findings.add(Anomaly.STRING_TOO_LONG, name)
        strings = [string[:limit] for string in strings]
    if _format.UNSAVABLE.search("".join(strings)):
        findings.add(Anomaly.BAD_STRING_CHAR, name)
        strings = _format.make_savable(strings)
    return strings
