cimport cython
from libc.stdint cimport int32_t, int64_t, uint32_t


@cython.final
cdef class ColumnReader:
    cdef object values
    cdef char kind  # of the one array among these that is set, or else 0
    cdef const int64_t[:] longs
    cdef const int32_t[:] ints
    cdef const double[:] floats
    cdef bint is_full, is_rare
    cdef const int32_t[:] rows  # of a rare one
    # Of the others, for each 32 rows: a bit for each with a value, and the values before.
    cdef const uint32_t[::1] words, before

    cdef bint has(self, int64_t row)
    cdef object value_of(self, int64_t row)


@cython.final
cdef class RowReader:
    cdef int64_t count
    cdef list keys, names, readers
    cdef dict by_name  # the places; 1, 1.0 and True are one name with several
    # Once a row of many columns is listed: r has places[first[r] : first[r + 1]].
    cdef bint is_indexed
    cdef const int64_t[::1] first
    cdef const int32_t[:] places

    cdef int64_t find(self, int64_t row, object name) except -2
    cdef int64_t after(self, int64_t row, int64_t place) except -2
