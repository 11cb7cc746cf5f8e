"""A decomposition's ring as a read-only mapping."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..base import Array
from ..errors import SGBError
from ..graph import NULL
from ._rings import Rings


class RingView(Mapping[Any, Any]):
    """From each vertex to the next one on its component's cycle."""

    def __init__(self, rings: Rings, decomposition: object) -> None:
        self._rings, self._decomposition = rings, decomposition

    def __reduce__(self) -> tuple[Any, ...]:
        return getattr, (self._decomposition, "ring")

    def __getitem__(self, vertex: Any) -> Any:
        with self._rings as rings:
            slot = rings.slot(vertex)
            return rings.index.ids(rings.ring[slot : slot + 1]).item()

    def __iter__(self) -> Iterator[Any]:
        with self._rings as rings:
            ids = rings.index.ids(rings.used())
        yield from ids.tolist()

    def __len__(self) -> int:
        with self._rings as rings:
            return int(rings.kernel.vertices)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        """Return the article's array, with -1 at the ids that are no vertex."""
        with self._rings as rings:
            used = rings.used()
            ids, successors = rings.index.ids(used), rings.index.ids(rings.ring[used])
        if not all(type(v) is int and 0 <= v < 2**31 for v in ids.tolist()):
            raise SGBError("only ids from 0 to 2**31 - 1 make an array; use dict(ring)")
        array = np.full(ids.max(initial=-1) + 1, NULL, dtype or np.int32)
        array[ids.astype(np.int64)] = successors
        return array

    def __repr__(self) -> str:
        return f"<ring of {len(self)} vertices>"
