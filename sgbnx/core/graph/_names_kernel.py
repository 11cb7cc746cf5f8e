"""Tell whether the names of vertices are just their numbers."""

import cython
from cython.cimports.libc.stdint import int64_t, uint8_t, uint64_t


def count_up(strings: cython.const[uint8_t][::1], first: int64_t) -> int:
    """If the lines spell `first` and the numbers after it, return the next; else -1."""
    number: int64_t = 0
    digits: cython.Py_ssize_t = 0
    i: cython.Py_ssize_t = 0
    with cython.nogil:
        while i < strings.shape[0]:
            digit: uint64_t = strings[i] - ord("0")
            if digit < 10 and digits < 18 and (number or not digits):
                number, digits = 10 * number + digit, digits + 1
            elif strings[i] == ord("\n") and digits and number == first:
                number, digits, first = 0, 0, first + 1
            else:
                break
            i += 1
    return first if i == strings.shape[0] else -1
