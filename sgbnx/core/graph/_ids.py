"""Graph ids: the calls that made the graphs, shortened as Knuth shortens them."""

import numpy as np

from ..base import Array
from ..errors import SGBError

_ROOM = 161  # Knuth's id field, with its final null character
_CUT = "...)"
_AS_IN_C: dict[object, str] = {None: "0", False: "0", True: "1"}


def call_id(name: str, *arguments: int | str | Array | None) -> str:
    return f"{name}({id_arguments(*arguments)})"


def id_arguments(*arguments: int | str | Array | None) -> str:
    """True is 1, False and None are 0, and a distribution is only named."""
    return ",".join(
        [
            "dist" if type(each) is np.ndarray else _AS_IN_C.get(each) or str(each)
            for each in arguments
        ]
    )


def compound_id(before: str, inner: str, after: str) -> str:
    """Return the three strings joined, `inner` cut if they would be too long."""
    room = _ROOM - len(before + after)
    if len(inner) >= room:
        inner = _cut(inner, room - 5)
    return before + inner + after


def double_compound_id(
    before: str, one: str, between: str, two: str, after: str
) -> str:
    """Return the five strings joined, both ids cut if they would be too long."""
    room = _ROOM - len(before + between + after)
    if len(one + two) >= room:
        one, two = _cut(one, room // 2 - 5), _cut(two, (room - 9) // 2)
    return before + one + between + two + after


def _cut(inner: str, length: int) -> str:
    if length < 0:
        raise SGBError(
            f"the text around the quoted id is too long: an id has {_ROOM - 1} "
            "characters at most"
        )
    return inner[:length] + _CUT
