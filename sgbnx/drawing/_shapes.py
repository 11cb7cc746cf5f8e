"""The lines of edges and the heads of arcs. Points are complex numbers."""

from collections import Counter

import numpy as np

from ..convert import GraphTable
from ..core.base import Array

_ALONG = np.linspace(0, 1, 25)
_MOST_DODGING = 400  # edges; among more, a bend adds only clutter
_BENDS = np.outer(np.linspace(0, 0.9, 10), [1, -1]).ravel()


def curves(table: GraphTable, points: Array, radius: float) -> list[Array]:
    """Return a line for each edge. Those between the same nodes fan out."""
    ends = list(zip(table.sources.tolist(), table.targets.tolist(), strict=True))
    alike = Counter(map(frozenset, ends))
    seen: Counter[frozenset[int]] = Counter()
    inward = np.zeros_like(points)  # where a node's neighbours lie
    steps = np.sign(points[table.targets] - points[table.sources])
    np.add.at(inward, table.sources, steps)
    np.add.at(inward, table.targets, -steps)
    lines, can_dodge = [], len(ends) <= _MOST_DODGING
    for u, v in ends:
        count, rank = alike[pair := frozenset((u, v))], seen[pair]
        seen[pair] += 1
        if u == v:
            size = radius * (1.3 + 0.4 * rank) * (-np.sign(inward[u]) or 1j)
            lines.append(points[u] + size * (1 - np.exp(2j * np.pi * _ALONG)))
            continue
        if count > 1:
            bend = (rank - (count - 1) / 2) * min(0.7, 2 / count) * (1 if u < v else -1)
        else:
            bend = _detour(points, u, v, 1.4 * radius) if can_dodge else 0
        path = _ALONG + 1j * bend * _ALONG * (1 - _ALONG) if bend else np.arange(2)
        lines.append(points[u] + (points[v] - points[u]) * path)
    return lines


def _detour(points: Array, u: int, v: int, clearance: float) -> float:
    """Return the least bend that takes an edge past the other nodes, or else 0."""
    if not (step := points[v] - points[u]):
        return 0
    others = (np.delete(points, [u, v]) - points[u]) / step  # as if from 0 to 1
    others = others[(others.real > 0) & (others.real < 1)]
    heights = np.outer(_BENDS, others.real * (1 - others.real))
    clear = (abs(heights - others.imag) * abs(step) > clearance).all(axis=1)
    return float(_BENDS[clear.argmax()])


def arrowhead(line: Array, radius: float, length: float) -> Array:
    """Return a triangle whose tip touches the node at the end of `line`."""
    outside = line[np.abs(line - line[-1]) > radius + length / 2]
    back = np.sign((outside[-1] if len(outside) else line[0]) - line[-1])
    corners = radius + length * np.array([0, 1 + 0.35j, 1 - 0.35j])
    return np.asarray(line[-1] + back * corners)


def xy(points: Array) -> Array:
    return np.stack([points.real, points.imag], axis=-1)
