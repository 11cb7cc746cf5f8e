"""NetworkX graphs as .gb files."""

from collections.abc import Callable
from typing import Any

from . import core
from .convert import (
    AnyClass,
    AnyGraph,
    AttributeNames,
    ConversionOptions,
    CreateUsing,
    Fields,
    Nodes,
    build_networkx,
    decode_table,
    list_graph,
    make_storable,
    split_off_extras,
)
from .core.base import File, show
from .core.errors import WrongTypeError
from .core.gbfile import AnomalyLog, as_saved, extras_trailer, write_records
from .core.graph import check_lists, records_of, sole_records

__all__ = ["read_gb", "write_gb"]


def read_gb(
    path: File,
    *,
    as_view: bool = False,
    check: bool = True,
    extras: bool = True,
    directed: bool | None = None,
    nodes: Nodes = "auto",
    weight: str | None = "weight",
    fields: Fields = None,
    create_using: CreateUsing[AnyClass] = None,
) -> AnyClass:
    """Read a .gb file.

    Parameters
    ----------
    path : str, path-like or file object
        A gzip, bzip2 or xz archive is unpacked.
    as_view : bool
        If true, the result is a frozen graph that keeps its edges in arrays, as in
        `to_networkx`. That suits a file too large for NetworkX's dicts.
    check : bool
        Whether to refuse a file whose checksum is wrong.
    extras : bool
        Whether to apply what `write_gb` stored after the checksum.
    directed : bool, optional
        By default the extras say, or the id, or else whether the arcs pair off.
    nodes : {"auto", "name", "index"}
        Whether the nodes are the vertices' names or their numbers, as in `to_networkx`.
    weight : str or None
        The edge attribute for an arc's length.
    fields : dict or "auto", optional
        Attribute names for utility fields. For a file from one of Knuth's generators,
        "auto" gives readable ones, such as ``population`` for ``w``.
    create_using : NetworkX class or graph, optional
        Graph and DiGraph keep the shortest of parallel edges.

    Returns
    -------
    MultiGraph or MultiDiGraph
        Or, if the file has extras, the very graph that was written.

    Raises
    ------
    FormatError
        If the file is malformed, or its extras are missing, stale, cut or too new.

    See Also
    --------
    write_gb : Writes such a file.
    sgbnx.core.restore_graph : Gives a `sgbnx.core.Graph`.

    Notes
    -----
    The time is linear, unless the arcs are in an unusual order and must be sorted.
    Nothing in a file is evaluated, imported or unpickled.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_SAVE.

    Examples
    --------
    >>> sgbnx.write_gb(sgbnx.random_graph(5, 7, seed=0), "random.gb")
    >>> print(sgbnx.read_gb("random.gb"))
    MultiGraph named 'random_graph(5,7,0,0,0,0,0,1,1,0)' with 5 nodes and 7 edges
    """
    options = ConversionOptions.of(directed, nodes, weight, fields, create_using)
    g = core.restore_graph(path, check=check, extras=extras)
    return build_networkx(sole_records(g), options, as_view)


def write_gb(
    G: AnyGraph,
    path: File,
    *,
    default: Callable[[Any], Any] | None = None,
    extras: bool = True,
    plain_records: bool = False,
    weight: str | None = "weight",
    fields: Fields = None,
) -> None:
    """Write a .gb file that Knuth's programs read, and `read_gb` reads back equal.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    path : str, path-like or file object
        A path that ends in .gz, .bz2 or .xz is compressed. An old file stays whole
        until the new one is complete.
    default : function, optional
        It is given each value that a file cannot hold, and returns the one to write in
        its place, as in ``json.dump``.
    extras : bool
        Whether to store, after the checksum, what does not fit the records. If false,
        that is lost, and int and str attributes take the fields that are still free.
    plain_records : bool
        If true, the utility fields stay empty, as some of Knuth's programs need them
        to be, even if attributes have their names. Only those in `fields` go there.
    weight : str or None
        The edge attribute for an arc's length. Knuth's programs know only integers, so
        unless all weights are whole, they see them multiplied by one power of ten.
    fields : dict or "auto", optional
        Attributes for utility fields, as in `from_networkx`.

    Raises
    ------
    SGBError
        If a node, key or attribute cannot be held. Nothing has been written then.

    See Also
    --------
    read_gb : Reads such a file.
    sgbnx.core.save_graph : Writes a `sgbnx.core.Graph` as Knuth's program does.

    Notes
    -----
    A file holds None, bool, int, float, complex, Fraction, Decimal, str, bytes, UUID,
    date, time, datetime, timedelta, NumPy's numbers, text and arrays, pandas' NA and
    NaT, and any tuple, list, set, frozenset or dict of those.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_SAVE.

    Examples
    --------
    >>> G = nx.DiGraph([((0, 0), "é", {"weight": 0.5})])
    >>> sgbnx.write_gb(G, "small.gb.gz")
    >>> sgbnx.read_gb("small.gb.gz").edges(data=True)
    OutEdgeDataView([((0, 0), 'é', {'weight': 0.5})])
    >>> import pathlib
    >>> G.graph["source"] = pathlib.PurePosixPath("roads/1993.csv")
    >>> sgbnx.write_gb(G, "small.gb.gz", default=str)
    >>> sgbnx.read_gb("small.gb.gz").graph
    {'source': 'roads/1993.csv'}
    """
    names = AttributeNames.of(weight, fields)
    if default is not None and not callable(default):
        raise WrongTypeError(f"default={show(default)} must be a function of one value")
    if isinstance(G, core.Graph):
        records = records_of(G)
        carried, is_cleared = records.extras, plain_records and records.uses_utilities()
        if not (carried or is_cleared):
            saved = as_saved(records, findings := AnomalyLog())
            if not (extras and findings):
                check_lists(saved)
                write_records(saved, path, notes=findings.notes())
                return
        if not carried:
            names = AttributeNames.of(weight := "weight", None)
        elif not names.fields and weight == "weight":
            names = AttributeNames.of(
                carried.weight, None if plain_records else carried.fields
            )
        table = decode_table(records, ConversionOptions.of(), strict=extras)
    else:
        table = list_graph(G, whole=True)
    table.check_attribute("weight", weight)
    if extras or default:
        table = make_storable(table, default)
    parts = split_off_extras(table, names, extras=extras, plain_records=plain_records)
    del table  # the parts may have one in another order
    trailer = None
    if extras and parts.needs_extras():
        trailer = extras_trailer(parts.records, parts.extras, parts.table.place, path)
    write_records(parts.records, path, trailer)
