"""Boards, triangular grids and random planar graphs, as NetworkX graphs."""

from typing import Any

from .. import core
from ..convert import NetworkXGraph
from ..core.rand import Seed
from ._options import as_networkx, readable


def board(
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    piece: int = 0,
    wrap: int = 0,
    directed: bool = False,
    *,
    create_using: Any = None,
) -> NetworkXGraph:
    """Return the cells of a board, joined by the moves of a chess piece.

    The usual piece steps to the next cell, which makes a grid.

    Parameters
    ----------
    n1, n2, n3, n4 : int
        The board's size along each axis, up to the first 0. By default it is 8 by 8. A
        negative size -d repeats those before it until there are d axes, so that
        ``board(2, -6)`` is the 6-dimensional cube.
    piece : int
        The square of a move's length: 1, the default, along an axis; 2 along a
        diagonal; 5 for a knight. A negative piece repeats its move in a straight line,
        so -1 is a rook and -2 a bishop. An edge's ``weight`` is the number of repeats.
    wrap : int
        Bit k joins the two ends of axis k: 1 makes a cylinder, 3 a torus, and -1 wraps
        every axis. On a short axis this gives parallel edges or loops.
    directed : bool
        Whether to keep only the moves whose first changed coordinate rises.
    create_using : NetworkX class or graph, optional
        Graph and DiGraph keep the shortest of parallel edges.

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its coordinates as text, such as ``"2.5"``, and has the first three as
        ``x``, ``y`` and ``z``. With one axis, the nodes are ints.

    Examples
    --------
    >>> knight = sgbnx.board(8, 8, piece=5)
    >>> sorted(knight["0.0"]), knight.number_of_edges()
    (['1.2', '2.1'], 168)
    >>> nx.is_isomorphic(sgbnx.board(7, wrap=1), nx.cycle_graph(7))
    True
    """
    options = readable(bool(directed), create_using)
    return as_networkx(core.board(n1, n2, n3, n4, piece, wrap, directed), options)


def simplex(
    n: int,
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    directed: bool = False,
    *,
    create_using: Any = None,
) -> NetworkXGraph:
    """Return a triangular grid, or its like in more dimensions.

    A node is a way to write `n` as an ordered sum. An edge moves 1 from one term to
    another. Three terms make a triangle, and four a tetrahedron.

    Parameters
    ----------
    n : int
    n0, n1, n2, n3, n4 : int
        The most that each term may be, up to the first 0. Low bounds cut corners off. A
        negative bound -d repeats those before it until there are d + 1 terms; as `n0`,
        it gives so many without bounds. By default there are three.
    directed : bool
        Whether each edge leads to the later sum, in dictionary order.
    create_using : NetworkX class or graph, optional

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its terms as text, such as ``"0.1.2"``, and has the first three as
        ``x``, ``y`` and ``z``. The attributes ``hash_link`` and ``hash_head`` are
        Knuth's table for finding a node by name, and matter only to a file.

    Examples
    --------
    >>> G = sgbnx.simplex(3)
    >>> len(G), sorted(G["0.0.3"]), G.degree("1.1.1")
    (10, ['0.1.2', '1.0.2'], 6)
    """
    options = readable(bool(directed), create_using)
    return as_networkx(core.simplex(n, n0, n1, n2, n3, n4, directed), options)


def plane(
    n: int,
    x_range: int = 0,
    y_range: int = 0,
    extend: int = 0,
    prob: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
) -> NetworkXGraph:
    """Return a random planar graph: the Delaunay triangulation of random points.

    Two points are joined if some circle through both has no other point inside.

    Parameters
    ----------
    n : int
        The number of points, at least 2. Several may fall on one place.
    x_range, y_range : int
        The coordinates are whole numbers below these, at most and by default 16384.
    extend : bool
        Whether to add the node ``"INF"``, joined to the outermost points. Every face is
        then a triangle.
    prob : int
        Each edge is left out with the probability ``prob / 65536``.
    seed : int, None, random.Random or NumPy generator
        As in `random_graph`.
    create_using : NetworkX class or graph, optional

    Returns
    -------
    MultiGraph
        The nodes are 0 to n - 1; with `extend`, as text. They have ``x``, ``y``, and a
        random ``z`` that breaks ties. An edge's ``weight`` is 1024 times its length,
        rounded, or 2**28 if it goes to ``"INF"``.

    Notes
    -----
    The expected time is in proportion to n log n.

    Examples
    --------
    >>> G = sgbnx.plane(100, seed=1)
    >>> nx.is_planar(G), sorted(G.nodes[0])
    (True, ['x', 'y', 'z'])
    >>> sgbnx.plane(100, extend=True).number_of_edges() == 3 * 101 - 6
    True
    """
    options = readable(False, create_using, is_argument=False)
    return as_networkx(core.plane(n, x_range, y_range, extend, prob, seed), options)
