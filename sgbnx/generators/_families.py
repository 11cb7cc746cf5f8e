"""Boards, grids, planar graphs and combinatorial families, as NetworkX graphs."""

from typing import Any, Literal, overload

from .. import core
from ..convert import (
    CreateUsing,
    Multi,
    MultiDi,
    convert_new_graph,
    options_for_named_fields,
)
from ..core.base import Flag
from ..core.families import check_all_used
from ..core.rand import Seed


# fmt: off
@overload
def board(
    n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ..., piece: int = ...,
    wrap: int = ..., directed: Literal[False, 0] = ..., *,
    create_using: CreateUsing[Multi] = ...
) -> Multi: ...
@overload
def board(
    n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ..., piece: int = ...,
    wrap: int = ..., directed: Literal[True, 1] = ..., *,
    create_using: CreateUsing[MultiDi] = ...
) -> MultiDi: ...
@overload
def board(
    n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ..., piece: int = ...,
    wrap: int = ..., directed: bool = ..., *, create_using: CreateUsing[Multi] = ...
) -> Multi: ...
# fmt: on
def board(
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    piece: int = 0,
    wrap: int = 0,
    directed: Flag = False,
    *,
    create_using: Any = None,
) -> Any:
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

    See Also
    --------
    networkx.grid_graph : Grids and tori whose nodes are tuples.
    sgbnx.core.board : The same graph as records, in far less memory.

    Notes
    -----
    Time and memory follow the number of edges, which is found before any is made.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> knight = sgbnx.board(8, 8, piece=5)
    >>> sorted(knight["0.0"]), knight.number_of_edges()
    (['1.2', '2.1'], 168)
    >>> nx.is_isomorphic(sgbnx.board(7, wrap=1), nx.cycle_graph(7))
    True
    """
    check_all_used(1, n1, n2, n3, n4)
    options = options_for_named_fields(bool(directed), create_using)
    return convert_new_graph(core.board(n1, n2, n3, n4, piece, wrap, directed), options)


# fmt: off
@overload
def simplex(
    n: int, n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    directed: Literal[False, 0] = ..., *, create_using: CreateUsing[Multi] = ...
) -> Multi: ...
@overload
def simplex(
    n: int, n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    directed: Literal[True, 1] = ..., *, create_using: CreateUsing[MultiDi] = ...
) -> MultiDi: ...
@overload
def simplex(
    n: int, n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    directed: bool = ..., *, create_using: CreateUsing[Multi] = ...
) -> Multi: ...
# fmt: on
def simplex(
    n: int,
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    directed: Flag = False,
    *,
    create_using: Any = None,
) -> Any:
    """Return a triangular grid, or its like in more dimensions.

    A node is a way to write `n` as an ordered sum. An edge moves 1 from one term to
    another. Three terms make a triangle, and four a tetrahedron.

    Parameters
    ----------
    n : int
        The sum of a node's terms, and so the number of edges along a side.
    n0, n1, n2, n3, n4 : int
        The most that each term may be, up to the first 0. Low bounds cut corners off. A
        negative bound -d repeats those before it until there are d + 1 terms; as `n0`,
        it gives so many without bounds. By default there are three.
    directed : bool
        Whether each edge leads to the later sum, in dictionary order.
    create_using : NetworkX class or graph, optional
        The class of the result, or a graph to clear and fill.

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its terms as text, such as ``"0.1.2"``, and has the first three as
        ``x``, ``y`` and ``z``. The attributes ``hash_link`` and ``hash_head`` are
        Knuth's table for finding a node by name, and matter only to a file.

    See Also
    --------
    networkx.triangular_lattice_graph : A triangular grid in a rectangle.
    sgbnx.core.simplex : The same graph as records, in far less memory.

    Notes
    -----
    Time and memory follow the number of edges, which is found before any is made.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> G = sgbnx.simplex(3)
    >>> len(G), sorted(G["0.0.3"]), G.degree("1.1.1")
    (10, ['0.1.2', '1.0.2'], 6)
    """
    check_all_used(0, n0, n1, n2, n3, n4)
    options = options_for_named_fields(bool(directed), create_using)
    return convert_new_graph(core.simplex(n, n0, n1, n2, n3, n4, directed), options)


def plane(
    n: int,
    x_range: int = 0,
    y_range: int = 0,
    extend: int = 0,
    prob: int = 0,
    seed: Seed = None,
    *,
    create_using: CreateUsing[Multi] = None,
) -> Multi:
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
        The class of the result, or a graph to clear and fill.

    Returns
    -------
    MultiGraph
        The nodes are 0 to n - 1; with `extend`, as text. They have ``x``, ``y``, and a
        random ``z`` that breaks ties. An edge's ``weight`` is 1024 times its length,
        rounded, or 2**28 if it goes to ``"INF"``.

    See Also
    --------
    plane_miles : The same construction on real cities.
    networkx.random_geometric_graph : Random points, joined if they are near.
    sgbnx.core.plane : The same graph as records, in far less memory.

    Notes
    -----
    The expected time is in proportion to n log n.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_PLANE.
    .. [2] D. E. Knuth, "Axioms and Hulls", Lecture Notes in Computer Science 606
       (1992).

    Examples
    --------
    >>> G = sgbnx.plane(100, seed=1)
    >>> nx.is_planar(G), sorted(G.nodes[0])
    (True, ['x', 'y', 'z'])
    >>> sgbnx.plane(100, extend=True).number_of_edges() == 3 * 101 - 6
    True
    """
    options = options_for_named_fields(False, create_using, is_argument=False)
    return convert_new_graph(
        core.plane(n, x_range, y_range, extend, prob, seed), options
    )


