"""Which format a file has, by its suffix and by its first bytes."""

import re
from typing import NamedTuple

from ..base import File, detect_encoding, name_of, suffix_of
from ..errors import FormatError

_HEAD_BYTES = 4096  # that are looked at


class _Format(NamedTuple):
    title: str
    suffixes: str = ""  # only a format that the command line reads has any
    beginning: str = ""  # a pattern that the text starts with
    looks_like: str = ""  # for a reader of edges, if the title will not do


_FORMATS = {  # the first beginning that fits decides
    "gb": _Format(
        "a .gb file",
        ".gb",
        r"\s*(\*[^\r\n]*+\s+)*?\* *GraphBase graph",
        "a .gb file, which read_gb reads",
    ),
    "graphml": _Format("GraphML", ".graphml", r"\s*(?=<)(?s:.*)<graphml", "XML"),
    "gexf": _Format("GEXF", ".gexf", r"\s*(?=<)(?s:.*)<gexf", "XML"),
    "json": _Format("node-link JSON", ".json", r'\s*\{\s*"', "JSON"),
    "gml": _Format("GML", ".gml", r"\s*((#|Creator |Version )[^\r\n]*+\s+)*graph\s*\["),
    "edgelist": _Format("an edge list", ".edgelist .txt .edges .el"),
    "csv": _Format("a CSV table", ".csv"),
    "tsv": _Format("a TSV table", ".tsv"),
    "gad": _Format("a GAD file", ".gad .in .bin"),
    "zip": _Format("a zip archive or a workbook", beginning="PK\x03\x04"),
    "npy": _Format("a NumPy array", beginning=".NUMPY"),
    "xml": _Format("XML", beginning=r"\s*<\?xml"),
    "json array": _Format("JSON", beginning=r"\s*\[\s*[\[{]"),
    "pajek": _Format("a Pajek file", beginning=r"\*(?i:vertices|network)\s"),
    "mtx": _Format("a Matrix Market file", beginning="%%MatrixMarket"),
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")

TITLES = {name: form.title for name, form in _FORMATS.items() if form.suffixes}


def format_by_suffix(file: File) -> str | None:
    suffix = suffix_of(file)
    found = (name for name, f in _FORMATS.items() if suffix in f.suffixes.split())
    return next(found, None)


def format_by_content(head: bytes) -> str | None:
    """Return the format that begins so. Edge files have no beginning of their own."""
    text = _text_of(head)
    marked = ((name, f.beginning) for name, f in _FORMATS.items() if f.beginning)
    return next((name for name, pattern in marked if re.match(pattern, text)), None)


def text_or_binary(head: bytes, file: File) -> str:
    """Say which kind of edge file this is, and refuse a file that is neither."""
    path, text = name_of(file), _text_of(head)
    if other := format_by_content(head):
        name = _FORMATS[other].looks_like or _FORMATS[other].title
        cause = f"this looks like {name}, not an edge list (format= overrides)"
        raise FormatError(cause, path=path, line=1)
    if not _CONTROL.search(text) and not path.lower().endswith("gad.in"):
        return "text"
    ids_are_small = not any(head[3:_HEAD_BYTES:4])  # below 2**24
    if ids_are_small or format_by_suffix(file) == "gad":
        return "binary"
    raise FormatError(
        "the file is no text; if its edges are pairs of 32-bit numbers, "
        "format='binary' reads it",
        path=path,
        line=text.count("\n", 0, len(_CONTROL.split(text, maxsplit=1)[0])) + 1,
    )


def _text_of(head: bytes) -> str:
    encoding, mark = detect_encoding(head)
    return head[len(mark) : _HEAD_BYTES].decode(encoding, "replace")
