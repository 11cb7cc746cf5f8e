"""Write records as the lines of a .gb file."""

from typing import Any

import cython
import numpy as np
from cython.cimports.libc.stdint import int32_t, int64_t, uint8_t, uint64_t

# This leaves room for a comma or a backslash.
WIDTH = cython.declare(cython.const[cython.Py_ssize_t], 78)
# The bytes of a number, or of a string's quotes, with all separators.
AROUND = cython.declare(cython.const[cython.Py_ssize_t], 24)


def render_records(
    fields: list, start: cython.Py_ssize_t, stop: cython.Py_ssize_t
) -> bytes:
    """Return the lines of some records. Each field has a letter and a column.

    Strings are ASCII without a newline. The letter N is for strings that spell the
    record's number, and has in place of a column the record from which they are empty.
    """
    renderer: RecordRenderer = RecordRenderer.__new__(RecordRenderer)
    renderer.values = np.empty((len(fields), stop - start), np.int64)
    kinds: str = ""
    texts: list = []
    i: cython.Py_ssize_t
    for i, (kind, column) in enumerate(fields):
        if kind == "S":
            some = column[start:stop]
            texts.append(some if type(some) is list else some.tolist())
        else:
            copy_numbers(kind, column, start, renderer.values[i])
        kinds += kind
    lines: list = [""] * (len(texts) * (stop - start) + 1)  # record by record
    for i, each in enumerate(texts):
        lines[i : len(lines) - 1 : len(texts)] = each
    strings: bytes = "\n".join(lines).encode("ascii")
    renderer.kinds, renderer.strings = kinds.encode(), strings
    room: cython.Py_ssize_t = len(fields) * (stop - start) * AROUND + 2 * len(strings)
    renderer.out = np.empty(room + AROUND + len(strings), np.uint8)
    renderer.item = renderer.out[room:]
    renderer.run()
    return cython.cast(cython.p_char, cython.address(renderer.out[0]))[: renderer.size]


@cython.cfunc
def copy_numbers(
    kind: str, column: Any, start: cython.Py_ssize_t, out: int64_t[::1]
) -> cython.void:
    i: cython.Py_ssize_t
    if kind == "N":
        numbered: int64_t = column
        for i in range(out.shape[0]):
            out[i] = start + i if start + i < numbered else -1
    elif type(column) is list:
        for i in range(out.shape[0]):
            out[i] = column[start + i]
    elif kind == "I":
        longs: cython.const[int64_t][:] = column
        for i in range(out.shape[0]):
            out[i] = longs[start + i]
    else:
        pointers: cython.const[int32_t][:] = column
        for i in range(out.shape[0]):
            out[i] = pointers[start + i]


@cython.final
@cython.cclass
class RecordRenderer:
    """Writes records whose fields have the type letters in `kinds` to `out`.

    Field f of record r is ``values[f, r]`` or, for a string, the next line of
    `strings`. `item` is room for the longest field in its written form.
    """

    kinds: cython.const[uint8_t][::1]
    values: int64_t[:, ::1]
    strings: cython.const[uint8_t][::1]
    item: uint8_t[::1]
    out: uint8_t[::1]
    next_string: cython.Py_ssize_t
    size: cython.Py_ssize_t
    line_start: cython.Py_ssize_t

    @cython.cfunc
    def run(self) -> cython.void:
        record: cython.Py_ssize_t
        field: cython.Py_ssize_t
        with cython.nogil:
            for record in range(self.values.shape[1]):
                for field in range(self.kinds.shape[0]):
                    if field:
                        self.put(ord(","))
                    start: cython.Py_ssize_t = self.size
                    self.put_field(self.kinds[field], self.values[field, record])
                    if self.size - self.line_start > WIDTH:
                        self.wrap(start)
                self.end_line()

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def put_field(self, kind: uint8_t, value: int64_t) -> cython.void:
        """Write one field, however long the line gets."""
        if kind == ord("S"):
            self.put(ord('"'))
            while self.strings[self.next_string] != ord("\n"):
                self.put(self.strings[self.next_string])
                self.next_string += 1
            self.next_string += 1
            self.put(ord('"'))
        elif kind == ord("N"):
            self.put(ord('"'))
            if value >= 0:
                self.put_digits(value)
            self.put(ord('"'))
        elif value >= 0:
            if kind != ord("I"):
                self.put(kind)
            self.put_digits(value)
        elif kind == ord("I"):
            self.put(ord("-"))
            self.put_digits(-cython.cast(uint64_t, value))
        else:
            self.put_digits(-1 - value)  # the pointers 0 and 1 are kept as -1 and -2

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def put_digits(self, number: uint64_t) -> cython.void:
        start: cython.Py_ssize_t = self.size
        stop: cython.Py_ssize_t = start + 1
        power: uint64_t = 10  # passes any 63-bit number before it overflows
        while power <= number:
            power *= 10
            stop += 1
        self.size = stop
        while stop > start:
            stop -= 1
            self.out[stop] = cython.cast(uint8_t, ord("0") + number % 10)
            number //= 10

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def wrap(self, start: cython.Py_ssize_t) -> cython.void:
        """Move the last field to a new line if it fits there; else break it."""
        item_size: cython.Py_ssize_t = self.size - start
        i: cython.Py_ssize_t
        for i in range(item_size):
            self.item[i] = self.out[start + i]
        self.size = start
        room: cython.Py_ssize_t = WIDTH - (start - self.line_start)
        if item_size <= WIDTH or room <= 0:
            self.end_line()
            room = WIDTH
        for i in range(item_size):
            if room == 0:
                self.put(ord("\\"))
                self.end_line()
                room = WIDTH
            self.put(self.item[i])
            room -= 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def put(self, character: uint8_t) -> cython.void:
        self.out[self.size] = character
        self.size += 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def end_line(self) -> cython.void:
        self.put(ord("\n"))
        self.line_start = self.size
