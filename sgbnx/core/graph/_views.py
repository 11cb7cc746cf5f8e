"""Vertex and Arc: light views of single records, for work by hand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from numbers import Integral
from typing import Any, ClassVar, overload

from ..base import Pickled, State, check_int, check_str, show
from ..errors import INVALID_OPERAND, SGBError, WrongTypeError
from ._carrying import after_setting
from ._lists import list_arcs
from ._mates import pair_arcs
from ._records import MAX_RECORDS, NULL, Pointer, Records


class Record(Pickled):
    """What a graph, a vertex and an arc share: fields in the columns of a graph."""

    __slots__ = _OWN_ATTRIBUTES = ("_index", "_records")
    _index: int
    _records: Records

    def _get(self, name: str) -> Any:
        value = self._records.get(name, self._index)
        if isinstance(value, Pointer):
            return (Vertex if value.kind == "V" else Arc)(self._records, value.record)
        if value is not None:
            return value
        kind = self._records.declared(name)
        if kind == "Z" and name in self._records.columns:
            kind = self._records.columns[name].kind
        return {"I": 0, "Z": 0, "S": ""}.get(kind)

    def _set(self, name: str, value: object) -> None:
        if isinstance(value, _View) and value._records is self._records:
            value = Pointer(value._kind, value._index)
        with (records := self._records).lock:
            if records.extras and (value or None) != records.get(name, self._index):
                where = name, self._index
                records.extras = after_setting(records, records.extras, *where, value)
            records.set(name, self._index, value)

    def _relink(self, name: str, value: object, kind: type[_View]) -> None:
        """Set a pointer that is part of the graph's structure."""
        if value is not None:
            check_member(name, value, kind, self._records)
        with self._records.lock:
            self._set(name, value)
            self._records.mates = None


class Utility:
    """A utility field. It holds an int, a str, a Vertex, an Arc, a Graph or None."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, record: Record | None, owner: type | None = None) -> Any:
        return self if record is None else record._get(self._name)

    def __set__(self, record: Record, value: object) -> None:
        if isinstance(value, Integral):
            value = check_int(self._name, value)
        elif isinstance(value, str):
            value = str(value)
        elif value is not None and not isinstance(value, Record):
            raise WrongTypeError(
                f"{self._name}={show(value)} cannot go into a utility field, which "
                "holds an int, a str, a Vertex, an Arc, a Graph or None"
            )
        record._set(self._name, value)


class _View(Record):
    __slots__ = ()
    _kind: ClassVar[str]

    def __init__(self, records: Records, index: int) -> None:
        self._records = records
        self._index = index

    @property
    def index(self) -> int:
        """The record's number, as a .gb file shows it."""
        return self._index

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._records is other._records and self._index == other._index

    def __hash__(self) -> int:
        return hash((self._kind, self._index))

    def _state(self) -> State:
        return {"graph": _graph_with(self._records), "index": self._index}

    def _restore(self, state: State) -> None:
        self._records = state["graph"]._records_to_load()
        self._index = check_int("index", state["index"], 0, MAX_RECORDS)


def _graph_with(records: Records) -> Record:
    """Return the Graph of these records, or a new one if a view has outlived it."""
    from ._graph import graph_of  # which is built on this module

    return (records.graph and records.graph()) or graph_of(records)


def check_member(name: str, value: object, kind: type[_View], records: Records) -> int:
    """Return the record number of a vertex or arc that must belong to `records`."""
    if not isinstance(value, kind):
        raise WrongTypeError(f"{name}={show(value)} must be a {kind.__name__} record")
    if value._records is not records:
        message = f"{name}={value!r} belongs to another graph"
        raise SGBError(message, code=INVALID_OPERAND)
    return value._index


