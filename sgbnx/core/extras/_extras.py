"""How a NetworkX graph differs from what its records decode to."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

import numpy as np

from ..base import Array, Indexes, State, show_keyword
from ..columns import NO_VALUES, Columns, SparseColumn, columns_of
from ..errors import FormatError
from ._lengths import are_whole

# Nodes are indexes ("number"), names, or indexes with a name attribute ("index").
Naming = Literal["number", "name", "index"]
NAMINGS = ("number", "name", "index")

SCOPES = ("graph", "node", "edge")
CLASS_NAMES = {  # by (directed, multigraph)
    (False, False): "Graph",
    (True, False): "DiGraph",
    (False, True): "MultiGraph",
    (True, True): "MultiDiGraph",
}

LABELS = {"node": "label", "edge": "key"}

# The attributes that sgbnx adds.
ARC = "arc"
BIPARTITE = "bipartite"
LAYOUT = "gb_layout"
MATE = "mate_"  # the prefix for a value in which the arc back differs
VERTEX = "vertex"  # the arc back is the one that leaves the greater of these

Patches = dict[str, dict[int, Any]]  # by scope and position


def _no_labels() -> dict[str, SparseColumn]:
    return dict.fromkeys(SCOPES, NO_VALUES)


def _by_scope() -> dict[str, Any]:
    return {"graph": {}, "node": {}, "edge": {}}


@dataclass
class Extras:
    """How to decode the records, and what to change in the result, by scope.

    Graphs share them, so they do not change once they are complete. The pickle of a
    core.Graph holds their `state`, so that is part of its format.
    """

    directed: bool
    multigraph: bool
    naming: Naming
    weight: str | None
    fields: dict[str, str]
    omit: dict[str, list[str]]  # the attributes that no row keeps
    # The nodes and keys that differ, the attributes to set, and then those to remove.
    labels: dict[str, SparseColumn] = field(default_factory=_no_labels)
    values: dict[str, Columns] = field(default_factory=_by_scope)
    unset: dict[str, dict[str, Indexes]] = field(default_factory=_by_scope)
    odd_pairs: bool = False  # as pair_arcs takes it, to find the edges that are meant
    scale: int = 0  # a length is its weight times this power of ten
    path: str | None = None  # of the file that they came from
    line: int | None = None

    @classmethod
    def bare(cls, directed: bool, naming: Naming) -> Self:
        """Return the extras of a multigraph that change no node or attribute."""
        return cls(directed, True, naming, "weight", {}, {s: [] for s in SCOPES})

    def state(self) -> State:
        """Return plain values, in which each column is a pair of arrays."""
        return vars(self) | {
            "by_column": True,
            "labels": {scope: (c.at, c.values) for scope, c in self.labels.items()},
            "values": {
                scope: {key: (c.at, c.values) for key, c in columns.items()}
                for scope, columns in self.values.items()
            },
        }

    @classmethod
    def of_state(cls, state: State) -> Self:
        state = dict(state)
        labels, values, unset = map(state.pop, ("labels", "values", "unset"))
        if not state.pop("by_column", False):
            return cls(**state).with_patches(labels, values, unset).without_vertex()
        extras = cls(
            **state,
            labels={scope: _column_from_state(*pair) for scope, pair in labels.items()},
            values={
                scope: {key: _column_from_state(*pair) for key, pair in columns.items()}
                for scope, columns in values.items()
            },
            unset=unset,
        )
        return extras if "scale" in state else extras.without_vertex()

    def with_patches(self, labels: Patches, values: Patches, unset: Patches) -> Self:
        """Take changes by row, as version 1 of files and of pickles lists them."""
        new = replace(self, labels={}, values={}, unset={})
        for scope in SCOPES:
            at = sorted(labels[scope])
            new.labels[scope] = SparseColumn.of(at, [labels[scope][i] for i in at])
            new.values[scope] = _columns_from_rows(values[scope])
            absent = {i: dict.fromkeys(names) for i, names in unset[scope].items()}
            gone = _columns_from_rows(absent)
            new.unset[scope] = {name: column.at for name, column in gone.items()}
        return new

    def without_vertex(self) -> Self:
        """Return extras that mean what these did in versions 1 and 2."""
        if VERTEX in self.fields.values():
            return self
        return replace(self, omit=self.omit | {"node": [*self.omit["node"], VERTEX]})

    @property
    def weight_names(self) -> tuple[str, ...]:
        """The attributes for the lengths of an edge's two arcs."""
        return () if self.weight is None else (self.weight, MATE + self.weight)

    def renames_fields(self) -> bool:
        renamed = (field != name for field, name in self.fields.items())
        return self.weight != "weight" or any(renamed)

    def lengths_are_weights(self) -> bool:
        values = self.values["edge"]
        return not self.scale and all(
            are_whole(values[name].values) for name in values.keys() & self.weight_names
        )

    @property
    def class_name(self) -> str:
        return CLASS_NAMES[self.directed, self.multigraph]

    def changed_scopes(self) -> list[str]:
        return [
            scope
            for scope in SCOPES
            if self.values[scope] or self.unset[scope] or self.labels[scope].values.size
        ]

    def check_positions(self, scope: str, count: int) -> None:
        """Refuse a change that is made beyond so many rows."""
        columns = self.labels[scope], *self.values[scope].values()
        for at in *[c.rows for c in columns if c], *self.unset[scope].values():
            for i in at[0], at[-1]:
                if not 0 <= i < count:
                    raise self.misfit(f"there is no {scope} {i}")

    def without(self, scope: str, *names: str) -> Self:
        """Return extras that leave these attributes as the records have them."""
        omit = [name for name in self.omit[scope] if name not in names]
        values = {key: c for key, c in self.values[scope].items() if key not in names}
        unset = {key: at for key, at in self.unset[scope].items() if key not in names}
        return replace(
            self,
            omit=self.omit | {scope: omit},
            values=self.values | {scope: values},
            unset=self.unset | {scope: unset},
        )

    def misfit(self, cause: str) -> FormatError:
        remedy = show_keyword("extras", False) + " skips them"
        cause = f"the extras do not fit the records: {cause} (" + remedy + ")"
        return FormatError(cause, path=self.path, line=self.line)


def _column_from_state(at: Indexes, values: Array) -> SparseColumn:
    is_full = len(at) == len(values) and (not len(at) or at[-1] == len(at) - 1)
    return SparseColumn.full(values) if is_full else SparseColumn(at, values)


def _columns_from_rows(rows: dict[int, Any]) -> Columns:
    at = np.array(sorted(rows), np.int32)
    columns = columns_of([rows[i] for i in at.tolist()])
    return {key: SparseColumn(at[c.index], c.values) for key, c in columns.items()}
