"""NetworkX graphs as .gb files."""

from collections.abc import Mapping
from typing import Any

from . import core
from .convert import (
    AnyGraph,
    AttributeNames,
    ConversionOptions,
    NetworkX,
    Nodes,
    assemble,
    attach,
    attached,
    split,
    table_of,
)
from .convert.extras import read_extras, trailer
from .core.base import File
from .core.errors import warn
from .core.gbfile import reading, write
from .core.graph import records_of

__all__ = ["read_gb", "write_gb"]


def read_gb(
    path: File,
    *,
    check: bool = True,
    extras: bool = True,
    directed: bool | None = None,
    nodes: Nodes = "auto",
    weight: str | None = "weight",
    fields: Mapping[str, str] | None = None,
    create_using: Any = None,
) -> NetworkX:
    """Read a .gb file.

    Parameters
    ----------
    path : str, path-like or file object
        A gzip, bzip2 or xz archive is unpacked.
    check : bool
        Whether to refuse a file whose checksum is wrong.
    extras : bool
        Whether to apply what `write_gb` stored after the checksum.
    directed, nodes, weight, fields, create_using
        As in `to_networkx`.

    Returns
    -------
    MultiGraph or MultiDiGraph
        Or, if the file has extras, the very graph that was written.

    Raises
    ------
    FormatError
        If the file is malformed, or its extras are stale, cut short or too new.

    Examples
    --------
    >>> sgbnx.write_gb(sgbnx.random_graph(5, 7), "random.gb")
    >>> print(sgbnx.read_gb("random.gb"))
    MultiGraph named 'random_graph(5,7,0,0,0,0,0,1,1,0)' with 5 nodes and 7 edges
    """
    options = ConversionOptions.of(directed, nodes, weight, fields, create_using)
    return assemble(restore_with_extras(path, check=check, extras=extras), options)


def restore_with_extras(
    path: File, *, check: bool = True, extras: bool = True
) -> core.Graph:
    """Return a file's records, carrying its extras as those of from_networkx do."""
    with reading(path) as reader:
        records = reader.records(check)
        return attach(records, read_extras(reader, check) if extras else None)


def write_gb(
    G: AnyGraph,
    path: File,
    *,
    extras: bool = True,
    weight: str | None = "weight",
    fields: Mapping[str, str] | None = None,
) -> None:
    """Write a .gb file that Knuth's programs read, and `read_gb` reads back equal.

    Parameters
    ----------
    G : graph
    path : str, path-like or file object
        A path that ends in .gz, .bz2 or .xz is compressed. An old file stays whole
        until the new one is complete.
    extras : bool
        Whether to store, after the checksum, what does not fit the records. If false,
        a warning says what was dropped.
    weight, fields
        As in `from_networkx`.

    Raises
    ------
    SGBError
        If a node, key or attribute is not made of None, bool, int, float, str, tuple,
        list, dict and NumPy's scalars.

    Examples
    --------
    >>> G = nx.DiGraph([((0, 0), "é", {"weight": 0.5})])
    >>> sgbnx.write_gb(G, "small.gb.gz")
    >>> sgbnx.read_gb("small.gb.gz").edges(data=True)
    OutEdgeDataView([((0, 0), 'é', {'weight': 0.5})])
    """
    names = AttributeNames.of(weight, fields)
    if isinstance(G, core.Graph):
        if (carried := attached(records_of(G))) is None:
            core.save_graph(G, path)
            return
        if not fields and weight == "weight":
            names = AttributeNames.of(carried.weight, carried.fields)
    parts = split(table_of(G), names)
    if parts.losses and not extras:
        more = f", and {len(parts.losses) - 8} more" if len(parts.losses) > 8 else ""
        warn(f"extras=False dropped {', '.join(parts.losses[:8])}{more}")
    needed = extras and parts.needed
    write(parts.records, path, trailer(parts.extras, parts.name) if needed else None)
