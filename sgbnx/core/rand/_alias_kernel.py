"""Walker's alias tables, filled in Knuth's order so that they give his draws."""

import cython
from cython.cimports.libc.stdint import int32_t, int64_t


def fill_alias_tables(
    shares: int32_t[::1],
    rich: int32_t[::1],
    poor: int32_t[::1],
    limit: int32_t[::1],
    alias: int32_t[::1],
) -> None:
    """Cut `shares`, which sum to 2**30, into equal slots of at most two owners.

    All arrays have the same length, a power of two; `rich` and `poor` are room for
    two stacks, and `shares` is used up. A 31-bit number that falls in slot k picks
    k if it is at most ``limit[k]``, and ``alias[k]`` otherwise.
    """
    size: int32_t = cython.cast(int32_t, shares.shape[0])
    slot: int64_t = (1 << 30) // size
    rich_count: int32_t = 0
    poor_count: int32_t = 0
    k: int32_t
    donor: int32_t
    with cython.nogil:
        for k in range(size - 1, -1, -1):
            if shares[k] > slot:
                rich[rich_count] = k
                rich_count += 1
            else:
                poor[poor_count] = k
                poor_count += 1

        # The shares on the stacks always average one slot, so while one is rich
        # another is poor, and when none is rich each fills its own slot exactly.
        while poor_count:
            poor_count -= 1
            k = poor[poor_count]
            limit[k] = cython.cast(int32_t, 2 * (slot * k + shares[k]) - 1)
            if rich_count:
                donor = rich[rich_count - 1]
                alias[k] = donor
                shares[donor] -= cython.cast(int32_t, slot - shares[k])
                if shares[donor] <= slot:
                    rich_count -= 1
                    poor[poor_count] = donor
                    poor_count += 1
