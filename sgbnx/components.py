"""Connected components, by Graph Array Decomposition."""

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import Any, Literal, Unpack

import networkx as nx
import numpy as np
from networkx.classes.reportviews import OutEdgeDataView, OutEdgeView

from . import core
from .convert import (
    AnyGraph,
    check_networkx,
    decode_nodes_and_edges,
    has_edge_arrays,
    nodes_and_ends,
    refuse_directed,
    search_components,
)
from .core.base import Array, File, Job, Workers, check_choice, is_path, report_progress
from .core.errors import SGBError
from .core.gad import HasEnds, Lookup, Method, Rings, StreamDecomposition
from .core.ids import Missing, drop_repeated_sides, take_ids
from .inputs import EdgeKeywords, EdgeOptions, Part, Reading, read_nodes, read_source
from .inputs.files import format_by_suffix, plan_parts, read_edge_files
from .readwrite import read_gb

__all__ = ["Decomposition", "connected_components", "decompose"]


class Decomposition(StreamDecomposition):
    """The components of the edges seen so far, as `decompose` returns them.

    ``len(d)`` is their number, and iteration gives each as a set. They come in the
    order of their first vertices: ascending for integer ids, in node order for a
    graph, and otherwise as first seen. A question about an unknown vertex raises
    `UnknownVertexError`. Threads may share a decomposition.

    Parameters
    ----------
    method : {"union-find", "walk"}
        As in `decompose`. A new decomposition has no vertices.

    See Also
    --------
    decompose : Makes one from a source of edges.

    Notes
    -----
    With union-find, `connected` and `size` take nearly constant time, and `component`
    that of its result. The questions about all components go through all vertices.

    References
    ----------
    .. [1] E. Allburn, "Graph decomposition", Dr. Dobb's Journal (January 1991).

    Examples
    --------
    >>> d = sgbnx.decompose([(1, 2), (2, 5), (4, 7)], nodes=[9])
    >>> list(d)
    [{1, 2, 5}, {4, 7}, {9}]
    >>> d.connected(1, 5), d.is_connected(), d.singletons()
    (True, False, {9})
    >>> d.largest(), d.smallest(), d.sizes(), d.mean_size()
    ({1, 2, 5}, {9}, [3, 2, 1], 2.0)
    >>> d.bounds(2), d.size(2), d.component(7)
    ((1, 5), 3, {4, 7})
    >>> d.add_edges([(5, 9)])
    >>> d.labels()
    (array([1, 2, 4, 5, 7, 9]), array([0, 0, 1, 0, 1, 0], dtype=int32))
    >>> d.labels_of([9, 4, 9])
    array([0, 1, 0], dtype=int32)
    >>> d.representatives_of([9, 7])
    array([1, 4])
    """

    def add_edges(
        self,
        source: Any,
        *,
        executor: Executor | None = None,
        tasks: int | None = None,
        **options: Unpack[EdgeKeywords],
    ) -> None:
        """Carry on with more edges.

        If the first edges were bipartite, so are these. After an error, some of the
        source's edges may be in.

        Parameters
        ----------
        source : graph, table, matrix, array, file or iterable
            Any source of `decompose`.
        executor : concurrent.futures.Executor, optional
            Workers that read the files.
        tasks : int, optional
            The most tasks in flight.
        **options : optional
            Those of `decompose`, such as ``columns`` and ``missing``.
        """
        self._add_source(source, EdgeOptions.of(options), Workers.of(executor, tasks))

    def _add_source(
        self, source: Any, options: EdgeOptions, workers: Workers | None
    ) -> list[Reading]:
        """Add the edges, and return how the files among them were read."""
        readings = []
        is_edge_file = options.text_options() or options.format or options.bipartite
        for each in [source] if is_edge_file else _with_gb_files_read(source):
            if isinstance(each, nx.Graph | core.Graph):
                options.refuse_for("a graph")
                if options.bipartite:
                    raise SGBError("bipartite= does not apply to a graph")
                self._add_graph(*_graph_as_edge_batches(each))
            else:
                readings += self._add_stream(each, options, workers)
        return readings

    def _add_stream(
        self, source: Any, options: EdgeOptions, workers: Workers | None
    ) -> list[Reading]:
        if of_graph := isinstance(source, OutEdgeView | OutEdgeDataView):
            source = (edge[:2] for edge in source)
            options = replace(options, na_values=options.na_values or ())
        may_have_sides = False  # which the caller has given the ids
        if options.bipartite:
            self._settle_sides(True)
        elif options.bipartite is None and self._bipartite:
            options = replace(options, bipartite=True)
            may_have_sides = self._id_width() == 1
        readings: dict[str, Reading] = {}  # a file may come in several parts
        read_files = partial(_forests_of_files, workers) if workers else read_edge_files
        with closing(read_source(source, options, read_files)) as parts:
            for reading, chunks in parts:
                readings.setdefault(reading.path, reading)
                for ids in chunks:
                    ends = drop_repeated_sides(ids) if may_have_sides else ids
                    self._add_ends(ends, reading.bipartite, reading.path, of_graph)
        return list(readings.values())

    def add_nodes(
        self,
        nodes: Iterable[Any],
        *,
        missing: Missing = "error",
        side: Literal[0, 1] | None = None,
    ) -> None:
        """Add vertices. Those that are new are components by themselves.

        Parameters
        ----------
        nodes : column, array or iterable
            A table stands for ids of several columns.
        missing : {"error", "skip"}
            What to do about None, NaN or a null.
        side : {0, 1}, optional
            In a bipartite decomposition, the column that the ids are from. Without it,
            give them as (0, id) and (1, id).
        """
        self._add_nodes(nodes, EdgeOptions(missing=missing), side, self._id_width())

    def _add_nodes(
        self, nodes: Any, options: EdgeOptions, side: int | None, width: int | None
    ) -> None:
        chunks = read_nodes("nodes", nodes, options, side, width)
        if side is not None:
            self._settle_sides(True)
        elif isinstance(nodes, range) and nodes.step == 1 and nodes.start in (0, 1):
            with self._rings as rings:
                rings.reserve(max(nodes.stop, 0))
        for ids in filter(len, (cells.ids for cells in chunks)):
            self._add_vertices(ids, have_sides=side is not None)

    def labels_of(
        self,
        ids: Iterable[Any],
        *,
        unknown: Literal["raise", "skip"] = "raise",
        missing: Missing = "error",
        side: Literal[0, 1] | None = None,
    ) -> Array:
        """Return the number of each id's component, as in `labels`.

        Parameters
        ----------
        ids : column, array or iterable
            A table stands for ids of several columns.
        unknown : {"raise", "skip"}
            "skip" gives -1 for an id that is in no edge, nor among the nodes.
        missing : {"error", "skip"}
            "skip" gives -1 for None, NaN or a null.
        side : {0, 1}, optional
            In a bipartite decomposition, the column that the ids are from.

        Returns
        -------
        numpy.ndarray
            An int for each id.

        See Also
        --------
        representatives_of : Names that last, since the numbers shift with new edges.

        Notes
        -----
        The first call after a new edge numbers all components. Later ones take time
        only for their `ids`.
        """
        with self._rings:
            return self._look_up(ids, unknown, "skip", missing, side).labels()

    def representatives_of(
        self,
        ids: Iterable[Any],
        *,
        unknown: Literal["raise", "self"] = "raise",
        missing: Missing = "error",
        side: Literal[0, 1] | None = None,
    ) -> Array:
        """Return an array with the least id in each id's component.

        It does not depend on the order of the edges, and changes only if that component
        does. Numbers come before texts, and those before tuples.

        Parameters
        ----------
        ids : column, array or iterable
            A table stands for ids of several columns.
        unknown : {"raise", "self"}
            With "self", an id that is in no edge, nor among the nodes, gets itself.
        missing : {"error", "skip"}
            "skip" gives None for None, NaN or a null.
        side : {0, 1}, optional
            In a bipartite decomposition, the column that the ids are from.

        Returns
        -------
        ndarray
            Of int64 if that holds all the results, and otherwise of objects.

        See Also
        --------
        labels_of : Numbers in place of ids.

        Notes
        -----
        A component is gone through once, when it is first asked for after a new edge.

        Examples
        --------
        >>> d = sgbnx.decompose([("cy", "bo"), ("di", "cy")])
        >>> d.representatives_of(["di", "bo", "ed"], unknown="self")
        array(['bo', 'bo', 'ed'], dtype=object)
        """
        with self._rings:
            return self._look_up(ids, unknown, "self", missing, side).representatives()

    def _look_up(
        self, ids: Any, unknown: str, lenient: str, missing: Missing, side: int | None
    ) -> Lookup:
        check_choice("unknown", unknown, ("raise", lenient))
        options = EdgeOptions(missing=missing)
        chunks = read_nodes("ids", ids, options, side, self._id_width())
        remedy = None if unknown == lenient else f" (unknown={lenient!r} allows that)"
        return Lookup(self._rings, chunks, remedy, bool(self._bipartite))


