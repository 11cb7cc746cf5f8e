cimport cython
from libc.stdint cimport int32_t, int64_t, uint32_t


@cython.final
cdef class ColumnReader:
    cdef object name, values
    cdef int64_t name_hash
    cdef char kind  # of the one array among these that is set, or else 0
    cdef const int64_t[:] longs
    cdef const int32_t[:] ints
    cdef const double[:] floats
    cdef bint is_full
    # Or else, for each 32 rows: a bit for each that has a value, and the values before.
    cdef const uint32_t[::1] words, before

    cdef bint has(self, int64_t row)
    cdef object value_of(self, int64_t row)
