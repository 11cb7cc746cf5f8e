from libc.stdint cimport int32_t


cdef class Adjacency:
    cdef int32_t[::1] first
    cdef int32_t[:, ::1] slots
    cdef int32_t edges, most  # in all, and the most arcs at one node
    cdef bint both_ways
