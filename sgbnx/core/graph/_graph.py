"""The graph record, and how a graph grows by hand."""

import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Self

import numpy as np

from ..base import State, check_int, check_str, cut_range, show
from ..errors import (
    BAD_SPECS,
    INVALID_OPERAND,
    MISSING_OPERAND,
    SGBError,
    WrongTypeError,
)
from ..extras import Extras
from . import _carrying as carrying
from . import _names_kernel as kernel
from ._edges import find_edges, is_directed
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
from ._state import has_sound_columns, restore_state, state_of
from ._views import Arc, Record, Utility, Vertex, Vertices, check_member

MAX_VERTICES = MAX_RECORDS - SPARE_VERTICES
_NAMES_AT_ONCE = 1 << 13


class Graph(Record):
    """A graph as Knuth keeps it: records of vertices and arcs, here in arrays.

    A new one has `n` nameless vertices, four spare ones and no arcs.

    Parameters
    ----------
    n : int
        The number of vertices.

    Attributes
    ----------
    n, m : int
        The numbers of vertices and arcs. An edge is two arcs.
    id : str
        The title. A generator sets it to its own call.
    util_types : str
        A type letter for each of the 14 utility fields, ``u`` to ``z``, ``a``, ``b``
        and ``uu`` to ``zz``. A field holds what you put there, and the letter says how
        it is saved and converted: I for int, S for str, V for vertex and A for arc. Z,
        the default, leaves it out.
    vertices : sequence of Vertex
        The n vertices. Indexes from n on reach the spare and stray ones.
    uu, vv, ww, xx, yy, zz : int, str, Vertex, Arc, Graph or None
        The utility fields.

    See Also
    --------
    sgbnx.to_networkx : Converts it, or opens a view of it.
    sgbnx.from_edge_arrays : Makes a large one far faster than `new_edge` does.

    Notes
    -----
    It takes 16 bytes an arc, and more only for the utility fields in use.

    Two graphs are equal when all of their records are.

    One from `sgbnx.from_networkx` or `restore_graph` may carry extras: the nodes and
    values that records cannot hold. They follow each edit, and an edit that they cannot
    follow raises an `SGBError` before anything has changed.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_GRAPH.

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

    __slots__ = ("__weakref__",)
    __networkx_backend__ = "sgbnx"
    _VERSION = 3  # the extras were by row in version 1, and had no scale in 2

    uu, vv, ww = Utility(), Utility(), Utility()
    xx, yy, zz = Utility(), Utility(), Utility()

    def __init__(self, n: int) -> None:
        n = check_int("n", n, 0, MAX_VERTICES, BAD_SPECS)
        self._adopt(Records(n, 0, f"gb_new_graph({n})", n + SPARE_VERTICES))

    def _adopt(self, records: Records) -> None:
        self._records, self._index = records, 0
        records.graph = weakref.ref(self)

    @property
    def n(self) -> int:
        return self._records.n

    @n.setter
    def n(self, value: int) -> None:
        with editing(self) as records:
            n = check_int("n", value, 0, records.vertex_records)
            if (extras := records.extras) and n != records.n:
                rows = "node", "edge"
                records.extras = carrying.after_relinking(
                    records, extras, "a new n", rows
                )
            records.n = n
            if records.paired or records.n < records.numbered:
                records.store_names()  # so that those beyond n are not overlooked
            records.mates = None

    @property
    def m(self) -> int:
        return self._records.m

    @m.setter
    def m(self, value: int) -> None:
        with editing(self) as records:
            m = check_int("m", value)
            if records.extras and m != records.m:
                records.extras = carrying.with_layout(records.extras, "a new m")
            records.m = m

    @property
    def id(self) -> str:
        return self._records.id

    @id.setter
    def id(self, value: str) -> None:
        with (records := self._records).lock:
            records.id = check_str("id", value)
            records.extras = records.extras and records.extras.without("graph", "name")

    @property
    def util_types(self) -> str:
        return self._records.util_types

    @util_types.setter
    def util_types(self, value: str) -> None:
        if len(check_str("util_types", value)) != len(UTILITIES):
            raise SGBError(f"util_types={value!r} must have 14 letters, one a field")
        with editing(self) as records:
            records.util_types = str(value)
            if extras := records.extras:
                records.extras = extras.without("graph", "util_types")

    @property
    def vertices(self) -> Sequence[Vertex]:
        return Vertices(self._records)

    def is_directed(self) -> bool:
        """Say whether `sgbnx.to_networkx` would give a directed graph.

        Returns
        -------
        bool
            Unless extras or the id settle it, true if some arc has no mate.
        """
        return is_directed(records_of(self))

    def is_multigraph(self) -> bool:
        """Say whether `sgbnx.to_networkx` would give a multigraph.

        Returns
        -------
        bool
            False only for a graph that was converted from a Graph or a DiGraph.
        """
        extras = self._records.extras
        return extras is None or extras.multigraph

    def number_of_nodes(self) -> int:
        """Return the number of nodes that `sgbnx.to_networkx` would give.

        Returns
        -------
        int
            The same as ``n``.
        """
        return self.n

    def number_of_edges(self) -> int:
        """Return the number of edges that `sgbnx.to_networkx` would give.

        Returns
        -------
        int
            Unlike ``m``, it counts an undirected edge once.
        """
        records = records_of(self)
        directed = records.extras.directed if records.extras else None
        return len(find_edges(records, directed).sources)

    def new_arc(self, u: Vertex | int, v: Vertex | int, len: float = 1) -> Arc:
        """Add an arc from `u` to `v`.

        Parameters
        ----------
        u, v : Vertex or int
            The two ends, or their indexes.
        len : int or float
            The length, as in `new_edge`.

        Returns
        -------
        Arc
            It is now at the front of u's list.
        """
        tail, tip = self._end("u", u), self._end("v", v)
        with self._records.lock:
            length = self._admit([(tail, tip)], len)
            self._records.mates = None
            return self._push(self._records.add_arcs(1), tail, tip, length)

    def new_edge(self, u: Vertex | int, v: Vertex | int, len: float = 1) -> Arc:
        """Add an edge as two neighbouring arcs.

        The first of the two records leaves the earlier vertex.

        Parameters
        ----------
        u, v : Vertex or int
            The two ends, or their indexes.
        len : int or float
            The length of both arcs, an int. If the graph came with weights that had to
            be scaled, it is a weight like those, and is scaled too.

        Returns
        -------
        Arc
            The one from `u` to `v`.
        """
        tail, tip = self._end("u", u), self._end("v", v)
        low, high = sorted((tail, tip))
        with self._records.lock:
            length = self._admit([(low, high), (high, low)], len)
            record = self._records.add_arcs(2)
            down = self._push(record + 1, high, low, length)
            up = self._push(record, low, high, length)
            self._note_mates(record)
        return up if tail <= tip else down

    def new_stray_vertex(self, name: str = "") -> Vertex:
        """Add a vertex record that is saved with the graph but is not one of its n.

        Parameters
        ----------
        name : str
            The name of the new vertex.

        Returns
        -------
        Vertex
            A utility field may point to it.
        """
        name = check_str("name", name)
        with (records := self._records).lock:
            if records.extras:
                records.extras = carrying.with_layout(records.extras, "a stray vertex")
            vertex = Vertex(records, records.add_vertex())
            vertex.name = name
        return vertex

    def _end(self, name: str, vertex: Vertex | int) -> int:
        if isinstance(vertex, Record):
            return check_member(name, vertex, Vertex, self._records)
        return check_int(name, vertex, 0, self.n - 1, INVALID_OPERAND)

    def _admit(self, ends: list[tuple[int, int]], weight: Any) -> int:
        """Make the extras ready for new arcs, and return their length."""
        records = self._records
        if (extras := records.extras) is None:
            return check_int("len", weight)
        if extras.scale:
            length = carrying.scaled_length(extras, weight)
        else:
            length = check_int("len", weight)
        if len(ends) == 1 and not extras.directed:
            records.extras = carrying.after_relinking(records, extras, "a lone arc")
        else:
            records.extras = carrying.after_new_edge(records, extras, ends, length)
        return length

    def _push(self, arc: int, tail: int, tip: int, length: int) -> Arc:
        records = self._records
        records.set("tip", arc, Pointer("V", tip))
        records.set("next", arc, records.get("arcs", tail))
        records.set("len", arc, length)
        records.set("arcs", tail, Pointer("A", arc))
        records.m += 1
        return Arc(records, arc)

    def _note_mates(self, arc: int) -> None:
        """Remember a new edge, and keep the known mates current, not found anew."""
        records = self._records
        if arc % 2:
            records.odd_edges.append(arc)
        if records.mates is not None:
            if len(records.mates) < records.arc_records:
                room = (0, records.arc_records)
                records.mates = np.pad(records.mates, room, constant_values=NULL)
            records.mates[arc : arc + 2] = arc + 1, arc

    def mark_bipartite(self, n1: int) -> None:
        """Record in ``uu`` that the first `n1` vertices are one part.

        Parameters
        ----------
        n1 : int
            The size of the first part. The edges are not checked.
        """
        n1 = check_int("n1", n1, 0, self.n)
        with editing(self) as records:
            self.uu = n1  # so that the extras follow
            records.declare("uu", "I")
            records.put("uu", [n1])

    def make_compound_id(self, s1: str, gg: "Graph", s2: str) -> None:
        """Set the id to ``s1 + gg.id + s2``, shortened to 160 characters.

        Parameters
        ----------
        s1 : str
            The text before the other id.
        gg : Graph
            Its id is cut if need be.
        s2 : str
            The text after it.
        """
        parts = check_str("s1", s1), _live_records(gg).id, check_str("s2", s2)
        self.id = compound_id(*parts)

    def make_double_compound_id(
        self, s1: str, gg: "Graph", s2: str, ggg: "Graph", s3: str
    ) -> None:
        """Set the id to ``s1 + gg.id + s2 + ggg.id + s3``, likewise shortened.

        Parameters
        ----------
        s1 : str
            The text before the first id.
        gg : Graph
            Its id is cut if need be.
        s2 : str
            The text between the two ids.
        ggg : Graph
            Its id is cut if need be.
        s3 : str
            The text after the second id.
        """
        s1, s2, s3 = check_str("s1", s1), check_str("s2", s2), check_str("s3", s3)
        one, two = _live_records(gg).id, _live_records(ggg).id
        self.id = double_compound_id(s1, one, s2, two, s3)

    def hash_setup(self) -> None:
        """Build the table of names, which takes over the fields ``u`` and ``v``."""
        if self.n:
            with self._hashing() as records:
                _hash_all_names(records)

    def hash_in(self, v: Vertex) -> None:
        """Enter one vertex in the table of names.

        Parameters
        ----------
        v : Vertex
            One of the n vertices.
        """
        check_int("v.index", check_member("v", v, Vertex, self._records), 0, self.n - 1)
        bucket = self._bucket(v.name)
        with self._hashing() as records:
            records.set("u", v.index, records.get("v", bucket.index))
            records.set("v", bucket.index, Pointer("V", v.index))

    @contextmanager
    def _hashing(self) -> Iterator[Records]:
        with editing(self) as records:
            if records.extras:
                records.extras = carrying.after_hashing(records, records.extras)
            yield records

    def hash_lookup(self, name: str) -> Vertex | None:
        """Find a vertex by its name, in the table that `hash_setup` builds.

        Parameters
        ----------
        name : str
            The name to look for.

        Returns
        -------
        Vertex or None
            Of several with that name, the one that was entered last.
        """
        name = check_str("name", name)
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
        data = _utf8(name)
        return Vertex(self._records, kernel.hash_code(data, 0, len(data)) % self.n)

    def copy(self) -> Self:
        """Return an equal graph with records of its own.

        Returns
        -------
        Graph
            It also has any extras that this one carries.
        """
        twin = type(self).__new__(type(self))
        with self._records.lock:
            twin._adopt(self._records.copy())
        return twin

    __copy__ = copy

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return self is other or records_of(self).equals(records_of(other))

    def __repr__(self) -> str:
        return f"<Graph {self.id!r}: {self.n} vertices, {self.m} arcs>"

    def _state(self) -> State:
        return state_of(records_of(self))

    def _records_to_load(self) -> Records:
        """Return the records, even if a pickle with a cycle has yet to fill them."""
        if not hasattr(self, "_records"):
            self._adopt(Records(0, 0, "", 0))
        return self._records

    def _restore(self, state: State) -> None:
        restore_state(self._records_to_load(), state)
        if not has_sound_columns(self._records):
            raise self._damaged("its columns do not fit its records")

    def _restore_unversioned(self, attributes: State) -> None:
        self._adopt(attributes.pop("_records"))
        edits, extras = attributes.pop("_attachment") or (None, None)
        if extras and edits == vars(self._records).get("edits"):
            self._records.extras = Extras.of_state(extras)
        super()._restore_unversioned(attributes)


def graph_of(records: Records) -> Graph:
    """Return the public face of `records`."""
    graph = Graph.__new__(Graph)
    graph._adopt(records)
    return graph


def records_of(graph: object) -> Records:
    """Return, for reading, the records of an argument that must be a Graph."""
    return _live_records(graph).snapshot()


def sole_records(graph: Graph) -> Records:
    """Return the records of a new graph, which nobody else can change."""
    return graph._records


@contextmanager
def editing(graph: object) -> Iterator[Records]:
    """Give the records to change, and keep other threads out meanwhile."""
    records = _live_records(graph)
    with records.lock:
        yield records
        records.edits += 1


def _live_records(graph: object) -> Records:
    if not isinstance(graph, Graph):
        message = f"expected a sgbnx.core.Graph, not {show(graph)}"
        raise WrongTypeError(message, code=MISSING_OPERAND)
    return graph._records


def _utf8(name: str) -> bytes:
    return name.encode(errors="surrogatepass")


def _hash_all_names(records: Records) -> None:
    """Make the table anew: a vertex heads a bucket in ``v``, and links on in ``u``."""
    for field in "uv":
        records.declare(field, "V")
        records.columns[field] = Column.blank("V", records.vertex_records)
    all_names, links, heads = records["name"], records["u"], records["v"][: records.n]
    for piece in cut_range(records.n, _NAMES_AT_ONCE):
        names = all_names[piece].tolist()
        text = "".join(names)
        sizes = map(len, names if text.isascii() else map(_utf8, names))
        kernel.chain_names(
            _utf8(text), np.fromiter(sizes, np.int64), piece.start, links, heads
        )
