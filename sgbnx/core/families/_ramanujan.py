"""The expanders of Lubotzky, Phillips and Sarnak.

A vertex is made of numbers modulo a prime q, with q itself for infinity. Each of p + 1
matrices permutes the vertices, and an edge joins a vertex to its image.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..base import STEPS, Array, check_int, check_unsigned, cut_range
from ..errors import BAD_SPECS, VERY_BAD_SPECS, SGBError
from ..graph import (
    NULL,
    Graph,
    GraphBuilder,
    Records,
    call_id,
    editing,
    push_edges,
    without_repeats,
)
from ._quaternions import quaternions_of_norm

_MAX_Q = 46337
_MAX_Q_FOR_MATRICES = 1289
_POINTS, _PAIRS, _SQUARE_MATRICES, _MATRICES = 1, 2, 3, 4


class _PrimeField(NamedTuple):
    q: int
    roots: Array  # the smaller square root of each number, or -1
    inverses: Array

    @classmethod
    def of(cls, q: int) -> "_PrimeField":
        roots, half = np.full(q, -1), np.arange(q // 2 + 1)
        roots[half**2 % q] = half
        return cls(q, roots, np.array([0, *(pow(a, -1, q) for a in range(1, q))]))


def raman(p: int, q: int, type: int = 0, reduce: int = 0) -> Graph:
    """Return a Ramanujan graph of degree p + 1 as records.

    Parameters
    ----------
    p, q : int
        Two different primes, of which `q` is odd.
    type : int
        From 1 to 4, for what the vertices are. By default 3 or 4, which are matrices.
    reduce : bool
        Whether to drop loops and parallel edges.

    Returns
    -------
    Graph
        A vertex has its one to three numbers in ``x``, ``y`` and ``z``. An arc has the
        number of its permutation in ``a``.

    See Also
    --------
    sgbnx.raman : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAMAN.
    .. [2] A. Lubotzky, R. Phillips and P. Sarnak, "Ramanujan graphs", Combinatorica 8
       (1988), 261-277.

    Examples
    --------
    >>> sgbnx.core.raman(5, 7)
    <Graph 'raman(5,7,4,0)': 336 vertices, 2016 arcs>
    """
    q = check_int("q", q, 3, _MAX_Q, VERY_BAD_SPECS)
    p = check_int("p", p, 2, code=VERY_BAD_SPECS + 1)
    reduce, field = check_unsigned("reduce", reduce), _check_primes(p, q)
    type, n = _type_and_size(p, field, check_unsigned("type", type))
    id = call_id("raman", p, q, type, reduce)
    if p >= (2**30 - 1) // n:
        message = f"{id} is too large: it must have fewer than 2**30 arcs"
        raise SGBError(message, code=BAD_SPECS + 6)
    if not _is_prime(p):
        raise SGBError(f"p={p} must be a prime", code=BAD_SPECS + 7)

    builder = GraphBuilder(id, n, (p + 1) * n, directed=True)
    labels = _vertex_labels(field, type)
    blocks = list(_edge_blocks(p, field, type, labels))
    ends, moves = np.hstack(blocks).reshape(2, 2, -1)
    if reduce:
        kept = without_repeats(*ends)
        kept = kept[ends[0, kept] != ends[1, kept]]
        ends, moves = ends[:, kept], moves[:, kept]
    # Each edge's first arc leaves its earlier vertex. That of a loop is the move back.
    is_forward = ends[0] < ends[1]
    ends, moves = (np.where(is_forward, pair, pair[::-1]) for pair in (ends, moves))
    builder.add(ends.T.ravel(), ends[::-1].T.ravel(), a=moves.T.ravel())
    util_types = f"ZZZ{'I' * len(labels):Z<3}IZZZZZZZ"
    fields = dict(zip("xyz", labels, strict=False))
    graph = builder.finish(_names_of_labels(q, labels), util_types, **fields)
    with editing(graph) as records:
        _sort_lists(records, ends.T.ravel().astype(np.int32))
    return graph


def _is_prime(number: int) -> bool:
    return all(number % factor for factor in range(2, math.isqrt(number) + 1))


def _check_primes(p: int, q: int) -> _PrimeField:
    if not _is_prime(q):
        raise SGBError(f"q={q} must be a prime", code=BAD_SPECS + 1)
    field = _PrimeField.of(q)
    if p == 2 and min(field.roots[13 % q], field.roots[q - 2]) < 0:
        raise SGBError(
            f"q={q} does not go with p=2: both -2 and 13 must be squares modulo q, as "
            "they are for 3, 17 and 43",
            code=BAD_SPECS + 2,
        )
    if p % q == 0:
        raise SGBError(f"p={p} must not be a multiple of q={q}", code=BAD_SPECS + 3)
    return field


def _type_and_size(p: int, field: _PrimeField, type: int) -> tuple[int, int]:
    q = field.q
    if type in (_POINTS, _PAIRS):
        return type, math.comb(q + 1, type)
    largest = _SQUARE_MATRICES if field.roots[p % q] > 0 else _MATRICES
    if type not in (0, largest):
        message = f"type={type} must be 0, 1, 2 or, for p={p} and q={q}, {largest}"
        raise SGBError(message, code=BAD_SPECS + 4)
    if q > _MAX_Q_FOR_MATRICES:
        message = f"q={q} is too large: type {largest} allows {_MAX_Q_FOR_MATRICES}"
        raise SGBError(message, code=BAD_SPECS + 5)
    return largest, (q + 1) * q * len(_determinants(q, largest))


def _determinants(q: int, type: int) -> Array:
    return np.arange(1, q) if type == _MATRICES else np.arange(1, q // 2 + 1) ** 2 % q


def _vertex_labels(field: _PrimeField, type: int) -> list[Array]:
    """A matrix is its first row and the ratio in its second: (1, z), or else (0, 1)."""
    q = field.q
    if type == _POINTS:
        return [np.arange(q + 1)]
    if type == _PAIRS:
        return list(np.triu_indices(q + 1, 1))
    grid = np.meshgrid(range(q + 1), range(q), _determinants(q, type), indexing="ij")
    z, free, determinant = (axis.ravel() for axis in grid)
    x = np.where(z == q, determinant, free)
    return [x, np.where(z == q, free, (free * z - determinant) % q), z]


def _names_of_labels(q: int, labels: list[Array]) -> Array:
    numbers = np.array([*map(str, range(q)), "INF"], object)
    if len(labels) == 1:
        return numbers
    if len(labels) == 2:
        return np.asarray(("{" + numbers + ",")[labels[0]] + (numbers + "}")[labels[1]])
    x, y, z = labels
    second_rows = np.append(";1," + numbers[:q] + ")", [";0,1)"])
    return np.asarray(("(" + numbers + ",")[x] + numbers[y] + second_rows[z])


def _generators(p: int, field: _PrimeField) -> tuple[Array, Array]:
    """Return the matrices as rows of four, and for each the number of its inverse."""
    q, roots, _ = field
    if p == 2:  # Chiu's
        s = roots[q - 2]
        t = roots[13 % q] * s
        matrices = [[1, 0, 0, -1], [2 + s, t, t, 2 - s], [2 - s, -t, -t, 2 + s]]
        return np.array(matrices) % q, np.array([0, 2, 1])
    quaternions, conjugates = quaternions_of_norm(p)
    square = np.flatnonzero(roots > 0)[-1]
    g, h = roots[square], roots[q - 1 - square]  # their squares add up to -1
    units = [[1, 0, 0, 1], [g, -h, -h, -g], [0, 1, -1, 0], [h, g, g, -h]]
    return quaternions @ np.array(units) % q, conjugates


def _edge_blocks(
    p: int, field: _PrimeField, type: int, labels: list[Array]
) -> Iterator[Array]:
    """Yield rows of vertices, their images, the matrices used, and their inverses."""
    matrices, inverses = _generators(p, field)
    leaders = np.flatnonzero(inverses <= np.arange(p + 1))[::-1]
    vertices = np.arange(len(labels[0]))
    for piece in cut_range(len(leaders), STEPS // len(vertices) + 1):
        moves = leaders[piece, None]
        images = _images(field, type, labels, matrices[moves[:, 0]].T[..., None])
        is_new = (inverses[moves] != moves) | (images >= vertices)
        rows = np.broadcast_arrays(vertices, images, moves, inverses[moves])
        yield np.array([row[is_new] for row in rows], np.int32)


def _images(field: _PrimeField, type: int, labels: list[Array], matrix: Array) -> Array:
    """Return the number of each vertex's image, in a row for each matrix."""
    (q, roots, inverses), (a, b, c, d) = field, matrix

    def ratio(above: Array, below: Array) -> Array:
        ratios: Array = np.where(below % q == 0, q, above * inverses[below % q] % q)
        return ratios

    if type in (_POINTS, _PAIRS):
        z = np.arange(q)
        moved = np.hstack([ratio(a * z + b, c * z + d), ratio(a, c)])
        if type == _POINTS:
            return moved
        low, high = np.sort([moved[:, labels[0]], moved[:, labels[1]]], axis=0)
        return np.asarray(low * (2 * q - 1 - low) // 2 + high - 1)

    x, y, z = labels
    left, right = z < q, np.where(z < q, z, 1)
    left, right = (left * a + right * c) % q, (left * b + right * d) % q
    scale, z = inverses[np.where(left, left, right)], ratio(right, left)
    x, y = (x * a + y * c) * scale % q, (x * b + y * d) * scale % q
    free, determinant = np.where(left, x, y), np.where(left, (x * z - y) % q, x)
    rank = determinant if type == _MATRICES else roots[determinant]
    return np.asarray((z * q + free) * len(_determinants(q, type)) + rank - 1)


def _sort_lists(records: Records, tails: Array) -> None:
    """Link each vertex's arcs in the order of their matrices."""
    moves = records["a"][: records.m]
    order = np.argsort(
        moves.astype(np.min_scalar_type(moves.max(initial=0))), kind="stable"
    )
    records["arcs"][:] = NULL
    for piece in cut_range(len(order)):
        arcs = order[::-1][piece].astype(np.int32)
        no_mates = np.full_like(arcs, NULL)
        push_edges(records, tails[arcs], records["tip"][arcs], arcs, no_mates)
