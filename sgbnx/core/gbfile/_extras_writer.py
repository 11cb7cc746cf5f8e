"""Extras as the JSON lines that follow a file's checksum; see docs/formats.md."""

import json
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np

from ..base import MAX_LINE_BYTES, Array, File, cut_range, is_written_atomically, show
from ..columns import (
    SparseColumn,
    attribute_name,
    find_non_scalars,
    object_array,
    with_one_nan,
)
from ..errors import SGBError, WrongTypeError
from ..extras import (
    LABELS,
    SCOPES,
    Default,
    Extras,
    UnfitError,
    from_json,
    to_base64,
    to_json,
)
from ..graph import Origin, Records, find_edges, natural_naming
from ._anomalies import has_own_id
from ._format import MARK
from ._writer import Trailer

VERSION = 3

_FEW = 16  # values: the first chunk has no more, and fewer floats are written as text
_MOST = 1 << 12
_BITS_EACH = 32  # that a position may take, or else it is written as a number
_BEFORE_HEAD = 40  # bytes, for the version and the checksum
_CHUNK_BYTES = 1 << 20  # which only a line of one value passes

Place = Callable[[str, int], str]  # from a scope and a position to words for a message
Refuse = Callable[[int, Exception], SGBError]  # from a position and the cause

_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def error_maker(place: Place, scope: str, key: Any = None) -> Refuse:
    """Return what words the error for the attribute at `key`, or else for a label."""

    def refuse(position: int, cause: Exception) -> SGBError:
        if key is None:
            part = LABELS[scope]
        else:
            part = f"attribute {show(attribute_name(key))}"
        kind = WrongTypeError if isinstance(cause.__cause__, TypeError) else SGBError
        return kind(
            f"the {part} of {place(scope, position)} cannot be stored: {cause} "
            "(extras=False writes the records alone)"
        )

    return refuse


def values_as_read(
    column: SparseColumn,
    default: Default | None,
    refuse: Refuse,
    *,
    hashable: bool = False,
) -> SparseColumn:
    """Return the values that a file would give back, with `default`'s replacements."""

    def through_json(value: Any) -> Any:
        value = from_json(to_json(value, default))
        try:
            hash(value if hashable else None)
        except TypeError:
            cause = f"default= made it {show(value)}, which is not hashable"
            raise UnfitError(cause) from None
        return value

    if column.values.dtype != object:
        return column
    chunks = (column[piece] for piece in cut_range(len(column), _MOST))
    parts = []
    for chunk in chunks:
        values = _convert_each(through_json, chunk.rows, chunk.values, refuse)
        parts.append(SparseColumn(chunk.rows, object_array(values)))
    return SparseColumn.concatenate(parts)


def _convert_each(
    convert: Callable[[Any], Any], rows: Any, chunk: Array, refuse: Refuse
) -> Any:
    values = chunk.tolist()
    for i in find_non_scalars(values):
        try:
            values[i] = convert(values[i])
        except UnfitError as cause:
            raise refuse(int(rows[i]), cause) from cause.__cause__
    return values


def extras_trailer(
    records: Records, extras: Extras, place: Place, file: File
) -> Trailer:
    """Return what is to follow the records in this file.

    If the file cannot be taken back, a value that cannot be stored is refused now.
    """
    head = _header_fields(
        extras.class_name,
        extras.naming,
        extras.weight,
        tuple(extras.fields.items()),
        tuple(map(tuple, map(extras.omit.__getitem__, SCOPES))),
        extras.odd_pairs,
        extras.scale,
    )
    rehearse = not is_written_atomically(file)
    changes = (_prepare_all_lines if rehearse else _change_lines)(extras, place)

    def lines(checksum: int) -> Iterator[bytes]:
        first = b'{"sgbnx_extras":%d,"checksum":%d,%s' % (VERSION, checksum, head[1:])
        crc = 0
        for line in chain([first], changes):
            crc = zlib.crc32(line, crc)
            yield line
        yield b'{"end":%d}\n' % crc

    return Trailer(b" " + MARK if _are_needed(records, extras) else b"", lines)


def _are_needed(records: Records, extras: Extras) -> bool:
    """Say whether the records alone lack a node, a key, a value or the direction."""
    if not extras.lengths_are_weights() or any(extras.labels.values()):
        return True
    values = {(scope, key) for scope in SCOPES for key in extras.values[scope]}
    if ("graph", "name") in values and has_own_id(records):
        values.remove(("graph", "name"))
    if values - {("edge", name) for name in extras.weight_names}:
        return True
    if (extras.naming == "name") != (natural_naming(records) == "name"):
        return True
    if find_edges(records).directed == extras.directed:
        return False
    return Origin.of(records.id).directed != extras.directed


