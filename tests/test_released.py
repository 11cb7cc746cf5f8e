"""What a release pickled still loads."""

import importlib
import pickle
from pathlib import Path

import networkx as nx
import pytest

import pickled
import sgbnx
from sgbnx import core
from support import SAMPLES, assert_same_graph, python, read, saved

FOLDERS = sorted(SAMPLES.glob("pickles_v*"))


def frozen(folder, name):
    """A folder leaves out the objects whose classes still had an earlier version."""
    paths = (each / f"{name}.pickle" for each in FOLDERS[FOLDERS.index(folder) :: -1])
    return next(filter(Path.exists, paths)).read_bytes()


@pytest.fixture(params=FOLDERS, ids=lambda folder: folder.name)
def load(request):
    return lambda name: pickle.loads(frozen(request.param, name))


def test_generated_graph_loads_and_grows(load):
    g, expected = load("generated_graph"), pickled.generated_graph()
    assert (type(g), g) == (core.Graph, expected)
    for each in g, expected:
        each.new_edge(0, 4, 5)
    assert saved(g) == saved(expected)


def test_hand_built_graph_loads_with_every_kind_of_field(load):
    g, expected = load("hand_built_graph"), pickled.hand_built_graph()
    edge = g.vertices[0].arcs[0]
    assert [vertex.x for vertex in g.vertices] == [7, "mixed", edge]
    assert (edge.mate.a, g.ww.name, g.vertices[2].name) == (2, "stray", "Łódź")
    assert g.zz is g
    assert g.yy == g.xx.vertices[0]
    for each in g, expected:
        each.yy = each.zz = None
    assert g == expected


def test_graph_loads_with_its_extras(load):
    g = load("graph_with_extras")
    assert (g.is_directed(), g.is_multigraph()) == (True, True)
    G, expected = sgbnx.to_networkx(g), pickled.users_graph()
    assert (type(G), list(G)) == (type(expected), list(expected))
    assert nx.utils.graphs_equal(G, expected)


def test_graph_loads_with_every_kind_of_value():
    g = pickle.loads(frozen(SAMPLES / "pickles_v2", "graph_with_all_values"))
    assert_same_graph(sgbnx.to_networkx(g), pickled.graph_of_all_values())


def test_loaded_graph_can_be_pickled_again(load):
    g = pickle.loads(pickle.dumps(load("graph_with_extras")))
    assert_same_graph(sgbnx.to_networkx(g), pickled.users_graph())


def test_graph_that_had_dropped_its_extras_loads_as_its_records(load):
    g = load("graph_with_stale_extras")
    assert_same_graph(sgbnx.to_networkx(g), read(saved(g, extras=False)))
    assert g.m == 4


def test_graph_with_a_scale_loads_and_keeps_it():
    g = pickle.loads(frozen(SAMPLES / "pickles_v3", "graph_with_a_scale"))
    assert_same_graph(sgbnx.to_networkx(g), pickled.roads(None, None))
    assert g.new_edge(0, 1, 0.07).len == 7


def test_id_of_a_loaded_graph_wins_over_its_extras(load):
    g = load("graph_with_extras")
    g.id = "roads"
    assert sgbnx.to_networkx(g).graph == {"name": "roads", "note": None}


def test_views_load_as_views_of_their_graph(load):
    vertex, g, arc, vertices = load("views")
    assert g == pickled.generated_graph()
    assert (vertex, arc, list(vertices)) == (
        g.vertices[1],
        g.vertices[1].arcs[0],
        list(g.vertices),
    )


def test_flip_goes_on_with_knuths_stream(load):
    flip, expected = load("flip"), pickled.flip()
    assert flip.uniform(0x55555555) == expected.uniform(0x55555555) == 748103812
    assert all(flip.next() == expected.next() for _ in range(200))


def test_report_loads(load):
    report = load("report")
    assert (report.ok, len(report.checks), len(report.notes)) == (True, 7, 2)
    assert str(report.checks[0]) == "ok    trees listed: 10; the limit: 10"


@pytest.mark.parametrize("name", pickled.DECOMPOSITIONS)
def test_decomposition_loads_and_carries_on(load, name):
    d, expected = load(name), pickled.DECOMPOSITIONS[name]()
    assert type(d) is sgbnx.Decomposition
    assert d.sizes() == expected.sizes()
    assert list(d.ring.items()) == list(expected.ring.items())
    more = [*((v, 5000) for v in list(d.ring)[4:]), (5000, "new")]
    G = nx.Graph((repr(u), repr(v)) for u, v in [*d.ring.items(), *more])
    d.add_edges(more)
    for v in d.ring:
        component = nx.node_connected_component(G, repr(v))
        assert (set(map(repr, d.component(v))), d.size(v)) == (
            component,
            len(component),
        )
    assert (len(d.ring), len(d)) == (len(G), nx.number_connected_components(G))


def test_decomposition_loads_with_its_sides():
    d = pickle.loads(frozen(SAMPLES / "pickles_v2", "decomposition_of_two_sides"))
    d.add_edges([(("crm", 2), ("web", 1))])
    assert list(d) == [{(0, ("crm", 1)), (0, ("crm", 2)), (1, ("web", 1))}]


def test_ring_loads_as_a_view_of_its_decomposition(load):
    ring, d = load("decomposition_and_ring")
    d.add_edges([("x", "y")])
    assert (ring["x"], len(ring), d.note) == ("y", 8, "a user's own")


def test_errors_load(load):
    errors = load("errors")
    assert list(map(type, errors)) == list(map(type, pickled.errors()))
    assert [error.code for error in errors] == [30, None, None, 60, 20]
    assert (str(errors[-1]), errors[-1].line) == ("a.gb, line 3: cut off", 3)


def test_classes_and_functions_load_by_name(load):
    found, flags = load("public_names")
    assert len(found) == 37
    for (module, name), value in found.items():
        assert value is getattr(importlib.import_module(module), name)
    assert flags is core.Anomaly(0x12)


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
@pytest.mark.parametrize("name", ["flip", "views", "errors", "hand_built_graph"])
def test_core_object_loads_in_a_fresh_process_without_networkx(folder, name):
    program = "import pickle, sys; pickle.load(sys.stdin.buffer); print(*sys.modules)"
    data = frozen(folder, name)
    loaded = python("-c", program, input=data, text=False).stdout.split()
    assert b"sgbnx.core" in loaded
    assert b"networkx" not in loaded
