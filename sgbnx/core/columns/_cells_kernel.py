# cython: boundscheck=True
"""Loops over users' values. They keep the GIL, and check their own indexes."""

import re
from collections.abc import Callable, Sequence
from typing import Any

import cython
import numpy as np
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.cpython.long import PyLong_AsLongLongAndOverflow
from cython.cimports.cpython.object import PyObject_TypeCheck, PyTypeObject
from cython.cimports.libc.math import floor, isfinite, isnan
from cython.cimports.libc.stdint import int32_t, int64_t
from cython.cimports.sgbnx.core.columns.read_ahead import read_ahead

AT_ONCE = cython.declare(cython.const[cython.Py_ssize_t], 8192)
SCALAR = cython.declare(type, np.generic)
SURROGATE = re.compile("[\ud800-\udfff]")
LONG_BOUND = cython.declare(cython.const[cython.double], 9223372036854775808.0)


@cython.ccall
def to_builtin(value: Any) -> Any:
    """Return a NumPy number, bool or string as Python's own; all else as it is."""
    if not PyObject_TypeCheck(value, cython.cast(cython.pointer[PyTypeObject], SCALAR)):
        return value
    if isinstance(value, float):
        return float(value)
    kind: str = value.dtype.kind
    if kind in "US":  # `item` would drop null characters at the end
        return str.__str__(value) if kind == "U" else bytes(value)
    if kind in "fc" and value.real.itemsize > 8:
        narrow = float(value) if kind == "f" else complex(value)
        return narrow if narrow == value else value
    return value.item() if kind in "biufc" else value


@cython.ccall
def is_json_scalar(value: Any) -> cython.bint:
    """Say whether this is a single value that JSON gives back as it is."""
    overflow: cython.int = 0
    if type(value) is str:
        return not has_surrogate(value)
    if type(value) is int:
        PyLong_AsLongLongAndOverflow(value, cython.address(overflow))
        return not overflow
    if type(value) is float:
        return isfinite(value)
    return value is None or type(value) is bool


@cython.cfunc
def has_surrogate(text: str) -> cython.bint:
    """JSON would join two lone surrogates into one character."""
    return not text.isascii() and bool(SURROGATE.search(text))


def find_non_scalars(values: list) -> list:
    """Return the positions of the other values."""
    return [i for i, value in enumerate(values) if not is_json_scalar(value)]


def find_containers(data: list) -> list:
    """Return the positions of the lists and dicts."""
    return [i for i, x in enumerate(data) if type(x) is list or type(x) is dict]


def gather_columns(rows: list, key_of: Callable) -> dict:
    """Return for each attribute a list of its plain values, and one of their rows.

    The second stays empty while the values are those of the first rows.
    """
    columns: dict = {}
    column: tuple | None
    values: list
    i: cython.Py_ssize_t
    for i, row in enumerate(rows):
        read_ahead(rows, i, 8, False)
        number: object = i  # one int for all the lists
        for name, value in row.items():
            key = name if type(name) is str else key_of(name)
            if (column := columns.get(key)) is None:
                column = columns[key] = [], []
            values = column[0]
            if len(values) < i:
                if not column[1]:
                    cython.cast(list, column[1]).extend(range(len(values)))
                cython.cast(list, column[1]).append(number)
            values.append(to_builtin(value))
    return columns


def to_lossless_array(values: list) -> Any:
    """Return an array of bools, int64 or float64 if that loses nothing, or objects."""
    kind = type(values[0]) if values else int
    array: Any
    if kind is int and pack_ints(values, array := np.empty(len(values), np.int64)):
        return array
    if kind is float and pack_floats(values, array := np.empty(len(values))):
        return array
    if kind is bool and set(map(type, values)) == {bool}:
        return np.array(values, bool)
    return np.fromiter(values, object, len(values))


@cython.cfunc
def pack_ints(values: list, numbers: int64_t[::1]) -> cython.bint:
    """Store the values, and say whether all are ints of 64 bits."""
    overflow: cython.int = 0
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        if type(value) is not int:
            return False
        numbers[i] = PyLong_AsLongLongAndOverflow(value, cython.address(overflow))
        if overflow:
            return False
    return True


@cython.cfunc
def pack_floats(values: list, numbers: cython.double[::1]) -> cython.bint:
    """The same for floats. A NaN equals only itself, so it must stay that object."""
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        if type(value) is not float or isnan(value):
            return False
        numbers[i] = value
    return True


def is_numbering(values: Sequence) -> bool:
    """Say whether the values are the ints 0, 1, 2 and so on."""
    if type(values) is range:
        return values == range(len(values))
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        if type(value) is not int or value != i:
            return False
    return True


def rows_of(columns: dict, count: cython.Py_ssize_t) -> list:
    """Return a new dict for each row, with its values of the SparseColumns."""
    rows: list = []
    at: cython.const[int32_t][:]
    row: dict
    i: cython.Py_ssize_t
    for i in range(count):
        if i % AT_ONCE == 0:
            PyErr_CheckSignals()
        rows.append({})
    for key, column in columns.items():
        name = key if type(key) is str else key[0]
        is_run: cython.bint = type(column.rows) is range
        start: cython.Py_ssize_t = column.rows.start if is_run else 0
        if not is_run:
            at = column.rows
        for i in range(len(values := column.values)):
            if i % AT_ONCE == 0:
                PyErr_CheckSignals()
                some: list = (
                    values if count <= AT_ONCE else values[i : i + AT_ONCE]
                ).tolist()
            row = rows[start + i if is_run else at[i]]
            row[name] = some[i % AT_ONCE]
    return rows


def find_whole(values: list, blank: int64_t, numbers: int64_t[::1]) -> None:
    """Store the ints and floats that are whole numbers of 64 bits, and blanks."""
    overflow: cython.int = 0
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        numbers[i] = blank
        if isinstance(value, int):
            whole: int64_t = PyLong_AsLongLongAndOverflow(
                value, cython.address(overflow)
            )
            if not overflow:
                numbers[i] = whole
        elif isinstance(value, float) and is_whole(value):
            numbers[i] = cython.cast(int64_t, cython.cast(cython.double, value))


def find_whole_floats(
    values: cython.const[cython.double][:], blank: int64_t, numbers: int64_t[::1]
) -> None:
    """The same for an array of floats."""
    i: cython.Py_ssize_t
    for i in range(values.shape[0]):
        numbers[i] = cython.cast(int64_t, values[i]) if is_whole(values[i]) else blank


@cython.cfunc
def is_whole(real: cython.double) -> cython.bint:
    return real == floor(real) and -LONG_BOUND <= real < LONG_BOUND


def find_floats(values: list, found: cython.char[::1]) -> None:
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        found[i] = type(value) is float


def find_differences(ours: list, theirs: list) -> list:
    """Return where the two have neither one object, nor equal ints, nor equal strs."""
    places: list = []
    i: cython.Py_ssize_t
    for i in range(len(ours)):
        a, b = ours[i], theirs[i]
        comparable = type(a) is type(b) and (type(a) is int or type(a) is str)
        if a is not b and not (comparable and a == b):
            places.append(i)
    return places
