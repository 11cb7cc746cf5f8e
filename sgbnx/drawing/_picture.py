"""One or more panels of a graph, painted on matplotlib's axes."""

import math
from collections.abc import Mapping
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import EllipseCollection, LineCollection, PolyCollection
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure
from scipy.spatial import KDTree

from .._labels import printable
from ..convert import AnyGraph, table_of
from ..convert._table import Table
from ..core._arguments import integer, show
from ..core._records import Array
from ..core.errors import SGBError, WrongTypeError
from ..core.gad import Decomposition
from ..trees import enumeration_of
from ._layout import layout
from ._shapes import arrowhead, curves, xy

_INK, _FAINT, _LONE = "#22303f", "#d5d9de", "#a0a6ad"
_TREE, _ADDED, _REMOVED = "#3b6ea8", "#009e73", "#e06a00"
_COLOURS = np.delete(colormaps["tab10"](range(10)), 7, axis=0)  # all but the grey

_LONGEST_LABEL = 24
_LETTER = 0.62  # the width of one, for a font of size 1
_SMALLEST_FONT = 5  # in points, as are the other sizes of type and lines
_LONGEST_SIDE = 13 * 72


class _Tree(NamedTuple):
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
        self._component = Decomposition._of_graph(
            range(len(table.nodes)), ends
        ).labels()[1]
        self._points = (
            layout(ends, self._component) if pos is None else _given(pos, table)
        )
        self._unit = _spacing(self._points)
        self._labels = [_label(node) for node in table.nodes]
        self._with_labels = with_labels
        self._letters = max(map(len, self._labels), default=0)

        # A panel is the box around the points, with margins for labels and captions.
        spots = xy(self._points) if len(self._points) else np.zeros((1, 2))
        margin = np.maximum(0.07 * np.ptp(spots, axis=0).max(), 0.6 * self._unit)
        self._corner = spots.min(axis=0) - margin
        self._panel = np.ptp(spots, axis=0) + 2 * margin
        self._caption = 0.13 * self._panel[0] if self._trees else 0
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
        wanted = max(64, 7 * self._letters) / self._unit
        figure.set_size_inches(
            (size * min(wanted, _LONGEST_SIDE / size.max()) / 72).clip(2)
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
        scale = ax.get_window_extent().width * 72 / ax.figure.dpi / (columns * width)
        painter = _Painter(ax, scale, self._unit * scale)
        if not self._trees:
            self._paint_components(painter)
        for i in range(len(self._trees)):
            self._paint_tree(
                painter, i, complex(i % columns * width, i // columns * -height)
            )
        return ax

    def _paint_components(self, painter: "_Painter") -> None:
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
            painter.arrows(lines, style)
        self._paint_nodes(painter, self._points, colours)

    def _paint_tree(self, painter: "_Painter", i: int, shift: complex) -> None:
        tree, points = self._trees[i], self._points + shift
        lines = curves(self._table, points, painter.radius)
        unswapped = sorted(set(range(len(lines))) - set(tree.swap or ()))
        painter.lines([lines[e] for e in unswapped], _FAINT, 0.8)
        painter.lines([lines[e] for e in tree.edges], _TREE, 1.7)
        self._paint_nodes(painter, points, to_rgba_array([_TREE] * len(points)))

        width = self._panel[0]
        top = complex(*self._corner + self._panel * [0.5, 1]) + shift
        size = min(12, 0.5 * self._caption * painter.scale)
        painter.text(top - 0.55j * self._caption, f"tree {i + 1}", size, weight="bold")
        if tree.swap:
            painter.lines([lines[tree.swap[0]]], _REMOVED, 1.7, linestyle=(0, (2, 1.3)))
            painter.lines([lines[tree.swap[1]]], _ADDED, 3)
            texts = f"out {self._name(tree.swap[0])}", f"in {self._name(tree.swap[1])}"
            fitting = 0.46 * width * painter.scale / (_LETTER * max(map(len, texts)))
            below = top - 1j * (0.55 * self._caption + 1.3 * size / painter.scale)
            size = min(0.85 * size, fitting)
            painter.text(below - 0.02 * width, texts[0], size, _REMOVED, ha="right")
            painter.text(below + 0.02 * width, texts[1], size, _ADDED, ha="left")

    def _name(self, edge: int) -> str:
        ends = self._table.sources[edge], self._table.targets[edge]
        return "\N{EN DASH}".join(self._labels[end] for end in ends)

    def _paint_nodes(self, painter: "_Painter", points: Array, colours: Array) -> None:
        """Put the labels inside the nodes if they fit, and else above them."""
        letters = _LETTER * max(self._letters, 2)
        inside = min(11, 1.7 * painter.radius * painter.scale / letters)
        above = min(10, 1.15 * painter.spacing / letters)
        wanted = self._with_labels
        if wanted is None:
            wanted = max(inside, above) >= _SMALLEST_FONT
        within = wanted and inside >= _SMALLEST_FONT + 1
        painter.discs(points, 0.25 * colours + 0.75 if within else colours, colours)
        size = inside if within else max(above, _SMALLEST_FONT)
        lift = 0 if within else 1j * (painter.radius + 0.7 * size / painter.scale)
        backing = (
            None if within else {"color": "white", "alpha": 0.65, "pad": 0, "lw": 0}
        )
        for point, label in zip(points, self._labels, strict=True) if wanted else ():
            painter.text(point + lift, label, size, bbox=backing)


class _Painter:
    """Marks whose sizes follow `spacing`, the distance of near nodes in points."""

    def __init__(self, ax: Axes, scale: float, spacing: float) -> None:
        self._ax, self.scale, self.spacing = ax, scale, spacing
        self.radius = min(max(0.17 * spacing, 1.2), 11) / scale
        self._width = min(max(spacing / 30, 0.3), 1.5)

    def lines(
        self, lines: list[Array], colours: Any, width: float, **more: Any
    ) -> None:
        segments = list(map(xy, lines))
        more |= {"colors": colours, "linewidths": width * self._width, "zorder": 1}
        self._ax.add_collection(LineCollection(segments, **more), autolim=False)

    def arrows(self, lines: list[Array], colours: Array) -> None:
        length = 6.5 * self._width / self.scale
        heads = [xy(arrowhead(line, self.radius, length)) for line in lines]
        collection = PolyCollection(heads, facecolors=colours, linewidths=0, zorder=1)
        self._ax.add_collection(collection, autolim=False)

    def discs(self, points: Array, faces: Array, rims: Array) -> None:
        discs = EllipseCollection(
            *(2 * self.radius, 2 * self.radius, 0),
            units="xy",
            offsets=xy(points),
            offset_transform=self._ax.transData,
            facecolors=faces,
            edgecolors=rims,
            linewidths=self._width,
            zorder=2,
        )
        self._ax.add_collection(discs, autolim=False)

    def text(
        self, at: complex, text: str, size: float, colour: str = _INK, **more: Any
    ) -> None:
        plain: dict[str, Any] = {
            "parse_math": False,
            "usetex": False,
            "ha": "center",
            "va": "center_baseline",
        }
        self._ax.text(at.real, at.imag, text, size=size, color=colour, **plain | more)


def _with_trees(G: AnyGraph, count: int | None) -> tuple[Table, list[_Tree]]:
    if count is None:
        return table_of(G), []
    count = integer("trees", count, 1, 1000)
    enumeration, table = enumeration_of(G)
    first, swaps = enumeration.changes(range(len(table.sources)))
    if first is None:
        raise SGBError("the graph is not connected, so it has no spanning tree to draw")
    trees = [_Tree(list(first), None)]
    for removed, added in islice(swaps, count - 1):
        edges = [added if edge == removed else edge for edge in trees[-1].edges]
        trees.append(_Tree(edges, (removed, added)))
    return table, trees


def _given(pos: Mapping[Any, Any], table: Table) -> Array:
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


def _spacing(points: Array) -> float:
    """Return the usual distance from a point to the nearest other."""
    distinct = xy(np.unique(points))
    if len(distinct) < 2:
        return 1
    return float(np.median(KDTree(distinct).query(distinct, [2])[0]))


def _label(node: object) -> str:
    text = printable(str(node))
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"
