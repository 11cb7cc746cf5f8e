"""GB_FLIP: the portable random numbers behind every GraphBase generator."""

from collections.abc import Iterator

import numpy as np

from ..base import Array, Pickled, State, integer
from . import _draw_kernel as kernel
from ._seeds import PERIOD, Seed, seed_of

_NUMBERS = 55  # that the generator remembers
_THINNING = 10


class Flip(Pickled):
    """Knuth's random number generator.

    Parameters
    ----------
    seed : int, None, random.Random or NumPy generator
        Only an int's remainder modulo 2**31 matters. From the others an int is drawn.

    Examples
    --------
    >>> flip = sgbnx.core.Flip(-314159)
    >>> flip.next(), flip.uniform(6)
    (119318998, 0)
    """

    _OWN_ATTRIBUTES = ("_kernel",)

    def __init__(self, seed: Seed) -> None:
        self._kernel = kernel.FlipKernel(seed_of(seed) % PERIOD)

    def next(self) -> int:
        """Return the next number, from 0 to 2**31 - 1."""
        return int(self._kernel.next())

    def uniform(self, m: int) -> int:
        """Return a number from 0 to ``m - 1``, each equally likely."""
        return int(self._kernel.uniform(integer("m", m, 1, 2**31)))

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


def thinned_numbers(seed: int) -> Iterator[Array]:
    """Yield arrays of the generator's numbers. Each overwrites the last.

    Every number is the difference of two recent ones, and random walks notice: of three
    million trees of a cycle of 30, too many lack certain edges. Knuth's remedy is to
    throw numbers away. Here, of 550 in a row, 55 are kept.
    """
    flip = kernel.FlipKernel(seed % PERIOD)
    numbers = np.empty((256, _NUMBERS), np.uint32)
    while True:
        flip.fill_thinned(numbers, _THINNING)
        yield numbers.ravel()
