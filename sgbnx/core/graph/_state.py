"""Records as the plain values that a pickle holds."""

from typing import Any

import numpy as np

from ..base import Array, State
from ..extras import Extras
from ._records import MIXED, STANDARD_KINDS, Column, Pointer, Records

_SCALARS = (
    *("n", "m", "id", "util_types", "vertex_records", "arc_records"),
    *("numbered", "free_arcs"),
)


def state_of(records: Records) -> State:
    """Take a snapshot of the records, which this may change."""
    if records.paired:
        records.store_names()
    return {name: getattr(records, name) for name in _SCALARS} | {
        "columns": {
            name: (kind, _column_state(kind, records[name]))
            for name, (kind, _) in records.columns.items()
        },
        "odd_edges": records.odd_edges,
        "extras": records.extras and records.extras.state(),
    }


def restore_state(records: Records, state: State) -> None:
    """Fill new `records` with copies of the values."""
    for name in _SCALARS:
        setattr(records, name, state[name])
    for name, (kind, values) in state["columns"].items():
        records.columns[name] = _column_of_state(kind, values)
    records.odd_edges = list(state["odd_edges"])
    if state["extras"]:
        extras = Extras.of_state(state["extras"])
        # Up to version 2, the extras kept a name that the id had replaced.
        records.extras = (
            extras.without("graph", "name") if state.get("renamed") else extras
        )


def has_sound_columns(records: Records) -> bool:
    """Say whether the columns have the sizes and kinds that kernels count on."""
    return 0 <= records.n <= records.vertex_records and all(
        values.shape == (records.count(name),)
        and kind == STANDARD_KINDS.get(name, kind)
        for name, (kind, values) in records.columns.items()
    )


def _column_state(kind: str, values: Array) -> Array | list[Any]:
    if kind == MIXED:
        return [(v.kind, v.record) if isinstance(v, Pointer) else v for v in values]
    return values.tolist() if kind == "S" else values


def _column_of_state(kind: str, values: Any) -> Column:
    if kind == MIXED:
        cells = [Pointer(*v) if isinstance(v, tuple) else v for v in values]
        return Column(kind, np.fromiter(cells, object, len(cells)))
    return Column(kind, Column.of(kind, values).values.copy())


class OldRecords(Records):
    def __setstate__(self, state: dict[str, Any]) -> None:
        # In a pickle with a cycle, the Graph has been here first.
        vars(self).update(vars(Records(0, 0, "", 0)) | vars(self) | state)
        self.mates = None


class OldExtras(dict[str, Any]):
    def __setstate__(self, state: dict[str, Any]) -> None:
        names, patches = state.pop("names"), state.pop("patches")
        self.update(state, weight=names.weight, fields=names.fields)
        self.update(labels={}, values={}, unset={})
        for scope, found in patches.items():
            self["labels"][scope] = {i: p.label[0] for i, p in found.items() if p.label}
            self["values"][scope] = {i: p.set for i, p in found.items() if p.set}
            self["unset"][scope] = {i: p.unset for i, p in found.items() if p.unset}
