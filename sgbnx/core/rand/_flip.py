"""GB_FLIP: the portable random numbers behind every GraphBase generator."""

from ..base import integer
from . import _draw_kernel as kernel


class Flip:
    """Knuth's random number generator.

    Parameters
    ----------
    seed : int
        Only its remainder modulo 2**31 matters.

    Examples
    --------
    >>> flip = sgbnx.core.Flip(-314159)
    >>> flip.next(), flip.uniform(6)
    (119318998, 0)
    """

    def __init__(self, seed: int) -> None:
        self._kernel = kernel.FlipKernel(integer("seed", seed) % 2**31)

    def next(self) -> int:
        """Return the next number, from 0 to 2**31 - 1."""
        return int(self._kernel.next())

    def uniform(self, m: int) -> int:
        """Return a number from 0 to ``m - 1``, each equally likely."""
        return int(self._kernel.uniform(integer("m", m, 1, 2**31)))
