"""Ids to bytes and back. `SpelledIds` describes the arrays."""

from typing import Any

import cython
import numpy as np
from cython.cimports.cpython.unicode import (
    PyUnicode_AsUTF8AndSize,
    PyUnicode_DecodeUTF8,
)
from cython.cimports.libc.stdint import INT64_MAX, int64_t, uint8_t, uint64_t
from cython.cimports.libc.string import memcpy

# The bits of a kind. Text has none.
INTEGER = cython.declare(cython.const[uint8_t], 1)
LEFT = cython.declare(cython.const[uint8_t], 2)  # the id is (0, ...)
RIGHT = cython.declare(cython.const[uint8_t], 4)  # the id is (1, ...)
BITS = {"integer": INTEGER, "left": LEFT}

LONGEST_INTEGER = cython.declare(cython.const[int64_t], 601)  # Python may refuse more


def spell_labels(labels: list, offsets: int64_t[::1], kinds: uint8_t[::1]) -> Any:
    """Fill the two arrays and return the data, or None if a label has no spelling."""
    data: uint8_t[::1] = np.empty(16 * kinds.shape[0] + 1, np.uint8)
    size: cython.Py_ssize_t = 0
    i: cython.Py_ssize_t
    for i in range(min(len(labels), kinds.shape[0])):
        try:
            text = text_of(labels[i], cython.address(kinds[i]))
            utf8: cython.p_const_char = PyUnicode_AsUTF8AndSize(
                text, cython.address(size)
            )
        except ValueError:  # which a lone surrogate also raises
            return None
        offsets[i + 1] = offsets[i] + size
        if offsets[i + 1] >= data.shape[0]:
            data = np.pad(data, (0, offsets[i + 1]))
        memcpy(cython.address(data[offsets[i]]), utf8, size)
    return np.asarray(data)


def spelling_of(label: Any) -> tuple[bytes, int]:
    """Return the bytes and the kind of one label, or raise a ValueError."""
    kind: uint8_t = 0
    text = text_of(label, cython.address(kind))
    return text.encode(), kind


@cython.cfunc
def text_of(label: Any, kind: cython.pointer[uint8_t]) -> str:
    kind[0] = 0
    if type(label) is tuple and len(label) == 2 and type(label[0]) is int:
        if label[0] not in (0, 1):
            raise ValueError
        kind[0] = RIGHT if label[0] else LEFT
        label = label[1]
    if type(label) is str:
        return label
    if type(label) is not int or len(digits := str(label)) > LONGEST_INTEGER:
        raise ValueError
    kind[0] |= INTEGER
    return digits


@cython.boundscheck(True)
def make_labels(
    data: cython.const[uint8_t][::1],
    starts: cython.const[int64_t][::1],
    stops: cython.const[int64_t][::1],
    kinds: cython.const[uint8_t][::1],
    out: object[::1],
) -> None:
    """Put the ids in these parts of `data` into `out`, as Python's values."""
    i: cython.Py_ssize_t
    for i in range(kinds.shape[0]):
        label: Any = PyUnicode_DecodeUTF8(
            cython.cast(cython.p_const_char, cython.address(data[starts[i]])),
            stops[i] - starts[i],
            cython.NULL,
        )
        if kinds[i] & INTEGER:
            label = int(label)
        if kinds[i] & (LEFT | RIGHT):
            label = (1 if kinds[i] & RIGHT else 0, label)
        out[i] = label  # type: ignore[index]


def spell_integers(
    magnitudes: cython.const[uint64_t][::1],
    negative: cython.const[uint8_t][::1],
    data: uint8_t[::1],
    offsets: int64_t[::1],
) -> None:
    """Write the numbers in decimal. `data` has 20 bytes for each."""
    i: cython.Py_ssize_t
    at: int64_t
    with cython.nogil:
        for i in range(magnitudes.shape[0]):
            rest: uint64_t = magnitudes[i]
            first: int64_t = offsets[i] + negative[i]
            offsets[i + 1] = first + count_digits(rest)
            data[offsets[i]] = ord("-")
            for at in range(offsets[i + 1] - 1, first - 1, -1):
                data[at] = ord("0") + rest % 10
                rest //= 10


@cython.cfunc
@cython.inline
@cython.nogil
def count_digits(number: uint64_t) -> int64_t:
    digits: int64_t = 1
    while number >= 10:
        number //= 10
        digits += 1
    return digits


def read_integers(
    data: cython.const[uint8_t][::1],
    offsets: cython.const[int64_t][::1],
    out: int64_t[::1],
) -> bool:
    """Read ids that are all integers, and say whether they all have 64 bits."""
    i: cython.Py_ssize_t
    at: int64_t
    fit: cython.bint = True
    with cython.nogil:
        for i in range(out.shape[0]):
            negative: cython.bint = data[offsets[i]] == ord("-")
            number: uint64_t = 0
            for at in range(offsets[i] + negative, offsets[i + 1]):
                number = 10 * number + data[at] - ord("0")
            fit &= offsets[i + 1] - offsets[i] - negative <= 19
            fit &= number - negative <= cython.cast(uint64_t, INT64_MAX)
            out[i] = cython.cast(int64_t, -number if negative else number)
    return fit


def deal(
    data: cython.const[uint8_t][::1],
    starts: cython.const[int64_t][::1],
    stops: cython.const[int64_t][::1],
    out: uint8_t[::1],
    places: cython.const[int64_t][::1],
) -> None:
    """Copy each part of `data`, from its start to its stop, to its place in `out`."""
    i: cython.Py_ssize_t
    with cython.nogil:
        for i in range(starts.shape[0]):
            memcpy(
                cython.address(out[places[i]]),
                cython.address(data[starts[i]]),
                stops[i] - starts[i],
            )


def interleave(
    left: cython.const[uint8_t][::1],
    left_offsets: cython.const[int64_t][::1],
    right: cython.const[uint8_t][::1],
    right_offsets: cython.const[int64_t][::1],
    data: uint8_t[::1],
    offsets: int64_t[::1],
) -> None:
    """Copy the ids of two columns in turn. `data` has 16 bytes to spare."""
    i: cython.Py_ssize_t
    with cython.nogil:
        offsets[0] = 0
        for i in range(left_offsets.shape[0] - 1):
            offsets[2 * i + 1] = left_offsets[i + 1] + right_offsets[i]
            offsets[2 * i + 2] = left_offsets[i + 1] + right_offsets[i + 1]
            copy_id(
                cython.address(data[offsets[2 * i]]),
                cython.address(left[left_offsets[i]]),
                left_offsets[i + 1] - left_offsets[i],
                left.shape[0] - left_offsets[i],
            )
            copy_id(
                cython.address(data[offsets[2 * i + 1]]),
                cython.address(right[right_offsets[i]]),
                right_offsets[i + 1] - right_offsets[i],
                right.shape[0] - right_offsets[i],
            )


@cython.cfunc
@cython.inline
@cython.nogil
def copy_id(
    out: cython.p_void, text: cython.p_const_void, length: int64_t, readable: int64_t
) -> cython.void:
    """A copy of a fixed size needs no call. The next id overwrites the excess."""
    if length <= 16 <= readable:
        memcpy(out, text, 16)
    else:
        memcpy(out, text, length)
