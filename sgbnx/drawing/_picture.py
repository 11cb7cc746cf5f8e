"""One or more panels of a graph, painted on matplotlib's axes."""

import math
from collections.abc import Mapping
from itertools import compress, islice
from typing import Any, NamedTuple

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure

from ..convert import AnyGraph, GraphTable, table_of
from ..core.base import Array, check_int, escape_unprintable, show
from ..core.errors import SGBError, WrongTypeError
from ..core.gad import StreamDecomposition
from ..trees import enumeration_of
from ._coordinates import own_points
from ._lettering import LETTER
from ._painter import Painter
from ._placement import place_nodes, spacing
from ._shapes import curves, xy

_FAINT, _LONE = "#d5d9de", "#a0a6ad"
_TREE, _ADDED, _REMOVED = "#3b6ea8", "#009e73", "#e06a00"
_COLOURS = np.delete(colormaps["tab10"](range(10)), 7, axis=0)  # all but the grey

_LONGEST_LABEL = 24
_LONGEST_SIDE = 13 * 72  # points


class _ShownTree(NamedTuple):
    edges: list[int]
    swap: tuple[int, int] | None  # the edges removed and added


class Picture:
    """The graph's layout, and the trees to show in it."""

    def __init__(
        self, G: AnyGraph, pos: Any, trees: int | None, with_labels: bool | None
    ) -> None:
        self._table, self._trees = _with_trees(G, trees)
        table = self._table
        ends = np.column_stack([table.sources, table.targets])
        self._component = StreamDecomposition._of_graph(
            range(len(table.nodes)), [table]
        ).labels()[1]
        points = own_points(table) if pos is None else _check_positions(pos, table)
        self._points = place_nodes(ends, self._component) if points is None else points
        self._unit = spacing(self._points)
        self._labels = [_label(node) for node in table.nodes]
        self._with_labels = with_labels

        # A panel is the box around the points, with margins for labels and captions.
        spots = xy(self._points) if len(self._points) else np.zeros((1, 2))
        margin = np.maximum(0.03 * np.ptp(spots, axis=0).max(), 0.7 * self._unit)
        self._corner = spots.min(axis=0) - margin
        self._panel = np.ptp(spots, axis=0) + 2 * margin
        self._caption = 0.12 * self._panel[0] if self._trees else 0
        self._panel[1] += self._caption
        count = len(self._trees) or 1
        self._grid = min(
            (
                np.array([columns, -(-count // columns)])
                for columns in range(1, count + 1)
            ),
            key=lambda grid: (grid * self._panel / [2.2, 1]).max() * grid.prod(),
        )

    def fill(self, figure: Figure) -> Axes:
        """Give the figure a size that suits the picture, and paint all of it."""
        size = self._grid * self._panel
        wanted = max([60, *(7 * len(label) for label in self._labels)]) / self._unit
        figure.set_size_inches(
            *(size * min(wanted, _LONGEST_SIDE / size.max()) / 72).clip(2)
        )
        return self.paint(figure.add_axes((0, 0, 1, 1)))

    def paint(self, ax: Axes) -> Axes:
        if not isinstance(ax, Axes):
            raise WrongTypeError(f"ax={show(ax)} must be matplotlib's Axes")
        (left, bottom), (width, height) = self._corner, self._panel
        columns, rows = self._grid
        ax.set_xlim(left, left + columns * width)
        ax.set_ylim(bottom - (rows - 1) * height, bottom + height)
        ax.set_aspect("equal")
        ax.set_axis_off()
        painter = Painter(ax, self._unit, self._labels, self._with_labels)
        if not self._trees:
            self._paint_components(painter)
        for i in range(len(self._trees)):
            self._paint_tree(
                painter, i, complex(i % columns * width, i // columns * -height)
            )
        return ax

    def _paint_components(self, painter: Painter) -> None:
        sizes = np.bincount(self._component)
        rank = np.argsort(np.argsort(-sizes, kind="stable"))
        colours = _COLOURS[rank % len(_COLOURS)]
        colours[(sizes == 1) & (rank > 0)] = to_rgba_array(_LONE)
        colours = colours[self._component]
        lines = curves(self._table, self._points, painter.radius)
        crowd = len(lines) / max(len(colours), 1)
        style = colours[self._table.sources] * [1, 1, 1, min(0.8, 1.6 / max(crowd, 1))]
        painter.lines(lines, style, 1)
        if self._table.directed:
            proper = self._table.sources != self._table.targets
            painter.arrows(list(compress(lines, proper)), style[proper])
        painter.nodes(self._points, colours)

    def _paint_tree(self, painter: Painter, i: int, shift: complex) -> None:
        tree, points = self._trees[i], self._points + shift
        lines = curves(self._table, points, painter.radius)
        unswapped = sorted(set(range(len(lines))) - set(tree.swap or ()))
        painter.lines([lines[e] for e in unswapped], _FAINT, 0.8)
        painter.lines([lines[e] for e in tree.edges], _TREE, 1.7)
        colours = to_rgba_array([_TREE] * len(points))
        painter.nodes(points, colours)

        width = self._panel[0]
        top = complex(*self._corner + self._panel * [0.5, 1]) + shift
        size = min(12, 0.5 * self._caption * painter.scale)
        painter.text(top - 0.55j * self._caption, f"tree {i + 1}", size, weight="bold")
        if tree.swap:
            painter.lines([lines[tree.swap[0]]], _REMOVED, 1.7, linestyle=(0, (2, 1.3)))
            painter.lines([lines[tree.swap[1]]], _ADDED, 3)
            texts = f"out {self._name(tree.swap[0])}", f"in {self._name(tree.swap[1])}"
            fitting = 0.46 * width * painter.scale / (LETTER * max(map(len, texts)))
            below = top - 1j * (0.55 * self._caption + 1.3 * size / painter.scale)
            size = min(0.85 * size, fitting)
            painter.text(below - 0.02 * width, texts[0], size, _REMOVED, ha="right")
            painter.text(below + 0.02 * width, texts[1], size, _ADDED, ha="left")

    def _name(self, edge: int) -> str:
        ends = self._table.sources[edge], self._table.targets[edge]
        return "\N{EN DASH}".join(self._labels[end] for end in ends)


def _with_trees(G: AnyGraph, count: int | None) -> tuple[GraphTable, list[_ShownTree]]:
    if count is None:
        return table_of(G), []
    count = check_int("trees", count, 1, 1000)
    enumeration, table = enumeration_of(G)
    first, swaps = enumeration.changes(range(len(table.sources)))
    if first is None:
        raise SGBError("the graph is not connected, so it has no spanning tree to draw")
    trees = [_ShownTree(list(first), None)]
    for removed, added in islice(swaps, count - 1):
        edges = [added if edge == removed else edge for edge in trees[-1].edges]
        trees.append(_ShownTree(edges, (removed, added)))
    return table, trees


def _check_positions(pos: Mapping[Any, Any], table: GraphTable) -> Array:
    points = np.zeros(len(table.nodes), complex)
    for i, node in enumerate(table.nodes):
        try:
            x, y = map(float, pos[node])
        except (LookupError, TypeError, ValueError):
            x = y = math.nan
        if not math.isfinite(x + y):
            raise SGBError(f"pos has no finite (x, y) for the node {show(node)}")
        points[i] = x + 1j * y
    return points


def _label(node: object) -> str:
    text = escape_unprintable(str(node))
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"