class Vertex(_View):
    """A vertex record, as ``Graph.vertices`` gives it.

    Attributes
    ----------
    name : str
        It need not be unique.
    arcs : list of Arc
        The arcs that leave the vertex, the latest first. Assigning an Arc or None
        makes that the front of the list.
    u, v, w, x, y, z : int, str, Vertex, Arc, Graph or None
        The utility fields.
    index : int
        The record's number, as a .gb file shows it.

    See Also
    --------
    Arc : The other kind of record.
    Graph.hash_lookup : Finds a vertex by its name.

    Examples
    --------
    >>> first = sgbnx.core.random_graph(4, 5, seed=0).vertices[0]
    >>> first.name, [arc.tip.name for arc in first.arcs]
    ('0', ['3', '2', '1'])
    """

    __slots__ = ()
    _kind = "V"

    u, v, w = Utility(), Utility(), Utility()
    x, y, z = Utility(), Utility(), Utility()

    @property
    def name(self) -> str:
        return str(self._get("name"))

    @name.setter
    def name(self, value: str) -> None:
        self._set("name", check_str("name", value))

    @property
    def arcs(self) -> list[Arc]:
        arcs: list[Arc] = []
        arc = self._get("arcs")
        while arc is not None:
            if len(arcs) == self._records.arc_records:
                message = f"the arc list of vertex V{self._index} is circular"
                raise SGBError(message, code=INVALID_OPERAND)
            arcs.append(arc)
            arc = arc.next
        return arcs

    @arcs.setter
    def arcs(self, front: Arc | None) -> None:
        self._relink("arcs", front, Arc)

    def __repr__(self) -> str:
        return f"<Vertex V{self._index} {self.name!r}>"


class Arc(_View):
    """An arc record, as ``Vertex.arcs`` and ``Graph.new_arc`` give it.

    Attributes
    ----------
    tip : Vertex, None or 1
        Where the arc leads. Knuth's gate graphs use 1 as a constant.
    next : Arc or None
        The following arc from the same vertex.
    len : int
        The length, which NetworkX shows as ``weight``.
    mate : Arc or None
        The arc that goes back along the same edge. Read-only.
    a, b : int, str, Vertex, Arc, Graph or None
        The utility fields.
    index : int
        The record's number, as a .gb file shows it.

    See Also
    --------
    Vertex : The other kind of record.
    Graph.new_edge : Adds two arcs that are each other's mates.

    Examples
    --------
    >>> g = sgbnx.core.Graph(2)
    >>> arc = g.new_edge(0, 1, 7)
    >>> arc.tip.index, arc.len, arc.mate.tip.index
    (1, 7, 0)
    """

    __slots__ = ()
    _kind = "A"

    a, b = Utility(), Utility()

    @property
    def tip(self) -> Any:
        return self._get("tip")

    @tip.setter
    def tip(self, value: Vertex | int | None) -> None:
        is_one = isinstance(value, int) and value == 1
        with self._records.lock:
            self._relink("tip", None if is_one else value, Vertex)
            if is_one:
                self._set("tip", 1)

    @property
    def next(self) -> Arc | None:
        arc: Arc | None = self._get("next")
        return arc

    @next.setter
    def next(self, value: Arc | None) -> None:
        self._relink("next", value, Arc)

    @property
    def len(self) -> int:
        return int(self._get("len"))

    @len.setter
    def len(self, value: int) -> None:
        self._set("len", check_int("len", value))

    @property
    def mate(self) -> Arc | None:
        records = self._records
        with records.lock:
            if records.mates is None:
                listing = list_arcs(records)
                records.mates = pair_arcs(records, listing, same_length=False)
            mate = records.mates.item(self._index)
        return None if mate == NULL else Arc(records, mate)

    def __repr__(self) -> str:
        return f"<Arc A{self._index} to {self.tip!r}, len {self.len}>"


class Vertices(Sequence[Vertex]):
    """A graph's n vertices. As in C, indexes from n on reach the spare and stray."""

    def __init__(self, records: Records) -> None:
        self._records = records

    def __reduce__(self) -> tuple[Any, ...]:
        return getattr, (_graph_with(self._records), "vertices")

    def __len__(self) -> int:
        return self._records.n

    def __iter__(self) -> Iterator[Vertex]:
        return (Vertex(self._records, index) for index in range(len(self)))

    @overload
    def __getitem__(self, index: int) -> Vertex: ...
    @overload
    def __getitem__(self, index: slice) -> list[Vertex]: ...
    def __getitem__(self, index: int | slice) -> Vertex | list[Vertex]:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        index = check_int("index", index)
        if not -len(self) <= index < self._records.vertex_records:
            count = self._records.vertex_records
            raise IndexError(f"no vertex {index}: the graph has {count} vertex records")
        return Vertex(self._records, index + len(self) if index < 0 else index)
