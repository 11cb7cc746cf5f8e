"""A view has all that the converted graph has, and refuses every edit."""

import copy
import gc
import json
import pickle
import re
import warnings
from itertools import islice
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import of_any_class, records, with_attributes
from sgbnx import core
from support import CLASSES, SAMPLES, read, traced_memory, typed, written

keywords = st.fixed_dictionaries(
    {},
    optional={
        "directed": st.booleans(),
        "nodes": st.sampled_from(["name", "index"]),
        "weight": st.sampled_from([None, "km"]),
        "fields": st.sampled_from(["auto", {"a": "slope", "u": "size"}]),
        "create_using": st.sampled_from(CLASSES),
    },
)
either_kind = records | with_attributes(of_any_class()).map(sgbnx.from_networkx)
every_class = pytest.mark.parametrize("cls", CLASSES)


def in_order(G):
    """Return all of a graph, each part in its order and each value with its type."""

    def row(attributes):
        assert len(attributes) == len(list(attributes))
        return [typed((name, attributes[name])) for name in attributes]

    def edges(between):
        if not G.is_multigraph():
            return row(between)
        return len(between), [(typed(key), row(between[key])) for key in between]

    sides = [G.succ, G.pred] if G.is_directed() else [G.adj]
    return [
        type(G),
        row(G.graph),
        [(typed(v), row(G.nodes[v]), G.degree[v]) for v in G],
        [
            (len(side[u]), [(typed(v), edges(side[u][v])) for v in side[u]])
            for side in sides
            for u in side
        ],
    ]


def roads(cls):
    """Return records with text nodes, floats, gaps, a loop and parallel edges."""
    G = cls(name="roads")
    G.add_nodes_from([("Ada", {"size": 9}), "Ely", ("Rye", {"tags": ["old"]}), "Wem"])
    G.add_edge("Ely", "Ada", weight=0.5)
    G.add_edge("Ada", "Rye", weight=2, lanes=3)
    G.add_edge("Ada", "Ely", weight=1.5)
    G.add_edge("Rye", "Rye")
    G.add_edge("Rye", "Ely", weight=4.0)
    G.add_edge("Wem", "Rye", weight=0.25)
    return sgbnx.from_networkx(G)


def through_pickle(G):
    return pickle.loads(pickle.dumps(G))


def both(g, **options):
    return [sgbnx.to_networkx(g, as_view=each, **options) for each in (True, False)]


@given(either_kind, keywords)
def test_view_has_the_parts_and_the_order_of_the_converted_graph(g, options):
    try:
        G = sgbnx.to_networkx(g, **options)
    except sgbnx.SGBError as error:
        with pytest.raises(sgbnx.SGBError) as same:
            sgbnx.to_networkx(g, as_view=True, **options)
        assert str(same.value) == str(error)  # noqa: PT017
        return
    V = sgbnx.to_networkx(g, as_view=True, **options)
    assert nx.is_frozen(V)
    assert in_order(V) == in_order(G) == in_order(copy.deepcopy(V))
    assert in_order(V.copy()) == in_order(G.copy())
    assert in_order(through_pickle(V)) == in_order(through_pickle(G))
    assert [V.has_edge(u, v) for u in G for v in G] == [v in G[u] for u in G for v in G]


@given(either_kind, st.sampled_from([None, *CLASSES]))
def test_view_gives_the_file_of_the_converted_graph(g, cls):
    V, G = both(g, create_using=cls)
    # Where parallel edges were dropped, stray records no longer fit.
    extras = G.is_multigraph() or "gb_layout" not in G.graph
    assert written(V, extras=extras) == (data := written(G, extras=extras))
    assert in_order(read(data, as_view=True)) == in_order(read(data))


