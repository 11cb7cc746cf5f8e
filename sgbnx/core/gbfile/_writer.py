"""Records to the bytes that Knuth's save_graph writes."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from ..base import File, report_progress, write_chunks
from ..graph import ARC_FIELDS, GRAPH_UTILITIES, VERTEX_FIELDS, Records
from . import _format
from ._render_kernel import render_records

_RECORDS_AT_ONCE = 1 << 14
_VERTICES, _ARCS = _format.VERTICES_LINE + b"\n", _format.ARCS_LINE + b"\n"


class Trailer(NamedTuple):
    """What follows the digits of the checksum."""

    mark: bytes  # on their own line
    lines: Callable[[int], Iterable[bytes]]  # given the checksum


def write_records(
    records: Records, file: File, trailer: Trailer | None = None, notes: bytes = b""
) -> None:
    """Write records that have sound lists, and that are as a file holds them."""
    write_chunks(file, _file_bytes(records, trailer, notes))


def _file_bytes(
    records: Records, trailer: Trailer | None, notes: bytes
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
            parts.append(render_records(fields, start, stop))
            checksum = _format.sum_unstarred(checksum, parts[-1])
    mark = trailer.mark if trailer else b""
    yield b"".join([*parts, b"%s %d%s\n" % (_format.CHECKSUM_LINE, checksum, mark)])
    if trailer:
        yield from trailer.lines(checksum)
    if notes:
        yield notes


def _saved_fields(records: Records, names: tuple[str, ...]) -> list[tuple[str, Any]]:
    """Return the type letter and the column of each field that is saved."""
    fields: list[tuple[str, Any]] = []
    if names is GRAPH_UTILITIES:
        fields += ("S", [records.id]), ("I", [records.n]), ("I", [records.m])
    for name, kind in records.in_use(names).items():
        if name == "name" and name not in records.columns and not records.paired:
            fields.append(("N", records.numbered))  # spare making the strings
        else:
            fields.append((kind, records[name]))
    return fields
