"""The library's errors and warnings, as one line that speaks of flags."""

import re

from ...core.base import printable
from ._streams import say

_FLAGS = {
    "check=False": "--no-check",
    "extras=False": "--no-extras",
    "format='binary'": "--from gad",
    "format=": "--from edgelist",
    "header=False": "--no-header",
    "header=True": "--header",
    "header=": "--header",
    "self_loops=True": "--self-loops",
}
_WITH_VALUES = (
    "columns|comments|delimiter|encoding|max_len|min_len|multi|root|seed|skip"
)
_KEYWORD = re.compile(rf"(?<![^ (])(?:{'|'.join(_FLAGS)}|({_WITH_VALUES})=( ?))")


def complain(message: object) -> None:
    say(f"sgbnx: {printable(_KEYWORD.sub(_flag, str(message)))}")


def _flag(keyword: re.Match[str]) -> str:
    return _FLAGS.get(keyword[0]) or f"--{keyword[1].replace('_', '-')} "
