"""restore_graph and save_graph."""

from ..base import File, show_keyword
from ..graph import Graph, check_lists, graph_of, patched_nodes, records_of
from ._anomalies import Anomaly, AnomalyLog, as_saved
from ._extras_reader import read_extras
from ._extras_writer import extras_trailer
from ._reader import open_gb
from ._writer import write_records


def restore_graph(path: File, *, check: bool = True, extras: bool = True) -> Graph:
    """Read the records of a .gb file.

    Parameters
    ----------
    path : str, path-like or file object
        A gzip, bzip2 or xz archive is unpacked.
    check : bool
        Whether to refuse a file whose checksum is wrong.
    extras : bool
        Whether the graph carries what `sgbnx.write_gb` stored after the checksum, such
        as float weights. If false, it is what Knuth's programs see.

    Returns
    -------
    Graph
        It has all records of the file, the unused ones too.

    Raises
    ------
    FormatError
        If the file is malformed. Its ``code`` is the one that Knuth's program gives.

    See Also
    --------
    save_graph : Writes such a file.
    sgbnx.read_gb : Gives a NetworkX graph.

    Notes
    -----
    It takes linear time, and makes no Python object for an arc.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_SAVE.

    Examples
    --------
    >>> g = sgbnx.core.random_graph(10, 20)
    >>> anomalies = sgbnx.core.save_graph(g, "random.gb")
    >>> sgbnx.core.restore_graph("random.gb") == g
    True
    """
    with open_gb(path) as reader:
        records = reader.records(check)
        records.extras = read_extras(reader, check) if extras else None
    return graph_of(records)


def save_graph(g: Graph, path: File, *, extras: bool = True) -> Anomaly:
    """Write the records of `g` as Knuth's save_graph does, byte for byte.

    Parameters
    ----------
    g : Graph
        Of its utility fields, those are saved that ``util_types`` gives a type.
    path : str, path-like or file object
        A path that ends in .gz, .bz2 or .xz is compressed. An old file stays whole
        until the new one is complete.
    extras : bool
        Whether the extras that `g` carries follow the checksum. If false, they are left
        out, and what the records cannot hold is changed as Knuth's program changes it.

    Returns
    -------
    Anomaly
        What had to be changed on the way to the file; false if nothing.

    Raises
    ------
    SGBError
        If a string, a pointer or a field would be lost. Nothing has been written then.

    See Also
    --------
    restore_graph : Reads such a file.
    sgbnx.write_gb : Also keeps any string, and a field that ``util_types`` leaves out.

    Notes
    -----
    It takes linear time.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_SAVE.

    Examples
    --------
    >>> anomalies = sgbnx.core.save_graph(sgbnx.core.Graph(1), sys.stdout)
    * GraphBase graph (util_types ZZZZZZZZZZZZZZ,5V,0A)
    "gb_new_graph(1)",1,0
    * Vertices
    "",0
    "",0
    "",0
    "",0
    "",0
    * Arcs
    * Checksum ...
    """
    check_lists(records := records_of(g))  # a tangled list could not be read back
    saved, trailer = as_saved(records, findings := AnomalyLog()), None
    if extras and findings:
        findings.refuse_losses(
            "sgbnx.write_gb keeps any string and any field's data, and "
            + show_keyword("extras", False)
            + " saves the graph with that loss"
        )
    if extras and records.extras:
        patched_nodes(records, records.extras)  # refuses two vertices of one name
        trailer = extras_trailer(saved, records.extras, "{} {}".format, path)
    write_records(saved, path, trailer, findings.notes())
    return findings.anomalies
