"""A graph that an operation is given: its direction, its names and its arcs."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ..base import Array, Flag, show, show_keyword
from ..columns import NO_VALUES, object_array, stable_str
from ..errors import INVALID_OPERAND, MISSING_OPERAND, SGBError, WrongTypeError
from ..extras import Extras
from ..graph import (
    Graph,
    GraphBuilder,
    Records,
    arc_order,
    is_directed,
    list_arcs,
    natural_naming,
    records_of,
    sole_records,
)

HALF_A_NAME = 2047  # of each of two names that are joined, so much is kept


def check_operand(name: str, g: object, *, with_lengths: bool = True) -> Records:
    """Return an argument's records, unless lengths are needed and are not weights."""
    if not isinstance(g, Graph):
        raise WrongTypeError(
            f"{name}={show(g)} must be a sgbnx.core.Graph; from_networkx makes one",
            code=MISSING_OPERAND,
        )
    records = records_of(g)
    extras = records.extras
    if with_lengths and extras and not extras.lengths_are_weights():
        raise SGBError(
            f"{name} has weights that are not its lengths, and the result would get "
            "the lengths; use NetworkX's operator, or take the lengths alone with "
            + show_keyword("extras", False),
            code=INVALID_OPERAND,
        )
    return records


def direction_of(directed: Flag | None, *operands: Records) -> bool:
    return any(map(is_directed, operands)) if directed is None else bool(directed)


def vertex_names(records: Records, limit: int | None = None) -> Array:
    """Return the names whole, even where the records have only a part of them."""
    names, extras = records["name"][: records.n], records.extras
    if extras and extras.naming == "index":
        given = extras.values["node"].get("name", NO_VALUES)
        is_text = np.array([type(name) is str for name in given.values])
        names = given.where(is_text).filled(names)
    elif extras and (labels := extras.labels["node"]):
        names = object_array(list(map(stable_str, labels.filled(names))))
    if limit and max(map(len, names), default=0) > limit:
        return np.array([name[:limit] for name in names], object)
    return names


def with_nodes_of(records: Records, builder: GraphBuilder) -> Graph:
    """Finish a graph that has the vertices of `records`, and so their nodes too."""
    graph = builder.finish(records["name"][: records.n])
    if old := records.extras:
        new = Extras.bare(builder.directed, old.naming)
        new.labels["node"], new.omit["node"] = old.labels["node"], old.omit["node"]
        if old.naming == "index":
            values, unset = old.values["node"], old.unset["node"]
            new.values["node"] = {key: values[key] for key in values.keys() & {"name"}}
            new.unset["node"] = {key: unset[key] for key in unset.keys() & {"name"}}
        if new.changed_scopes() or new.naming != natural_naming(records):
            sole_records(graph).extras = new
    return graph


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
