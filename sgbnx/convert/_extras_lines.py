"""Extras as the JSON lines that follow a file's checksum; see docs/files.md."""

import json
import zlib
from collections.abc import Callable, Iterator
from typing import Any

from ..core._arguments import show
from ..core._text import MAX_LINE_BYTES
from ..core.errors import FormatError, SGBError, warn
from ..core.gbfile._reader import Reader
from ._decode import NAMINGS
from ._extras import Extras, Patch
from ._names import Names
from ._split import Split
from ._table import CLASSES, SCOPES
from ._values import UnfitError, from_json, to_json

VERSION = 1

_OPENING = b'{"sgbnx_extras":'
_LABELS = {"graph": None, "node": "label", "edge": "key"}
_CLASSES_BY_NAME = {cls.__name__: flags for flags, cls in CLASSES.items()}


def _line(data: dict[str, Any]) -> bytes:
    return json.dumps(data, separators=(",", ":")).encode() + b"\n"


def trailer(split: Split) -> Callable[[int], bytes]:
    """Check that the extras can be stored, and return what writes them."""
    extras = split.extras
    body = b"".join(_patch_lines(split))

    def lines(checksum: int) -> bytes:
        head = {
            "sgbnx_extras": VERSION,
            "checksum": checksum,
            "class": CLASSES[extras.directed, extras.multigraph].__name__,
            "nodes": extras.naming,
            "weight": to_json(extras.names.weight),
            "fields": {f: to_json(name) for f, name in extras.names.fields.items()},
            "omit": {scope: to_json(omit) for scope, omit in extras.omit.items()},
        }
        text = _line(head) + body
        return text + _line({"end": zlib.crc32(text)})

    return lines


def _patch_lines(split: Split) -> Iterator[bytes]:
    for scope in SCOPES:
        for i, patch in sorted(split.extras.patches[scope].items()):
            data: dict[Any, Any] = {scope: i}
            part: str | list[Any] = ""  # a phrase, or the name of an attribute
            try:
                for label in patch.label:
                    part = f"the {_LABELS[scope]} of "
                    data[_LABELS[scope]] = to_json(label)
                for name, value in patch.set.items():
                    part = [name]
                    data.setdefault("set", []).append([to_json(name), to_json(value)])
                if patch.unset:
                    data["unset"] = to_json(patch.unset)
                if len(line := _line(data)) > MAX_LINE_BYTES:
                    part = ""
                    raise UnfitError(f"it takes more than {MAX_LINE_BYTES} bytes")
            except UnfitError as error:
                raise _unstorable(split, scope, i, part, error) from None
            yield line


def _unstorable(
    split: Split, scope: str, i: int, part: Any, why: Exception
) -> SGBError:
    owner = "the graph"
    if scope != "graph":
        items = split.table.nodes if scope == "node" else split.table.edges()
        owner = f"{scope} {show(items[i])}"
    if not isinstance(part, str):
        part = f"the attribute {show(part[0])} of "
    return SGBError(
        f"{part}{owner} cannot be stored: {why}. A file holds None, bool, int, float, "
        "str, tuple, list and dict; extras=False leaves the rest out"
    )


def read_extras(reader: Reader, check: bool) -> Extras | None:
    """Read what follows the checksum. Lines before the extras are other people's."""
    lines = filter(None, map(bytes.lstrip, iter(reader.next_line, None)))
    opening = b""
    for opening in lines:
        if opening.startswith(_OPENING):
            break
    else:  # but the file may be cut within its opening
        if not (opening and _OPENING.startswith(opening)):
            return None
    parser = _Parser(reader)
    extras = parser.head(opening, check)
    if extras is None:
        return None
    crc = zlib.crc32(opening + b"\n")
    for line in lines:
        data = parser.parse(line)
        if "end" in data:
            if check and data["end"] != crc:
                raise parser.error("are damaged: their CRC is wrong", "check=False")
            return extras
        parser.add_patch(extras, data)
        crc = zlib.crc32(line + b"\n", crc)
    raise parser.error("are cut short: their last line is missing")


class _Parser:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader

    def error(self, problem: str, remedy: str = "") -> FormatError:
        remedies = f"{remedy} reads them anyway, and " if remedy else ""
        cause = f"the extras {problem} ({remedies}extras=False reads the records alone)"
        return FormatError(cause, path=self._reader.path, line=self._reader.line)

    def parse(self, line: bytes) -> dict[str, Any]:
        try:
            data = json.loads(line.decode())
        except (RecursionError, ValueError):
            data = None
        if not isinstance(data, dict):
            raise self.error("are cut short or damaged: the line is no JSON object")
        return data

    def head(self, line: bytes, check: bool) -> Extras | None:
        data, reader = self.parse(line), self._reader
        if (version := data["sgbnx_extras"]) != VERSION:
            known = f"this sgbnx reads version {VERSION}, so upgrade it"
            raise self.error(f"are of version {show(version)}; {known}")
        if data.get("checksum") != reader.checksum:
            stale = self.error("are stale: the records changed after they were written")
            if check:
                raise stale
            warn(f"{reader.path}, line {reader.line}: stale extras were ignored")
            return None
        try:
            directed, multigraph = _CLASSES_BY_NAME[data["class"]]
            naming: Any = NAMINGS[NAMINGS.index(data["nodes"])]
            fields = {f: from_json(name) for f, name in dict(data["fields"]).items()}
            names = Names.of(from_json(data["weight"]), fields)
            omit = {scope: _attribute_names(data["omit"][scope]) for scope in SCOPES}
        except (LookupError, TypeError, UnfitError, ValueError) as error:
            raise self.error(f"have a malformed first line: {error!r}") from None
        patches: Any = {scope: {} for scope in SCOPES}
        return Extras(
            directed, multigraph, naming, names, omit, patches, reader.path, reader.line
        )

    def add_patch(self, extras: Extras, data: dict[str, Any]) -> None:
        try:
            scope = next(iter(data), "")
            position, patch = data.pop(scope), Patch()
            if _LABELS[scope] in data:
                patch.label = [from_json(data.pop(_LABELS[scope] or ""))]
                hash(patch.label[0])
            patch.set = from_json({"dict": data.pop("set", [])}, depth=-1)
            patch.unset = _attribute_names(data.pop("unset", []))
            if data or type(position) is not int or position in extras.patches[scope]:
                raise UnfitError(
                    "it has an unknown key, or a wrong or repeated position"
                )
        except (LookupError, TypeError, UnfitError) as error:
            raise self.error(f"have a malformed line: {error}") from None
        extras.patches[scope][position] = patch


def _attribute_names(data: Any) -> list[str]:
    names = from_json(data)
    if not isinstance(names, list) or not all(type(name) is str for name in names):
        raise UnfitError(f"{show(data)} is no list of attributes")
    return names