def _forests_of_files(
    workers: Workers, files: Iterable[File], options: EdgeOptions
) -> Iterator[Part]:
    """Have each file reduced to a forest. An open one cannot go to a worker."""
    for travels, group in groupby(files, is_path):
        if not travels:
            yield from read_edge_files(group, options)
            continue
        jobs = [
            partial(_forests_of_parts, read)
            for path in group
            for read in plan_parts(path, options, workers.tasks)
        ]
        report_progress("reading", 0, len(jobs), " parts")
        with closing(workers.in_order(jobs)) as forests:
            for done, parts in enumerate(forests, 1):
                yield from parts
                report_progress("reading", done, len(jobs), " parts")


def _forests_of_parts(read: Job[Iterator[Part]]) -> list[Part]:
    """Keep only the edges that change a decomposition of their own.

    The others would change nothing in the whole one either, so merging the forests in
    order gives the same ring.
    """
    forests = []
    for reading, chunks in read():
        rings, forest = Rings(union_find=True), []
        for ids in chunks:
            if len(places := np.flatnonzero(rings.add_edges(ids).repeat(2))):
                forest.append(take_ids(ids, places))
        forests.append(Part(reading, forest))
    return forests


def _with_gb_files_read(source: Any) -> Iterator[Any]:
    """Cut a list of paths into the graphs of its .gb files and lists of the others."""
    paths = [source] if is_path(source) else source
    if not (isinstance(paths, list | tuple) and paths and all(map(is_path, paths))):
        yield source
        return
    for is_gb, group in groupby(paths, lambda path: format_by_suffix(path) == "gb"):
        files = list(group)
        yield from (read_gb(file) for file in files) if is_gb else [files]


