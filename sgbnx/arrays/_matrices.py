"""Adjacency matrices: dense, sparse or in a data frame."""

import math
from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ..convert import AnyGraph, graph_of_edges, has_edge_arrays, table_in_edge_order
from ..core.base import Array, check_choice, show
from ..core.columns import is_nan, to_builtin
from ..core.errors import SGBError, WrongTypeError
from ..core.graph import Graph
from ._checks import check_nodes, check_places, check_weights, missing_entries


class _MatrixEntries(NamedTuple):
    """Those of a matrix that are edges, row by row and from left to right."""

    rows: Array
    columns: Array
    values: Array


def from_adjacency_matrix(
    A: Any,
    *,
    nodes: Any = None,
    directed: bool | None = None,
    nonedge: float | None = None,
) -> Graph:
    """Return a `core.Graph` in which ``A[i, j]`` is the weight of an edge from i to j.

    Parameters
    ----------
    A : square array, SciPy sparse array or matrix, or data frame
        A diagonal entry is one loop. Each entry that a sparse matrix stores is an edge,
        even a 0, and repeated entries are added up. A data frame must have the same
        labels on both axes, in any order.
    nodes : int or sequence, optional
        A label for each row. The default is a data frame's own, or else 0, 1, 2, ...
    directed : bool, optional
        By default a matrix is undirected if it is symmetric but for rounding, and
        directed if it is clearly not symmetric. In between, this must be given.
    nonedge : number, optional
        What `A` has where there is no edge; it may be ``inf`` or ``nan``. By default
        that is 0, or ``inf`` in a matrix of distances: a dense one that has ``inf``,
        and 0 only on its diagonal. Any other with ``inf`` or ``nan`` needs this.

    Returns
    -------
    sgbnx.core.Graph
        As from `from_edge_arrays`.

    Raises
    ------
    SGBError
        If `A` is not square, an entry is masked, missing or not a real number, or
        `directed` is false and `A` is not symmetric.

    See Also
    --------
    from_edge_arrays : The same from arrays of edges.
    networkx.from_scipy_sparse_array : A NetworkX graph from a sparse matrix.
    networkx.from_numpy_array : One from a dense matrix.

    Notes
    -----
    The time is linear in the entries that `A` stores, and no Python object is made for
    an edge.

    Examples
    --------
    >>> A = np.array([[0, 0.5, 0], [0.5, 0, 2], [0, 2, 7]])
    >>> G = sgbnx.to_networkx(sgbnx.from_adjacency_matrix(A))
    >>> G.is_directed(), list(G.edges(data="weight"))
    (False, [(0, 1, 0.5), (1, 2, 2.0), (2, 2, 7.0)])
    """
    check_choice("directed", directed, (None, True, False))
    if not isinstance(nonedge := to_builtin(nonedge), int | float | None):
        raise WrongTypeError(f"nonedge={show(nonedge)} must be an int or a float")
    A, names = _square_matrix(A, nonedge)
    labels = names if nodes is None else check_nodes(nodes)
    if len(labels) != (n := A.shape[0]):
        raise SGBError(f"there are {len(labels)} nodes, but A has {n} rows")
    if nonedge is None:
        A, nonedge = _with_usual_nonedge(A, names)
    rows, columns, values = entries = _edge_entries(A, nonedge)
    weights = check_weights(values, lambda i: _entry_name(names, rows[i], columns[i]))
    if not directed:
        mirrored = _edge_entries(A.T, nonedge)
        if odd := _first_asymmetry(entries, mirrored):
            pair = _entry_name(names, *odd), _entry_name(names, *odd[::-1])
            is_real = _is_asymmetric(A, entries, mirrored, odd, nonedge)
            if is_real and directed is not None:
                raise SGBError(
                    "directed is false, but {} differs from {}".format(*pair)
                )
            if is_real is None and directed is None:
                raise SGBError(
                    "{} differs from {} by so little that it may be rounding; say "
                    "directed=True or directed=False".format(*pair)
                )
            directed = bool(is_real)
    if not directed:
        upper = rows <= columns
        rows, columns, weights = rows[upper], columns[upper], weights[upper]
    ends = check_places("A's rows", rows, n), check_places("A.indices", columns, n)
    return graph_of_edges(labels, *ends, weights, bool(directed))


