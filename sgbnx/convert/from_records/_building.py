"""Records and their extras, put together as a caller asks."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import chain
from numbers import Real
from typing import Any

import numpy as np

from ...core.base import Array
from ...core.columns import (
    NO_VALUES,
    Attributes,
    RowOrder,
    SparseColumn,
    columns_of,
    is_nan,
    same_value,
)
from ...core.errors import FormatError, SGBError
from ...core.extras import ARC, MATE, VERTEX, Extras, to_weights
from ...core.gbfile import AnomalyLog, as_shown
from ...core.graph import (
    NULL,
    Edges,
    Graph,
    Origin,
    Records,
    find_edges,
    natural_naming,
    node_labels,
    patched_nodes,
    records_of,
)
from .._attributes import FIELDS, AttributeNames
from .._options import ConversionOptions
from .._table import GraphTable
from ._decode import decode
from ._patching import patched_table


def decode_table(
    records: Records, options: ConversionOptions[Any], *, strict: bool = True
) -> GraphTable:
    """Return the graph that is asked for. The records must not change any more.

    Unless `strict`, a value that no attribute can show is left out.
    """
    if records.uses_utilities():
        records = as_shown(records, findings := AnomalyLog())
        if strict:
            findings.refuse_losses("give it values of one kind, as util_types names it")
    extras = records.extras
    names, directed = options.names, options.directed
    if names.by_id:
        names = _readable_names(records, extras, names.weight)
    if options.names.by_id and directed is None and extras is None:
        edges = _edges_by_id(records)
    elif extras:
        edges = _edges_of_extras(records, extras)
        if (
            options.names.by_id
            and directed is None
            and _adds_no_direction(records, extras)
        ):
            directed = _edges_by_id(records).directed
    else:
        edges = find_edges(records, directed)
    if extras is None:
        naming = natural_naming(records) if options.nodes == "auto" else options.nodes
        nodes = node_labels(records, naming)
        if naming == "index" and "name" in map(names.fields.get, FIELDS["node"]):
            raise SGBError(
                "the node attribute 'name' cannot be both the vertices' names and a "
                "field; choose another with fields="
            )
        table = decode(records, edges, nodes, naming, names)
    else:
        table = _with_extras(records, edges, extras, options.nodes, names)
        if directed not in (None, edges.directed):
            stored, edges = edges, find_edges(records, directed)
            table = _move_to_new_edges(table, stored, edges)
    if options.simple and table.multigraph and table.has_parallel_edges():
        lengths = to_weights(
            edges.values_in(records["len"]), extras.scale if extras else 0
        )
        table = without_parallels(table, names.weight, lengths)
    return table


def _with_extras(
    records: Records, edges: Edges, extras: Extras, asked: Any, names: AttributeNames
) -> GraphTable:
    """`asked` is what the caller wants the nodes to be."""
    naming = extras.naming if asked == "auto" else asked
    nodes = None if asked == "auto" else node_labels(records, naming)
    try:
        if nodes is None:
            nodes = patched_nodes(records, extras)
        written = AttributeNames.of(extras.weight, extras.fields or None)
        table = decode(
            records, edges, nodes, naming, written, extras.omit, extras.scale
        )
        table = patched_table(table, extras)
    except FormatError:
        raise
    except SGBError as error:  # the names in the extras clash
        raise extras.misfit(str(error)) from None
    if names.fields or names.weight != "weight":
        _rename(table, written, names)
    return table


def decode_nodes_and_edges(g: Graph) -> tuple[Sequence[Any], Edges]:
    """Return the nodes and edges of ``to_networkx(g)``, with no work on attributes."""
    records = records_of(g)
    if extras := records.extras:
        return patched_nodes(records, extras), _edges_of_extras(records, extras)
    return node_labels(records, natural_naming(records)), find_edges(records)


def _edges_of_extras(records: Records, extras: Extras) -> Edges:
    """Return the edges that the extras speak of."""
    return find_edges(records, extras.directed, odd_pairs=extras.odd_pairs)


def _edges_by_id(records: Records) -> Edges:
    """Believe that a graph is undirected only if every arc has one that goes back."""
    edges = find_edges(records, Origin.of(records.id).directed)
    if edges.directed or not edges.placed or (edges.mates != NULL).all():
        return edges
    return find_edges(records, True)


def _adds_no_direction(records: Records, extras: Extras) -> bool:
    """Say whether the extras leave a digraph's edges as the records alone give them."""
    if extras.omit["edge"] or "edge" in extras.changed_scopes():
        return False
    return extras.multigraph and extras.directed and find_edges(records).directed


