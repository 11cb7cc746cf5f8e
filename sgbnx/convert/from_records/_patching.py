"""Extras applied to what the records decode to."""

from ...core.columns import NO_VALUES, Columns
from ...core.extras import Extras
from .._distinct import find_edge_clash
from .._table import GraphTable


def patched_table(table: GraphTable, extras: Extras) -> GraphTable:
    """Patch a table that was decoded without the attributes that `extras` omit."""
    for scope in extras.changed_scopes():
        extras.check_positions(scope, table.count(scope))
        table.columns[scope] = _patch_columns(table.columns[scope], extras, scope)
    table.multigraph = extras.multigraph
    if extras.multigraph and (keys := extras.labels["edge"]):
        table.keys = keys.filled(table.usual_keys())
    table, fault = find_edge_clash(table)
    if fault is not None:
        raise extras.misfit("two edges are equal, or a key is None")
    return table


def _patch_columns(decoded: Columns, extras: Extras, scope: str) -> Columns:
    columns = dict(decoded)
    for key, new in extras.values[scope].items():
        columns[key] = columns[key].updated(new) if key in columns else new
    for key, at in extras.unset[scope].items():
        columns[key] = columns.get(key, NO_VALUES).without(at)
    return {key: column for key, column in columns.items() if column}
