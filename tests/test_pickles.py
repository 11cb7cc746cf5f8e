"""Today's pickles: versioned plain state under public names, from any buffers."""

import copy
import gc
import io
import pickle
import re
from types import SimpleNamespace

import numpy as np
import pytest

import pickled
import sgbnx
from sgbnx import SGBError, core
from sgbnx.core.gad._unversioned import OldRings
from support import SAMPLES, assert_same_graph, saved

OBJECTS = sorted(pickled.MAKERS.keys() - {"errors", "public_names"})


def names_in(data):
    """Return what a pickle imports."""
    names = set()

    class Spy(pickle.Unpickler):
        def find_class(self, module, name):
            names.add(f"{module}.{name}")
            return super().find_class(module, name)

    Spy(io.BytesIO(data)).load()
    return names


def through_read_only_buffers(value):
    """As joblib and Dask hand arrays to a worker."""
    buffers = []
    data = pickle.dumps(value, 5, buffer_callback=buffers.append)
    assert buffers
    return pickle.loads(data, buffers=[buffer.raw().tobytes() for buffer in buffers])


@pytest.mark.parametrize("name", pickled.MAKERS)
def test_pickle_names_nothing_private(name):
    names = names_in(pickle.dumps(pickled.MAKERS[name]()))
    ours = [name for name in names if name.startswith("sgbnx")]
    assert ours
    assert not [name for name in ours if "._" in name]


@pytest.mark.parametrize("name", OBJECTS)
def test_later_version_is_refused(name):
    data = pickle.dumps(pickled.MAKERS[name](), 0)
    later = re.sub(rb"(sgbnx_pickle\np\d+\nI)\d", rb"\g<1>9", data, count=1)
    known = 2 if name.startswith("decomposition") else 1
    known = 3 if isinstance(pickled.MAKERS[name](), core.Graph) else known
    with pytest.raises(
        SGBError, match=f"version 9; this sgbnx reads up to version {known},"
    ):
        pickle.loads(later)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_every_protocol_keeps_a_graph(protocol):
    g = pickled.generated_graph()
    assert saved(pickle.loads(pickle.dumps(g, protocol))) == saved(g)


@pytest.mark.parametrize("method", ["union-find", "walk"])
@pytest.mark.parametrize("kind", ["dense", "sparse", "text"])
def test_decomposition_from_read_only_buffers_carries_on(kind, method):
    a, b, c, d, e, f = ids = pickled.IDS[kind]
    loaded = through_read_only_buffers(pickled.decomposition(ids, method))
    assert (loaded.connected(a, c), loaded.connected(a, d)) == (True, False)
    loaded.add_edges([(e, 77), (77, c)])
    assert set(map(frozenset, loaded)) == {
        frozenset([a, b, c, d, e, 77]),
        frozenset([f]),
    }


def test_extras_from_read_only_buffers_come_back():
    loaded = through_read_only_buffers(
        sgbnx.from_networkx(pickled.graph_of_all_values())
    )
    assert_same_graph(sgbnx.to_networkx(loaded), pickled.graph_of_all_values())


def test_graph_from_read_only_buffers_carries_on():
    g = pickled.generated_graph()
    loaded = through_read_only_buffers(g)
    for each in g, loaded:
        each.vertices[0].arcs[0].len = 4
        each.new_edge(0, 1)
        core.random_lengths(each, True, 1, 9, seed=0)
    assert saved(loaded) == saved(g)


def test_unversioned_pickle_from_read_only_buffers_carries_on():
    """The first release's arrays are made read-only on their way out of the pickle."""

    class ReadOnly(pickle._Unpickler):
        def load_build(self):
            super().load_build()
            if isinstance(self.stack[-1], np.ndarray):
                self.stack[-1].flags.writeable = False

        dispatch = pickle._Unpickler.dispatch | {pickle.BUILD[0]: load_build}

    def load(name):
        return ReadOnly(
            io.BytesIO((SAMPLES / f"pickles_v0/{name}.pickle").read_bytes())
        ).load()

    d, g = load("decomposition_sparse_union-find"), load("generated_graph")
    d.add_edges([(2, 9)])
    assert (d.size(9), g.new_edge(0, 1, 7).mate.len) == (4, 7)


@pytest.mark.parametrize(
    ("make", "change"),
    [
        (pickled.flip, {"left": 56}),
        (pickled.flip, {"numbers": [1]}),
        (pickled.generated_graph, {"arc_records": 500}),
        (pickled.generated_graph, {"n": 500}),
        (lambda: sgbnx.decompose([(1, 2)]), {"successors": [1, 10**9]}),
        (lambda: sgbnx.decompose([(1, 2)]), {"successors": [1, 1]}),
        (lambda: sgbnx.decompose([(1, 2)]), {"vertices": ["a", "a"]}),
    ],
)
def test_damaged_state_reaches_no_kernel(make, change):
    kind = type(value := make())
    with pytest.raises(SGBError, match=f"pickled {kind.__name__} is damaged"):
        kind.__new__(kind).__setstate__(value.__getstate__() | change)


def test_graphs_that_point_into_each_other_load():
    g, h = core.Graph(1), core.Graph(2)
    g.uu, h.uu = h.vertices[1], g.vertices[0]
    vertex, g, h = pickle.loads(pickle.dumps((g.vertices[0], g, h)))
    assert (g.uu, h.uu, vertex) == (h.vertices[1], g.vertices[0], g.vertices[0])


def test_views_that_outlive_their_graph_still_share_it():
    one, two = pickled.generated_graph().vertices[:2]
    gc.collect()
    one, two = pickle.loads(pickle.dumps((one, two)))
    one.u = two
    one.u.name = "shared"
    assert two.name == "shared"


class Named(core.Graph):
    def __init__(self, n, title):
        super().__init__(n)
        self.title = title


def test_subclass_keeps_its_attributes():
    g = copy.deepcopy(Named(3, "roads"))
    assert (type(g), g.n, g.title) == (Named, 3, "roads")


def test_copies_go_their_own_way():
    d, flip = sgbnx.decompose([(1, 2)]), core.Flip(1)
    copy.copy(d).add_edges([(2, 3)])
    assert (list(d), copy.copy(flip).next()) == ([{1, 2}], flip.next())


def test_damaged_ring_of_an_unversioned_pickle_reaches_no_kernel():
    state = {"_union_find": True, "ring": np.array([1, 1]), "slots": SimpleNamespace()}
    with pytest.raises(SGBError, match="pickled Decomposition is damaged"):
        OldRings.__new__(OldRings).__setstate__(state)