@every_class
def test_our_functions_answer_from_the_columns(cls, monkeypatch):
    def answers(G):
        options = {"root": "Wem", "weight": "weight"}
        yield sgbnx.number_of_spanning_trees(G, **options)
        yield list(islice(sgbnx.random_spanning_trees(G, seed=1, **options), 5))
        yield list(sgbnx.decompose(G).ring.items())
        yield typed(sgbnx.to_edge_arrays(G))
        yield written(G)
        if not G.is_directed():
            yield list(sgbnx.spanning_trees(G))
            yield list(sgbnx.spanning_trees_by_weight(G))
            yield typed(list(sgbnx.spanning_tree_batches(G)))
            yield list(sgbnx.connected_components(G))

    V, G = both(roads(cls))
    assert sgbnx.verify(V).ok
    monkeypatch.setitem(vars(V), "_adj", None)  # so that nothing can walk it
    assert list(answers(V)) == list(answers(G))


@every_class
@pytest.mark.parametrize(
    "derive",
    [
        lambda G: G.subgraph(["Ada", "Rye", "Wem"]),
        lambda G: G.edge_subgraph(list(G.edges)[1:]),
        lambda G: G.to_directed(),
        lambda G: G.to_directed(as_view=True),
        lambda G: G.to_undirected(),
        lambda G: G.to_undirected(as_view=True),
        lambda G: G.reverse() if G.is_directed() else nx.Graph(G),
        lambda G: G.reverse(copy=False) if G.is_directed() else nx.MultiDiGraph(G),
        lambda G: copy.copy(G),
        lambda G: copy.deepcopy(G.subgraph(["Ada", "Rye"])),
        lambda G: through_pickle(G.to_directed(as_view=True)),
        lambda G: nx.node_link_graph(json.loads(json.dumps(nx.node_link_data(G)))),
    ],
)
def test_derived_graph_is_that_of_the_converted_one(cls, derive):
    ours, theirs = map(derive, both(roads(cls)))
    assert in_order(ours) == in_order(theirs)
    assert written(ours) == written(theirs)


@every_class
@pytest.mark.parametrize(
    "name",
    ["adjlist", "edgelist", "gexf", "gml", "graphml", "network_text", "pajek"],
)
def test_networkx_writes_a_view_as_it_does_the_converted_graph(cls, name):
    g = sgbnx.from_networkx(
        sgbnx.board(2, 3, directed=cls().is_directed(), create_using=cls)
    )
    files = []
    # NetworkX writes that one in the locale's encoding, which may lack its symbols.
    options = {"ascii_only": True} if name == "network_text" else {}
    for G in both(g):
        with warnings.catch_warnings(action="ignore"):  # of ints that Pajek drops
            getattr(nx, f"write_{name}")(G, "graph", **options)
        files.append(re.sub(rb"GMT.*|lastmodified.*", b"", Path("graph").read_bytes()))
    assert files[0] == files[1]
    assert b"1.2" in files[0]


EDITS = """
    G.add_node("Ure")
    G.add_edges_from([("Ada", "Wem")])
    G.remove_edge("Ada", "Rye")
    G.remove_nodes_from(["Ada"])
    G.update([("Ada", "Wem")])
    G.clear()
    G.name = "lanes"
    G.graph["year"] = 1993
    G.graph.pop("name", None)
    G.graph.update(year=1993)
    G.graph |= {"year": 1993}
    del G.graph["name"]
    G.nodes["Ada"]["size"] += 1
    G.nodes["Ely"].setdefault("size", 0)
    G.nodes["Ada"].clear()
    row["weight"] = 7
    row.pop("lanes")
    row.popitem()
    row |= {"weight": 7}
    del row["weight"]
    G.subgraph(G).nodes["Ada"].update(size=1)
    nx.set_edge_attributes(G, 7, "weight")
    nx.set_node_attributes(G, {"Ada": {"size": 1}})
    nx.relabel_nodes(G, {"Ada": "Ure"}, copy=False)
    sgbnx.random_lengths(G, 10, 19)
"""


@every_class
@pytest.mark.parametrize("edit", [line.strip() for line in EDITS.strip().splitlines()])
def test_edit_is_refused_and_works_on_a_copy(cls, edit):
    def apply(G):
        *_, row = next(e for e in G.edges("Ada", data=True) if e[1] == "Rye")
        exec(edit, {"G": G, "row": row, "nx": nx, "sgbnx": sgbnx})

    V, G = both(roads(cls))
    with pytest.raises(nx.NetworkXError, match=r"call its copy\(\)"):
        apply(V)
    for H in V.copy(), copy.deepcopy(V):
        apply(H)
        assert not nx.utils.graphs_equal(H, G)
    assert in_order(V) == in_order(G)