def _readable_names(
    records: Records, extras: Extras | None, weight: str | None
) -> AttributeNames:
    """A field that the extras name keeps that name, and so does an attribute."""
    fields = Origin.of(records.id).fields(records)
    if extras:
        taken = {*extras.fields.values(), *chain(*extras.values.values())}
        fields = {
            field: name
            for field, name in fields.items()
            if field not in extras.fields and name not in taken
        }
    return AttributeNames.of(weight, fields)


def _rename(table: GraphTable, written: AttributeNames, wanted: AttributeNames) -> None:
    """Where a reader names a field itself, move the attribute to that name."""
    for scope, columns in table.columns.items():
        moves: dict[str, str | None] = {
            written.attribute(name): wanted.fields[name]
            for name in FIELDS[scope]
            if name in wanted.fields
        }
        if scope == "edge":
            if written.weight is not None and wanted.weight != "weight":
                moves[written.weight] = wanted.weight
            moves |= {MATE + old: new and MATE + new for old, new in moves.items()}
        moves = {old: new for old, new in moves.items() if old != new}
        moved = [
            (new, columns.pop(old)) for old, new in moves.items() if old in columns
        ]
        for name, column in moved:
            if name is None:
                continue
            parts = [column, columns.get(name, column[:0])]
            columns[name] = SparseColumn.concatenate(parts)
            if columns[name].first_repeat() is not None:
                raise SGBError(
                    f"the file already has the {scope} attribute {name!r}; choose "
                    "another with fields= or weight="
                )


def _move_to_new_edges(table: GraphTable, old: Edges, new: Edges) -> GraphTable:
    """Give each `new` edge the attributes that its arcs had in the `old` ones."""
    of_arcs = _rows_by_arc(table, old)
    moved = GraphTable(
        new.directed, True, table.nodes, new.sources, new.targets, None, table.columns
    )
    rows: list[Attributes] = []
    turned = moved.turned_edges().tolist()
    for arc, mate, turn in zip(
        new.arcs.tolist(), new.mates.tolist(), turned, strict=True
    ):
        row, back = of_arcs[arc], of_arcs.get(mate, {})
        if turn and mate != NULL:
            row, back = back | ({ARC: row[ARC]} if ARC in row else {}), row
        for name, value in back.items():
            if name != ARC and not same_value(row.setdefault(name, value), value):
                row[f"{MATE}{name}"] = value
        rows.append(row)
    moved.columns = table.columns | {"edge": columns_of(rows)}
    if moved.mate_names():
        numbers = SparseColumn.full(np.arange(len(table.nodes), dtype=np.int32))
        moved.columns["node"].setdefault(VERTEX, numbers)
    return moved


def _rows_by_arc(table: GraphTable, edges: Edges) -> dict[int, Attributes]:
    """Return for each arc record the attributes that hold in its direction."""
    rows, mate_names = {}, table.mate_names()
    pairs = zip(edges.arcs.tolist(), edges.mates.tolist(), strict=True)
    for (arc, mate), row, turn in zip(
        pairs, table.rows("edge"), table.turned_edges().tolist(), strict=True
    ):
        if mate == NULL:
            rows[arc] = row
            continue
        own = {
            name.removeprefix(MATE): row.pop(name) for name in mate_names if name in row
        }
        rows[arc], rows[mate] = (row | own, row) if turn else (row, row | own)
        if same_value(row.get(ARC), arc):
            rows[mate][ARC] = mate
    return rows


def without_parallels(
    table: GraphTable, weight: str | None, lengths: Array
) -> GraphTable:
    """Keep the first of the shortest edges between each two nodes."""
    keys, pairs = table.usual_keys(), table.pairs()
    contested = np.flatnonzero(np.isin(pairs, pairs[keys > 0]))
    column = table.columns["edge"].get(weight, NO_VALUES)
    given = column.moved(RowOrder(contested, len(keys))).filled(lengths[contested])
    best: dict[int, tuple[Any, int]] = {}
    for i, length in zip(contested.tolist(), given, strict=True):
        if not isinstance(length, Real | Decimal):
            length = lengths.item(i)
        rank, pair = (True, 0) if is_nan(length) else (False, length), pairs.item(i)
        if pair not in best or rank < best[pair][0]:
            best[pair] = rank, i
    kept = np.ones(len(keys), bool)
    kept[contested] = False
    kept[[i for _, i in best.values()]] = True
    return table.with_edges(np.flatnonzero(kept))
