"""The questions that a decomposition answers."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import closing
from functools import partial
from itertools import islice
from typing import Any, Literal, Protocol, Self, overload

import numpy as np

from ..base import Array, Indexes, Pickled, State, Workers, integer, one_of
from ..edgefile import EdgeFileOptions
from ..errors import SGBError, WrongTypeError
from ..graph import NULL, check_room
from ..ids import Missing, check_missing, on_sides, packed
from ._forests import forest_chunks
from ._ring_view import RingView
from ._rings import Rings
from ._sources import edge_chunks, file_chunks, node_chunks

Method = Literal["union-find", "walk"]
METHODS = ("union-find", "walk")

_EVERY: Any = object()


class HasEnds(Protocol):
    """Edges, as the positions of their ends among some nodes."""

    @property
    def sources(self) -> Indexes: ...
    @property
    def targets(self) -> Indexes: ...


class StreamDecomposition(Pickled):
    """The components of the edges seen so far, and the article's eight questions."""

    _OWN_ATTRIBUTES = ("_rings",)

    def __init__(self, method: Method = "union-find") -> None:
        one_of("method", method, METHODS)
        self._rings = Rings(union_find=method == "union-find")

    def add_nodes(self, nodes: Iterable[Any], *, missing: Missing = "error") -> None:
        """Add vertices; those that are new are components by themselves."""
        check_missing(missing)
        if isinstance(nodes, range) and nodes.step == 1 and nodes.start in (0, 1):
            with self._rings as rings:
                rings.reserve(max(nodes.stop, 0))
        elif isinstance(nodes, range):
            check_room((nodes.stop - nodes.start) // nodes.step, "vertices")
        for ids, _ in node_chunks("nodes", nodes, missing):
            if len(ids):
                with self._rings as rings:
                    rings.add_vertices(ids)

    def add_edges(
        self,
        source: Any,
        *,
        executor: Executor | None = None,
        tasks: int | None = None,
        **options: Any,
    ) -> None:
        """Carry on with more edges. After an error, some of them may be in."""
        workers = Workers.of(executor, tasks)
        read_files = partial(forest_chunks, workers) if workers else file_chunks
        with closing(
            edge_chunks(source, EdgeFileOptions.of(options), read_files)
        ) as chunks:
            for ids in filter(len, chunks):
                with self._rings as rings:
                    rings.add_edges(ids)

    @classmethod
    def _of_graph(cls, nodes: Sequence[Any], batches: Iterable[HasEnds]) -> Self:
        decomposition = cls()
        decomposition._add_graph(nodes, batches)
        return decomposition

    def _add_graph(self, nodes: Sequence[Any], batches: Iterable[HasEnds]) -> None:
        """Add `nodes` in their order, and edges between positions among them."""
        if not nodes:
            return
        ids = np.arange(len(nodes)) if isinstance(nodes, range) else list(nodes)
        with self._rings as rings:
            slots = rings.add_vertices(ids, distinct=True)
            for edges in batches:
                rings.join(
                    slots[np.column_stack([edges.sources, edges.targets]).ravel()]
                )
                if rings.kernel.components == 1:  # no further edge can change anything
                    break

    @property
    def ring(self) -> Mapping[Any, Any]:
        """Each component as a cycle: ``ring[v]`` is the vertex after v.

        It is a live, read-only mapping, since ids are labels. For small integer ids
        ``np.asarray(ring)`` is Allburn's array, with -1 where there is no vertex.
        """
        return RingView(self._rings, self)

    def connected(self, a: Any, b: Any) -> bool:
        """Say whether a path leads from `a` to `b`."""
        with self._rings as rings:
            return bool(rings.kernel.connected(rings.slot(a), rings.slot(b)))

    def is_connected(self) -> bool:
        """Say whether there is exactly one component."""
        return len(self) == 1

    def __len__(self) -> int:
        with self._rings as rings:
            return int(rings.kernel.components)

    def __iter__(self) -> Iterator[set[Any]]:
        with self._rings as rings:
            members, sizes = rings.cycles()
            # In order within each cycle, since the ids then lie close in memory.
            keys = np.arange(len(sizes), dtype=np.int64).repeat(sizes) << 32 | members
            vertices = iter(rings.index.ids(np.sort(keys).astype(np.int32)).tolist())
        return (set(islice(vertices, size)) for size in sizes.tolist())

    def labels(self) -> tuple[Array, Array]:
        """Return an array of the vertices, and one of their components' numbers.

        The components are numbered from 0 in the order of iteration.
        """
        with self._rings as rings:
            used = rings.used()
            ids, numbers = rings.index.ids(used), rings.component_numbers(used)
        may_be_ints = ids.dtype == object and not isinstance(next(iter(ids), ""), str)
        if may_be_ints and isinstance(ints := packed(ids.tolist()), np.ndarray):
            ids = ints
        return ids, numbers

    def labels_of(
        self, ids: Iterable[Any], *, missing: Missing = "error", side: int | None = None
    ) -> Array:
        """Return an int array with the number of each id's component, as in `labels`.

        `ids` is a column of a table, an array or any iterable. With ``missing="skip"``,
        an id that is missing gets -1. After ``bipartite=True``, `side` is 0 for ids of
        the first column and 1 for those of the second. Each call numbers all
        components, so ask for many ids at once.
        """
        check_missing(missing)
        if side is not None:
            integer("side", side, 0, 1)
        parts = [np.zeros(0, np.int32)]
        with self._rings as rings:
            used, numbers = rings.used(), np.empty_like(rings.ring)
            numbers[used] = rings.component_numbers(used)
            for chunk, absent in node_chunks("ids", ids, missing):
                slots = rings.slots(chunk if side is None else on_sides(chunk, side))
                parts.append(np.full(len(absent), NULL, np.int32))
                parts[-1][~absent] = numbers[slots]
        return np.concatenate(parts)

    def singletons(self) -> set[Any]:
        """Return the vertices that are connected to no other."""
        with self._rings as rings:
            used = rings.used()
            return set(rings.index.ids(used[rings.ring[used] == used]).tolist())

    def largest(self) -> set[Any]:
        """Return the first of the largest components."""
        return self._extreme("largest", np.argmax)

    def smallest(self) -> set[Any]:
        """Return the first of the smallest components."""
        return self._extreme("smallest", np.argmin)

    def _extreme(self, what: str, pick: Any) -> set[Any]:
        self._need_vertices(f"{what} component")
        with self._rings as rings:
            members, sizes = rings.cycles()
            first = members[sizes[: pick(sizes)].sum()]
            return set(rings.cycle(first).tolist())

    def sizes(self) -> list[int]:
        """Return the number of vertices in each component, in order of iteration."""
        with self._rings as rings:
            return list(rings.cycles()[1].tolist())

    def mean_size(self) -> float:
        """Return the average number of vertices in a component."""
        self._need_vertices("mean size")
        with self._rings:
            return len(self.ring) / len(self)

    def _need_vertices(self, what: str) -> None:
        if not len(self):
            raise SGBError(f"there is no {what}: the decomposition has no vertices")

    @overload
    def bounds(self) -> list[tuple[Any, Any]]: ...
    @overload
    def bounds(self, v: Any) -> tuple[Any, Any]: ...
    def bounds(self, v: Any = _EVERY) -> list[tuple[Any, Any]] | tuple[Any, Any]:
        """Return the least and greatest vertex of v's component, or of each one."""
        components = self if v is _EVERY else [self.component(v)]
        try:
            bounds = [(min(component), max(component)) for component in components]
        except TypeError as error:
            message = f"the vertices of a component have no order: {error}"
            raise WrongTypeError(message) from None
        return bounds if v is _EVERY else bounds[0]

    def size(self, v: Any) -> int:
        """Return the number of vertices in v's component, v among them."""
        with self._rings as rings:
            return int(rings.kernel.size(rings.slot(v)))

    def component(self, v: Any) -> set[Any]:
        """Return the vertices of v's component, v among them."""
        with self._rings as rings:
            return set(rings.cycle(rings.slot(v)).tolist())

    def __repr__(self) -> str:
        return f"<Decomposition: {len(self.ring)} vertices in {len(self)} components>"

    def _state(self) -> State:
        with self._rings as rings:
            vertices, successors = rings.successors()
        method = "union-find" if rings.union_find else "walk"
        return {"method": method, "vertices": vertices, "successors": successors}

    def _restore(self, state: State) -> None:
        StreamDecomposition.__init__(self, state["method"])
        vertices = state["vertices"]
        if not isinstance(vertices, list):
            vertices = np.array(vertices, np.int64)
        if not self._rings.restore(vertices, np.array(state["successors"], np.int64)):
            raise self._damaged("its vertices do not make cycles")