def test_deep_copy_shares_no_value_and_keeps_what_was_set_on_the_view():
    V = sgbnx.to_networkx(roads(nx.Graph), as_view=True)
    V.owner, V.graph = "Ada", {"year": 1993}
    for H in copy.deepcopy(V), through_pickle(V):
        assert (H.owner, H.graph) == ("Ada", {"year": 1993})
        H.nodes["Rye"]["tags"].append("new")
    assert V.nodes["Rye"] == {"tags": ["old"]}
    assert read(written(V)).graph == {"year": 1993}


def test_later_changes_to_the_records_do_not_reach_the_view():
    g = core.board(3, 3)
    V, G = both(g)
    first = g.vertices[0]
    first.name, first.x, first.arcs[0].len, g.id = "corner", 7, 7, "other"
    g.new_edge(0, 8, 5)
    g.hash_setup()
    core.random_lengths(g, False, 10, 19, seed=0)
    assert in_order(V) == in_order(through_pickle(V)) == in_order(G)


@pytest.mark.parametrize("label", [int, str, lambda v: -v])  # -1 hashes as -2
@pytest.mark.parametrize("cls", [nx.Graph, nx.MultiDiGraph])
def test_neighbours_of_hubs_are_found(cls, label):
    G = sgbnx.random_graph(
        150, 14_000, 1, True, cls().is_directed(), create_using=cls, seed=0
    )
    V, G = both(sgbnx.from_networkx(nx.relabel_nodes(G, label)))
    assert max(map(len, G.adj.values())) > 64
    assert all(V.get_edge_data(u, v) == G.get_edge_data(u, v) for u in G for v in G)
    assert not any(V.has_edge(u, "stranger") for u in G)


@pytest.mark.parametrize(
    "probe", [1, 1.0, True, np.int8(1), 3, -1, 2**61, "1", None, (1,), [1]], ids=repr
)
def test_node_or_key_is_found_exactly_when_a_dict_would_find_it(probe):
    def attempt(find):
        try:
            return find()
        except (KeyError, TypeError) as error:
            return type(error)

    def answers(G):
        mappings = G.nodes, G.adj, G[0], G[0][1], G[0][1][0]
        return probe in G, [attempt(lambda: each[probe]) for each in mappings]  # noqa: B023

    V, G = both(sgbnx.from_edge_arrays([0, 0, 1], [1, 1, 2]))
    assert answers(V) == answers(G)


def test_sparse_attributes_stay_with_their_rows():
    G = nx.path_graph(200)
    for i, row in enumerate(G.edges.values()):
        row.update({f"by{k}": i / k for k in (2, 3, 31, 32, 33, 198) if i % k == 0})
    V = sgbnx.to_networkx(sgbnx.from_networkx(G), as_view=True)
    assert in_order(V) == in_order(G)
    assert written(V) == written(G)


@pytest.mark.parametrize("directed", [False, True])
def test_view_takes_under_40_bytes_an_edge(directed):
    rng, n, m = np.random.default_rng(0), 20_000, 100_000
    names, ends = [f"user{v}" for v in range(n)], rng.integers(0, n, (2, m))
    g = sgbnx.from_edge_arrays(*ends, rng.random(m), nodes=names, directed=directed)
    with traced_memory() as memory:
        V = sgbnx.to_networkx(g, as_view=True)
        assert sum("weight" in row for *_, row in V.edges(data=True)) == m
        assert memory()[0] < 40 * m


def test_frozen_pickle_of_a_view_opens():
    V = pickle.loads((SAMPLES / "frozen_view.pickle").read_bytes())
    assert nx.is_frozen(V)
    assert in_order(V) == in_order(sgbnx.to_networkx(roads(nx.MultiGraph), weight="km"))


def test_view_of_a_file_has_no_object_for_a_float():
    m = 16 * (2**9 - 1) + 4096 * 20 + 3  # so that the last few are written as text
    rng = np.random.default_rng(0)
    data = written(sgbnx.from_edge_arrays(*rng.integers(0, 99, (2, m)), rng.random(m)))
    with traced_memory() as memory:
        V = read(data, as_view=True)
        assert memory()[0] < (32 + 40) * m  # the records take 32
    assert V.size() == m


