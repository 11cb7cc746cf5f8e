"""A file to read: which format it has, and its graph."""

import sys
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from ... import core
from ...convert import AnyGraph, NetworkX, to_networkx
from ...core.base import read_chunks
from ...core.edgefile import (
    TITLES,
    EdgeFileOptions,
    format_by_content,
    format_by_suffix,
)
from ...core.errors import SGBError
from ...formats import DOCUMENTS, read_document, read_edge_file
from ...readwrite import restore_with_extras

_GB_OPTIONS = {"check", "extras"}


class InputFile:
    """A path or ``-``, and what the user has stated about it."""

    def __init__(self, name: str, format: str | None, **stated: Any) -> None:
        self.name = "<stdin>" if name == "-" else name
        self.file: Any = sys.stdin.buffer if name == "-" else name
        self.format = format or format_by_suffix(name) or "edgelist"
        if not format and self.format in ("edgelist", "gad"):
            self.format = self._by_content()
        self._options = {k: v for k, v in stated.items() if v is not None}
        for option in self._options:
            if not self._takes(option):
                title = TITLES[self.format]
                raise SGBError(f"{self.name}: --{option} does not apply to {title}")
        self._directed = self._options.pop("directed", None)
        if format and self.is_edge_file:
            self._options["format"] = "binary" if format == "gad" else "text"

    @property
    def is_edge_file(self) -> bool:
        return self.format != "gb" and self.format not in DOCUMENTS

    @property
    def edge_options(self) -> dict[str, Any]:
        """The keywords with which `decompose` reads an edge file."""
        return self._options

    def _takes(self, option: str) -> bool:
        if self.format == "gb":
            return option in _GB_OPTIONS or option == "directed"
        return self.is_edge_file and option not in _GB_OPTIONS

    def _by_content(self) -> str:
        """Look at the first bytes; the edge reader tells text from binary itself."""
        chunks = read_chunks(self.file, sniff=self.format != "gad")
        head = next(chunks, b"")
        if isinstance(self.file, str) and Path(self.file).is_file():
            chunks.close()
        else:  # a pipe cannot be read twice
            self.file = _Resumed(self.name, chain([head], chunks))
        found = format_by_content(head)
        return found if found in TITLES else self.format

    def graph(self) -> AnyGraph:
        """Read the file. A .gb file gives its records, unless a direction is stated."""
        if self.format == "gb":
            g = restore_with_extras(self.file, **self._options)
            as_is = self._directed is None
            return g if as_is else to_networkx(g, directed=self._directed)
        if self.is_edge_file:
            options = EdgeFileOptions.of(self._options)
            return read_edge_file(self.file, options, bool(self._directed))
        return read_document(b"".join(read_chunks(self.file)), self.format, self.name)

    def networkx(self) -> NetworkX:
        G = self.graph()
        return to_networkx(G) if isinstance(G, core.Graph) else G


class _Resumed:
    """An open file that gives these chunks."""

    def __init__(self, name: str, chunks: Iterator[bytes]) -> None:
        self.name, self._chunks = name, chunks

    def read(self, size: int) -> bytes:
        return next(self._chunks, b"")  # read_chunks made them, so they have its size
