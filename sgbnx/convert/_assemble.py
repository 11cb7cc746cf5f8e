"""Records and their extras, put together as a reader's keywords ask."""

from dataclasses import dataclass
from numbers import Real
from typing import Any, Self

import networkx as nx
import numpy as np

from ..core._arguments import one_of, show
from ..core._edges import Edges, find_edges
from ..core._records import Records
from ..core.errors import SGBError, WrongTypeError, warn
from ..core.gbfile._anomalies import Findings, as_declared
from ..core.graph import Graph, records_of
from ._decode import Naming, decode, natural_naming, node_labels
from ._extras import Extras, rename
from ._names import Names
from ._table import NetworkX, Table


def attach(g: Graph, extras: Extras | None) -> None:
    """Let `g` carry extras, until its records change."""
    g._attachment = (records_of(g).edits, extras) if extras else None


def attached(g: Graph) -> Extras | None:
    edits, extras = g._attachment or (records_of(g).edits, None)
    if edits == records_of(g).edits:
        return extras
    warn(
        "the records have changed since from_networkx made them, so what did not fit "
        "them (class, labels, other attributes) is left out"
    )
    return None


@dataclass(frozen=True)
class Wishes:
    """The keywords of to_networkx, checked."""

    directed: bool | None
    nodes: Any
    names: Names
    create_using: Any

    @classmethod
    def of(
        cls,
        directed: bool | None = None,
        nodes: str = "auto",
        weight: str | None = "weight",
        fields: Any = None,
        create_using: Any = None,
    ) -> Self:
        one_of("nodes", nodes, ("auto", "name", "index"))
        one_of("directed", directed, (None, True, False))
        if create_using is not None:
            kind = (
                create_using if isinstance(create_using, type) else type(create_using)
            )
            if not issubclass(kind, nx.Graph):
                message = f"create_using={show(create_using)} must be a NetworkX class"
                raise WrongTypeError(message)
            if directed not in (None, directs := issubclass(kind, nx.DiGraph)):
                raise SGBError(
                    f"create_using={kind.__name__} does not suit a graph that is "
                    f"{'directed' if directed else 'undirected'}"
                )
            directed = directs
        directed = None if directed is None else bool(directed)
        return cls(directed, nodes, Names.of(weight, fields), create_using)


def assemble(records: Records, extras: Extras | None, wishes: Wishes) -> NetworkX:
    table, lengths = tabulate(records, extras, wishes)
    if wishes.directed not in (None, table.directed):
        table = _redirected(table)
        lengths = [1] * len(table.sources)
    if wishes.create_using is None:
        return table.build()
    G: NetworkX = nx.empty_graph(0, wishes.create_using)
    if not G.is_multigraph():
        table = table.with_edges(_shortest(table, wishes.names.weight, lengths))
    return table.build(G)


def tabulate(
    records: Records, extras: Extras | None, wishes: Wishes
) -> tuple[Table, Any]:
    """Return the graph's table, and the lengths of its edges' records."""
    findings = Findings()
    records = as_declared(records, findings)
    if findings.anomalies:
        warn(f"NetworkX's graph differs from the records: {findings.describe()}")
    edges = find_edges(records, extras.directed if extras else wishes.directed)
    lengths = records["len"][edges.arcs]
    naming: Naming = natural_naming(records) if wishes.nodes == "auto" else wishes.nodes
    nodes = node_labels(records, naming)
    if extras is None:
        return decode(records, edges, nodes, naming, wishes.names), lengths
    try:
        if wishes.nodes == "auto":
            nodes, naming = extras.nodes(records), extras.naming
        table = extras.apply(decode(records, edges, nodes, naming, extras.names))
    except SGBError as error:
        raise (
            error if type(error) is not SGBError else extras.misfit(str(error))
        ) from None
    rename(table, extras.names, wishes.names)
    return table, lengths


def outline(g: Graph) -> tuple[Any, Edges]:
    """Return the nodes and edges of ``to_networkx(g)``, with no work on attributes."""
    records, extras = records_of(g), attached(g)
    if extras:
        return extras.nodes(records), find_edges(records, extras.directed)
    by_name = natural_naming(records) == "name"
    nodes = node_labels(records, "name") if by_name else range(records.n)
    return nodes, find_edges(records)


def _redirected(table: Table) -> Table:
    """Turn edges into two arcs each, or arcs into edges, where extras knew better.

    An arc and an equal one that goes back become one edge.
    """
    if not table.directed:
        return Table.of(table.build().to_directed())
    keep: list[int] = []
    unanswered: dict[tuple[int, int], list[int]] = {}
    rows = table.rows["edge"]
    for i, (u, v) in enumerate(table.pairs()):
        waiting = unanswered.get((v, u), []) if u != v else []
        if waiting and np.all(rows[waiting[-1]] == rows[i]):
            waiting.pop()
        else:
            unanswered.setdefault((u, v), []).append(i)
            keep.append(i)
    table = table.with_edges(keep)
    table.directed, table.multigraph, table.keys = False, True, None
    return table


def _shortest(table: Table, weight: str | None, lengths: Any) -> list[int]:
    """Return the first of the shortest edges between each two nodes."""
    best: dict[tuple[int, int], tuple[Any, int]] = {}
    for i, (pair, row) in enumerate(
        zip(table.pairs(), table.rows["edge"], strict=True)
    ):
        length = row[weight] if isinstance(row.get(weight), Real) else int(lengths[i])
        if pair not in best or length < best[pair][0]:
            best[pair] = length, i
    return sorted(i for _, i in best.values())
