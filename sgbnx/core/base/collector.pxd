# Functions of Python's garbage collector that Cython does not declare.

cdef extern from "Python.h":
    bint is_watched "PyObject_GC_IsTracked"(object value)
    void stop_watching "PyObject_GC_UnTrack"(object value)
    bint pause_collector "PyGC_Disable"()  # says whether it was on
    bint resume_collector "PyGC_Enable"()
