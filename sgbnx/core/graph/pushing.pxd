# How an arc joins a list, for the kernels that link records.

from libc.stdint cimport int32_t


cdef inline void push_arc(
    int32_t arc, int32_t u, int32_t v,
    int32_t[::1] first, int32_t[::1] following, int32_t[::1] tip,
) noexcept nogil:
    """Put the arc from u to v at the front of u's list."""
    tip[arc], following[arc] = v, first[u]
    first[u] = arc


cdef inline void push_new_edge(
    int32_t arc, int32_t u, int32_t v, bint directed,
    int32_t[::1] first, int32_t[::1] following, int32_t[::1] tip,
) noexcept nogil:
    """Do as gb_new_arc does or, in this record and the next, as gb_new_edge does."""
    if not directed:
        u, v = min(u, v), max(u, v)
        push_arc(arc + 1, v, u, first, following, tip)
    push_arc(arc, u, v, first, following, tip)
