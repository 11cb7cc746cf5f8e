"""The moves of chess pieces on boards of any dimension."""

import math
from collections.abc import Iterator
from functools import reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from ..base import Array, Flag, check_int, ragged_chunks
from ..graph import Graph, GraphBuilder, NamePairs, call_id, check_size
from ._sizes import check_billion, expand_sizes

Move = tuple[int, ...]  # a step along each axis


class _Axis(NamedTuple):
    size: int
    stride: int  # between the numbers of two cells that are neighbours along it
    wraps: bool


def board(
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    piece: int = 0,
    wrap: int = 0,
    directed: Flag = False,
) -> Graph:
    """Return the cells of a board, joined by a chess piece's moves, as records.

    Parameters
    ----------
    n1, n2, n3, n4 : int
        The size along each axis, up to the first 0. By default it is 8 by 8.
    piece : int
        The square of a move's length, or its negative for a move that repeats.
    wrap : int
        Bit k joins the two ends of axis k.
    directed : bool
        Whether to keep only the moves whose first changed coordinate rises.

    Returns
    -------
    Graph
        A vertex is named by its coordinates, and has the first three in ``x``, ``y``
        and ``z``.

    See Also
    --------
    sgbnx.board : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.board(8, 8, piece=5)
    <Graph 'board(8,8,0,0,5,0,0)': 64 vertices, 336 arcs>
    """
    given = [check_int(f"n{k}", n) for k, n in enumerate([n1, n2, n3, n4], 1)]
    shown, sizes = expand_sizes(given if given[0] > 0 else [8, 8, 0, 0])
    piece, wrap = check_int("piece", piece) or 1, check_int("wrap", wrap)
    id = call_id("board", *shown, piece, wrap, directed := bool(directed))
    check_billion(id, n := math.prod(sizes))
    axes = [
        _Axis(size, math.prod(sizes[k + 1 :]), bool(wrap >> k & 1))
        for k, size in enumerate(sizes)
    ]

    edges = 0
    for count in _edge_counts(axes, piece):
        check_size(id, n, edges := edges + count, directed)
    builder = GraphBuilder(id, n, edges, directed)
    for move in _unsigned_moves(axes, abs(piece)):
        if repeats := _most_repeats(axes, move, piece):
            for signed in _with_signs(move):
                _add_move(builder, axes, signed, repeats)
    fields = {
        field: _coordinates(axis, n) for field, axis in zip("xyz", axes, strict=False)
    }
    return builder.finish(_cell_names(sizes), "ZZZIIIZZZZZZZZ", **fields)


def _unsigned_moves(axes: list[_Axis], square: int) -> Iterator[Move]:
    """Yield in order the moves that fit the board and have this squared length."""
    longest = [math.isqrt(square) if a.wraps else a.size - 1 for a in axes]
    beyond = [sum(step**2 for step in longest[k + 1 :]) for k in range(len(axes))]

    def extend(move: Move, rest: int) -> Iterator[Move]:
        if (k := len(move)) == len(axes):
            yield move
            return
        least = math.isqrt(rest - beyond[k] - 1) + 1 if rest > beyond[k] else 0
        for step in range(least, min(math.isqrt(rest), longest[k]) + 1):
            yield from extend((*move, step), rest - step**2)

    return extend((), square)


def _with_signs(move: Move) -> Iterator[Move]:
    """The first step stays positive, since the opposite move has the same edges."""
    first = next(k for k, step in enumerate(move) if step)
    choices = [(s, -s) if s and k > first else (s,) for k, s in enumerate(move)]
    return product(*choices)


def _most_repeats(axes: list[_Axis], move: Move, piece: int) -> int:
    """A negative piece repeats its move until it leaves the board or comes home."""
    if piece > 0:
        return 1
    steps = list(zip(axes, move, strict=True))
    limits = [(a.size - 1) // step for a, step in steps if step and not a.wraps]
    period = math.lcm(*(a.size // math.gcd(a.size, step) for a, step in steps))
    return min(limits, default=period - 1)


def _edge_counts(axes: list[_Axis], piece: int) -> Iterator[int]:
    """Yield numbers that add up to the edges, so that a caller can stop early."""
    for move in _unsigned_moves(axes, abs(piece)):
        signs = 2 ** (len(move) - move.count(0) - 1)
        for times in range(1, _most_repeats(axes, move, piece) + 1):
            yield signs * math.prod(
                axis.size if axis.wraps else axis.size - times * step
                for axis, step in zip(axes, move, strict=True)
            )


def _add_move(builder: GraphBuilder, axes: list[_Axis], move: Move, most: int) -> None:
    """Add a move from every cell, each as often in a row as it can be made."""
    cells, repeats = np.zeros(1, np.int32), np.full(1, most, np.int32)
    for axis, step in zip(axes, move, strict=True):
        room = np.full(axis.size, most, np.int32)
        if step and not axis.wraps:
            behind = np.arange(axis.size, dtype=np.int32) // abs(step)
            room = behind if step < 0 else behind[::-1]
        at = np.flatnonzero(room).astype(np.int32)
        cells = np.add.outer(cells, at * axis.stride).ravel()
        if most > 1:
            repeats = np.minimum.outer(repeats, room[at]).ravel()
    if most == 1:
        builder.add(cells, _move_cells(cells, axes, move, 1))
        return
    for which, earlier in ragged_chunks(repeats):
        sources, times = cells[which], earlier + 1
        builder.add(sources, _move_cells(sources, axes, move, times), len=times)


def _move_cells(
    cells: Array, axes: list[_Axis], move: Move, times: int | Array
) -> Array:
    targets = cells
    for (size, stride, wraps), step in zip(axes, move, strict=True):
        if step and wraps:
            at = cells // stride % size
            targets = targets + ((at + times * (step % size)) % size - at) * stride
        elif step:
            targets = targets + times * step * stride
    return targets


def _coordinates(axis: _Axis, n: int) -> Array:
    places = np.arange(axis.size, dtype=np.min_scalar_type(axis.size))
    return np.tile(places.repeat(axis.stride), n // (axis.size * axis.stride))


def _cell_names(sizes: list[int]) -> NamePairs | None:
    if len(sizes) == 1:
        return None
    *parts, last = (
        np.array([f"{'.' if k else ''}{x}" for x in range(size)], object)
        for k, size in enumerate(sizes)
    )
    firsts = reduce(lambda names, part: np.add.outer(names, part).ravel(), parts)
    return NamePairs(firsts, last)
