"""A graph as a file would give it back, so that what is written can be read."""

from dataclasses import replace
from itertools import chain
from typing import Any

from ...core.base import show
from ...core.errors import SGBError
from .._distinct import edges_apart, nodes_apart
from .._table import GraphTable
from ..columns import Columns, SparseColumn, key_of, name_at, objects
from ..extras import SCOPES, Default, Refuse, as_read, refusal


def storable(table: GraphTable, default: Default | None) -> GraphTable:
    """Put in `default`'s replacements, and refuse what would then be one thing twice.

    Without `default`, values that have no form are refused later, as they are written.
    """
    new = table
    if default or not {str}.issuperset(map(type, chain(*table.columns.values()))):
        new = replace(table, columns={s: _columns(table, s, default) for s in SCOPES})
    if default:
        nodes = _labels(objects(table.nodes), default, refusal(table.place, "node"))
        new.nodes, fault = nodes_apart(nodes.tolist())
        _check(table, "node", fault)
    if default and table.keys is not None:
        new.keys = _labels(table.keys, default, refusal(table.place, "edge"))
    if default or not (table.multigraph or table.simple):
        new, fault = edges_apart(new)
        _check(table, "edge", fault)
    return new


def _check(table: GraphTable, scope: str, fault: int | None) -> None:
    if fault is not None:
        cause = f"it would be None, or the same as that of another {scope}"
        raise refusal(table.place, scope)(fault, SGBError(cause))


def _labels(labels: Any, default: Default, refuse: Refuse) -> Any:
    return as_read(SparseColumn.full(labels), default, refuse, hashable=True).values


def _columns(table: GraphTable, scope: str, default: Default | None) -> Columns:
    if not default and all(type(key) is str for key in table.columns[scope]):
        return table.columns[scope]
    parts: dict[Any, list[SparseColumn]] = {}
    alike: dict[Any, list[SparseColumn]] = {}  # by name, so 1 is with 1.0 and True
    for key, column in table.columns[scope].items():
        refuse = refusal(table.place, scope, key)
        first = SparseColumn.of(column.rows[:1], [name_at(key)])
        (name,) = as_read(first, default, refuse, hashable=True).values
        column = as_read(column, default, refuse) if default else column
        parts.setdefault(key_of(name), []).append(column)
        alike.setdefault(name, []).append(column)
    for name, columns in alike.items():
        if (row := SparseColumn.joined(columns).first_repeat()) is not None:
            raise SGBError(
                f"{table.place(scope, row)} cannot be stored: two of its attributes "
                f"would have the name {show(name)}"
            )
    return {key: SparseColumn.joined(columns) for key, columns in parts.items()}