# fmt: off
@overload
def subsets(
    n: int, n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    size_bits: int = ..., directed: Literal[False, 0] = ..., *,
    create_using: CreateUsing[Multi] = ...
) -> Multi: ...
@overload
def subsets(
    n: int, n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    size_bits: int = ..., directed: Literal[True, 1] = ..., *,
    create_using: CreateUsing[MultiDi] = ...
) -> MultiDi: ...
@overload
def subsets(
    n: int, n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    size_bits: int = ..., directed: bool = ..., *,
    create_using: CreateUsing[Multi] = ...
) -> Multi: ...
# fmt: on
def subsets(
    n: int,
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    size_bits: int = 0,
    directed: Flag = False,
    *,
    create_using: Any = None,
) -> Any:
    """Return the ways to choose `n` things, joined by how many they have in common.

    Parameters
    ----------
    n : int
        How many things are chosen.
    n0, n1, n2, n3, n4 : int
        How many there are of each kind of thing, written as the bounds of `simplex`. So
        ``1, -4`` is a set of five different things.
    size_bits : int
        If bit k is set, choices with exactly k things in common are joined. So 1 joins
        those that are disjoint, and ``2**n`` gives each a loop.
    directed : bool
        Whether each edge leads to the later choice, in dictionary order.
    create_using : NetworkX class or graph, optional
        The class of the result, or a graph to clear and fill.

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node says how many of each kind are chosen, as in ``"0.1.1.0.0"``, and has the
        first three numbers as ``x``, ``y`` and ``z``.

    See Also
    --------
    networkx.kneser_graph : Subsets that are joined if they are disjoint.
    sgbnx.core.subsets : The same graph as records, in far less memory.

    Notes
    -----
    Every pair of nodes is compared, however few edges there are.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> G = sgbnx.subsets(2, 1, -4, size_bits=1)
    >>> nx.is_isomorphic(G, nx.petersen_graph())
    True
    """
    check_all_used(0, n0, n1, n2, n3, n4)
    options = options_for_named_fields(bool(directed), create_using)
    return convert_new_graph(
        core.subsets(n, n0, n1, n2, n3, n4, size_bits, directed), options
    )