@every_class
@pytest.mark.parametrize("as_instance", [False, True])
def test_dropped_view_is_freed_without_the_collector(cls, as_instance):
    def use(V):
        reports = [getattr(V, name) for name in dir(V) if name[0] != "_"]
        return len(reports), V.size("weight"), list(V.edges(0, data=True)), written(V)

    g = core.random_graph(2000, 20_000, directed=cls().is_directed(), seed=1)
    data = written(sgbnx.to_networkx(g, create_using=cls))
    use(read(data, as_view=True))  # so that importing does not count
    gc.disable()
    try:
        with traced_memory() as memory:
            V = read(data, as_view=True, create_using=cls() if as_instance else cls)
            use(V)
            held = memory()[0]
            del V
            assert memory()[0] < held / 10
    finally:
        gc.enable()


@every_class
def test_parts_of_a_view_outlive_it(cls):
    def parts(as_view):
        G = sgbnx.to_networkx(roads(cls), as_view=as_view)
        return G.edges, G.degree, G.nodes, G.adj

    def answers(edges, degree, nodes, adj):
        return list(edges("Rye", data=True)), degree("Rye", "weight"), dict(nodes), adj

    assert answers(*parts(True)) == answers(*parts(False))
    assert answers(*through_pickle(parts(True))) == answers(*parts(False))


@pytest.mark.parametrize("count", [1, 2, 8, 9, 31, 32, 33, 500])
@pytest.mark.parametrize("cls", [nx.MultiGraph, nx.MultiDiGraph])
def test_each_of_many_parallel_edges_is_found_by_its_key(cls, count):
    keys = [*(f"trip{i}" for i in range(count)), 1.0, (2, 3)]
    G = cls((0, v, key, {"weight": i}) for i, key in enumerate(keys) for v in (1, 0, 2))
    V = sgbnx.to_networkx(sgbnx.from_networkx(G), as_view=True)
    assert in_order(V) == in_order(sgbnx.to_networkx(sgbnx.from_networkx(G)))
    assert all(V.edges[edge] == G.edges[edge] for edge in G.edges)
    assert (V.has_edge(0, 1, True), V.has_edge(0, 1, "trip")) == (True, False)


def test_rows_among_many_attribute_names_have_their_own():
    G = nx.path_graph(400)
    for i, row in enumerate([*G.edges.values(), *G.nodes.values()]):
        names = [f"tag{i % 50}", f"own{i}", (1, 1.0, True)[i % 3]]
        row.update(dict.fromkeys(names[: i % 4], i))
    V, G = both(sgbnx.from_networkx(G))
    assert in_order(V) == in_order(G) == in_order(copy.deepcopy(V))
    assert (V.size("tag7"), V.size(1)) == (G.size("tag7"), G.size(1))


@pytest.mark.parametrize("cls", CLASSES)
@pytest.mark.parametrize("every", [2, 40])
def test_rare_attribute_follows_its_edges_when_they_move_or_go(cls, every):
    G = sgbnx.random_graph(30, 400, multi=1, directed=cls().is_directed(), seed=1)
    expected = cls()
    for i, (u, v, row) in enumerate(G.edges(data=True)):
        row |= {"weight": -i, f"tag{i % every}": i}
        if not expected.is_multigraph():  # which keeps the lightest, here the last
            expected.remove_edges_from([(u, v)])
        expected.add_edge(u, v, **row)
    V = read(written(G), create_using=cls, as_view=True)
    for H in V, read(written(V), create_using=cls):
        assert {edge: H.edges[edge] for edge in expected.edges} == dict(expected.edges)


def test_rare_attribute_takes_no_memory_for_the_rows_without_it():
    g = sgbnx.from_networkx(nx.Graph((i, i + 1, {f"a{i}": 1}) for i in range(8000)))
    with traced_memory() as memory:
        V = sgbnx.to_networkx(g, as_view=True)
        assert memory()[0] < 8000 * 8000 / 4  # which two bits a row would take
    assert V.edges[7, 8] == {"a7": 1}
