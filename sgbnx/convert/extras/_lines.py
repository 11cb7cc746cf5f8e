"""Extras as the JSON lines that follow a file's checksum; see docs/formats.md."""

import json
import zlib
from collections.abc import Callable
from typing import Any

from ...core.base import MAX_LINE_BYTES, show
from ...core.errors import FormatError, SGBError, warn
from ...core.gbfile import GbReader
from ._extras import CLASS_NAMES, NAMINGS, SCOPES, Extras
from ._values import UnfitError, from_json, to_json

VERSION = 1

_OPENING = b'{"sgbnx_extras":'
_LABELS = {"graph": None, "node": "label", "edge": "key"}
_CLASSES_BY_NAME = {name: flags for flags, name in CLASS_NAMES.items()}

Namer = Callable[[str, int], str]  # from a scope and a position to words for a message


def _line(data: dict[str, Any]) -> bytes:
    return json.dumps(data, separators=(",", ":")).encode() + b"\n"


def trailer(extras: Extras, name: Namer) -> Callable[[int], bytes]:
    """Check that the extras can be stored, and return what writes them."""
    body = b"".join(
        _patch_line(extras, scope, i, name)
        for scope in SCOPES
        for i in extras.patched(scope)
    )

    def lines(checksum: int) -> bytes:
        head = {
            "sgbnx_extras": VERSION,
            "checksum": checksum,
            "class": extras.class_name,
            "nodes": extras.naming,
            "weight": to_json(extras.weight),
            "fields": {f: to_json(name) for f, name in extras.fields.items()},
            "omit": {scope: to_json(omit) for scope, omit in extras.omit.items()},
        }
        if extras.odd_pairs:
            head["odd_pairs"] = True
        text = _line(head) + body
        return text + _line({"end": zlib.crc32(text)})

    return lines


def _patch_line(extras: Extras, scope: str, i: int, name: Namer) -> bytes:
    data: dict[Any, Any] = {scope: i}
    part: str | list[Any] = ""  # a phrase, or the name of an attribute
    try:
        if i in extras.labels[scope]:
            part = f"the {_LABELS[scope]} of "
            data[_LABELS[scope]] = to_json(extras.labels[scope][i])
        for attribute, value in extras.values[scope].get(i, {}).items():
            part = [attribute]
            data.setdefault("set", []).append([to_json(attribute), to_json(value)])
        if i in extras.unset[scope]:
            data["unset"] = to_json(extras.unset[scope][i])
        if len(line := _line(data)) > MAX_LINE_BYTES:
            part = ""
            raise UnfitError(f"it takes more than {MAX_LINE_BYTES} bytes")
    except UnfitError as error:
        if not isinstance(part, str):
            part = f"the attribute {show(part[0])} of "
        raise SGBError(
            f"{part}{name(scope, i)} cannot be stored: {error}. A file holds None, "
            "bool, int, float, str, tuple, list and dict; extras=False leaves the rest "
            "out"
        ) from None
    return line


def read_extras(reader: GbReader, check: bool) -> Extras | None:
    """Read what follows the checksum. Lines before the extras are other people's."""
    lines = filter(None, map(bytes.lstrip, iter(reader.next_line, None)))
    opening = b""
    for opening in lines:
        if opening.startswith(_OPENING):
            break
    else:  # but the file may be cut within its opening
        if not (opening and _OPENING.startswith(opening)):
            return None
    parser = _ExtrasParser(reader)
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


class _ExtrasParser:
    def __init__(self, reader: GbReader) -> None:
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
            weight = from_json(data["weight"])
            omit = {scope: _attribute_names(data["omit"][scope]) for scope in SCOPES}
        except (LookupError, TypeError, UnfitError, ValueError) as error:
            raise self.error(f"have a malformed first line: {error!r}") from None
        extras = Extras(directed, multigraph, naming, weight, fields, omit)
        extras.odd_pairs = data.get("odd_pairs") is True
        extras.path, extras.line = reader.path, reader.line
        return extras

    def add_patch(self, extras: Extras, data: dict[str, Any]) -> None:
        try:
            scope = next(iter(data), "")
            i = data.pop(scope)
            if type(i) is not int or i in extras.values[scope]:
                raise UnfitError("its position is wrong or repeated")
            if (key := _LABELS[scope]) in data:
                extras.labels[scope][i] = from_json(data.pop(key))
                hash(extras.labels[scope][i])
            extras.values[scope][i] = from_json({"dict": data.pop("set", [])}, depth=-1)
            if "unset" in data:
                extras.unset[scope][i] = _attribute_names(data.pop("unset"))
            if data:
                raise UnfitError("it has an unknown key")
        except (LookupError, TypeError, UnfitError) as error:
            raise self.error(f"have a malformed line: {error}") from None


def _attribute_names(data: Any) -> list[str]:
    names = from_json(data)
    if not isinstance(names, list) or not all(type(name) is str for name in names):
        raise UnfitError(f"{show(data)} is no list of attributes")
    return names
