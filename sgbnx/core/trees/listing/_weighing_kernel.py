"""The weights of packed rows, by a table of the 256 sums for each byte."""

import cython
from cython.cimports.libc.stdint import int64_t, uint8_t

Number = cython.fused_type(int64_t, cython.double)


def add_weights(
    rows: cython.const[uint8_t][:, ::1],
    start: cython.Py_ssize_t,
    weights: Number[::1],
    sums: Number[:, ::1],
    totals: Number[::1],
) -> int:
    """Add to each row's total, for as many bytes from `start` as `sums` has rows.

    Each byte has 8 `weights`. Return the bits that the last byte has in any row.
    """
    width: cython.Py_ssize_t = sums.shape[0]
    seen: cython.int = 0
    row: cython.Py_ssize_t
    i: cython.Py_ssize_t
    bit: cython.int
    lower: cython.int
    with cython.nogil:
        for i in range(width):
            sums[i, 0] = 0
            for bit in range(8):
                weight: Number = weights[8 * (start + i) + bit]
                for lower in range(1 << bit):
                    sums[i, (1 << bit) + lower] = sums[i, lower] + weight
        # Two rows at a time, so that neither waits for its last sum. One may be both.
        for row in range(0, rows.shape[0], 2):
            other: cython.Py_ssize_t = min(row + 1, rows.shape[0] - 1)
            first: Number = totals[row] if start else 0
            second: Number = totals[other] if start else 0
            for i in range(width):
                first += sums[i, rows[row, start + i]]
                second += sums[i, rows[other, start + i]]
            totals[row], totals[other] = first, second
            seen |= rows[row, start + width - 1] | rows[other, start + width - 1]
    return seen
