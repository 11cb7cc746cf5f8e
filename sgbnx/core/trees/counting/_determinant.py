"""The exact determinant of a sparse integer matrix.

Its residues modulo enough primes determine it, at one factorization for each. Dixon's
method is cheaper where factoring is dear. With a single factorization it solves a
linear system in fractions. By Cramer's rule their denominator divides the determinant,
and it is usually nearly all of it. The primes then need to find only the quotient.

Chance decides only how large that divisor is. The result is certain.
"""

import math
from itertools import chain

import numpy as np

from ...base import report_progress
from ...errors import SGBError
from ._elimination import Factorization, SparseMatrix, factorizations

_PYTHON_STEPS = 40  # of the kernel take as long as one product of Python's ints


def determinant(matrix: SparseMatrix, symmetric: bool, bits: int) -> int:
    """Return the determinant, which is known to be below ``2**bits`` in magnitude.

    Without one row and one column, it must be below n times that. No column is all 0.
    """
    report_progress("counting", 0, bits, " bits")
    first = next(source := factorizations(matrix, symmetric))
    divisor = math.prod(np.gcd.reduceat(abs(matrix.values), matrix.first[:-1]).tolist())
    if _lifting_pays(matrix, first, bits):
        divisor = math.lcm(divisor, _divisor(matrix, first, bits))
    quotient, modulus = 0, 1
    for factors in chain([first], source):
        residues = factors.determinants.tolist()
        for prime, residue in zip(factors.primes.tolist(), residues, strict=True):
            if residue >= 0 and divisor % prime:  # the Chinese remainder theorem
                wanted = residue * pow(divisor % prime, -1, prime) - quotient % prime
                digit = wanted * pow(modulus % prime, -1, prime) % prime
                quotient, modulus = quotient + digit * modulus, modulus * prime
            known = modulus.bit_length() + divisor.bit_length() - 3
            if known >= bits:
                is_negative = 2 * quotient >= modulus
                return divisor * (quotient - modulus if is_negative else quotient)
        report_progress("counting", max(known, 0), bits, " bits")
    raise SGBError(f"the count may have {bits} bits, which is too many to compute")


def _lifting_pays(matrix: SparseMatrix, factors: Factorization, bits: int) -> bool:
    """Ask that it save a third, since the divisor of a regular graph may be small."""
    usable = factors.primes[factors.determinants > 0].tolist()
    if not usable:
        return False
    passes = bits / math.log2(math.prod(usable))
    products = len(matrix.values) + 2 * len(usable) * len(matrix.first)
    lifting = 2 * passes * (factors.entries + _PYTHON_STEPS * products)
    return lifting < 2 / 3 * (math.ceil(passes) - 1) * factors.steps


def _divisor(matrix: SparseMatrix, factors: Factorization, bits: int) -> int:
    """Return the denominator of ``probe @ inverse(matrix) @ probe``.

    Its digits come one by one, to the base of the primes' product. Each takes a
    solution modulo that base, which leaves a residual that the base divides.
    """
    n, primes, usable = len(matrix.first) - 1, factors.primes, factors.determinants > 0
    base = math.prod(moduli := primes[usable].tolist())
    units = np.array([base // p * pow(base // p, -1, p) for p in moduli], object)
    probe = np.random.default_rng(0).integers(1, 256, n).astype(object)
    numerator_bound = n * int(probe.sum()) ** 2 << bits
    needed = numerator_bound.bit_length() + bits + 2

    by_row, residual, value, modulus = matrix.transposed(), probe, 0, 1
    while modulus.bit_length() < needed:
        solution = factors.solve(residual[:, np.newaxis] % primes)
        digits = solution[:, usable].astype(object) @ units
        residual = residual + by_row.column_sums(by_row.values * digits[by_row.rows])
        residual //= base
        value, modulus = value + int(probe @ digits) * modulus, modulus * base
        report_progress("counting", min(modulus.bit_length() // 2, bits), bits, " bits")
    return _denominator(value % modulus, modulus, numerator_bound)


def _denominator(value: int, modulus: int, numerator_bound: int) -> int:
    """Return the denominator of the fraction that `value` stands for.

    Only one fits if the modulus exceeds twice the product of the bounds on numerator
    and denominator. Euclid's algorithm, stopped halfway, finds it in lowest terms.
    """
    numerator, denominator, before, denominator_before = value, 1, modulus, 0
    while numerator > numerator_bound:
        times, rest = divmod(before, numerator)
        before, numerator = numerator, rest
        following = denominator_before + times * denominator
        denominator_before, denominator = denominator, following
    return denominator
