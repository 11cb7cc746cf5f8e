"""The compiled pass over a graph's dicts finds what ``G.edges`` does."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import of_any_class
from sgbnx.convert import list_graph
from support import CLASSES, assert_same_graph, read, written

VIEWS = [
    lambda G: G,
    lambda G: G.subgraph(list(G)[1::2]),
    lambda G: G.edge_subgraph(list(G.edges)[1:]),
    lambda G: G.to_undirected(as_view=True),
    lambda G: G.to_directed(as_view=True),
    lambda G: G.to_directed().reverse(copy=False),
    lambda G: nx.relabel_nodes(G, {v: -i for i, v in enumerate(G)}),  # -1 hashes as -2
    lambda G: nx.relabel_nodes(G, {v: i + 2**61 - 1 for i, v in enumerate(G)}),
]


@given(of_any_class(), st.sampled_from(VIEWS))
def test_edges_and_attributes_come_in_the_order_of_the_edge_view(G, view):
    for i, row in enumerate(G.edges.values()):
        row["number"] = i
    table = list_graph(G := view(G))
    assert table.edges() == list(G.edges)
    assert table.rows("edge") == [row for *_, row in G.edges(data=True)]


@pytest.mark.parametrize("cls", CLASSES)
@pytest.mark.parametrize(("n", "m"), [(9000, 12_000), (200, 15_000)])
def test_graph_has_the_ring_of_its_edges(cls, n, m):
    G = cls(nx.relabel_nodes(nx.gnm_random_graph(n, m, seed=1), str))
    expected = sgbnx.decompose(G.edges(), nodes=G)
    assert list(sgbnx.decompose(G).ring.items()) == list(expected.ring.items())


def test_subclass_with_its_own_edges_is_taken_at_its_word():
    class WithoutLoops(nx.Graph):
        def edges(self, data):
            return [(u, v, self[u][v]) for u in self for v in self[u] if u < v]

    G = WithoutLoops()
    G.add_edges_from([(0, 0), (0, 1, {"weight": 0.5})])
    assert_same_graph(read(written(G)), nx.Graph([(0, 1, {"weight": 0.5})]))


def test_edges_that_share_one_dict_each_get_their_own():
    class Thin(nx.Graph):
        def edge_attr_dict_factory(self, shared={"weight": 0.5}):  # noqa: B006
            return shared

    H = read(written(nx.cycle_graph(3, Thin)))
    H[0][1]["weight"] = 2
    assert H.size("weight") == 3


@pytest.mark.parametrize("nodes", [[0, 1], ["a", "b"]])
@pytest.mark.parametrize("stranger", [2, -7, 2**32, "c"])
def test_neighbour_that_is_no_node_is_an_error_and_no_index(nodes, stranger):
    G = nx.path_graph(nodes)
    G._adj[nodes[0]][stranger] = {}
    for function in sgbnx.from_networkx, sgbnx.decompose:
        with pytest.raises(RuntimeError, match="graph changed"):
            function(G)


def test_planar_embedding_comes_back_as_its_arcs():
    G = nx.check_planarity(nx.wheel_graph(6))[1]
    for H in read(written(G)), sgbnx.to_networkx(sgbnx.from_networkx(G)):
        assert (type(H), list(H.edges(data=True))) == (
            nx.DiGraph,
            list(G.edges(data=True)),
        )
    again = read(written(G), create_using=nx.PlanarEmbedding)
    again.check_structure()
    assert again.get_data() == G.get_data()


def test_planar_embedding_has_the_trees_of_its_graph():
    G = nx.check_planarity(nx.complete_graph(4))[1]
    assert sgbnx.number_of_spanning_trees(G) == len(list(sgbnx.spanning_trees(G))) == 16
    assert sgbnx.verify(G).ok


def test_edge_of_a_planar_embeddings_subclass_is_listed_once():
    class Embedding(nx.PlanarEmbedding):
        edges = property(nx.reportviews.OutEdgeView)

    E = Embedding()
    E.set_data(nx.check_planarity(nx.complete_graph(4))[1].get_data())
    assert sgbnx.number_of_spanning_trees(E) == 16
