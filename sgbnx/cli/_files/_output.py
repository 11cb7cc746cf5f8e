"""A file to write. It is read back first, to find what its format has lost."""

import io
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from ... import core
from ...convert import AnyGraph, to_networkx
from ...convert._table import NetworkX
from ...core._files import suffix_of, write_chunks
from ...core.edgefile import Options
from ...core.errors import SGBError, held_warnings, warn
from ...readwrite import write_gb
from .._cells import FormulaGuard
from .._terminal import emit
from . import _fitting
from ._edge_lists import read_edge_file, write_edge_list, write_gad, write_table
from ._formats import DOCUMENTS, SUFFIXES, TITLES, Document
from ._losses import losses

_EDGE_FILES: dict[str, tuple[Callable[[NetworkX], bytes], Options]] = {
    "edgelist": (write_edge_list, Options(delimiter=" ", header=False)),
    "csv": (partial(write_table, delimiter=","), Options(delimiter=",", header=True)),
    "tsv": (partial(write_table, delimiter="\t"), Options(delimiter="\t", header=True)),
    "gad": (write_gad, Options(format="binary")),
}


def write_bytes(name: str, chunks: Iterable[bytes], *, binary: bool = False) -> None:
    """Write to a path, at once and compressed by its suffix, or to ``-``."""
    if name != "-":
        write_chunks(name, chunks)
    elif not sys.stdout.isatty():
        write_chunks(sys.stdout.buffer, chunks)
        sys.stdout.flush()
    elif binary:
        raise SGBError("binary output would garble the terminal: name a file, or pipe")
    else:
        emit(chunk.decode() for chunk in chunks)


class Output:
    """A path or ``-``, and its format."""

    def __init__(self, name: str, format: str | None, escape: bool = True) -> None:
        suffix = suffix_of(name) or ".gb"
        if not format and suffix not in SUFFIXES:
            raise SGBError(f"{name}: no format has the suffix {suffix}; --to names one")
        self.name, self.format = name, format or SUFFIXES[suffix]
        is_table = self.format in ("csv", "tsv")
        self._guard = FormulaGuard() if escape and is_table else str

    def write(self, G: AnyGraph) -> None:
        if self.format == "gb" and self.name != "-":
            write_gb(G, self.name)
        elif self.format == "gb":
            write_gb(G, file := io.BytesIO())
            write_bytes(self.name, [file.getvalue()])
        else:
            data, lost = self._encode(
                to_networkx(G) if isinstance(G, core.Graph) else G
            )
            write_bytes(self.name, [data], binary=self.format == "gad")
            if lost:
                warn(f"{TITLES[self.format]} cannot hold {'; '.join(lost)}")

    def _encode(self, G: NetworkX) -> tuple[bytes, list[str]]:
        """Return the bytes of the first attempt that reads back, and what they lack."""
        read, write = DOCUMENTS.get(self.format) or self._edge_file(G.is_directed())
        lost = []
        if G.is_directed() and self.format not in DOCUMENTS:
            lost.append("that the graph is directed (read it with --directed)")
        refusal: object = "the edges do not read back"
        for labels, fit in self._attempts(G):
            attempt = _fitting.copy(G, labels, fit, self._guard)
            try:
                with held_warnings():
                    back = read(data := write(attempt))
            except MemoryError:
                raise
            except Exception as error:  # NetworkX's writers refuse in many ways
                refusal = error
                continue
            if (more := losses(G, labels, back, self._guard)) is not None:
                return data, lost + more
        raise SGBError(f"{TITLES[self.format]} cannot hold this graph: {refusal}")

    def _edge_file(self, directed: bool) -> Document:
        write, options = _EDGE_FILES[self.format]
        return Document(
            lambda data: read_edge_file(io.BytesIO(data), options, directed), write
        )

    def _attempts(self, G: NetworkX) -> Iterator[tuple[dict[Any, Any], _fitting.Fit]]:
        """Yield ever plainer labels and attributes."""
        if self.format == "gad":
            yield _fitting.numbers(G), _fitting.emptied
            return
        if self.format == "json":
            yield dict(zip(G, G, strict=True)), _fitting.unchanged
        for spell in str, _fitting.plain_text:
            labels = _fitting.texts(G, spell)
            yield labels, _fitting.unchanged
            yield labels, _fitting.flattened
        yield labels, _fitting.emptied
