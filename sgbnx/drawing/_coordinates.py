"""The places that generated graphs have of their own, as complex numbers."""

import math

import numpy as np

from ..convert import GraphTable, Origin
from ..core.base import Array

_MAPS = ("miles", "plane_miles", "plane")
_DEPTH = 0.55 + 0.35j  # from a board's first layer to its last


def own_points(table: GraphTable) -> Array | None:
    """Return the nodes' points, or None unless each has one of its own."""
    generator = Origin.of(table.graph.get("name")).generator
    place = {
        "board": _on_a_board,
        "simplex": _in_a_triangle,
        "plane_lisa": _in_the_picture,
        **dict.fromkeys(_MAPS, _on_a_map),
    }.get(generator)
    points = place(table) if place else None
    if points is None or not np.isfinite(points).all():
        return None
    is_distinct = len(np.unique(points)) == len(points)
    return points if is_distinct or generator in _MAPS else None


def _on_a_map(table: GraphTable) -> Array | None:
    """The point at infinity goes above the others."""
    x, y = _numeric_attribute(table, "x"), _numeric_attribute(table, "y")
    is_infinite = np.array([node == "INF" for node in table.nodes], bool) & (x == -1)
    if is_infinite.any() and not is_infinite.all():
        xs, ys = x[~is_infinite], y[~is_infinite]
        x[is_infinite] = (xs.min() + xs.max()) / 2
        y[is_infinite] = ys.max() + max(np.ptp(xs), np.ptp(ys), 1) / 3
    places: Array = x + 1j * y
    return places


def _on_a_board(table: GraphTable) -> Array | None:
    """On one line, the edges of a ring would hide each other."""
    x, y, z = (_numeric_attribute(table, axis) for axis in "xyz")
    layers = z / max(z.max(initial=0), 1)
    return x + 1j * y + layers * _DEPTH if y.any() else None


def _in_a_triangle(table: GraphTable) -> Array | None:
    """With more than three terms, the first three have different sums."""
    x, y, z = (_numeric_attribute(table, axis) for axis in "xyz")
    is_flat = len(np.unique(x + y + z)) == 1
    return y + x * np.exp(1j * np.pi / 3) if is_flat else None


def _in_the_picture(table: GraphTable) -> Array | None:
    """A region is at its first pixel."""
    width = table.graph.get("columns", table.graph.get("vv"))
    if not isinstance(width, int) or width < 1:
        return None
    name = "first_pixel" if "first_pixel" in table.columns["node"] else "y"
    pixels = _numeric_attribute(table, name)
    return np.asarray(pixels % width - 1j * (pixels // width))


def _numeric_attribute(table: GraphTable, name: str) -> Array:
    """Return a node attribute, with NaN where it is missing or no finite number."""
    numbers = np.full(len(table.nodes), math.nan)
    if column := table.columns["node"].get(name):
        numbers[column.at] = [
            value if isinstance(value, int | float) and abs(value) < 2**63 else math.nan
            for value in column.values.tolist()
        ]
    return numbers
