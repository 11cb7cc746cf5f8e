"""The fields that ``sgbnx info`` lists."""

from typing import Any

from ... import core
from ...convert import FIELDS, AnyGraph, name_at, table_of
from ...core.graph import records_of

_TYPES = {"I": "int", "S": "str", "V": "vertex", "A": "arc"}


def field_types(G: AnyGraph) -> dict[str, dict[str, str]]:
    """Return the type of each utility field in use, or of each attribute."""
    if isinstance(G, core.Graph) and not (records := records_of(G)).extras:
        return {
            scope: {
                name: _TYPES[records.declared(name)] for name in records.in_use(names)
            }
            for scope, names in FIELDS.items()
        }
    return {scope: _types(columns) for scope, columns in table_of(G).columns.items()}


def _types(columns: dict[Any, Any]) -> dict[str, str]:
    types: dict[str, set[str]] = {}
    for key, column in columns.items():
        found = types.setdefault(str(name_at(key)), set())
        found.update(kind.__name__ for kind in column.types())
    return {name: " or ".join(sorted(found)) for name, found in types.items()}