# fmt: off
@overload
def perms(
    n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    max_inv: int = ..., directed: Literal[False, 0] = ..., *,
    create_using: CreateUsing[Multi] = ...
) -> Multi: ...
@overload
def perms(
    n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    max_inv: int = ..., directed: Literal[True, 1] = ..., *,
    create_using: CreateUsing[MultiDi] = ...
) -> MultiDi: ...
@overload
def perms(
    n0: int = ..., n1: int = ..., n2: int = ..., n3: int = ..., n4: int = ...,
    max_inv: int = ..., directed: bool = ..., *, create_using: CreateUsing[Multi] = ...
) -> Multi: ...
# fmt: on
def perms(
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    max_inv: int = 0,
    directed: Flag = False,
    *,
    create_using: Any = None,
) -> Any:
    """Return the orders of some digits, joined where two neighbours trade places.

    Parameters
    ----------
    n0, n1, n2, n3, n4 : int
        How many 0s, 1s and so on there are, up to the first count that is 0. A negative
        count -d repeats those before it until there are d + 1 digits; as `n0`, it gives
        one of each. So ``perms(-3)`` has the 24 orders of 0123.
    max_inv : int
        If given, keep only the orders that are at most so many swaps from sorted.
    directed : bool
        Whether each edge leads away from the sorted order.
    create_using : NetworkX class or graph, optional
        The class of the result, or a graph to clear and fill.

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its digits, with letters after 9. Its attributes are the two of
        `simplex` that matter only to a file.

    See Also
    --------
    subsets : Choices, in place of orders.
    sgbnx.core.perms : The same graph as records, in far less memory.

    Notes
    -----
    There are k! orders of k different digits. Their number is found before any is made.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> G = sgbnx.perms(2, 2)
    >>> list(G)
    ['0011', '0101', '0110', '1001', '1010', '1100']
    >>> sorted(G["0101"])
    ['0011', '0110', '1001']
    """
    check_all_used(0, n0, n1, n2, n3, n4)
    options = options_for_named_fields(bool(directed), create_using)
    return convert_new_graph(core.perms(n0, n1, n2, n3, n4, max_inv, directed), options)


# fmt: off
@overload
def parts(
    n: int, max_parts: int = ..., max_size: int = ...,
    directed: Literal[False, 0] = ..., *, create_using: CreateUsing[Multi] = ...
) -> Multi: ...
@overload
def parts(
    n: int, max_parts: int = ..., max_size: int = ..., directed: Literal[True, 1] = ...,
    *, create_using: CreateUsing[MultiDi] = ...
) -> MultiDi: ...
@overload
def parts(
    n: int, max_parts: int = ..., max_size: int = ..., directed: bool = ..., *,
    create_using: CreateUsing[Multi] = ...
) -> Multi: ...
# fmt: on
def parts(
    n: int,
    max_parts: int = 0,
    max_size: int = 0,
    directed: Flag = False,
    *,
    create_using: Any = None,
) -> Any:
    """Return the ways to write `n` as a sum, joined where one part splits in two.

    Parameters
    ----------
    n : int
        The number to divide into parts.
    max_parts, max_size : int
        If given, the most parts that a sum may have, and the largest. There can be no
        more than 91 parts.
    directed : bool
        Whether each edge leads to the sum with more parts.
    create_using : NetworkX class or graph, optional
        The class of the result, or a graph to clear and fill.

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its sum, with the largest part first. Its attributes are the two of
        `simplex` that matter only to a file.

    See Also
    --------
    simplex : Sums in which the order of the terms counts.
    sgbnx.core.parts : The same graph as records, in far less memory.

    Notes
    -----
    The number of nodes grows faster than any power of `n`. It is found before any is
    made.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> G = sgbnx.parts(4, directed=True)
    >>> list(G), sorted(G["4"])
    (['1+1+1+1', '2+1+1', '2+2', '3+1', '4'], ['2+2', '3+1'])
    """
    options = options_for_named_fields(bool(directed), create_using)
    return convert_new_graph(core.parts(n, max_parts, max_size, directed), options)


