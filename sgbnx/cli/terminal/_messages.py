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
_WITH_VALUES = [
    *("columns", "comments", "delimiter", "encoding", "max_len", "min_len", "multi"),
    *("na_values", "root", "seed", "skip"),
]
_FLAGS |= {
    f"{name}={blank}": f"--{name.replace('_', '-')} "
    for name in _WITH_VALUES
    for blank in (" ", "")
}
_TWO_COLUMNS = re.compile(r"--columns \((\d+), (\d+)\)")


def complain(message: object) -> None:
    say(f"sgbnx: {printable(str(message))}")


def in_flags(message: object) -> str:
    """Put a flag for each keyword that begins a word. The first that fits decides."""
    text = f" {message}"
    for keyword, flag in _FLAGS.items():
        for before in " (":
            text = text.replace(before + keyword, before + flag)
    return _TWO_COLUMNS.sub(r"--columns \1,\2", text[1:])
