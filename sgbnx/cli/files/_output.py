"""A file to write."""

import io
import sys
from collections.abc import Callable, Iterable
from typing import Any

from ... import core
from ...convert import AnyGraph, to_networkx
from ...core.base import show_keyword, suffix_of, write_chunks
from ...core.errors import SGBError
from ...core.extras import ARC, MATE, VERTEX
from ...core.graph import Origin, records_of
from ...formats import PlainGraph, write_graph
from ...inputs.files import SUFFIXES, TITLES, format_by_suffix
from ...readwrite import write_gb
from ..options import FORMATS
from ..terminal import write_stdout


def loss_error(name: str, loss: str, remedy: str) -> SGBError:
    anyway = show_keyword("lossy", True) + " writes this one anyway"
    return SGBError(f"{name}: {loss}; {remedy}, and " + anyway)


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
        write_stdout(chunk.decode() for chunk in chunks)


class OutputFile:
    """A path or ``-``, and its format."""

    def __init__(
        self,
        name: str,
        format: str | None,
        plain_records: bool,
        lossy: bool,
        escape: bool = True,
    ) -> None:
        suffix = suffix_of(name)
        format = format or (format_by_suffix(name) if suffix else "gb")
        if format not in FORMATS:
            raise SGBError(
                f"{name}: no format that sgbnx writes has the suffix {suffix}; use one "
                f"of {', '.join(SUFFIXES[form][0] for form in FORMATS)}, or --to"
            )
        if plain_records and format != "gb":
            raise SGBError(
                f"{name}: --plain-records does not apply to {TITLES[format]}"
            )
        self.name, self.format, self._plain = name, format, plain_records
        self._lossy, self._escape = lossy, escape

    def write(self, G: "AnyGraph | PlainGraph", source: str | None = None) -> None:
        """Write a graph that was read in the format `source`, or else generated."""
        if self.format == "gb":
            self._write_gb(G.to_networkx() if isinstance(G, PlainGraph) else G)
            return
        is_generators = _generators_attributes(G)
        G = to_networkx(G) if isinstance(G, core.Graph) else G
        graph = G if isinstance(G, PlainGraph) else PlainGraph.of(G)

        def may_go(scope: str, name: Any) -> bool:
            if not source or is_generators(name):
                return True
            return _is_numbering(graph, source, scope, name)

        data, lost = write_graph(graph, self.format, self._escape, may_go)
        if lost and not self._lossy:
            loss = f"{TITLES[self.format]} cannot hold {'; '.join(lost)}"
            raise loss_error(self.name, loss, "a .gb file holds it all")
        write_bytes(self.name, [data], binary=self.format == "gad")

    def _write_gb(self, G: AnyGraph) -> None:
        if self.name != "-":
            write_gb(G, self.name, plain_records=self._plain)
        else:
            write_gb(G, file := io.BytesIO(), plain_records=self._plain)
            write_bytes(self.name, [file.getvalue()])


def _is_numbering(graph: PlainGraph, source: str, scope: str, name: Any) -> bool:
    """Say whether a reader has numbered the nodes or the edges by this attribute.

    The extras of a .gb file may hold a user's own under the same names.
    """
    rows = (row for *_, row in graph.edges)
    if (source, scope, name) == ("gb", "edge", ARC):
        arcs = [row[ARC] for row in rows if ARC in row]
        return len({arc for arc in arcs if type(arc) is int}) == len(arcs)
    if (source, scope, name) == ("gb", "node", VERTEX):
        return any(str(key).startswith(MATE) for row in rows for key in row)
    return (source, scope, name) == ("pajek", "node", "id")


def _generators_attributes(G: object) -> Callable[[Any], bool]:
    """Return what says whether a .gb file has an attribute from its generator."""
    origin = Origin.of(G.id if isinstance(G, core.Graph) else None)
    if not (
        isinstance(G, core.Graph)
        and (origin.is_known or origin.generator.startswith("random_"))
    ):
        return lambda name: False
    fields = origin.fields(records := records_of(G))
    return lambda name: not records.extras or name in (*fields, *fields.values())