# fmt: off
@overload
def binary(
    n: int, max_height: int = ..., directed: Literal[False, 0] = ..., *,
    create_using: CreateUsing[Multi] = ...
) -> Multi: ...
@overload
def binary(
    n: int, max_height: int = ..., directed: Literal[True, 1] = ..., *,
    create_using: CreateUsing[MultiDi] = ...
) -> MultiDi: ...
@overload
def binary(
    n: int, max_height: int = ..., directed: bool = ..., *,
    create_using: CreateUsing[Multi] = ...
) -> Multi: ...
# fmt: on
def binary(
    n: int, max_height: int = 0, directed: Flag = False, *, create_using: Any = None
) -> Any:
    """Return the binary trees with `n` forks, joined by rotations.

    They are the ways to bracket a product of n + 1 factors. A rotation changes (ab)c
    into a(bc).

    Parameters
    ----------
    n : int
        The number of forks in each tree.
    max_height : int
        If given, keep only the trees that have no leaf deeper than this.
    directed : bool
        Whether each edge leads from (ab)c to a(bc).
    create_using : NetworkX class or graph, optional
        The class of the result, or a graph to clear and fill.

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its tree as text: a leaf is ``x``, and a fork is ``.`` and then its
        two subtrees. Its attributes are the two of `simplex` that matter only to a
        file.

    See Also
    --------
    networkx.balanced_tree : One tree as a graph, where here each node is a tree.
    sgbnx.core.binary : The same graph as records, in far less memory.

    Notes
    -----
    The number of nodes is a Catalan number, which grows about as 4**n.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> list(sgbnx.binary(2, directed=True).edges())
    [('..xxx', '.x.xx')]
    >>> [len(sgbnx.binary(n)) for n in range(1, 7)]
    [1, 2, 5, 14, 42, 132]
    """
    options = options_for_named_fields(bool(directed), create_using)
    return convert_new_graph(core.binary(n, max_height, directed), options)


def raman(
    p: int,
    q: int,
    type: int = 0,
    reduce: int = 0,
    *,
    create_using: CreateUsing[Multi] = None,
) -> Multi:
    """Return a Ramanujan graph: one of degree p + 1 in which walks spread fastest.

    Apart from p + 1 and its negative, no eigenvalue of the adjacency matrix is further
    than 2 sqrt(p) from 0. The construction is that of Lubotzky, Phillips and Sarnak.

    Parameters
    ----------
    p, q : int
        Two different primes, of which `q` is odd. For p = 2, both -2 and 13 must be
        squares modulo `q`, as they are for 3, 17 and 43.
    type : int
        What the nodes are. 1: the q + 1 numbers modulo `q` and ``"INF"``. 2: the pairs
        of those. 3: (q**3 - q) / 2 matrices, if `p` is a square modulo `q`. 4: q**3 - q
        matrices, if it is not; this graph is bipartite. By default 3 or 4.
    reduce : bool
        Whether to drop loops and parallel edges, so that some degrees may be lower.
    create_using : NetworkX class or graph, optional
        The class of the result, or a graph to clear and fill.

    Returns
    -------
    MultiGraph
        A node has its one to three numbers as ``x``, ``y`` and ``z``. The ``generator``
        of an edge says which of p + 1 permutations takes its earlier node to the later,
        and ``mate_generator`` which takes it back, if that is another.

    See Also
    --------
    networkx.random_regular_expander_graph : An expander that is found by trial.
    sgbnx.core.raman : The same graph as records, in far less memory.

    Notes
    -----
    Where a permutation that undoes itself leaves a node in place, the loop counts once
    toward p + 1, but twice in ``G.degree``.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_RAMAN.
    .. [2] A. Lubotzky, R. Phillips and P. Sarnak, "Ramanujan graphs", Combinatorica 8
       (1988), 261-277.

    Examples
    --------
    >>> G = sgbnx.raman(5, 7)
    >>> len(G), {degree for node, degree in G.degree}, nx.diameter(G)
    (336, {6}, 6)
    """
    options = options_for_named_fields(False, create_using, is_argument=False)
    return convert_new_graph(core.raman(p, q, type, reduce), options)
