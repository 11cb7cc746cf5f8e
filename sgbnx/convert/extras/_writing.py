"""Extras as the JSON lines that follow a file's checksum; see docs/formats.md."""

import json
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from ...core.base import MAX_LINE_BYTES, pieces, show
from ...core.errors import SGBError, WrongTypeError
from ..columns import SparseColumn, name_at, not_bare, objects
from ._extras import LABELS, SCOPES, Extras
from ._forms import to_base64
from ._values import Default, UnfitError, from_json, to_json

VERSION = 2

_FEW = 16  # values: the first chunk has no more, and fewer floats are written as text
_MOST = 1 << 12
_BITS_EACH = 32  # that a position may take, or else it is written as a number
_CHUNK_BYTES = 1 << 20  # which only a line of one value passes

Place = Callable[[str, int], str]  # from a scope and a position to words for a message
Refuse = Callable[[int, Exception], SGBError]  # from a position and the cause

_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def refusal(place: Place, scope: str, key: Any = None) -> Refuse:
    """Return what words the error for the attribute at `key`, or else for a label."""

    def refuse(position: int, cause: Exception) -> SGBError:
        part = LABELS[scope] if key is None else f"attribute {show(name_at(key))}"
        kind = WrongTypeError if isinstance(cause.__cause__, TypeError) else SGBError
        return kind(
            f"the {part} of {place(scope, position)} cannot be stored: {cause} "
            "(extras=False writes the records alone)"
        )

    return refuse


def as_read(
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
    chunks = (column[piece] for piece in pieces(len(column), _MOST))
    return SparseColumn.joined(
        [SparseColumn(c.rows, objects(_each(through_json, c, refuse))) for c in chunks]
    )


def _each(convert: Callable[[Any], Any], chunk: SparseColumn, refuse: Refuse) -> Any:
    values = chunk.values.tolist()
    for i in not_bare(values):
        try:
            values[i] = convert(values[i])
        except UnfitError as cause:
            raise refuse(int(chunk.rows[i]), cause) from cause.__cause__
    return values


def extras_lines(extras: Extras, place: Place, checksum: int) -> Iterator[bytes]:
    """Yield the lines for records that have this checksum."""
    changes = (_changes(extras, scope, place) for scope in SCOPES)
    crc = 0
    for line in chain([_head(extras, checksum)], *changes):
        crc = zlib.crc32(line, crc)
        yield line
    yield _line({"end": crc})


def _line(data: dict[str, Any]) -> bytes:
    return (_encode(data) + "\n").encode()


def _head(extras: Extras, checksum: int) -> bytes:
    head = {
        "sgbnx_extras": VERSION,
        "checksum": checksum,
        "class": extras.class_name,
        "nodes": extras.naming,
        "weight": to_json(extras.weight),
        "fields": {field: to_json(name) for field, name in extras.fields.items()},
        "omit": {scope: to_json(omit) for scope, omit in extras.omit.items()},
    }
    if extras.odd_pairs:
        head["odd_pairs"] = True
    if len(line := _line(head)) > MAX_LINE_BYTES:
        raise SGBError(f"the attributes' names take more than {MAX_LINE_BYTES} bytes")
    return line


def _changes(extras: Extras, scope: str, place: Place) -> Iterator[bytes]:
    if labels := extras.labels[scope]:
        refuse = refusal(place, scope)
        line = partial(_chunk_line, scope, {}, LABELS[scope] + "s", refuse)
        yield from _in_chunks(labels, line, refuse)
    for key, column in extras.values[scope].items():
        refuse = refusal(place, scope, key)
        name = {"set": to_json(name_at(key))}
        line = partial(_chunk_line, scope, name, "values", refuse)
        for part in _floats_apart(column):
            yield from _in_chunks(part, line, refuse)
    for key, at in extras.unset[scope].items():
        for piece in pieces(len(at), _MOST):
            yield _line(
                _positions(scope, at[piece], counted=False) | {"unset": to_json(key)}
            )


def _floats_apart(column: SparseColumn) -> Iterator[SparseColumn]:
    """Part floats from what stands between them, such as None, so that they pack."""
    is_mixed = column.values.dtype == object and len(column) > _FEW
    if is_mixed and _FEW <= np.count_nonzero(is_float := column.is_float()) < len(
        column
    ):
        yield column[is_float]
        yield column[~is_float]
    else:
        yield column


def _in_chunks(
    column: SparseColumn, line_of: Callable[[SparseColumn], bytes], refuse: Refuse
) -> Iterator[bytes]:
    """Let the chunks grow and shrink with the size of their values."""
    done, size = 0, _FEW
    while chunk := column[done : done + size]:
        line = line_of(chunk)
        if len(line) > _CHUNK_BYTES and len(chunk) > 1:
            size = len(chunk) // 2
            continue
        if len(line) > MAX_LINE_BYTES:
            cause = UnfitError(f"it takes more than {MAX_LINE_BYTES} bytes")
            raise refuse(int(chunk.rows[0]), cause)
        yield line
        done += len(chunk)
        size = min(2 * size, _MOST) if 2 * len(line) < _CHUNK_BYTES else size


def _chunk_line(
    scope: str, about: dict[str, Any], key: str, refuse: Refuse, chunk: SparseColumn
) -> bytes:
    if _FEW <= len(chunk) == np.count_nonzero(chunk.is_float()):
        floats = chunk.values.astype("<f8")
        floats[np.isnan(floats)] = np.nan  # whose sign depends on the processor
        values = to_base64(floats.tobytes())
    else:
        values = _each(to_json, chunk, refuse)
    return _line(_positions(scope, chunk.rows) | about | {key: values})


def _positions(scope: str, at: Any, *, counted: bool = True) -> dict[str, Any]:
    """Return the shortest form. The first will do if values count those that follow."""
    first, span = int(at[0]), int(at[-1] - at[0]) + 1
    if counted and span == len(at):
        return {scope: first}
    if len(at) < _FEW or span > _BITS_EACH * len(at):
        return {scope: at.tolist()}
    bits = np.zeros(span, bool)
    bits[at - first] = True
    return {scope: first, "bits": to_base64(np.packbits(bits).tobytes())}
