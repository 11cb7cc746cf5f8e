"""Hypothesis strategies for the properties."""

import networkx as nx
from hypothesis import strategies as st

from sgbnx import core

longs = st.integers(-(2**63), 2**63 - 1)
savable_text = st.text(
    st.characters(min_codepoint=32, max_codepoint=126, exclude_characters='"\\'),
    max_size=4,
) | st.builds(str.__mul__, st.sampled_from(["*", " ", "a,", "x*"]), st.integers(0, 170))

odd_text = st.text(max_size=4) | st.sampled_from(
    ["1", "0", '"', "\\", "a\nb", "é", "\ud83d\ude00", "x" * 4096, "* Checksum 1"]
)
scalars = (
    st.booleans()
    | st.integers(-3, 3)
    | st.integers(-(2**70), 2**70)
    | st.floats(allow_nan=False)
    | odd_text
)
labels = st.recursive(scalars, lambda inner: st.tuples(inner, inner), max_leaves=3)
values = st.recursive(
    st.none() | st.floats() | scalars,
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.tuples(inner)
        | st.dictionaries(labels, inner, max_size=2)
    ),
    max_leaves=3,
)
OUR_NAMES = "name util_types gb_layout arc weight bipartite u a uu mate_a mate_weight"
attributes = st.dictionaries(
    st.sampled_from([*OUR_NAMES.split(), "colour", 7]),
    st.integers(0, 3) | st.sampled_from(["x", "VAISZZVAIAZZSV"]) | values,
    max_size=3,
)


@st.composite
def graphs(draw, cls=nx.MultiGraph, min_nodes=1, max_nodes=6, max_edges=10, data=None):
    """Draw a graph with loops, parallel edges, isolated nodes and odd labels."""
    G, rows = cls(), st.just({}) if data is None else data
    n = draw(st.integers(min_nodes, max_nodes))
    odd = st.lists(labels, min_size=n, max_size=n, unique=True)
    nodes = draw(st.just(list(range(n))) | odd)
    G.graph.update(draw(rows))
    G.add_nodes_from((node, draw(rows)) for node in nodes)
    for _ in range(draw(st.integers(0, max_edges)) if nodes else 0):
        u, v = draw(st.sampled_from(nodes)), draw(st.sampled_from(nodes))
        key = [draw(st.none() | labels)] if G.is_multigraph() else []
        key = [G.add_edge(u, v, *key)] if key else G.add_edge(u, v) or []
        G.edges[u, v, *key].update(draw(rows))
    return G


@st.composite
def connected_graphs(draw, cls=nx.MultiGraph, max_nodes=6, max_edges=6):
    G = draw(graphs(cls, max_nodes=max_nodes, max_edges=max_edges))
    nodes = draw(st.permutations(list(G)))
    for i in range(1, len(nodes)):
        G.add_edge(nodes[i], nodes[draw(st.integers(0, i - 1))])
    return G


@st.composite
def gb_graphs(draw):
    """Draw core graphs with every kind of field, strays, and arcs to no vertex."""
    g = core.Graph(draw(st.integers(0, 5)))
    g.id = draw(savable_text)[:154]
    g.util_types = draw(st.text("ZZZISVA", min_size=14, max_size=14))
    vertices = list(g.vertices)
    if draw(st.booleans()):
        vertices += [g.vertices[g.n], g.new_stray_vertex()]
    numbered = draw(st.booleans())
    for vertex in vertices:
        vertex.name = str(vertex.index) if numbered else draw(savable_text)

    arcs, style = [], draw(st.sampled_from(["edges", "arcs", "scattered"]))
    ends = st.sampled_from(vertices or [None])
    triples = st.lists(st.tuples(ends, ends, st.integers(0, 1) | longs), max_size=6)
    wanted = draw(triples) if vertices else []
    if style == "scattered":
        wanted = draw(st.permutations(wanted + [(v, u, w) for u, v, w in wanted]))
    for u, v, length in wanted:
        if style == "edges":
            arcs += [arc := g.new_edge(u, v, length), arc.mate]
        else:
            arcs.append(g.new_arc(u, v, length))
    arcs = [arc for arc in arcs if arc is not None]
    if arcs and draw(st.integers(0, 4)) == 0:
        draw(st.sampled_from(arcs)).tip = draw(st.sampled_from([None, 1]))

    by_kind = {
        "I": st.integers(0, 3) | longs,
        "S": savable_text,
        "V": st.sampled_from([None, 1, *vertices]),
        "A": st.sampled_from([None, *arcs]),
    }
    owners = [vertices] * 6 + [arcs] * 2 + [[g]] * 6
    names = ["u", "v", "w", "x", "y", "z", "a", "b", "uu", "vv", "ww", "xx", "yy", "zz"]
    for name, kind, records in zip(names, g.util_types, owners, strict=True):
        for record in records if kind != "Z" else ():
            setattr(record, name, draw(by_kind[kind]))
    return g
