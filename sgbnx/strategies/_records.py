"""GraphBase graphs, with whatever a .gb file can hold."""

from collections.abc import Sequence
from typing import Any

from hypothesis import strategies as st

from .. import core
from ..core._arguments import LONG_MAX, LONG_MIN, integer, one_of, text
from ..core._records import ARC_UTILITIES, UTILITIES, VERTEX_UTILITIES
from ..core.errors import SGBError
from ..core.gbfile._format import MAX_ID

_KINDS = "ZISVA"
_NUMBERS = st.integers(0, 3) | st.integers(LONG_MIN, LONG_MAX)
_PRINTABLE = st.characters(
    min_codepoint=32, max_codepoint=126, exclude_characters='"\\'
)
# The repeats are long enough for a file to break them across lines.
_STRINGS = st.text(_PRINTABLE, max_size=4) | st.builds(
    str.__mul__, st.sampled_from(["*", " ", "a,", "x*"]), st.integers(0, 170)
)


def gb_graphs(
    *,
    min_nodes: int = 1,
    max_nodes: int | None = None,
    max_edges: int = 8,
    directed: bool | None = None,
    util_types: str | None = None,
    irregular: bool = False,
) -> st.SearchStrategy[core.Graph]:
    """Return a strategy for `sgbnx.core.Graph`, with values in its utility fields.

    The graphs have loops and parallel edges, and each can be saved without anomalies.

    Parameters
    ----------
    min_nodes, max_nodes : int
        The bounds of ``n``. By default they are 4 apart.
    max_edges : int
    directed : bool, optional
        True makes single arcs, which may happen to pair off. False makes edges. By
        default there are graphs of both kinds.
    util_types : str, optional
        14 of the letters Z, I, S, V and A. By default they are drawn too.
    irregular : bool
        Whether to include what few files have: spare and stray vertices in use, mates
        that are not neighbours, and the pointers null and 1 where a vertex belongs.

    Examples
    --------
    >>> from hypothesis import find
    >>> from sgbnx.strategies import gb_graphs
    >>> g = find(gb_graphs(util_types="IZZZZZZZZZZZZZ"), lambda g: g.vertices[0].u > 9)
    >>> g.n, g.m, g.vertices[0].u
    (1, 0, 10)
    """
    low = integer("min_nodes", min_nodes, 0)
    high = low + 4 if max_nodes is None else integer("max_nodes", max_nodes, low)
    one_of("directed", directed, (None, True, False))
    # Z is there three times, so that most graphs leave some fields unused.
    types = st.lists(st.sampled_from("ZZ" + _KINDS), min_size=14, max_size=14)
    if util_types is not None:
        if len(text("util_types", util_types)) != 14 or set(util_types) - set(_KINDS):
            raise SGBError(f"util_types={util_types!r} must be 14 letters of {_KINDS}")
        types = st.just(list(util_types))
    return _gb_graphs(
        st.integers(low, high),
        integer("max_edges", max_edges, 0),
        st.booleans() if directed is None else st.just(directed),
        types.map("".join),
        st.booleans() if irregular else st.just(False),
    )


@st.composite
def _gb_graphs(
    draw: st.DrawFn,
    sizes: st.SearchStrategy[int],
    max_edges: int,
    directed: st.SearchStrategy[bool],
    util_types: st.SearchStrategy[str],
    oddity: st.SearchStrategy[bool],
) -> core.Graph:
    g = core.Graph(draw(sizes))
    vertices = list(g.vertices)
    if draw(oddity):
        vertices += [g.vertices[g.n], g.new_stray_vertex()]
    arcs = _add_arcs(draw, g, vertices, max_edges, draw(directed), draw(oddity))
    if all([arcs, draw(oddity), draw(oddity)]):
        draw(st.sampled_from(arcs)).tip = draw(st.sampled_from([None, 1]))

    g.id, g.util_types = draw(_STRINGS)[:MAX_ID], draw(util_types)
    named = draw(st.booleans())
    for vertex in vertices:
        vertex.name = draw(_STRINGS) if named else str(vertex.index)
    values: dict[str, st.SearchStrategy[Any]] = {
        "I": _NUMBERS,
        "S": _STRINGS,
        "V": st.sampled_from([None, *vertices, *[1] * draw(oddity)]),
        "A": st.sampled_from([None, *arcs]),
    }
    owners: dict[str, Sequence[object]] = dict.fromkeys(VERTEX_UTILITIES, vertices)
    owners |= dict.fromkeys(ARC_UTILITIES, arcs)
    for field, kind in zip(UTILITIES, g.util_types, strict=True):
        for record in owners.get(field, [g]) if kind != "Z" else ():
            setattr(record, field, draw(values[kind]))
    return g


def _add_arcs(
    draw: st.DrawFn,
    g: core.Graph,
    vertices: list[core.Vertex],
    max_edges: int,
    directed: bool,
    scattered: bool,
) -> list[core.Arc]:
    if not vertices:
        return []
    ends = st.integers(0, len(vertices) - 1).map(vertices.__getitem__)
    wanted = draw(st.lists(st.tuples(ends, ends, _NUMBERS), max_size=max_edges))
    if not directed and not scattered:
        arcs = [g.new_edge(*edge) for edge in wanted]
        return arcs + [arc.mate for arc in arcs if arc.mate]
    if not directed:
        wanted = draw(st.permutations(wanted + [(v, u, w) for u, v, w in wanted]))
    return [g.new_arc(*arc) for arc in wanted]
