"""Graphs of subsets, permutations, partitions, trees and matrices, for NetworkX."""

from typing import Any

from .. import core
from ..convert import NetworkXGraph
from ._options import as_networkx, readable


def subsets(
    n: int,
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    size_bits: int = 0,
    directed: bool = False,
    *,
    create_using: Any = None,
) -> NetworkXGraph:
    """Return the ways to choose `n` things, joined by how many they have in common.

    Parameters
    ----------
    n : int
    n0, n1, n2, n3, n4 : int
        How many there are of each kind of thing, written as the bounds of `simplex`. So
        ``1, -4`` is a set of five different things.
    size_bits : int
        If bit k is set, choices with exactly k things in common are joined. So 1 joins
        those that are disjoint, and ``2**n`` gives each a loop.
    directed : bool
        Whether each edge leads to the later choice, in dictionary order.
    create_using : NetworkX class or graph, optional

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node says how many of each kind are chosen, as in ``"0.1.1.0.0"``, and has the
        first three numbers as ``x``, ``y`` and ``z``.

    Notes
    -----
    Every pair of nodes is compared, however few edges there are.

    Examples
    --------
    >>> G = sgbnx.subsets(2, 1, -4, size_bits=1)
    >>> nx.is_isomorphic(G, nx.petersen_graph())
    True
    """
    options = readable(bool(directed), create_using)
    return as_networkx(
        core.subsets(n, n0, n1, n2, n3, n4, size_bits, directed), options
    )


def perms(
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    max_inv: int = 0,
    directed: bool = False,
    *,
    create_using: Any = None,
) -> NetworkXGraph:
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

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its digits, with letters after 9. Its attributes are the two of
        `simplex` that matter only to a file.

    Examples
    --------
    >>> G = sgbnx.perms(2, 2)
    >>> list(G)
    ['0011', '0101', '0110', '1001', '1010', '1100']
    >>> sorted(G["0101"])
    ['0011', '0110', '1001']
    """
    options = readable(bool(directed), create_using)
    return as_networkx(core.perms(n0, n1, n2, n3, n4, max_inv, directed), options)


def parts(
    n: int,
    max_parts: int = 0,
    max_size: int = 0,
    directed: bool = False,
    *,
    create_using: Any = None,
) -> NetworkXGraph:
    """Return the ways to write `n` as a sum, joined where one part splits in two.

    Parameters
    ----------
    n : int
    max_parts, max_size : int
        If given, the most parts that a sum may have, and the largest. There can be no
        more than 91 parts.
    directed : bool
        Whether each edge leads to the sum with more parts.
    create_using : NetworkX class or graph, optional

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its sum, with the largest part first. Its attributes are the two of
        `simplex` that matter only to a file.

    Examples
    --------
    >>> G = sgbnx.parts(4, directed=True)
    >>> list(G), sorted(G["4"])
    (['1+1+1+1', '2+1+1', '2+2', '3+1', '4'], ['2+2', '3+1'])
    """
    options = readable(bool(directed), create_using)
    return as_networkx(core.parts(n, max_parts, max_size, directed), options)


def binary(
    n: int, max_height: int = 0, directed: bool = False, *, create_using: Any = None
) -> NetworkXGraph:
    """Return the binary trees with `n` forks, joined by rotations.

    They are the ways to bracket a product of n + 1 factors. A rotation changes (ab)c
    into a(bc).

    Parameters
    ----------
    n : int
    max_height : int
        If given, keep only the trees that have no leaf deeper than this.
    directed : bool
        Whether each edge leads from (ab)c to a(bc).
    create_using : NetworkX class or graph, optional

    Returns
    -------
    MultiGraph or MultiDiGraph
        A node is its tree as text: a leaf is ``x``, and a fork is ``.`` and then its
        two subtrees. Its attributes are the two of `simplex` that matter only to a
        file.

    Examples
    --------
    >>> list(sgbnx.binary(2, directed=True).edges())
    [('..xxx', '.x.xx')]
    >>> [len(sgbnx.binary(n)) for n in range(1, 7)]
    [1, 2, 5, 14, 42, 132]
    """
    options = readable(bool(directed), create_using)
    return as_networkx(core.binary(n, max_height, directed), options)


def raman(
    p: int, q: int, type: int = 0, reduce: int = 0, *, create_using: Any = None
) -> NetworkXGraph:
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

    Returns
    -------
    MultiGraph
        A node has its one to three numbers as ``x``, ``y`` and ``z``. The ``generator``
        of an edge says which of p + 1 permutations takes its earlier node to the later,
        and ``mate_generator`` which takes it back, if that is another.

    Notes
    -----
    Where a permutation that undoes itself leaves a node in place, the loop counts once
    toward p + 1, but twice in ``G.degree``.

    Examples
    --------
    >>> G = sgbnx.raman(5, 7)
    >>> len(G), {degree for node, degree in G.degree}, nx.diameter(G)
    (336, {6}, 6)
    """
    options = readable(False, create_using, is_argument=False)
    return as_networkx(core.raman(p, q, type, reduce), options)
