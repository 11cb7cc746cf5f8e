"""Connected components, by Graph Array Decomposition."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import networkx as nx
import numpy as np

from . import core
from .convert import AnyGraph
from .convert._assemble import outline
from .convert._table import check_networkx, positions
from .core import gad
from .core._files import is_path, suffix_of
from .core._records import Indexes
from .core.edgefile import Options
from .readwrite import read_gb

__all__ = ["Decomposition", "connected_components", "decompose"]


class Decomposition(gad.Decomposition):
    """The components of the edges seen so far, as `decompose` returns them.

    ``len(d)`` is their number, and iteration gives each as a set. They come in the
    order of their first vertices: ascending for integer ids, in node order for a
    graph, and otherwise as first seen. A question about an unknown vertex raises an
    SGBError that is also a KeyError.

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
    """

    def add_edges(self, source: Any, **options: Any) -> None:
        """Carry on with any source of `decompose`, and its file options.

        After an error, some of the source's edges may be in.
        """
        if isinstance(source, list | tuple) and source and all(map(is_path, source)):
            for path in source:
                self.add_edges(path, **options)
            return
        if is_path(source) and suffix_of(source) == ".gb" and not options:
            source = read_gb(source)
        if isinstance(source, nx.Graph | core.Graph):
            Options.of(options).refuse_for("a graph")
            self._add_graph(*_nodes_and_ends(source)[:2])
        else:
            super().add_edges(source, **options)


def decompose(
    source: Any,
    *,
    nodes: Iterable[Any] | None = None,
    method: gad.Method = "union-find",
    **options: Any,
) -> Decomposition:
    """Find the components of a stream of edges, which is read once.

    Parameters
    ----------
    source : graph, (m, 2) array, iterable of pairs, file or list of files
        Direction is ignored. A file is a path or an open file, compressed or not: an
        edge list, a CSV table, or the article's pairs of 32-bit numbers.
    nodes : iterable, optional
        Vertices to count even if no edge has them.
    method : {"union-find", "walk"}
        Both give the same ``ring``. The first takes near-linear time and 8 bytes a
        vertex. The article's "walk" takes 4, and may take quadratic time.

    Other Parameters
    ----------------
    format : {"text", "binary"}
    encoding : str
    delimiter : str
        One character; " " stands for any run of blanks and tabs.
    header : bool
    columns : pair of str or int
        The names, or the places from 0, of the two columns of ids.
    comments : str or None
        The characters that make a line a comment; "#%" by default.
    skip : int
        The number of lines to pass over at the top.
    bipartite : bool
        Whether each column has ids of its own, which become (0, id) and (1, id).

    Returns
    -------
    Decomposition

    Notes
    -----
    Ids are labels, and memory follows the number of different ones. The options for
    files override what is otherwise guessed from the first lines.

    Examples
    --------
    >>> sgbnx.decompose(np.array([[0, 1], [10**12, -5]]))
    <Decomposition: 4 vertices in 2 components>
    >>> table = io.StringIO("source,target\\nAda,Ely\\n")
    >>> sgbnx.decompose(table).connected("Ada", "Ely")
    True
    """
    decomposition = Decomposition(method)
    if nodes is not None:
        decomposition.add_nodes(nodes)
    decomposition.add_edges(source, **options)
    return decomposition


def connected_components(G: AnyGraph) -> Iterator[set[Any]]:
    """Generate the components as sets of nodes, in the order that NetworkX does.

    Parameters
    ----------
    G : undirected graph

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed. `decompose` gives its weak components.

    Examples
    --------
    >>> list(sgbnx.connected_components(nx.Graph([(1, 2), (3, 4)])))
    [{1, 2}, {3, 4}]
    """
    nodes, ends, directed = _nodes_and_ends(G)
    if directed:
        raise nx.NetworkXNotImplemented("not implemented for directed type")
    decomposition = Decomposition()
    decomposition._add_graph(nodes, ends)
    return iter(decomposition)


def _nodes_and_ends(G: AnyGraph) -> tuple[Sequence[Any], Indexes, bool]:
    if isinstance(G, core.Graph):
        nodes, edges = outline(G)
        return nodes, np.column_stack([edges.sources, edges.targets]), edges.directed
    check_networkx(G)
    nodes = list(G)
    return (
        nodes,
        positions(nodes, [v for edge in G.edges() for v in edge]),
        G.is_directed(),
    )
