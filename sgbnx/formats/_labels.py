"""A table of vertices and their components, in the format of a file's suffix."""

import io
from collections.abc import Callable, Iterator
from typing import Any

from ..core.base import (
    Array,
    cut_range,
    report_progress,
    requires_extra,
    suffix_of,
    to_strict_json,
)
from ..core.errors import warn
from ._cells import quote_cell
from ._losses import Guard

LabelWriter = Callable[[Array, Array, Guard], Iterator[bytes]]

_ROWS_AT_ONCE = 1 << 16


def label_writer(name: str) -> LabelWriter:
    """Choose the writer, and find out now if it lacks a library."""
    suffix = suffix_of(name)
    if _WRITERS.get(suffix) is _write_parquet:
        with requires_extra("parquet"):
            import pyarrow.parquet  # noqa: F401
    otherwise = _WRITERS[".csv"] if suffix in ("", ".txt") else _write_csv_and_warn
    return _WRITERS.get(suffix, otherwise)


def _label_batches(
    vertices: Array, numbers: Array
) -> Iterator[tuple[list[Any], list[int]]]:
    for piece in cut_range(len(vertices), _ROWS_AT_ONCE):
        yield vertices[piece].tolist(), numbers[piece].tolist()
        report_progress("writing", piece.stop, len(vertices), " rows")


def _delimited_writer(delimiter: str) -> LabelWriter:
    row = f"{{}}{delimiter}{{}}\n".format

    def write(vertices: Array, numbers: Array, guard: Guard) -> Iterator[bytes]:
        yield row("vertex", "component").encode()
        for cells, components in _label_batches(vertices, numbers):
            if vertices.dtype == object:
                cells = [quote_cell(guard(str(cell))) for cell in cells]
            yield "".join(map(row, cells, components)).encode(errors="backslashreplace")

    return write


def _write_csv_and_warn(
    vertices: Array, numbers: Array, guard: Guard
) -> Iterator[bytes]:
    yield from _WRITERS[".csv"](vertices, numbers, guard)
    warn(f"the output is CSV, since its suffix is none of {', '.join(_WRITERS)}")


def _write_json(vertices: Array, numbers: Array, guard: Guard) -> Iterator[bytes]:
    yield b"["
    has_nulls, comma = False, ""
    for batch in _label_batches(vertices, numbers):
        rows = [{"vertex": v, "component": k} for v, k in zip(*batch, strict=True)]
        text, more_nulls = to_strict_json(rows, default=str)
        yield (comma + text[1:-1]).encode()
        has_nulls, comma = has_nulls or more_nulls, ", "
    yield b"]\n"
    if has_nulls:
        warn("JSON has no NaN or infinity, so such vertices were written as null")


def _write_parquet(vertices: Array, numbers: Array, guard: Guard) -> Iterator[bytes]:
    import pyarrow.parquet

    columns: dict[str, Any] = {"vertex": vertices}
    if vertices.dtype == object:
        columns = _typed_columns(vertices.tolist())
    table = pyarrow.table(columns | {"component": numbers})
    pyarrow.parquet.write_table(table, file := io.BytesIO())
    yield file.getvalue()


def _typed_columns(vertices: list[Any]) -> dict[str, list[Any]]:
    """A column has one type. The pairs of a bipartite graph give two columns."""
    columns = {}
    if all(type(v) is tuple and len(v) == 2 and v[0] in (0, 1) for v in vertices):
        columns["side"] = [side for side, _ in vertices]
        vertices = [vertex for _, vertex in vertices]
    if all(type(v) is int and abs(v) < 2**63 for v in vertices):
        return columns | {"vertex": vertices}
    if not all(type(v) is str for v in vertices):
        warn(
            "the vertices were written as text, since Parquet has no type for them all"
        )
    texts = [str(v).encode(errors="backslashreplace").decode() for v in vertices]
    return columns | {"vertex": texts}


_WRITERS: dict[str, LabelWriter] = {
    ".csv": _delimited_writer(","),
    ".tsv": _delimited_writer("\t"),
    ".json": _write_json,
    ".parquet": _write_parquet,
    ".pq": _write_parquet,
}
