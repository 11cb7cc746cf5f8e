"""GB_IO's checksum."""

import cython
from cython.cimports.libc.stdint import uint8_t, uint64_t

PRIME = cython.declare(uint64_t, (1 << 30) - 83)


def extend(
    total: uint64_t, data: cython.const[uint8_t][::1], codes: cython.const[uint8_t][::1]
) -> int:
    """Return the checksum after `data`; `codes` has the code of each of 256 bytes."""
    i: cython.Py_ssize_t
    with cython.nogil:
        for i in range(data.shape[0]):
            total = 2 * total + codes[data[i]]
            if i % 32 == 31:  # 30 bits, doubled 32 times, still fit
                total %= PRIME
    return total % PRIME
