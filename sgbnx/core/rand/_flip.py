"""GB_FLIP: the portable random numbers behind every GraphBase generator."""

import numpy as np

from ..base import Array, Pickled, State, check_int, cut_range
from . import _draw_kernel as kernel
from ._seeds import PERIOD, Seed, check_seed

_NUMBERS = 55  # that the generator remembers


class Flip(Pickled):
    """Knuth's random number generator.

    Parameters
    ----------
    seed : int, None, random.Random or NumPy generator
        Only an int's remainder modulo 2**31 matters. From the others an int is drawn.

    See Also
    --------
    numpy.random.default_rng :
        A better generator, where you do not need Knuth's numbers.

    Notes
    -----
    Each number is the difference of the 24th and the 55th before it, modulo 2**31. The
    streams of neighbouring seeds are slightly correlated.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_FLIP.

    Examples
    --------
    >>> flip = sgbnx.core.Flip(-314159)
    >>> flip.next(), flip.uniform(6)
    (119318998, 0)
    """

    _OWN_ATTRIBUTES = ("_kernel",)

    def __init__(self, seed: Seed) -> None:
        self._kernel = kernel.FlipKernel(check_seed(seed) % PERIOD)

    def next(self) -> int:
        """Draw the next number.

        Returns
        -------
        int
            From 0 to 2**31 - 1.
        """
        return int(self._kernel.next())

    def uniform(self, m: int) -> int:
        """Draw a number below `m`, each equally likely.

        Parameters
        ----------
        m : int
            From 1 to 2**31.

        Returns
        -------
        int
            From 0 to ``m - 1``.
        """
        return int(self._kernel.uniform(check_int("m", m, 1, 2**31)))

    def _state(self) -> State:
        numbers, left = self._kernel.position()
        return {"numbers": numbers, "left": left}

    def _restore(self, state: State) -> None:
        if len(state["numbers"]) != _NUMBERS or not 0 <= state["left"] <= _NUMBERS:
            raise self._damaged(f"it has no position among {_NUMBERS} numbers")
        self._kernel = kernel.FlipKernel(0)
        self._kernel.resume(state["numbers"], state["left"])

    def _restore_unversioned(self, attributes: State) -> None:
        _, _, (left, (_, *numbers)) = attributes.pop("_kernel").arguments
        self._restore({"numbers": numbers, "left": left})
        super()._restore_unversioned(attributes)


def uniform_rows(flip: Flip, count: int, *bounds: int) -> Array:
    """Return so many rows, each with a number below each of `bounds`."""
    checked = np.array([check_int("m", m, 1, PERIOD) for m in bounds], np.uint32)
    numbers = np.empty((count, len(bounds)), np.int64)
    for piece in cut_range(count):
        flip._kernel.fill_uniform(checked, numbers[piece])
    return numbers


def draw_survivors(flip: Flip, count: int, prob: int) -> Array:
    """Say which of so many things remain if each goes with the chance prob / 65536."""
    return uniform_rows(flip, count, PERIOD)[:, 0] >> 15 >= prob


def heaviest_first(flip: Flip, weights: Array) -> Array:
    """Return the order of `weights`, with ties broken as Knuth's GB_SORT breaks them.

    It shuffles twice, by dealing onto 256 piles and picking them up from the last.
    """
    order = np.arange(len(weights))
    for _ in range(2):
        piles = uniform_rows(flip, len(order), PERIOD)[:, 0] >> 23
        order = order[np.argsort(piles, kind="stable")[::-1]]
    return order[np.argsort(-weights[order], kind="stable")]
