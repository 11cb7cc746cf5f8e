"""GB_IO's checksum, and the blanks that it does not count."""

import cython
from cython.cimports.libc.stdint import uint8_t, uint64_t

PRIME = cython.declare(cython.const[uint64_t], (1 << 30) - 83)


def extend(
    total: uint64_t, data: cython.const[uint8_t][::1], codes: cython.const[uint8_t][::1]
) -> int:
    """Return the checksum after `data`; `codes` has the code of each of 256 bytes."""
    whole: cython.Py_ssize_t = data.shape[0] // 16 * 16
    start: cython.Py_ssize_t
    i: cython.Py_ssize_t
    with cython.nogil:
        for start in range(0, whole, 16):  # runs that need not wait for each other
            run: uint64_t = 0
            for i in range(16):
                run = 2 * run + codes[data[start + i]]
            total = ((total << 16) + run) % PRIME
        for i in range(whole, data.shape[0]):
            total = (2 * total + codes[data[i]]) % PRIME
    return total


def has_blank_at_an_end(lines: cython.const[uint8_t][::1]) -> bool:
    """Say whether a blank stands before a newline. Python's search is far slower."""
    found: uint8_t = 0
    i: cython.Py_ssize_t
    with cython.nogil:
        for i in range(lines.shape[0] - 1):  # no early exit, so that it is vectorized
            found |= (lines[i] == 32) & (lines[i + 1] == 10)
    return bool(found)
