"""What the pictures show, read back from matplotlib's objects."""

import io
import itertools
import math
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from matplotlib import pyplot
from matplotlib.collections import EllipseCollection, LineCollection, PolyCollection
from matplotlib.colors import to_hex
from matplotlib.figure import Figure

import sgbnx
from data_files import write_data
from examples_of import of_any_class
from support import traced_memory

GREEN, ORANGE, BLUE = "#009e73", "#e06a00", "#3b6ea8"


def drawn(G, **options):
    return sgbnx.draw(G, ax=Figure().subplots(), **options)


def marks(ax, kind):
    return [each for each in ax.collections if isinstance(each, kind)]


def edges_in(lines, nodes, points):
    def node_at(point):
        return nodes[np.hypot(*(points - point).T).argmin()]

    return [(node_at(line[0]), node_at(line[-1])) for line in lines.get_segments()]


@settings(max_examples=60)
@given(of_any_class())
def test_every_node_and_edge_is_drawn_in_its_components_colour(G):
    ax = drawn(G, with_labels=False)
    (discs,), (lines,) = marks(ax, EllipseCollection), marks(ax, LineCollection)
    points = discs.get_offsets()
    assert len(points) == len(G)
    assert all(ax.viewLim.contains(*point) for point in points)
    assert all(math.dist(*pair) > 0.5 for pair in itertools.combinations(points, 2))
    assert edges_in(lines, list(G), points) == list(G.edges())
    assert len({line.tobytes() for line in lines.get_segments()}) == G.size()
    heads = sum(len(each.get_paths()) for each in marks(ax, PolyCollection))
    assert heads == G.is_directed() * (G.size() - nx.number_of_selfloops(G))

    colour = dict(zip(G, map(to_hex, discs.get_facecolors()), strict=True))
    parts = [c for c in nx.connected_components(G.to_undirected()) if len(c) > 1]
    palettes = [frozenset(map(colour.get, part)) for part in parts]
    assert all(len(palette) == 1 for palette in palettes)
    assert len(set(palettes)) == len(parts)
    ax.figure.savefig(io.BytesIO(), format="svg")


def test_panels_show_the_trees_and_their_swaps():
    G = nx.complete_graph(4)
    ax = drawn(G, trees=20)
    shown = marks(ax, LineCollection)
    trees = list(sgbnx.spanning_trees(G))
    panels = [discs.get_offsets() for discs in marks(ax, EllipseCollection)]
    assert len(panels) == len(trees) == 16

    def in_colour(colour):
        lines = [each for each in shown if to_hex(each.get_color()[0]) == colour]
        return [set(edges_in(each, list(G) * 16, np.vstack(panels))) for each in lines]

    steps = list(itertools.pairwise(map(set, trees)))
    assert in_colour(BLUE) == list(map(set, trees))
    assert in_colour(GREEN) == [after - before for before, after in steps]
    assert in_colour(ORANGE) == [before - after for before, after in steps]


def test_given_positions_are_kept():
    pos = {0: (10, 2000), 1: np.array([30, 2010]), 2: [10, 2000]}
    (discs,) = marks(drawn(nx.path_graph(3), pos=pos), EllipseCollection)
    assert np.array_equal(discs.get_offsets(), list(pos.values()))


def test_large_grid_comes_out_flat():
    G = nx.grid_2d_graph(25, 25)
    (discs,) = marks(drawn(G), EllipseCollection)
    at = dict(zip(G, discs.get_offsets(), strict=True))
    lengths = [math.dist(at[u], at[v]) for u, v in G.edges]
    assert max(lengths) < 2 * min(lengths)
    assert math.dist(at[0, 0], at[24, 24]) > 25 * np.mean(lengths)


def test_labels_come_only_where_none_covers_another():
    G = nx.relabel_nodes(nx.karate_club_graph(), "member {}".format)
    ax = drawn(G)
    ax.figure.draw_without_rendering()
    boxes = [text.get_window_extent() for text in ax.texts]
    assert len(boxes) == len(G)
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))
    crowd = nx.relabel_nodes(nx.grid_2d_graph(20, 20), "corner {}".format)
    assert not drawn(crowd).texts
    assert len(drawn(crowd, with_labels=True).texts) == 400


def test_without_axes_a_new_figure_is_made():
    pyplot.switch_backend("agg")
    ax = sgbnx.draw(sgbnx.core.random_graph(4, 5, seed=0))
    assert ax.figure is pyplot.gcf()
    pyplot.close()


def test_command_keeps_labels_as_text(run):
    labels = ["$x^2$", r"$\nonsense{$", "<b>&", "a\x1b\x00"]
    sgbnx.write_gb(nx.path_graph(labels), "odd.gb")
    assert run("draw", "odd.gb", "-o", "odd.SVG", "--trees", 1) == (0, "", "")
    texts = set(ElementTree.parse("odd.SVG").getroot().itertext())
    assert {*labels[:3], r"a\x1b\x00"} <= texts


@pytest.mark.parametrize(
    ("name", "start"), [("g.png", b"\x89PNG"), ("g.svg", b"<?xml")]
)
def test_command_gives_the_same_bytes_each_time(run, multi, name, start):
    pictures = set()
    for _ in range(2):
        assert run("draw", multi, "-o", name) == (0, "", "")
        pictures.add(Path(name).read_bytes())
    assert [picture[: len(start)] for picture in pictures] == [start]


def test_crowded_layout_takes_memory_linear_in_the_graph():
    """The leaves of a star begin in one spot, where all pairs are too close."""
    G = nx.star_graph(5000)
    with traced_memory() as memory:
        drawn(G)
        assert memory()[1] < 10_000 * len(G)


def places(G, **options):
    discs = marks(drawn(G, with_labels=False, **options), EllipseCollection)[0]
    return [tuple(point) for point in discs.get_offsets().tolist()]


@pytest.mark.parametrize("call", ["board(3,4,piece=5)", "plane(9,3,3)", "miles()"])
def test_boards_maps_and_planar_graphs_have_their_own_coordinates(call):
    write_data()
    G = sgbnx.generate(call, data_dir=".")
    own = [(row["x"], row["y"]) for row in G.nodes.values()]
    assert places(G) == places(sgbnx.from_networkx(G)) == places(G, trees=1) == own
    assert places(G, pos={v: (i, 0) for i, v in enumerate(G)})[2] == (2, 0)


def test_triangular_grid_has_equal_sides():
    G = sgbnx.simplex(4)
    at = dict(zip(G, places(G), strict=True))
    assert {round(math.dist(at[u], at[v]), 9) for u, v in G.edges()} == {1}


def test_infinity_is_outside_and_a_region_at_its_first_pixel():
    *points, infinity = places(sgbnx.plane(20, extend=True, seed=0))
    assert infinity[1] > max(y for x, y in points)
    write_data()
    for lisa in sgbnx.plane_lisa, sgbnx.core.plane_lisa:
        assert places(lisa(data_dir=".")) == [(0, 0), (100, 0), (249, -1), (0, -2)]


@pytest.mark.parametrize("x", [None, "left", math.nan, 10**400, 0])
def test_graph_is_laid_out_if_its_coordinates_do_not_serve(x):
    G = sgbnx.board(3, 3)
    G.nodes["1.1"]["x"] = x
    nameless = nx.MultiGraph(G, name="")
    assert places(G) == places(nameless)


def test_picture_without_its_width_is_laid_out():
    write_data()
    G = sgbnx.plane_lisa(data_dir=".")
    del G.graph["columns"]
    assert places(G) == places(nx.MultiGraph(G, name=""))
