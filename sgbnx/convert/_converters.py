"""to_networkx and from_networkx."""

from collections.abc import Sequence
from functools import partial
from typing import Any, Literal, TypeAlias, cast

from ..core.base import Array, Indexes
from ..core.columns import SparseColumn, columns_of
from ..core.extras import ARC
from ..core.graph import (
    UNUSED,
    Edges,
    Graph,
    Records,
    graph_of,
    is_unbalanced,
    records_of,
    sole_records,
)
from ._attributes import AttributeNames, Fields
from ._hints import AnyClass, CreateUsing, NetworkXGraph
from ._options import ConversionOptions
from ._table import GraphTable
from .from_records import (
    decode_table,
    fill_graph,
    view_graph,
    view_source,
    without_parallels,
)
from .to_records import list_graph, split_off_extras

AnyGraph: TypeAlias = "NetworkXGraph | Graph"
Nodes = Literal["auto", "name", "index"]


def to_networkx(
    g: Graph,
    *,
    as_view: bool = False,
    directed: bool | None = None,
    nodes: Nodes = "auto",
    weight: str | None = "weight",
    fields: Fields = None,
    create_using: CreateUsing[AnyClass] = None,
) -> AnyClass:
    """Convert a GraphBase graph to NetworkX.

    Parameters
    ----------
    g : sgbnx.core.Graph
        Later changes to it do not affect the result.
    as_view : bool
        If true, the result is frozen, and reads the arrays of `g` as they are now. It
        opens far sooner, and takes about 25 bytes an edge. Its ``copy()`` is an
        ordinary graph.
    directed : bool, optional
        By default the graph is undirected when its arcs pair off, (u, v, len) with
        (v, u, len), unless its id is a generator's call for a directed one.
    nodes : {"auto", "name", "index"}
        "name" makes the vertices' names the nodes. "index" numbers them from 0 and
        adds a ``name`` attribute. "auto" takes plain numbers if the names are "0",
        "1", ..., else the names if they are distinct, else "index".
    weight : str or None
        The edge attribute for an arc's length.
    fields : dict or "auto", optional
        Attribute names for utility fields, such as ``{"w": "population"}``. If the id
        is that of one of Knuth's generators, "auto" gives the names and the direction
        that the function of that name gives.
    create_using : NetworkX class or graph, optional
        Graph and DiGraph keep the shortest of parallel edges.

    Returns
    -------
    MultiGraph or MultiDiGraph
        Or the graph's own class, if `g` came from `from_networkx`. Each edge has its
        record number as the attribute ``arc``.

    See Also
    --------
    from_networkx : The way back.
    to_edge_arrays : The edges as NumPy arrays.

    Notes
    -----
    Converting makes a dict for each edge, which takes several hundred bytes. A view
    makes none.

    Examples
    --------
    >>> g = sgbnx.core.Graph(2)
    >>> g.util_types = "ZZIZZZZZZZZZZZ"
    >>> for vertex, name, people in zip(g.vertices, ["Ada", "Ely"], [900, 400]):
    ...     vertex.name, vertex.w = name, people
    >>> road = g.new_edge(0, 1, 35)
    >>> G = sgbnx.to_networkx(g, fields={"w": "population"})
    >>> G.nodes["Ada"], G.edges["Ada", "Ely", 0]
    ({'population': 900}, {'weight': 35, 'arc': 0})
    >>> nx.dijkstra_path_length(sgbnx.to_networkx(g, as_view=True), "Ada", "Ely")
    35
    """
    options = ConversionOptions.of(directed, nodes, weight, fields, create_using)
    return build_networkx(records_of(g), options, as_view)


def build_networkx(
    records: Records, options: ConversionOptions[AnyClass], as_view: bool
) -> AnyClass:
    """Convert records that do not change any more."""
    table = decode_table(records, options)
    if not as_view:
        return cast("AnyClass", fill_graph(table, options.create_using))

    # Only what is public is named, so that later releases can follow the recipe.
    reopen = partial(to_networkx, as_view=True, **options.keywords())

    def recipe() -> tuple[Any, ...]:
        return reopen, (graph_of(records.snapshot()),)

    return cast("AnyClass", view_graph(table, options.create_using, recipe))


def convert_new_graph(g: Graph, options: ConversionOptions[AnyClass]) -> AnyClass:
    """Convert a graph that has just been made, and that nobody else has."""
    return build_networkx(sole_records(g), options, as_view=False)


