"""The formats for whole graphs, which NetworkX reads and writes."""

import io
import json
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import networkx as nx

from ..convert import NetworkX
from ..core.base import detect_encoding
from ..core.edgefile import TITLES
from ..core.errors import FormatError

_XML_DECLARATION = re.compile(r"\A<\?xml\s[^>]*>")


class DocumentFormat(NamedTuple):
    """A format for whole graphs. `write` may change the graph that it is given."""

    read: Callable[[bytes], NetworkX]
    write: Callable[[NetworkX], bytes]


def _bytes_of(write: Callable[[Any, Any], object], G: NetworkX) -> bytes:
    write(G, file := io.BytesIO())
    return file.getvalue()


def _read_graphml(data: bytes) -> NetworkX:
    return _without_blanks(nx.read_graphml(_xml(data)))


def _read_gexf(data: bytes) -> NetworkX:
    return _without_blanks(nx.read_gexf(_xml(data)))


def _xml(data: bytes) -> io.BytesIO:
    """Return XML to parse. A byte-order mark outranks the declared encoding.

    An editor that saves in another encoding leaves the declaration as it was.
    """
    encoding, mark = detect_encoding(data)
    if mark:
        text = data.removeprefix(mark).decode(encoding).lstrip()
        data = _XML_DECLARATION.sub("", text).encode()
    return io.BytesIO(data.lstrip())


def _without_blanks(G: NetworkX) -> NetworkX:
    """Remove what NetworkX's XML readers add even if the file has nothing for it."""
    for name in "node_default", "edge_default":
        if G.graph.get(name) == {}:
            del G.graph[name]
    return G


def _write_gexf(G: NetworkX) -> bytes:
    for row in G.nodes.values():
        row.pop("id", None)  # it would take the node's place, and might merge two
    return _bytes_of(nx.write_gexf, G)


def _read_gml(data: bytes) -> NetworkX:
    encoding, mark = detect_encoding(data)
    text = data.removeprefix(mark).decode(encoding)
    G: NetworkX = nx.parse_gml(text, label="id")
    labels = nx.get_node_attributes(G, "label")
    if len(set(labels.values())) < len(G):  # other programs give no labels, or repeats
        return G
    for row in G.nodes.values():
        del row["label"]
    return nx.relabel_nodes(G, labels)


def _read_json(data: bytes) -> NetworkX:
    content = json.loads(data)
    edges = "links" if "links" in content else "edges"  # as before NetworkX 3.6, and D3
    G: NetworkX = nx.node_link_graph(content, edges=edges)
    return G


def _write_json(G: NetworkX) -> bytes:
    return json.dumps(nx.node_link_data(G)).encode() + b"\n"


DOCUMENTS = {
    "graphml": DocumentFormat(
        _read_graphml, lambda G: _bytes_of(nx.write_graphml_xml, G)
    ),
    "gml": DocumentFormat(_read_gml, lambda G: _bytes_of(nx.write_gml, G)),
    "gexf": DocumentFormat(_read_gexf, _write_gexf),
    "json": DocumentFormat(_read_json, _write_json),
}


def read_document(data: bytes, format: str, path: str) -> NetworkX:
    try:
        return DOCUMENTS[format].read(data)
    except MemoryError:
        raise
    except Exception as error:  # NetworkX's readers fail in many ways
        detail = f"{error} is missing" if isinstance(error, KeyError) else error
        cause = f"this is not valid {TITLES[format]}: {detail}"
        raise FormatError(cause, path=path) from None
