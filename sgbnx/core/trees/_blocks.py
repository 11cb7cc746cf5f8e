"""A graph's blocks: its largest parts that no one vertex can cut in two.

A spanning tree is a free choice of one tree for each block. So long chains of small
blocks need not be walked, searched or eliminated as a whole.
"""

from typing import NamedTuple

import numpy as np

from ..base import Array, Indexes
from ..graph import NULL, check_room
from . import _blocks_kernel as kernel


def grouped(n: int, vertices: Indexes) -> tuple[Indexes, Indexes]:
    """Return `first` and `order`: ``order[first[v] : first[v + 1]]`` is where v is."""
    check_room(len(vertices), "arcs")
    first = np.append(0, np.bincount(vertices, minlength=n).cumsum())
    keys = vertices.astype(np.int64) << 32 | np.arange(len(vertices))
    return first.astype(np.int32), np.sort(keys).astype(np.int32)


def homes(n: int, sources: Indexes, targets: Indexes, root: int = 0) -> Indexes:
    """Return for each vertex the number of its block that is nearest to the root.

    The numbers grow away from the root, which alone has 0. Direction is ignored, and a
    vertex in another component has NULL.
    """
    first, order = grouped(n, np.concatenate([sources, targets]))
    neighbours = np.concatenate([targets, sources])[order]
    home, work = np.full(n, NULL, np.int32), np.full((5, n), NULL, np.int32)
    kernel.find_homes(first, neighbours, root, home, work)
    return home


def bridges(n: int, sources: Indexes, targets: Indexes) -> Array:
    """Say of each edge of a connected graph without loops if it is a block alone."""
    home = homes(n, sources, targets)
    block = np.maximum(home[sources], home[targets])
    alone: Array = np.bincount(block)[block] == 1
    return alone


class RootedArcs(NamedTuple):
    """A graph with the same trees, whose blocks all hang from the root.

    A tree is a choice of one arc into each other vertex that makes no cycle. Where the
    graph is undirected, each arc that does not leave the root has a reverse.
    """

    n: int
    root: int
    directed: bool
    tails: Indexes
    heads: Indexes
    edges: Indexes  # that the arcs stand for


def rooted_arcs(
    n: int, sources: Indexes, targets: Indexes, sizes: Array, root: int | None
) -> RootedArcs | None:
    """Return the arcs of the edges whose size is not 0, or None if they fall apart.

    Without a `root` the graph is undirected, and hangs from the vertex whose edges have
    the largest size in all: walks find that soonest, and it would cause the most fill.
    """
    edges = np.flatnonzero((sources != targets) & (sizes != 0)).astype(np.int32)
    tails, heads, directed = sources[edges], targets[edges], root is not None
    if root is None:
        by_end = (np.bincount(end, sizes[edges], n) for end in (tails, heads))
        root = int(np.add(*by_end).argmax())
    if NULL in (home := homes(n, tails, heads, root)):
        return None
    if not directed:
        tails, heads = np.append(tails, heads), np.append(heads, tails)
        edges = np.tile(edges, 2)
    outward = home[tails] <= home[heads]
    tails[home[tails] < home[heads]] = root
    return RootedArcs(n, root, directed, tails[outward], heads[outward], edges[outward])