def convert_new_edges(
    id: str, n: int, edges: Edges, lengths: Array, options: ConversionOptions[AnyClass]
) -> AnyClass:
    """Return what records of these random edges would convert to, and make none."""
    table = _table_of_edges(range(n), edges, lengths)
    if options.simple and table.has_parallel_edges():
        table = without_parallels(table, "weight", lengths)
    G = fill_graph(table, options.create_using, shuffled=True)
    G.graph["name"], G.graph["util_types"] = id, UNUSED
    return cast("AnyClass", G)


def _table_of_edges(nodes: Sequence[Any], edges: Edges, weights: Array) -> GraphTable:
    rows, of_edges = range(len(weights)), {}
    if rows:
        of_edges["weight"] = SparseColumn(rows, weights)
        of_edges[ARC] = SparseColumn(rows, edges.arcs)
    columns = {"graph": {}, "node": {}, "edge": of_edges}
    ends = edges.sources, edges.targets
    return GraphTable(edges.directed, True, nodes, *ends, None, columns, edges.simple)


def from_networkx(
    G: AnyGraph,
    *,
    weight: str | None = "weight",
    fields: Fields = None,
    extras: bool = True,
) -> Graph:
    """Convert a NetworkX graph, with any hashable nodes, to GraphBase records.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    weight : str or None
        The edge attribute for an arc's length; a missing one counts as 1. Unless all
        are whole, they are multiplied by one power of ten.
    fields : dict or "auto", optional
        Attributes for utility fields, as in `to_networkx`. Those that have a field's
        name, and those that a generator named, go to their fields in any case.
    extras : bool
        Whether the result carries what does not fit its records. If false, that is
        lost, and int and str attributes take the fields that are still free.

    Returns
    -------
    sgbnx.core.Graph
        `to_networkx` gives `G` back.

    See Also
    --------
    to_networkx : The way back.
    from_edge_arrays : Records from NumPy arrays, with no NetworkX graph in between.

    Notes
    -----
    The time is linear, unless the edges' ``arc`` attributes are out of order and must
    be sorted.

    Examples
    --------
    >>> G = nx.grid_2d_graph(2, 2)
    >>> g = sgbnx.from_networkx(G)
    >>> g.vertices[1].name, g.m
    ('(0, 1)', 8)
    >>> nx.utils.graphs_equal(sgbnx.to_networkx(g), G)
    True
    """
    names = AttributeNames.of(weight, fields)
    if isinstance(G, Graph):
        records = sole_records(g := G.copy())
        records.extras = records.extras if extras else None
        return g
    (table := list_graph(G, whole=True)).check_attribute("weight", weight)
    parts = split_off_extras(table, names, extras=extras)
    parts.records.extras = parts.extras if extras and parts.needs_extras() else None
    return graph_of(parts.records)


def table_of(G: AnyGraph) -> GraphTable:
    """List the nodes and edges of either kind of graph, as NetworkX would show them."""
    if isinstance(G, Graph):
        return decode_table(records_of(G), ConversionOptions.of(), strict=False)
    return list_graph(G)


def table_in_edge_order(
    G: AnyGraph, *edge_attributes: Any, whole: bool = False
) -> GraphTable:
    """Return the edges in the order of ``G.edges``, with at least these attributes."""
    if isinstance(G, Graph):
        return table_of(G).as_listed(edge_attributes)
    source = view_source(G)
    return source.listed(edge_attributes) if source else list_graph(G, whole=whole)


def graph_of_edges(
    nodes: Sequence[Any],
    sources: Indexes,
    targets: Indexes,
    weights: Array,
    directed: bool,
) -> Graph:
    """Return new records for checked arrays, with only such extras as they need."""
    table = _table_of_edges(nodes, Edges(directed, sources, targets), weights)
    row = {"name": f"gb_new_graph({len(nodes)})", "util_types": UNUSED}
    table.columns["graph"] = columns_of([row])
    parts = split_off_extras(table, AttributeNames.of("weight", None))
    # To find out whether such arcs would pass for edges takes a sort.
    may_pair_off = directed and not is_unbalanced(sources, targets)
    if may_pair_off or parts.needs_extras():
        parts.records.extras = parts.extras
    return graph_of(parts.records)


def has_edge_arrays(G: AnyGraph) -> bool:
    """Say whether the edges are in arrays: those of a core.Graph, or of its view."""
    return isinstance(G, Graph) or view_source(G) is not None