def _entry_name(labels: Sequence[Any], row: int, column: int) -> str:
    return f"A[{show(labels[row])}, {show(labels[column])}]"


def _square_matrix(A: Any, nonedge: float | None) -> tuple[Any, Sequence[Any]]:
    """Return a CSR matrix or an array, and the labels of its rows."""
    try:
        shape = np.shape(A)
    except ValueError:
        raise SGBError("A must be square, but its rows differ in length") from None
    if len(shape) != 2 or shape[0] != shape[1]:
        raise SGBError(f"A must be square, but has the shape {tuple(shape)}")
    labels: Sequence[Any] = range(shape[0])
    if hasattr(A, "tocsr"):
        return A.tocsr(), labels
    if is_frame := hasattr(A, "columns"):
        A, labels = _aligned_frame(A)
    missing, matrix = missing_entries(A), _as_exact_array(A, is_frame)
    if missing is not None and missing.any():
        if not (is_frame and is_nan(nonedge)):
            entry = _entry_name(labels, *np.argwhere(missing)[0])
            remedy = "nonedge=nan" if is_frame else "A.filled(nonedge)"
            raise SGBError(f"{entry} is masked or missing; {remedy} makes it no edge")
        matrix = np.where(missing, np.nan, matrix)
    return matrix, labels


def _as_exact_array(A: Any, is_frame: bool) -> Array:
    """NumPy would round a large int that stands beside a float."""
    matrix = np.asarray(A)
    if isinstance(A, np.ndarray) or matrix.dtype.kind != "f":
        return matrix
    if not (np.isfinite(matrix) & (np.abs(matrix) >= 2**53)).any():
        return matrix
    if is_frame:
        import narwhals.stable.v2 as nw

        A = nw.from_native(A, eager_only=True).rows()
    return np.array(A, object)


def _with_usual_nonedge(A: Any, labels: Sequence[Any]) -> tuple[Any, float]:
    """Return the matrix and what stands in it for no edge, unless that is in doubt."""
    values = A if (is_dense := isinstance(A, np.ndarray)) else A.data
    if values.dtype.kind not in "fO" or not _is_odd(values).any():
        return A, 0
    rows, columns, values = _edge_entries(A, 0)
    odd = np.flatnonzero(_is_odd(values))
    first = float(values[odd[0]])
    if is_dense and (values[odd] == first).all():
        is_zero = A == 0
        if np.count_nonzero(is_zero) == np.count_nonzero(is_zero.diagonal()):
            return np.where(is_zero, first, A), first
    raise SGBError(
        f"{_entry_name(labels, rows[odd[0]], columns[odd[0]])} is {first}; "
        f"nonedge={first} makes that no edge, and nonedge=0 makes it a weight"
    )


def _is_odd(values: Array) -> Array:
    odd: Array = (values != values) | (values == math.inf) | (values == -math.inf)
    return odd


def _aligned_frame(A: Any) -> tuple[Any, Sequence[Any]]:
    """Put the columns in the order of the rows, if those have labels."""
    columns = check_nodes(getattr(A, "column_names", A.columns), "A.columns")
    if not hasattr(A, "index"):
        return A, columns
    rows = check_nodes(A.index, "A.index")
    places = {c: i for i, c in enumerate(columns)}
    for label in rows:
        if label not in places:
            raise SGBError(
                f"A must have the same labels on both axes, but {show(label)} is that "
                "of a row and of no column"
            )
    return A.iloc[:, [places[label] for label in rows]], rows


def _edge_entries(A: Any, nonedge: float) -> _MatrixEntries:
    if isinstance(A, np.ndarray):
        rows, columns = _differ(A, nonedge).nonzero()
        return _MatrixEntries(rows, columns, A[rows, columns])
    if not (A := A.tocsr()).has_canonical_format:
        (A := A.copy()).sum_duplicates()
    rows = np.arange(A.shape[0], dtype=np.int32).repeat(np.diff(A.indptr))
    stored = rows, A.indices[: len(rows)], A.data[: len(rows)]
    kept = slice(None) if nonedge == 0 else _differ(stored[2], nonedge)
    return _MatrixEntries(*(column[kept] for column in stored))


