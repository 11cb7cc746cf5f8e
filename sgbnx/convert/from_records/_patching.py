"""Extras applied to what the records decode to, and carried by a core.Graph."""

from ...core.columns import NO_VALUES, Columns
from ...core.errors import warn
from ...core.extras import Extras
from ...core.graph import Graph, Records, graph_of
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


def attach_extras(records: Records, extras: Extras | None) -> Graph:
    """Return a graph of new `records` that carries extras, until the records change."""
    records.attachment = (records.edits, extras.state()) if extras else None
    return graph_of(records)


def attached_extras(records: Records) -> Extras | None:
    """Return the extras that go with the records, if they still hold."""
    if records.attachment is None:
        return None
    if state := records.extras:
        extras = Extras.of_state(state)
        return extras.without_name() if records.renamed else extras
    warn(
        "the records have changed since they were converted, so what did not fit them "
        "(class, labels, other attributes) is left out"
    )
    return None
