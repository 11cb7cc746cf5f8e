"""GML, Pajek and graph6, which NetworkX reads once their text is in its form."""

import re
from typing import Any

import networkx as nx

from ..convert import NetworkXGraph
from ..core.graph import check_room

_GML_GRAPH = re.compile(r'\A(?:"[^"]*+"|#.*+|[^"#])*?\bgraph\s*\[')


def read_gml(text: str) -> NetworkXGraph:
    G: NetworkXGraph
    try:
        G = nx.parse_gml(text, label="id")
    except nx.NetworkXError:  # only NetworkX marks a graph that has parallel edges
        marked = _GML_GRAPH.sub(r"\g<0> multigraph 1 ", text)
        G = nx.parse_gml(marked, label="id")
    labels = nx.get_node_attributes(G, "label")
    if len(set(labels.values())) < len(G):  # other programs give no labels, or repeats
        return G
    for row in G.nodes.values():
        del row["label"]
    return nx.relabel_nodes(G, labels)


def read_pajek(text: str) -> NetworkXGraph:
    """Take vertices and one list of edges or arcs. NetworkX misreads anything more."""
    text = re.sub(r"(?m)^[ \t]*(%.*\n?|\n|)", "", text + "\n")
    sections = [part.splitlines() for part in re.split(r"(?m)^(?=\*)", text) if part]
    name = sections.pop(0) if _kind(sections[0]) == "*network" else []
    vertices, *lists = sections
    lists = [lines for lines in lists if len(lines) > 1] or [["*edges"]]
    if _kind(vertices) != "*vertices" or len(vertices[0].split()) != 2:
        raise ValueError(f"{vertices[0]!r} is not the number of vertices of one mode")
    if len(lists) > 1 or _kind(lists[0]) not in ("*edges", "*arcs"):
        found = " and ".join(lines[0] for lines in lists)
        raise ValueError(f"only one list of *Edges or *Arcs is read, not {found}")
    check_room(n := int(vertices[0].split()[1]), "vertices")

    listed = {
        int(line.split()[0]): line for line in vertices[1:] if " " in line.strip()
    }
    rows = [listed.get(v, f"{v} {v}") for v in range(1, n + 1)]
    G: NetworkXGraph = nx.parse_pajek([*name[:1], vertices[0], *rows, *lists[0]])
    if (len(G), G.size()) != (n, len(lists[0]) - 1) or max(listed, default=0) > n:
        raise ValueError(
            f"it lists {n} vertices and {len(lists[0]) - 1} edges, but NetworkX finds "
            f"{len(G)} and {G.size()}; two vertices may have one label"
        )
    return G


def _kind(section: list[str]) -> str:
    return section[0].split()[0].lower()


def read_graph6(text: str) -> NetworkXGraph:
    if len(lines := text.split()) != 1:
        raise ValueError(f"it has {len(lines)} graphs, and only one can be read")
    digits = re.sub(r"\A(>>graph6<<|(>>sparse6<<)?:)", "", lines[0])
    if stray := re.search("[^?-~]", digits):  # NetworkX would take it for some digit
        place = len(lines[0]) - len(digits) + stray.end()
        raise ValueError(f"character {place}, {stray[0]!r}, is not from ? to ~")
    if digits.startswith("~~"):  # six digits of base 64 then give the vertices
        bits = "".join(f"{ord(digit) - ord('?'):06b}" for digit in digits[2:8])
        check_room(int(bits or "0", 2), "vertices")
    is_sparse = lines[0].startswith((":", ">>sparse6<<"))
    read: Any = nx.from_sparse6_bytes if is_sparse else nx.from_graph6_bytes
    G: NetworkXGraph = read(lines[0].encode())
    return G