def decompose(
    source: Any,
    *,
    nodes: Iterable[Any] | None = None,
    executor: Executor | None = None,
    tasks: int | None = None,
    method: Method = "union-find",
    **options: Unpack[EdgeKeywords],
) -> Decomposition:
    """Find the components of a stream of edges, which is read once.

    Parameters
    ----------
    source : graph, table, matrix, array, file, or iterable of pairs, tables or files
        Direction is ignored. An array has the shape (m, 2). A table is a pandas,
        Polars, Arrow or DuckDB one, or a MultiIndex.
        A matrix is SciPy's, or a data frame with one set of labels.
        A file is a path or an open file, compressed or not: an edge list, a CSV table,
        Parquet or a folder of it, DIMACS, PACE, Matrix Market, or binary pairs.
    nodes : iterable or column, optional
        Vertices to count even if no edge has them.
    executor : concurrent.futures.Executor, optional
        Threads, processes, or a Dask client's ``get_executor()``. They reduce each edge
        file that has a path, or each part of a Parquet or large binary one, to a
        spanning forest. Other sources are read here. The ``ring`` is the same as
        without an executor.
    tasks : int, optional
        The most tasks in flight, and the most parts of one file. The default is twice
        this machine's cores.
    method : {"union-find", "walk"}
        Both give the same ``ring``. The first takes near-linear time and 8 bytes a
        vertex. Allburn's own "walk" takes 4, and may take quadratic time.
    **options : optional
        For any source but a graph:

        columns : pair of str or int
            The names, or the places from 0, of the two columns of ids. If each is a
            tuple of columns, so is each id. Without it, a table that leaves the ends
            open is an error.
        bipartite : bool
            Whether each column has ids of its own, which become (0, id) and (1, id).
        missing : {"error", "skip"}
            What to do about None, NaN, a null or an empty cell. "skip" drops the edge,
            and keeps its other end as a vertex.
        na_values : list of str or int
            The ids that stand for a missing one. By default they are words such as
            NULL and NA in a file, and elsewhere the empty text. () takes all for ids.

        For files only:

        format : {"text", "counted", "binary", "binary64", "parquet"}
            By default the content says.
        encoding : str
            By default that of a byte-order mark, or else UTF-8.
        delimiter : str
            One character; " " stands for any run of blanks and tabs.
        header : bool
            Whether the first row has the names of the columns.
        comments : str or None
            The characters that make a line a comment; "#%" by default.
        skip : int
            The number of lines to pass over at the top.

    Returns
    -------
    Decomposition
        It answers questions about the components, and takes more edges.

    See Also
    --------
    connected_components : For a NetworkX graph, only the sets.
    networkx.utils.UnionFind : The same job in Python, an edge at a time.

    Notes
    -----
    Ids are labels, and memory follows the number of different ones. The options for
    files override what is otherwise told from the first 1,000 rows.

    References
    ----------
    .. [1] E. Allburn, "Graph decomposition", Dr. Dobb's Journal (January 1991).

    Examples
    --------
    >>> sgbnx.decompose(np.array([[0, 1], [10**12, -5]]))
    <Decomposition: 4 vertices in 2 components>
    >>> table = io.StringIO("source,target\\nAda,Ely\\n")
    >>> sgbnx.decompose(table).connected("Ada", "Ely")
    True
    >>> sgbnx.decompose([("ann", None), ("bo", None)], missing="skip").sizes()
    [1, 1]
    """
    decomposition = Decomposition(method)
    if nodes is not None:
        stated = EdgeOptions.of(options)
        width = len(stated.end_columns()) // 2 or 1
        decomposition._add_nodes(nodes, stated, None, width)
    decomposition.add_edges(source, executor=executor, tasks=tasks, **options)
    return decomposition


