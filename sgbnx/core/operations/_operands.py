"""A graph that an operation is given, as arrays of its arcs."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ..base import Array, show
from ..errors import INVALID_OPERAND, MISSING_OPERAND, SGBError, WrongTypeError, warn
from ..graph import Graph, Records, arc_order, list_arcs, records_of

HALF_A_NAME = 2047  # of each of two names that are joined, so much is kept


def check_operand(name: str, g: object, *, with_lengths: bool = True) -> Records:
    """Return an argument's records, and warn if its lengths are not its weights."""
    if not isinstance(g, Graph):
        raise WrongTypeError(
            f"{name}={show(g)} must be a sgbnx.core.Graph; from_networkx makes one",
            code=MISSING_OPERAND,
        )
    records = records_of(g)
    extras = records.extras
    if with_lengths and extras and not extras.lengths_are_weights():
        warn(
            f"{name} has weights that are not ints; the result gets the lengths in its "
            "records, where a weight that is no whole number is 1"
        )
    return records


def vertex_names(records: Records, limit: int | None = None) -> Array:
    names = records["name"][: records.n]
    if limit and max(map(len, names), default=0) > limit:
        return np.array([name[:limit] for name in names], object)
    return names


@dataclass(frozen=True)
class ArcList:
    """Arcs, vertex by vertex and each list from its front, as Knuth visits them."""

    tails: Array
    tips: Array
    lengths: Array
    records: Array
    echoes: Array  # whether an arc is the second of the two that make a loop

    @classmethod
    def of(cls, graph: Records, directed: bool, below: int | None = None) -> Self:
        """List the arcs. If `below` is given, only those among so many vertices."""
        order = arc_order(graph)
        tails = list_arcs(graph).tail[order].astype(np.int64)
        tips = graph["tip"][order].astype(np.int64)
        opens = (tails == tips) & (graph["next"][order] == order + 1) & (not directed)
        arcs = cls(tails, tips, graph["len"][order], order, _every_second(opens))
        if below is not None:
            arcs = arcs[(tails < below) & (tips < below)]
        for i in np.flatnonzero((arcs.tips < 0) | (arcs.tips >= graph.n))[:1]:
            raise SGBError(
                f"arc A{arcs.records[i]} of {graph.id} leads from V{arcs.tails[i]} to "
                f"none of its {graph.n} vertices",
                code=INVALID_OPERAND,
            )
        return arcs

    def __len__(self) -> int:
        return len(self.tails)

    def __getitem__(self, chosen: Array | slice) -> Self:
        return type(self)(*(column[chosen] for column in vars(self).values()))

    def __add__(self, other: Self) -> Self:
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return type(self)(*map(np.concatenate, pairs))

    def edges(self, directed: bool) -> Self:
        """Keep of each undirected edge the arc that leaves its earlier vertex."""
        return self if directed else self[(self.tails <= self.tips) & ~self.echoes]

    def starts(self, n: int) -> Array:
        """Return where the arcs of each of n vertices begin, and where the last end."""
        return np.searchsorted(self.tails, np.arange(n + 1))


def _every_second(opens: Array) -> Array:
    """Mark what follows an arc that opens a loop, unless that arc is itself marked."""
    at = np.arange(len(opens))
    run: Array = at - np.maximum.accumulate(np.where(opens, -1, at))
    return np.roll(run % 2, 1).astype(bool)
