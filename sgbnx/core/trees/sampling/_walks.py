"""Random spanning trees."""

from collections.abc import Iterator

import numpy as np

from ...base import Array, Indexes
from ...errors import warn
from ...rand import thinned_numbers
from .._blocks import group_by_vertex, rooted_arcs
from .._rows import growing_rows
from .._weights import Weights, split_exponents
from ..listing import arborescences
from . import _walks_kernel as kernel

_PATIENCE = 1 << 30  # random numbers for one tree, after which a warning is due


def random_trees(
    n: int,
    sources: Indexes,
    targets: Indexes,
    weights: Weights | None,
    root: int | None,
    seed: int,
) -> Iterator[Indexes]:
    """Yield arrays of random trees for ever, if there is any. No weight is negative.

    With a `root`, the edges are arcs, and the trees lead away from it.
    """
    if (walks := _walks(n, sources, targets, weights, root)) is None:
        return
    walker, edges = walks
    blocks, spent = thinned_numbers(seed), 0
    for rows in growing_rows(n, len(edges)):
        while not (filled := walker.fill(rows)):
            walker.feed(numbers := next(blocks))
            if spent <= _PATIENCE < spent + len(numbers):
                warn(
                    "a random tree is taking very long: walks are slow in a long, thin "
                    "graph, and where they must cross edges far lighter than the rest"
                )
            spent += len(numbers)
        spent = 0
        yield edges[rows[:filled]]


def _walks(
    n: int,
    sources: Indexes,
    targets: Indexes,
    weights: Weights | None,
    root: int | None,
) -> tuple[kernel.Walks, Indexes] | None:
    """Return the kernel and the edge that each of its arcs stands for, or None."""
    sizes = np.ones(len(sources))
    if weights is not None:
        mantissas, exponents = split_exponents(weights)
        sizes = _scale_by_group(mantissas, exponents, np.zeros(len(sources), np.int32))
    arcs = rooted_arcs(n, sources, targets, sizes, root)
    if arcs is None:
        return None
    if arcs.directed:
        listing = arborescences(n, arcs.tails, arcs.heads, arcs.root)
        if next(listing, None) is None:
            return None
    first, order = group_by_vertex(n, arcs.heads)
    edges, limits = arcs.edges[order], np.empty(0)
    if weights is not None:
        limits = _scale_by_group(mantissas[edges], exponents[edges], arcs.heads[order])
        kernel.share_out(first, limits)
    room = np.empty(n, np.int32), np.empty(n, np.int8)
    return kernel.Walks((first, arcs.tails[order], limits), arcs.root, *room), edges


def _scale_by_group(mantissas: Array, exponents: Array, groups: Indexes) -> Array:
    """Scale each group of weights so that its largest is near 1. None becomes 0."""
    largest = np.full(groups.max(initial=0) + 1, exponents.min(initial=0))
    np.maximum.at(largest, groups[mantissas > 0], exponents[mantissas > 0])
    scaled: Array = np.ldexp(mantissas, (exponents - largest[groups]).clip(-1000))
    return scaled
