"""The hot loops, in Cython's pure Python mode.

A kernel trusts its arguments: its wrapper checks every index and allocates every
array. It runs without the GIL and returns after a bounded amount of work, so the
wrapper's loop is where Ctrl-C takes effect.
"""
