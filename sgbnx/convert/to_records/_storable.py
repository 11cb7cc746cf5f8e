"""A graph as a file would give it back, so that what is written can be read."""

from dataclasses import replace
from itertools import chain
from typing import Any

from ...core.base import show
from ...core.columns import (
    Columns,
    SparseColumn,
    attribute_name,
    column_key,
    object_array,
)
from ...core.errors import SGBError
from ...core.extras import SCOPES, Default, find_label_clash
from ...core.gbfile import error_maker, values_as_read
from .._distinct import find_edge_clash
from .._table import GraphTable


def make_storable(table: GraphTable, default: Default | None) -> GraphTable:
    """Put in `default`'s replacements, and refuse what would then be one thing twice.

    Without `default`, values that have no form are refused later, as they are written.
    """
    new = table
    if default or not {str}.issuperset(map(type, chain(*table.columns.values()))):
        columns = {scope: _storable_columns(table, scope, default) for scope in SCOPES}
        new = replace(table, columns=columns)
    if default:
        nodes = _storable_labels(table, "node", object_array(table.nodes), default)
        new.nodes, fault = find_label_clash(nodes.tolist())
        _refuse_clash(table, "node", fault)
    if default and table.keys is not None:
        new.keys = _storable_labels(table, "edge", table.keys, default)
    if default or not (table.multigraph or table.simple):
        new, fault = find_edge_clash(new)
        _refuse_clash(table, "edge", fault)
    return new


def _refuse_clash(table: GraphTable, scope: str, fault: int | None) -> None:
    if fault is not None:
        cause = f"it would be None, or the same as that of another {scope}"
        raise error_maker(table.place, scope)(fault, SGBError(cause))


def _storable_labels(table: GraphTable, scope: str, old: Any, default: Default) -> Any:
    column, refuse = SparseColumn.full(old), error_maker(table.place, scope)
    return values_as_read(column, default, refuse, hashable=True).values


def _storable_columns(
    table: GraphTable, scope: str, default: Default | None
) -> Columns:
    if not default and all(type(key) is str for key in table.columns[scope]):
        return table.columns[scope]
    parts: dict[Any, list[SparseColumn]] = {}
    alike: dict[Any, list[SparseColumn]] = {}  # by name, so 1 is with 1.0 and True
    for key, column in table.columns[scope].items():
        refuse = error_maker(table.place, scope, key)
        first = SparseColumn.of(column.rows[:1], [attribute_name(key)])
        (name,) = values_as_read(first, default, refuse, hashable=True).values
        column = values_as_read(column, default, refuse) if default else column
        parts.setdefault(column_key(name), []).append(column)
        alike.setdefault(name, []).append(column)
    for name, columns in alike.items():
        if (row := SparseColumn.concatenate(columns).first_repeat()) is not None:
            raise SGBError(
                f"{table.place(scope, row)} cannot be stored: two of its attributes "
                f"would have the name {show(name)}"
            )
    return {key: SparseColumn.concatenate(columns) for key, columns in parts.items()}
