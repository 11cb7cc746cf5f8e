"""The library's errors and warnings, as one line that speaks of flags."""

import re

from ...core.base import printable
from ._streams import say

_FLAGS = {
    "check=False": "--no-check",
    "comments=None": "--comments ''",
    "extras=False": "--no-extras",
    "format='binary'": "--from gad",
    "format='binary64'": "--from gad64",
    "format='counted'": "--from counted",
    "format='text'": "--from edgelist",
    "format=": "--from",
    "header=False": "--no-header",
    "header=True": "--header",
    "header=": "--header",
    "missing='skip'": "--missing skip",
    "na_values=[]": "--na-values ''",
    "self_loops=True": "--self-loops",
}
_WITH_VALUES = (
    "columns|comments|delimiter|encoding|max_len|min_len|multi|na_values|root|seed|skip"
)
_KEYWORD = re.compile(
    rf"(?<![^ (])(?:{'|'.join(map(re.escape, _FLAGS))}|({_WITH_VALUES})=( ?))"
)
_COLUMNS = re.compile(r"(?<![^ (])columns=\((\d+), (\d+)\)")


def complain(message: object) -> None:
    text = _KEYWORD.sub(_flag, _COLUMNS.sub(r"--columns \1,\2", str(message)))
    say(f"sgbnx: {printable(text)}")


def _flag(keyword: re.Match[str]) -> str:
    return _FLAGS.get(keyword[0]) or f"--{keyword[1].replace('_', '-')} "
