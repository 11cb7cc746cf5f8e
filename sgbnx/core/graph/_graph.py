"""The graph record, and how a graph grows by hand."""

from collections.abc import Sequence
from typing import Any, Self

import numpy as np

from ..base import integer, show, text
from ..errors import (
    BAD_SPECS,
    INVALID_OPERAND,
    MISSING_OPERAND,
    SGBError,
    WrongTypeError,
)
from ._edges import find_edges
from ._ids import compound_id, double_compound_id
from ._records import (
    MAX_RECORDS,
    NULL,
    SPARE_VERTICES,
    UTILITIES,
    Column,
    Pointer,
    Records,
)
from ._views import Arc, Record, Utility, Vertex, Vertices, check_member

MAX_VERTICES = MAX_RECORDS - SPARE_VERTICES

_HASH_MULTIPLIER = 314159
_HASH_PRIME = 516595003


class Graph(Record):
    """A GraphBase graph with `n` nameless vertices, four spare ones and no arcs.

    Attributes
    ----------
    n, m : int
        The numbers of vertices and arcs. An edge is two arcs.
    id : str
    util_types : str
        A type letter for each of the 14 utility fields, ``u``..``z``, ``a``, ``b``
        and ``uu``..``zz``. As in C, a field holds what you put there, and the letter
        says how it is saved and converted: Z, the default, leaves it out.
    vertices : sequence of Vertex
        The n vertices. Indexes from n on reach the spare and stray ones.
    uu, vv, ww, xx, yy, zz
        The utility fields.

    Notes
    -----
    Two graphs are equal when all of their records are.

    Examples
    --------
    >>> g = sgbnx.core.Graph(2)
    >>> here, there = g.vertices
    >>> here.name, there.name = "here", "there"
    >>> g.new_edge(here, there, 5)
    <Arc A0 to <Vertex V1 'there'>, len 5>
    >>> g
    <Graph 'gb_new_graph(2)': 2 vertices, 2 arcs>
    """

    __slots__ = ("_attachment",)
    __networkx_backend__ = "sgbnx"

    uu, vv, ww = Utility(), Utility(), Utility()
    xx, yy, zz = Utility(), Utility(), Utility()

    def __init__(self, n: int) -> None:
        n = integer("n", n, 0, MAX_VERTICES, BAD_SPECS)
        self._records = Records(n, 0, f"gb_new_graph({n})", n + SPARE_VERTICES)
        self._index = 0
        self._attachment: tuple[int, Any] | None = None  # edits so far, and extras

    @property
    def n(self) -> int:
        return self._records.n

    @n.setter
    def n(self, value: int) -> None:
        self._records.n = integer("n", value, 0, self._records.vertex_records)
        self._records.mates = None
        self._records.edits += 1

    @property
    def m(self) -> int:
        return self._records.m

    @m.setter
    def m(self, value: int) -> None:
        self._records.m = integer("m", value)

    @property
    def id(self) -> str:
        return self._records.id

    @id.setter
    def id(self, value: str) -> None:
        self._records.id = text("id", value)

    @property
    def util_types(self) -> str:
        return self._records.util_types

    @util_types.setter
    def util_types(self, value: str) -> None:
        if len(text("util_types", value)) != len(UTILITIES):
            raise SGBError(f"util_types={value!r} must have 14 letters, one a field")
        self._records.util_types = str(value)
        self._records.edits += 1

    @property
    def vertices(self) -> Sequence[Vertex]:
        return Vertices(self._records)

    def is_directed(self) -> bool:
        """Say whether `sgbnx.to_networkx` would give a directed graph."""
        extras = current_extras(self)
        return extras["directed"] if extras else find_edges(self._records).directed

    def is_multigraph(self) -> bool:
        """Say whether `sgbnx.to_networkx` would give a multigraph."""
        extras = current_extras(self)
        return extras is None or bool(extras["multigraph"])

    def new_arc(self, u: Vertex | int, v: Vertex | int, len: int = 1) -> Arc:
        """Add an arc from `u` to `v`, each a vertex or its index, and return it."""
        tail, tip, length = self._end("u", u), self._end("v", v), integer("len", len)
        self._records.mates = None
        return self._push(self._records.add_arcs(1), tail, tip, length)

    def new_edge(self, u: Vertex | int, v: Vertex | int, len: int = 1) -> Arc:
        """Add an edge as two neighbouring arcs, and return the one from `u` to `v`.

        The first of the two records leaves the earlier vertex.
        """
        tail, tip, length = self._end("u", u), self._end("v", v), integer("len", len)
        low, high = sorted((tail, tip))
        record = self._records.add_arcs(2)
        down = self._push(record + 1, high, low, length)
        up = self._push(record, low, high, length)
        self._note_mates(record)
        return up if tail <= tip else down

    def new_stray_vertex(self, name: str = "") -> Vertex:
        """Add a vertex record that is saved with the graph but is not one of its n."""
        name = text("name", name)
        vertex = Vertex(self._records, self._records.add_vertex())
        vertex.name = name
        return vertex

    def _end(self, name: str, vertex: Vertex | int) -> int:
        if isinstance(vertex, Record):
            return check_member(name, vertex, Vertex, self._records)
        return integer(name, vertex, 0, self.n - 1, INVALID_OPERAND)

    def _push(self, arc: int, tail: int, tip: int, length: int) -> Arc:
        records = self._records
        records.set("tip", arc, Pointer("V", tip))
        records.set("next", arc, records.get("arcs", tail))
        records.set("len", arc, length)
        records.set("arcs", tail, Pointer("A", arc))
        records.m += 1
        return Arc(records, arc)

    def _note_mates(self, arc: int) -> None:
        """Keep the known mates current, so that building stays linear."""
        records = self._records
        if records.mates is not None:
            if len(records.mates) < records.arc_records:
                room = (0, records.arc_records)
                records.mates = np.pad(records.mates, room, constant_values=NULL)
            records.mates[arc : arc + 2] = arc + 1, arc

    def mark_bipartite(self, n1: int) -> None:
        """Record in ``uu`` that the first `n1` vertices are one part."""
        n1 = integer("n1", n1, 0, self.n)
        self._records.declare("uu", "I")
        self._records.put("uu", [n1])

    def make_compound_id(self, s1: str, gg: "Graph", s2: str) -> None:
        """Set the id to ``s1 + gg.id + s2``, shortened to 160 characters."""
        self.id = compound_id(text("s1", s1), records_of(gg).id, text("s2", s2))

    def make_double_compound_id(
        self, s1: str, gg: "Graph", s2: str, ggg: "Graph", s3: str
    ) -> None:
        """Set the id to ``s1 + gg.id + s2 + ggg.id + s3``, likewise shortened."""
        s1, s2, s3 = text("s1", s1), text("s2", s2), text("s3", s3)
        self.id = double_compound_id(s1, records_of(gg).id, s2, records_of(ggg).id, s3)

    def hash_setup(self) -> None:
        """Build the table of names, which takes over the fields ``u`` and ``v``."""
        if self.n:
            for name in "uv":
                self._records.declare(name, "V")
                self._records.columns[name] = Column.blank(
                    "V", self._records.vertex_records
                )
            for vertex in self.vertices:
                self.hash_in(vertex)

    def hash_in(self, v: Vertex) -> None:
        """Enter one vertex in the table of names."""
        integer("v.index", check_member("v", v, Vertex, self._records), 0, self.n - 1)
        bucket = self._bucket(v.name)
        v.u, bucket.v = bucket.v, v

    def hash_lookup(self, name: str) -> Vertex | None:
        """Return the vertex of that name that was entered last, or None."""
        name = text("name", name)
        if not self.n:
            return None
        vertex = self._bucket(name).v if "v" in self._records.columns else 0
        for _ in range(self._records.vertex_records + 1):
            if not isinstance(vertex, Vertex):
                break
            if vertex.name == name:
                return vertex
            vertex = vertex.u or None
        if vertex is None:
            return None
        message = "the fields u and v hold no table of names: call hash_setup() first"
        raise SGBError(message, code=INVALID_OPERAND)

    def _bucket(self, name: str) -> Vertex:
        code = 0
        for byte in name.encode(errors="surrogatepass"):
            code += (code ^ (code >> 1)) + _HASH_MULTIPLIER * byte
            code %= _HASH_PRIME
        return Vertex(self._records, code % self.n)

    def copy(self) -> Self:
        """Return an equal graph with records of its own."""
        twin = type(self).__new__(type(self))
        twin._records, twin._index = self._records.copy(), 0
        twin._attachment = self._attachment
        return twin

    __copy__ = copy

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return self is other or self._records.equals(other._records)

    def __repr__(self) -> str:
        return f"<Graph {self.id!r}: {self.n} vertices, {self.m} arcs>"


def graph_of(records: Records) -> Graph:
    """Return the public face of `records`."""
    graph = Graph(0)
    graph._records = records
    return graph


def current_extras(graph: Graph) -> Any:
    """Return what the converter has attached, unless the records changed after that."""
    edits_now = records_of(graph).edits
    edits, extras = graph._attachment or (None, None)
    return extras if edits == edits_now else None


def records_of(graph: object) -> Records:
    """Return the records of an argument that must be a Graph."""
    if not isinstance(graph, Graph):
        message = f"expected a sgbnx.core.Graph, not {show(graph)}"
        raise WrongTypeError(message, code=MISSING_OPERAND)
    return graph._records
