"""Floats times powers of ten. NaN counts as 1, as a missing weight does."""

import cython
from cython.cimports.libc.math import fabs, floor, isinf, isnan, log10, rint
from cython.cimports.libc.stdint import int64_t
from cython.cimports.libc.stdio import snprintf
from cython.cimports.libc.stdlib import strtod

MOST = cython.declare(cython.const[cython.double], 2147483647.0)
EXACT = cython.declare(cython.const[cython.int], 22)  # the last power that is a float


@cython.cfunc
def nearest(digits: cython.double, exponent: cython.int) -> cython.double:
    """Return the float for digits * 10**exponent, the same on every machine."""
    text = cython.declare(cython.char[48])
    snprintf(text, 48, "%.0fe%d", digits, exponent)
    return strtod(text, cython.NULL)


@cython.final
@cython.cclass
class Power:
    """Ten to some power, as two factors, since it may be beyond the floats."""

    exponent: cython.int
    one: cython.double
    other: cython.double

    @cython.cfunc
    def set(self, exponent: cython.int) -> cython.void:
        self.exponent, self.one, self.other = exponent, 1.0, 1.0
        if 0 <= exponent <= EXACT:
            for _ in range(exponent):
                self.one *= 10
        else:
            self.one = nearest(1, exponent // 2)
            self.other = nearest(1, exponent - exponent // 2)

    @cython.cfunc
    def length(self, weight: cython.double) -> cython.double:
        return rint((1.0 if isnan(weight) else weight) * self.one * self.other)

    @cython.cfunc
    def makes_whole(self, weight: cython.double) -> cython.bint:
        if isnan(weight) or isinf(weight):
            return True
        if self.exponent <= EXACT:
            return self.length(weight) / self.one == weight
        return nearest(self.length(weight), -self.exponent) == weight


def measure(weights: cython.const[cython.double][:]) -> tuple:
    """Return the largest finite size, its greatest scale, and the least exact scale.

    The search for the last ends at the greatest, or at 1 if that is less.
    """
    i: cython.Py_ssize_t
    largest: cython.double = 0
    for i in range(weights.shape[0]):
        size: cython.double = 1.0 if isnan(weights[i]) else fabs(weights[i])
        if size > largest and not isinf(size):
            largest = size
    if not largest:
        return 0.0, 0, 0
    power: Power = Power.__new__(Power)
    power.set(10 - cython.cast(cython.int, floor(log10(largest))))
    while power.length(largest) > MOST:
        power.set(power.exponent - 1)
    room: cython.int = power.exponent
    power.set(0)
    for i in range(weights.shape[0]):
        while power.exponent < max(room, 1) and not power.makes_whole(weights[i]):
            power.set(power.exponent + 1)
    return largest, room, power.exponent


def fill_lengths(
    weights: cython.const[cython.double][:], scale: cython.int, lengths: int64_t[::1]
) -> None:
    """Give what is beyond 32 bits the extreme length."""
    power: Power = Power.__new__(Power)
    power.set(scale)
    i: cython.Py_ssize_t
    for i in range(weights.shape[0]):
        lengths[i] = cython.cast(
            int64_t, max(-MOST, min(power.length(weights[i]), MOST))
        )
