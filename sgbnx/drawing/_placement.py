"""Where the nodes go. Points are complex numbers, and near ones are about 1 apart.

NetworkX's layouts take minutes for a few thousand nodes, and scatter small components.
"""

import math
from typing import Any

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from ..core.base import Array, report_progress
from ._shapes import xy

_GAP = 1.2  # between components
_ASPECT = 1.5  # of the whole
_PAIRS = 200_000  # of a node and a pivot, in one component
_FEWEST_PIVOTS = 30
_ROUNDS = 200
_CLOSEST = 0.8
_NEIGHBOURS = 12  # that push a point; all that are too close could be n


def place_nodes(ends: Array, component: Array) -> Array:
    """Return the nodes' points, for an (m, 2) array of edges and their components."""
    count = component.max(initial=-1) + 1
    members = _members_of_groups(component, count)
    points, rank = np.zeros(len(component), complex), np.zeros(len(component), int)
    shapes: dict[bytes, Array] = {}  # small components often have the same edges
    edge_groups = _members_of_groups(component[ends[:, 0]], count)
    for nodes, edges in zip(members, edge_groups, strict=True):
        if len(nodes) > 1:
            rank[nodes] = np.arange(len(nodes))
            own = np.unique(np.sort(rank[ends[edges]]), axis=0)
            own = own[own[:, 0] != own[:, 1]]
            if (key := own.tobytes()) not in shapes:
                shapes[key] = _turn_level(_spread(_place_by_stress(len(nodes), own)))
            points[nodes] = shapes[key]
    _pack(points, members)
    return points


def spacing(points: Array) -> float:
    """Return the usual distance from a point to the nearest other."""
    distinct = xy(np.unique(points))
    if len(distinct) < 2:
        return 1
    return float(np.median(KDTree(distinct).query(distinct, [2])[0]))


def _members_of_groups(numbers: Array, count: int) -> list[Array]:
    """Return, for each number below `count`, the places that have it."""
    stops = np.cumsum(np.bincount(numbers, minlength=count))
    return np.split(np.argsort(numbers, kind="stable"), stops)[:-1]


def _place_by_stress(n: int, edges: Array) -> Array:
    """Move each node, again and again, to where its neighbours and the pivots want it.

    In a small graph every node is a pivot, and this is stress majorization.
    """
    pivots, hops = _pivots(n, edges)
    points = _classical_scaling(hops)
    points *= len(edges) / np.abs(points[edges[:, 0]] - points[edges[:, 1]]).sum()
    points += np.random.default_rng(0).normal(0, 0.01, (n, 2)) @ [1, 1j]  # parts twins
    # A pivot stands for the nodes nearest to it, but less so from close by.
    region = np.bincount(hops.argmin(axis=1))
    weights = np.where(hops > 1, np.minimum(region, hops**2) / hops.clip(1) ** 2, 0)
    tails, tips = np.concatenate([edges, edges[:, ::-1]]).T
    total = weights.sum(axis=1) + np.bincount(tails)
    for done in range(_ROUNDS):
        wanted = _places_at_distance(points[:, None], points[pivots], hops)
        pull = (weights * wanted).sum(axis=1)
        np.add.at(pull, tails, _places_at_distance(points[tails], points[tips], 1))
        points += 0.9 * (pull / total - points)  # a whole step may swing for ever
        report_progress("laying out", done + 1, _ROUNDS, " rounds")
    return points


def _places_at_distance(points: Array, others: Array, distance: Any) -> Array:
    """Return the nearest places that have this distance from `others`."""
    away = points - others
    return np.asarray(others + away * (distance / np.abs(away).clip(1e-9)))


def _pivots(n: int, edges: Array) -> tuple[Array, Array]:
    """Return nodes that are far apart, and the hops from every node to each."""
    ends = edges.T.astype(np.int32)
    matrix = coo_array((np.ones(len(edges)), ends), (n, n)).tocsr()
    if n * n <= _PAIRS:
        return np.arange(n), dijkstra(matrix, directed=False)
    pivots, hops, nearest = [], [], np.full(n, np.inf)
    for _ in range(max(_PAIRS // n, _FEWEST_PIVOTS)):
        pivots.append(nearest.argmax())
        hops.append(dijkstra(matrix, directed=False, indices=pivots[-1]))
        nearest = np.minimum(nearest, hops[-1])
    return np.array(pivots), np.column_stack(hops)


def _classical_scaling(hops: Array) -> Array:
    """Project the nodes on the two directions in which their distances differ most."""
    squares = hops**2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    directions, sizes, _ = np.linalg.svd(squares, full_matrices=False)
    return np.asarray(directions[:, :2] * np.sqrt(sizes[:2]) @ [1, 1j])


def _spread(points: Array) -> Array:
    """Enlarge a crowded layout, within reason, and part points that are too close."""
    most = 3 * math.sqrt(len(points)) / np.ptp(xy(points), axis=0).max()
    points = points * min(1 / spacing(points), max(most, 1))
    for _ in range(_ROUNDS // 4):
        u, v = _close_pairs(points)
        wanted = _places_at_distance(points[u], points[v], _CLOSEST)
        np.add.at(points, u, (wanted - points[u]) / 3)
    return points


def _close_pairs(points: Array) -> tuple[Array, Array]:
    """Pair each point with the nearest of those that are too close to it."""
    distances, nearest = KDTree(xy(points)).query(
        xy(points), _NEIGHBOURS + 1, distance_upper_bound=_CLOSEST
    )
    u, rank = np.nonzero(distances < _CLOSEST)
    v = nearest[u, rank]
    return u[u != v], v[u != v]


def _turn_level(points: Array) -> Array:
    """Turn the points so that they fill a small box that is wider than high."""
    turned = points * np.exp(1j * np.radians(np.arange(180)))[:, None]
    widths, heights = np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)
    return np.asarray(turned[(widths + 1.3 * heights).argmin()])


def _pack(points: Array, members: list[Array]) -> None:
    """Move the components into rows, the highest first. Low ones share a column."""
    boxes = [
        np.array([np.ptp(points[m].real), np.ptp(points[m].imag)]) + _GAP
        for m in members
    ]
    area = sum(width * height for width, height in boxes)
    full_width = max([math.sqrt(_ASPECT * area), *(box[0] for box in boxes)])
    x = y = top = bottom = right = 0.0  # y grows downward
    ranks = [(-round(boxes[i][1], 1), -len(members[i]), i) for i in range(len(boxes))]
    for *_, i in sorted(ranks):
        (width, height), nodes = boxes[i], members[i]
        if y + height > bottom + 0.1 or x + width > right + 0.1:
            x, y = right, top
            if x + width / 2 > full_width:
                x, y, top = 0, bottom, bottom
            right, bottom = x + width, max(bottom, y + height)
        own = points[nodes]
        corner = complex(own.real.min(), own.imag.max())
        points[nodes] += complex(x + (right - x - width) / 2, -y) - corner
        y += height
