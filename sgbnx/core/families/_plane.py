"""Planar graphs: Delaunay triangulations, with edges left out at random."""

from collections.abc import Callable

import numpy as np

from ..base import Array, check_int, check_unsigned, double_rows
from ..errors import BAD_SPECS, NO_ROOM, VERY_BAD_SPECS
from ..graph import Graph, GraphBuilder, call_id, check_room
from ..rand import PERIOD, Flip, Seed, check_seed, draw_survivors, uniform_rows
from ._delaunay_kernel import Triangulation

_RANGE = 2**14  # of a coordinate, within which the kernel's arithmetic is exact
_MAX_POINTS = 10**8  # the history has about 12 nodes for each, with int32 links
_INFINITE_LENGTH = 2**28
_POINTS_AT_ONCE = 1 << 14

_SITE = np.dtype([(name, np.int64) for name in ("x", "y", "rank")])
_HALF_EDGE = np.dtype([(name, np.int32) for name in ("tip", "following", "leaf")])
_QUESTION = np.dtype([(name, np.int32) for name in ("start", "stop", "left", "right")])


def plane(
    n: int,
    x_range: int = 0,
    y_range: int = 0,
    extend: int = 0,
    prob: int = 0,
    seed: Seed = None,
) -> Graph:
    """Return the Delaunay triangulation of random points as records.

    Parameters
    ----------
    n : int
        The number of points, at least 2.
    x_range, y_range : int
        The coordinates are whole numbers below these, at most and by default 16384.
    extend : bool
        Whether to add the vertex "INF", joined to the outermost points.
    prob : int
        Each edge is left out with the probability ``prob / 65536``.
    seed : int, None, random.Random or NumPy generator
        The same int gives the same graph on every machine. By default one is drawn.

    Returns
    -------
    Graph
        A vertex has its point in ``x`` and ``y``. A length is 1024 times the distance.

    See Also
    --------
    sgbnx.plane : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_PLANE.
    .. [2] D. E. Knuth, "Axioms and Hulls", Lecture Notes in Computer Science 606
       (1992).

    Examples
    --------
    >>> sgbnx.core.plane(100, extend=True, seed=0)
    <Graph 'plane(100,16384,16384,1,0,0)': 101 vertices, 594 arcs>
    """
    x_range = check_int("x_range", x_range, 0, _RANGE, BAD_SPECS) or _RANGE
    y_range = check_int("y_range", y_range, 0, _RANGE, BAD_SPECS) or _RANGE
    n = check_int("n", n, 2, code=VERY_BAD_SPECS)
    check_int("n", n, high=_MAX_POINTS, code=NO_ROOM)
    extend, prob = check_unsigned("extend", extend), check_unsigned("prob", prob)
    id = call_id("plane", n, x_range, y_range, extend, prob, seed := check_seed(seed))
    builder, flip = GraphBuilder(id, n + bool(extend), 3 * n), Flip(seed)
    x, y, z = uniform_rows(flip, n, x_range, y_range, PERIOD).T
    z = z // n * n + np.arange(n)

    def lengths(u: Array, v: Array) -> Array:
        squares: Array = (x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2
        return np.asarray(np.rint(1024 * np.sqrt(squares)))

    fields = add_triangulation(builder, {"x": x, "y": y, "z": z}, lengths, flip, prob)
    names = [*map(str, range(n)), "INF"] if extend else None
    return builder.finish(names, "ZZZIIIZZZZZZZZ", **fields)


def add_triangulation(
    builder: GraphBuilder,
    points: dict[str, Array],
    lengths: Callable[[Array, Array], Array],
    flip: Flip,
    prob: int,
) -> dict[str, Array]:
    """Add the edges that survive `prob`, and return the fields x, y and z.

    The z of each point is different. If the builder has one vertex more than there are
    points, that one stands for infinity and is joined to the hull.
    """
    n = len(points["x"])
    ends = _delaunay(points["x"], points["y"], points["z"])
    ends = ends[draw_survivors(flip, len(ends), prob)]
    is_finite = ends.min(axis=1) >= 0
    sizes = np.where(is_finite, lengths(*ends.T), _INFINITE_LENGTH).astype(np.int64)
    if builder.n == n:
        builder.add(*ends[is_finite].T, len=sizes[is_finite])
        return points
    builder.add(*(ends % (n + 1)).T, len=sizes)
    return {field: np.append(values, -1) for field, values in points.items()}


def _delaunay(x: Array, y: Array, ranks: Array) -> Array:
    """Return the two ends of each edge, with -1 for infinity."""
    if (n := len(x)) < 2:
        return np.zeros((0, 2), np.int32)
    sites, arcs = np.empty(n, _SITE), np.empty(6 * n - 6, _HALF_EDGE)
    sites["x"], sites["y"], sites["rank"] = x, y, ranks
    history = np.empty(16 * n, _QUESTION)
    mesh = Triangulation(sites, arcs, np.empty(n + 1, np.int32), history)
    while (before := mesh.placed) < n:
        mesh.advance(history, _POINTS_AT_ONCE)
        if mesh.placed == before:
            check_room(2 * len(history), "steps of the triangulation")
            history = double_rows(history)
    return arcs["tip"].reshape(-1, 2)
