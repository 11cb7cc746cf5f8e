# A graph's dicts and values lie all over memory, and each leads to the next. These hints
# have the processor fetch those of later rounds of a loop. They never change a result.

from cpython.dict cimport PyDict_Next
from cpython.object cimport PyObject

from sgbnx.core.base.prefetch cimport prefetch

cdef extern from *:
    """
    #if CYTHON_COMPILING_IN_CPYTHON
    #define sgbnx_entries(dict) ((char *)((PyDictObject *)(dict))->ma_keys)
    #else
    #define sgbnx_entries(dict) ((char *)(dict))
    #endif
    """
    char *entries "sgbnx_entries"(object mapping)


cdef inline void read_ahead(list dicts, Py_ssize_t i, Py_ssize_t step, bint keys) noexcept:
    """Fetch the entries of the dict two steps on, and the keys or values one step on."""
    cdef Py_ssize_t at = 0, line
    cdef PyObject *key
    cdef PyObject *value
    if i + 2 * step >= len(dicts):
        return
    far, near = dicts[i + 2 * step], dicts[i + step]
    if type(far) is dict:
        for line in range(0, min(128 + 24 * len(<dict>far), 1024), 64):
            prefetch(entries(far) + line)
    if type(near) is dict and len(<dict>near) <= 256:
        while PyDict_Next(near, &at, &key, &value):
            prefetch(key if keys else value)
