"""GraphBase graphs, with whatever a .gb file can hold.

A field is a list of values that repeats over its records, and a pointer is a number
modulo the records that exist. So shrinking can delete any record or field by itself.
"""

from collections.abc import Sequence
from itertools import cycle
from typing import Any

from hypothesis import note
from hypothesis import strategies as st

from .. import core
from ..core.base import LONG_MAX, LONG_MIN, check_choice, check_int, check_str
from ..core.errors import SGBError
from ..core.gbfile import MAX_ID
from ..core.graph import (
    ARC_UTILITIES,
    GRAPH_UTILITIES,
    UTILITIES,
    VERTEX_UTILITIES,
    editing,
    records_of,
)

_NUMBERS = st.integers(0, 3) | st.integers(LONG_MIN, LONG_MAX)
_PRINTABLE = st.characters(
    min_codepoint=32, max_codepoint=126, exclude_characters='"\\'
)
# The repeats are long enough for a file to break them across lines.
_STRINGS = st.text(_PRINTABLE, max_size=4) | st.builds(
    str.__mul__, st.sampled_from(["*", " ", "a,", "x*"]), st.integers(0, 170)
)
_PLACES = st.integers(0, 2**16)
_VALUES = {"I": _NUMBERS, "S": _STRINGS, "V": _PLACES, "A": _PLACES}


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
        The most edges, or arcs if the graph is directed.
    directed : bool, optional
        True makes single arcs, which may happen to pair off. False makes edges. By
        default there are graphs of both kinds.
    util_types : str, optional
        14 of the letters Z, I, S, V and A. By default they are drawn too.
    irregular : bool
        Whether to include what few files have: spare and stray vertices in use, mates
        that are not neighbours, and the pointers null and 1 where a vertex belongs.

    Returns
    -------
    strategy
        Of `sgbnx.core.Graph`.

    See Also
    --------
    graphs : NetworkX graphs, for code that does not look at records.

    Examples
    --------
    >>> from hypothesis import find
    >>> from sgbnx.strategies import gb_graphs
    >>> g = find(gb_graphs(util_types="IZZZZZZZZZZZZZ"), lambda g: g.vertices[0].u > 9)
    >>> g.n, g.m, g.vertices[0].u
    (1, 0, 10)
    """
    low = check_int("min_nodes", min_nodes, 0)
    high = low + 4 if max_nodes is None else check_int("max_nodes", max_nodes, low)
    check_choice("directed", directed, (None, True, False))
    declarations = st.tuples(st.sampled_from(UTILITIES), st.sampled_from(list(_VALUES)))
    fields: st.SearchStrategy[Any] = st.lists(declarations.flatmap(_field_values))
    if util_types is not None:
        letters = check_str("util_types", util_types)
        if len(letters) != len(UTILITIES) or set(letters) - {"Z", *_VALUES}:
            raise SGBError(f"util_types={util_types!r} must be 14 letters of ZISVA")
        declared = zip(UTILITIES, letters, strict=True)
        used = [each for each in declared if each[1] != "Z"]
        fields = st.tuples(*map(_field_values, used))
    return _draw_gb_graph(
        st.integers(low, high),
        check_int("max_edges", max_edges, 0),
        st.booleans() if directed is None else st.just(directed),
        fields,
        st.booleans() if irregular else st.just(False),
    )


def _field_values(declaration: tuple[str, str]) -> st.SearchStrategy[Any]:
    field, kind = declaration
    return st.tuples(st.just(field), st.just(kind), st.lists(_VALUES[kind]))


@st.composite
def _draw_gb_graph(
    draw: st.DrawFn,
    sizes: st.SearchStrategy[int],
    max_edges: int,
    directed: st.SearchStrategy[bool],
    fields: st.SearchStrategy[Any],
    oddity: st.SearchStrategy[bool],
) -> core.Graph:
    g = core.Graph(draw(sizes))
    vertices = list(g.vertices)
    if draw(oddity):
        vertices += [g.vertices[g.n], g.new_stray_vertex()]
    ends = _PLACES.map(lambda place: vertices[place % len(vertices)])
    edge = st.tuples(ends, ends, _NUMBERS)
    edges = draw(st.lists(edge, max_size=max_edges if vertices else 0))
    arcs = _new_arcs(draw, g, edges, draw(directed), draw(oddity))
    if all([arcs, draw(oddity), draw(oddity)]):
        draw(st.sampled_from(arcs)).tip = draw(st.sampled_from([None, 1]))

    g.id = draw(_STRINGS)[:MAX_ID]
    names = draw(st.just([]) | st.lists(_STRINGS)) or [str(v.index) for v in vertices]
    for vertex, name in zip(vertices, cycle(names), strict=False):
        vertex.name = name
    targets: dict[str, list[Any]] = {"V": [None, *vertices], "A": [None, *arcs]}
    if draw(oddity):
        targets["V"].append(1)
    owners: dict[str, Sequence[object]] = dict.fromkeys(VERTEX_UTILITIES, vertices)
    owners |= dict.fromkeys(ARC_UTILITIES, arcs)
    for field, kind, values in {column[0]: column for column in draw(fields)}.values():
        with editing(g) as records:
            records.declare(field, kind)
        among = targets.get(kind)
        for record, value in zip(owners.get(field, [g]), cycle(values), strict=False):
            setattr(record, field, among[value % len(among)] if among else value)
    note(_show_records(g, vertices))
    return g


def _new_arcs(
    draw: st.DrawFn, g: core.Graph, edges: list[Any], directed: bool, scattered: bool
) -> list[core.Arc]:
    if not directed and not scattered:
        arcs = [g.new_edge(*edge) for edge in edges]
        with editing(g) as records:  # Arc.mate is None where an end is a stray vertex
            return arcs + [core.Arc(records, arc.index ^ 1) for arc in arcs]
    if not directed:
        edges = draw(st.permutations(edges + [(v, u, w) for u, v, w in edges]))
    return [g.new_arc(*edge) for edge in edges]


def _show_records(g: core.Graph, vertices: list[core.Vertex]) -> str:
    """Show the records, for the report of a failure."""
    records = records_of(g)

    def line(record: object, names: tuple[str, ...]) -> str:
        used = records.in_use(names)
        return " ".join([repr(record), *(f"{f}={getattr(record, f)!r}" for f in used)])

    lines = [line(g, GRAPH_UTILITIES)]
    for vertex in vertices:
        lines.append("  " + line(vertex, VERTEX_UTILITIES))
        lines += ("    " + line(arc, ARC_UTILITIES) for arc in vertex.arcs)
    return "\n".join(lines)
