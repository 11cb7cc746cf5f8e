"""Knuth's shorthand for a list of sizes, and his limit on a family's vertices."""

from itertools import cycle, islice, takewhile

from ..base import check_int
from ..errors import BAD_SPECS, VERY_BAD_SPECS, SGBError

BILLION = 10**9
MAX_DIMENSIONS = 91


def expand_sizes(given: list[int], extra: int = 0) -> tuple[list[int], list[int]]:
    """Return the arguments as an id shows them, and the sizes that they stand for.

    The list ends at the first number that is not positive. If that is -d, the numbers
    before it repeat until there are ``d + extra``.
    """
    sizes = list(takewhile(lambda size: size > 0, given))
    shown = given[: len(sizes) + 1]
    shown += [0] * (len(given) - len(shown))
    if len(sizes) < len(given) and (d := -given[len(sizes)]):
        if d > MAX_DIMENSIONS:
            message = f"{-d} asks for too many dimensions: at most {MAX_DIMENSIONS}"
            raise SGBError(message, code=BAD_SPECS)
        sizes = list(islice(cycle(sizes), d + extra))
    return shown, sizes


def check_all_used(first: int, *sizes: int) -> None:
    """Refuse a size that Knuth would pass over. They are named from n`first` on."""
    given = [check_int(f"n{k}", size) for k, size in enumerate(sizes, first)]
    end = next((k for k, size in enumerate(given) if size <= 0), len(given))
    if end == len(given):
        return
    is_shorthand = end > 0 or first == 0  # a board has no use for a negative n1
    count = (first == 0) - given[end] if given[end] else end
    for k, size in enumerate(given):
        if size and (k > end or count <= k < end or (k == end and not is_shorthand)):
            default = "" if is_shorthand else ", and so the board is 8 by 8"
            raise SGBError(
                f"n{k + first}={size} would be ignored, because n{end + first}="
                f"{given[end]} ends the list of sizes{default}; give the sizes from "
                f"n{first} on, with no gap",
                code=BAD_SPECS,
            )


def check_billion(id: str, count: int, code: int = VERY_BAD_SPECS) -> None:
    """Refuse a number of vertices, or a step on the way to it, as Knuth does."""
    if count > BILLION:
        message = f"{id} is too large: counting its vertices passes {BILLION:,}"
        raise SGBError(message, code=code)