def _prepare_all_lines(extras: Extras, place: Place) -> Iterable[bytes]:
    """Make all lines, and keep them unless they are many."""
    kept, size = [], 0
    for line in _change_lines(extras, place):
        if (size := size + len(line)) <= _CHUNK_BYTES:
            kept.append(line)
    return [b"".join(kept)] if size <= _CHUNK_BYTES else _change_lines(extras, place)


def _json_line(data: dict[str, Any]) -> bytes:
    return (_encode(data) + "\n").encode()


@lru_cache(16)  # many small graphs are alike in this
def _header_fields(
    class_name: str,
    naming: str,
    weight: Any,
    fields: Any,
    omit: Any,
    odd_pairs: bool,
    scale: int,
) -> bytes:
    """Return the first line, but for the version and the checksum."""
    head = {
        "class": class_name,
        "nodes": naming,
        "weight": to_json(weight),
        "fields": {field: to_json(name) for field, name in fields},
        "omit": {
            s: to_json(list(names)) for s, names in zip(SCOPES, omit, strict=True)
        },
    }
    if odd_pairs:
        head["odd_pairs"] = True
    if scale:
        head["scale"] = scale
    if len(line := _json_line(head)) > MAX_LINE_BYTES - _BEFORE_HEAD:
        raise SGBError(f"the attributes' names take more than {MAX_LINE_BYTES} bytes")
    return line


def _change_lines(extras: Extras, place: Place) -> Iterator[bytes]:
    for scope in extras.changed_scopes():
        if labels := extras.labels[scope]:
            refuse = error_maker(place, scope)
            yield from _in_chunks(scope, {}, LABELS[scope] + "s", labels, refuse)
        for key, column in extras.values[scope].items():
            refuse = error_maker(place, scope, key)
            try:
                name = {"set": to_json(attribute_name(key))}
            except UnfitError as cause:
                raise refuse(int(column.rows[0]), cause) from None
            for part in _split_off_floats(column):
                yield from _in_chunks(scope, name, "values", part, refuse)
        for key, at in extras.unset[scope].items():
            for piece in cut_range(len(at), _MOST):
                start = _format_positions(scope, at[piece], counted=False)
                yield _json_line(start | {"unset": to_json(key)})


def _split_off_floats(column: SparseColumn) -> list[SparseColumn]:
    """Part floats from what stands between them, such as None, so that they pack."""
    if column.values.dtype != object:
        return [column]
    if _FEW <= np.count_nonzero(is_float := column.is_float()) < len(column):
        return [column[is_float], column[~is_float]]
    return [column]


def _in_chunks(
    scope: str, about: dict[str, Any], key: str, column: SparseColumn, refuse: Refuse
) -> Iterator[bytes]:
    """Let the chunks grow and shrink with the size of their values."""
    done, size = 0, _FEW
    while len(rows := column.rows[done : done + size]):
        values = _chunk_values(rows, column.values[done : done + size], refuse)
        line = _json_line({**_format_positions(scope, rows), **about, key: values})
        if len(line) > _CHUNK_BYTES and len(rows) > 1:
            size = len(rows) // 2
            continue
        if len(line) > MAX_LINE_BYTES:
            cause = UnfitError(f"it takes more than {MAX_LINE_BYTES} bytes")
            raise refuse(int(rows[0]), cause)
        yield line
        done += len(rows)
        size = min(2 * size, _MOST) if 2 * len(line) < _CHUNK_BYTES else size


def _chunk_values(rows: Any, values: Array, refuse: Refuse) -> Any:
    """Return a list for JSON, or the bytes of floats that are not few."""
    if len(values) < _FEW:
        return _convert_each(to_json, rows, values, refuse)
    if values.dtype == object and {float}.issuperset(map(type, values.tolist())):
        values = with_one_nan(values)
    if values.dtype.kind == "f":
        return to_base64(values.astype("<f8", copy=False).tobytes())
    return _convert_each(to_json, rows, values, refuse)


def _format_positions(scope: str, at: Any, *, counted: bool = True) -> dict[str, Any]:
    """Return the shortest form. The first will do if values count those that follow."""
    first, span = int(at[0]), int(at[-1] - at[0]) + 1
    if counted and span == len(at):
        return {scope: first}
    if len(at) < _FEW or span > _BITS_EACH * len(at):
        return {scope: at.tolist()}
    bits = np.zeros(span, bool)
    bits[at - first] = True
    return {scope: first, "bits": to_base64(np.packbits(bits).tobytes())}