def _differ(ours: Array, theirs: Any) -> Array:
    """Compare so that NaN equals NaN."""
    differs: Array = (ours != theirs) & ((ours == ours) | (theirs == theirs))
    return differs


def _first_asymmetry(
    ours: _MatrixEntries, mirrored: _MatrixEntries
) -> tuple[int, int] | None:
    differs = (ours.rows != mirrored.rows) | (ours.columns != mirrored.columns)
    if not (differs := differs | _differ(ours.values, mirrored.values)).any():
        return None
    i = differs.argmax()
    return min((int(each.rows[i]), int(each.columns[i])) for each in (ours, mirrored))


def _is_asymmetric(
    A: Any,
    ours: _MatrixEntries,
    mirrored: _MatrixEntries,
    first: tuple[int, int],
    nonedge: float,
) -> bool | None:
    """Say whether differences are more than rounding, or None if that is in doubt."""
    if A.dtype.kind != "f":
        return True
    eps, sizes = float(np.finfo(A.dtype).eps), np.abs(ours.values)
    doubt = math.sqrt(eps) * sizes[np.isfinite(sizes)].max(initial=0)
    if not abs(float(A[first]) - float(A[first[::-1]])) <= doubt:
        return True
    if all(map(np.array_equal, ours[:2], mirrored[:2])):
        differs = _differ(ours.values, mirrored.values)
        gaps = np.abs(ours.values[differs] - mirrored.values[differs])
        if (gaps < eps**0.75 * sizes[differs]).all():
            return False
        return None if gaps.max() <= doubt else True
    with np.errstate(all="ignore"):  # a stored 0 that has no mirror is an arc
        return None if nonedge == 0 and 0 < abs(A - A.T).max() <= doubt else True


def sparse_matrix(
    G: AnyGraph, nodelist: Any, dtype: Any, weight: Any, format: str
) -> Any:
    """Return what ``nx.to_scipy_sparse_array`` does, or raise what it raises."""
    from scipy.sparse import coo_array

    table = table_in_edge_order(G, weight, whole=True)
    n, rows, columns = table.links
    if not n:
        raise nx.NetworkXError("the graph has no nodes, and so no matrix")
    own = None
    if isinstance(G, nx.Graph) and weight is not None and not has_edge_arrays(G):
        # The table has Python's numbers, but NumPy's own may decide the dtype.
        given = (value for *_, value in G.edges(data=weight, default=1))
        first = next(given, None)
        if isinstance(first, np.generic | bool) or (nodelist is not None and len(rows)):
            own = np.fromiter(chain([first], given), object, len(rows))
    if nodelist is not None:
        places, n = _places_in(nodelist, table.nodes), len(nodelist)
        kept = (places[rows] >= 0) & (places[columns] >= 0)
        table = table.with_edges(np.flatnonzero(kept))
        rows, columns = places[table.sources], places[table.targets]
        own = None if own is None else own[kept]
    values = table.edge_array(weight) if own is None else own
    if values.dtype == object or not len(values):
        values = np.array(values.tolist())
    if not (G.is_directed() if isinstance(G, nx.Graph) else table.directed):
        back = rows != columns
        if values.dtype == bool and not back.all():  # NetworkX subtracts at a loop
            values = values.astype(np.int64)
        rows, columns = np.append(rows, columns[back]), np.append(columns, rows[back])
        values = np.append(values, values[back])
    matrix = coo_array((values, (rows, columns)), shape=(n, n), dtype=dtype)
    try:
        return matrix.asformat(format)
    except ValueError as error:
        raise nx.NetworkXError(f"format={show(format)} is none of SciPy's") from error


def _places_in(nodelist: Any, nodes: Sequence[Any]) -> Array:
    """Return for each node its place in `nodelist`, or -1."""
    if not len(nodelist):
        raise nx.NetworkXError("nodelist has no nodes")
    positions = {node: i for i, node in enumerate(nodes)}
    places = np.full(len(nodes), -1, np.int32)
    for place, node in enumerate(nodelist):
        if node not in positions:
            raise nx.NetworkXError(f"{show(node)} is in nodelist, but not in G")
        if places[positions[node]] >= 0:
            raise nx.NetworkXError(f"nodelist contains duplicates: {show(node)}")
        places[positions[node]] = place
    return places
