"""``sgbnx info``."""

from typing import TYPE_CHECKING, Any

import click

from . import _options
from ._facts import print_json, print_table

if TYPE_CHECKING:
    from ..convert import AnyGraph

_TYPES = {"I": "int", "S": "str", "V": "vertex", "A": "arc"}


@click.command()
@click.argument("file")
@_options.as_json
@_options.reading
def info(file: str, as_json: bool, **reading: Any) -> None:
    """Show a graph's id, size, direction, fields and components."""
    from .. import core
    from ..components import Decomposition, nodes_and_ends
    from ._files import Input

    G = Input(file, **reading).graph()
    nodes, ends, directed = nodes_and_ends(G)
    components = Decomposition._of_graph(nodes, ends)
    facts = {
        "id": G.id if isinstance(G, core.Graph) else str(G.name),
        "nodes": len(nodes),
        "edges": ends.size // 2,
        "directed": directed,
        "components": len(components),
        "util_types": G.util_types if isinstance(G, core.Graph) else None,
    }
    fields = _fields(G)
    if as_json:
        print_json(facts | {"fields": fields})
        return
    for scope, types in fields.items():
        facts[f"{scope} fields"] = ", ".join(f"{k} ({v})" for k, v in types.items())
    print_table(row for row in facts.items() if row[1] not in (None, ""))


def _fields(G: "AnyGraph") -> dict[str, dict[str, str]]:
    """Return the type of each utility field in use, or of each attribute."""
    from .. import core
    from ..convert import table_of
    from ..convert._names import FIELDS
    from ..core.graph import current_extras, records_of

    if isinstance(G, core.Graph) and not current_extras(G):
        records = records_of(G)
        return {
            scope: {
                name: _TYPES[records.declared(name)] for name in records.in_use(names)
            }
            for scope, names in FIELDS.items()
        }
    return {scope: _types(rows) for scope, rows in table_of(G).rows.items()}


def _types(rows: list[dict[Any, Any]]) -> dict[str, str]:
    types: dict[str, set[str]] = {}
    for row in rows:
        for name, value in row.items():
            types.setdefault(str(name), set()).add(type(value).__name__)
    return {name: " or ".join(sorted(found)) for name, found in types.items()}
