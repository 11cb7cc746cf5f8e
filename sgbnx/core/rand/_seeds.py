"""The seeds that users give, as Knuth's integers."""

import math
import random
from types import ModuleType
from typing import Any, TypeAlias

import numpy as np

from ..base import LONG_MIN, check_int, show
from ..errors import WrongTypeError

Seed: TypeAlias = (
    "int | random.Random | np.random.Generator | np.random.RandomState | ModuleType"
    " | None"
)

PERIOD = 2**31  # seeds that differ by so much give the same numbers


def check_seed(seed: Any, bound: int = PERIOD) -> int:
    """Return an int's last 64 bits, with a sign, or draw a seed below `bound`.

    None stands for the global `random`, as in NetworkX.
    """
    if seed is None:
        return random.randrange(bound)
    if hasattr(seed, "__index__"):
        number = check_int("seed", seed, -math.inf, math.inf)
        return (number - LONG_MIN) % 2**64 + LONG_MIN
    if hasattr(seed, "randrange"):  # as NetworkX's wrappers of NumPy's have too
        return int(seed.randrange(0, bound))
    if isinstance(seed, np.random.Generator):
        return int(seed.integers(bound))
    if seed is np.random or isinstance(seed, np.random.RandomState):
        return int(seed.randint(bound, dtype=np.int64))
    raise WrongTypeError(
        f"seed={show(seed)} must be an integer, None, a random.Random or a NumPy "
        "generator"
    )


def seed_hint(value: object) -> str:
    """Return a message's remedy if `value` looks like a seed in another's place."""
    generators = random.Random, np.random.Generator, np.random.RandomState
    if value is None or isinstance(value, (int, np.integer, *generators)):
        return "; a seed is given as seed="
    return ""