def connected_components(G: AnyGraph) -> Iterator[set[Any]]:
    """Generate the components as sets of nodes, in the order that NetworkX does.

    Parameters
    ----------
    G : undirected graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.

    Returns
    -------
    iterator of sets
        The nodes of each component.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed. `decompose` gives its weak components.

    See Also
    --------
    decompose : Components from files, tables and streams of edges.
    networkx.connected_components : The same sets, in the same order.

    Notes
    -----
    A NetworkX graph has its neighbours at hand, so it is searched, which can stop
    before it has seen every edge. A `core.Graph`, or a view of one, is decomposed.

    Examples
    --------
    >>> list(sgbnx.connected_components(nx.Graph([(1, 2), (3, 4)])))
    [{1, 2}, {3, 4}]
    """
    if not isinstance(G, core.Graph):
        check_networkx(G)
        refuse_directed(G.is_directed())
        if not has_edge_arrays(G):
            return search_components(G)
        return iter(Decomposition._of_graph(*nodes_and_ends(G)))
    nodes, edges = decode_nodes_and_edges(G)
    refuse_directed(edges.directed)
    return iter(Decomposition._of_graph(nodes, [edges]))


def _graph_as_edge_batches(G: AnyGraph) -> tuple[Sequence[Any], Iterable[HasEnds]]:
    if isinstance(G, core.Graph):
        nodes, edges = decode_nodes_and_edges(G)
        return nodes, [edges]
    return nodes_and_ends(G)
