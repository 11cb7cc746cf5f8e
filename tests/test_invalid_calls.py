"""Every invalid call raises an SGBError that names the argument and the remedy."""

import io
import math

import networkx as nx
import numpy as np
import pytest
from hypothesis import strategies as st
from scipy.sparse import coo_array

from sgbnx import (
    SGBError,
    batch_weights,
    connected_components,
    core,
    decompose,
    distribution,
    draw,
    from_networkx,
    generate,
    map_spanning_trees,
    number_of_spanning_trees,
    random_bigraph,
    random_connected_graph,
    random_graph,
    random_lengths,
    random_spanning_tree_batches,
    random_spanning_trees,
    read_gb,
    spanning_tree_batches,
    spanning_trees,
    to_networkx,
    verify,
    write_gb,
)
from sgbnx.strategies import gb_graphs, graphs, isomorphic_copies, random_graph_args
from sgbnx.testing import all_graphs, check_algorithm, shrink

HALF, FAR = 2**29, 2 * 10**9
EDGE = nx.path_graph(2)


def vertex():
    return core.Graph(1).vertices[0]


def wrongly_typed():
    g = core.Graph(1)
    g.util_types, g.uu = "ZZZZZZZZIZZZZZ", "text"
    return g


def with_stray_arc():
    g = core.Graph(1)
    g.new_arc(0, g.new_stray_vertex("far"))
    return g


def with_arcs(*arcs):
    g = core.Graph(3)
    for u, v in arcs:
        g.new_arc(int(u), int(v))
    return g


CALLS = [
    (lambda: core.board(2, -40), 40, "counting its vertices passes 1,000,000,000"),
    (lambda: core.board(2, -92), 30, "-92 asks for too many dimensions"),
    (lambda: core.simplex(-1), 30, "n=-1 is too small"),
    (lambda: core.perms(4000, 96), 31, "4096 elements are too many"),
    (lambda: core.parts(92), 30, "92 parts are too many"),
    (lambda: core.binary(30), 31, "n must be at least"),
    (lambda: core.raman(5, 9), 31, "q=9 must be a prime"),
    (lambda: core.raman(2, 5), 32, "q=5 does not go with p=2"),
    (lambda: core.raman(5, 7, 3), 34, "type=3 must be 0, 1, 2 or"),
    (lambda: core.plane(1), 40, "n=1 is too small"),
    (lambda: core.plane(9, prob=0.5), None, "prob=0.5 must be an integer"),
    (lambda: core.lines(EDGE), 50, "from_networkx makes one"),
    (lambda: core.lines(core.board(3, directed=True), False), 60, "give directed=True"),
    (lambda: core.induced(core.board(3), [1, 1]), None, "codes has 2 entries"),
    (lambda: core.induced(core.board(2), {0: 1, 1: 1}), None, "must be a list"),
    (
        lambda: core.lines(with_arcs("12", "01", "20", "21"), False),
        60,
        "belong to two edges",
    ),
    (lambda: core.complement(with_stray_arc()), 60, "arc A0 .* none of its 1 vertices"),
    (
        lambda: core.lines(with_arcs("01", "02", "10", "20"), False),
        60,
        "does not go back",
    ),
    (lambda: core.simplex(-(10**5000)), 30, "n=<(a huge int|int .*)> is too small"),
    (lambda: generate("random_lengths(3,0,1,9,0,0,weight='w')"), None, "not 3"),
    (
        lambda: generate("random_lengths(board(2),1,1,9,0,0,weight='w')"),
        None,
        "unlike its graph",
    ),
    (lambda: generate("random_lengths(board(2),0,1,9,weight='w...')"), None, "cut"),
    (lambda: generate("board(2)\0"), None, "null bytes"),
    (lambda: generate("board(\ud800)"), None, "surrogates"),
    (lambda: core.words(wt_vector="123456789"), None, "a list of 9 integers"),
    (lambda: core.words(wt_vector=[1, 2]), None, "it needs 9"),
    (lambda: core.words(data_dir=3), None, "data_dir=3 must be the path"),
    (lambda: core.miles(pop_weight=101), 30, "pop_weight=101 is too large"),
    (lambda: generate("board(3)", create_using=nx.DiGraph), None, "does not suit"),
    (lambda: generate(EDGE), None, "call=.* must be a str"),
    (lambda: read_gb("absent.gb", fields="readable"), None, "or 'auto'"),
    (lambda: random_graph(0, 0), 30, "n=0 is too small"),
    (lambda: random_graph(2**31, 0), 30, "is too large"),
    (lambda: random_graph(3, -1), 30, "m=-1"),
    (lambda: random_graph(2.0, 1), None, "n=2.0 must be an integer"),
    (lambda: random_graph(10, 46), 30, r"m=46 .* simple graph .* 45 edges \(multi=1"),
    (lambda: random_graph(1, 1, multi=1), 30, "at most 0 edges .self_loops=True"),
    (lambda: random_graph(2, 2**31, multi=1), 1, "too many"),
    (
        lambda: random_graph(3, 1, min_len=2),
        40,
        "min_len=2 must not be above max_len=1",
    ),
    (lambda: random_graph(3, 1, min_len=0, max_len=2**31), 31, "apart"),
    (lambda: random_graph(2, 1, dist_from=[-1, 1]), 60, r"dist_from\[0\]=-1"),
    (lambda: random_graph(2, 1, dist_from=[HALF, 2**70]), 61, "at entry 1"),
    (lambda: random_graph(2, 1, dist_to=[1, 1]), 67, "sums to 2.*sgbnx.distribution"),
    (lambda: random_graph(2, 1, dist_to=[0.5, 0.5]), None, "sgbnx.distribution"),
    (
        lambda: random_graph(3, 1, dist_to=[HALF, HALF]),
        None,
        "2 entries, but it needs 3",
    ),
    (lambda: random_graph(2, 1, dist_to={0: HALF, 1: HALF}), None, "a sequence"),
    (lambda: random_graph(2, 1, create_using=nx.DiGraph), None, "pass directed=True"),
    (lambda: random_bigraph(1, 1, 1, create_using=nx.DiGraph), None, "to_directed"),
    (lambda: random_graph(2, 1, create_using=dict), None, "NetworkX class"),
    (lambda: random_graph(3, 1, seed=0.5), None, "seed=0.5 .* a NumPy generator"),
    (lambda: random_graph(10, 30, 42), None, "multi=42 .* given as seed="),
    (lambda: random_bigraph(4, 6, 30, -2), None, "multi=-2 must be -1, 0 or 1"),
    (lambda: random_graph(3, 1, None), None, "multi=None .* given as seed="),
    (lambda: random_lengths(EDGE, 1, 9, 42), None, "dist=42 .* given as seed="),
    (
        lambda: random_graph(2, 1, dist_to=np.ma.masked_equal([2**30, FAR], FAR)),
        None,
        r"dist_to\[1\]=masked",
    ),
    (lambda: random_connected_graph(0, 0), 30, "n=0 is too small"),
    (lambda: random_connected_graph(5, 3), 30, "m=3 is too few: .* 4 to 10 edges"),
    (lambda: random_connected_graph(5, 11), 30, "m=11 is too many: .* 4 to 10 edges"),
    (lambda: random_connected_graph(10**6, 10**10), 1, "arcs"),
    (lambda: random_connected_graph(2, 1, min_len=2), 40, "min_len=2"),
    (lambda: random_connected_graph(2, 1, max_len=2.5), None, "max_len=2.5"),
    (
        lambda: random_connected_graph(2, 1, create_using=nx.DiGraph),
        None,
        "to_directed",
    ),
    (lambda: random_bigraph(0, 1, 0), 30, "n1=0"),
    (lambda: random_bigraph(1, 1, 1, dist1=[1]), 62, "dist1"),
    (lambda: random_bigraph(1, 1, 1, dist2=[-1]), 65, "dist2"),
    (lambda: random_lengths(None, 1, 2), 50, "must be a NetworkX graph"),
    (lambda: core.random_lengths(None, False, 1, 2), 50, "expected a sgbnx.core.Graph"),
    (lambda: distribution([0, 0]), None, "positive entry"),
    (lambda: distribution([1, -1]), None, r"weights\[1\] is negative"),
    (lambda: distribution([math.nan]), None, "not a finite number"),
    (lambda: core.Flip(0).uniform(0), None, "m=0"),
    (lambda: core.Graph(-1), 30, "n=-1"),
    (lambda: core.Graph(2).new_arc(0, 2), 60, "v=2 is too large"),
    (lambda: core.Graph(2).new_edge(vertex(), 0), 60, "belongs to another graph"),
    (lambda: core.Graph(2).new_edge(0, 1, 2**63), None, "len="),
    (lambda: core.Graph(2).mark_bipartite(3), None, "n1=3"),
    (lambda: core.Graph(2).hash_lookup("a"), 60, "hash_setup"),
    (
        lambda: core.Graph(0).make_compound_id("x" * 160, core.Graph(0), ""),
        None,
        "long",
    ),
    (lambda: setattr(core.Graph(2), "n", 7), None, "at most 6"),
    (lambda: setattr(core.Graph(2), "util_types", "I"), None, "14 letters"),
    (lambda: setattr(vertex(), "u", 1.5), None, "u=1.5 cannot go"),
    (lambda: setattr(vertex(), "name", 1), None, "must be a str"),
    (lambda: setattr(vertex(), "arcs", 1), None, "record"),
    (lambda: core.save_graph(wrongly_typed(), io.BytesIO()), 60, "uu .* type I"),
    (lambda: read_gb(3), None, "path=3"),
    (lambda: to_networkx(nx.Graph()), 50, "expected a sgbnx.core.Graph"),
    (lambda: to_networkx(core.Graph(2), nodes="label"), None, "one of 'auto'"),
    (lambda: to_networkx(core.Graph(2), directed="no"), None, "directed='no'"),
    (lambda: to_networkx(core.Graph(2), nodes="name"), None, "2 vertices are named ''"),
    (lambda: to_networkx(core.Graph(2), fields={"q": "x"}), None, "'q' must be one of"),
    (
        lambda: to_networkx(core.Graph(2), fields={"a": "weight"}),
        None,
        "cannot be both",
    ),
    (lambda: to_networkx(core.Graph(2), fields={"u": "name"}), None, "vertices' names"),
    (lambda: write_gb(EDGE, "a.gb", default="str"), None, "must be a function"),
    (lambda: from_networkx(nx.Graph(), weight="arc"), None, "cannot be both"),
    (lambda: spanning_trees([(0, 1)]), 50, "must be a NetworkX graph"),
    (lambda: spanning_tree_batches(EDGE, size=0), None, "size=0 is too small"),
    (lambda: spanning_tree_batches(EDGE, part=3), None, "part=3 must be a pair"),
    (lambda: spanning_tree_batches(EDGE, part=(2, 2)), None, r"part\[0\]=2 .* most 1"),
    (lambda: spanning_tree_batches(EDGE, part=(0, 0)), None, r"part\[1\]=0"),
    (lambda: random_spanning_tree_batches(EDGE, size=0), None, "size=0 is too small"),
    (lambda: random_spanning_trees(EDGE, seed=0.5), None, "seed=0.5 must be"),
    (lambda: batch_weights(np.ones((1, 1)), [1]), None, "2-D array of bool or uint8"),
    (lambda: batch_weights(np.eye(2, dtype=bool), [1]), None, "the batch has 2 edges"),
    (lambda: batch_weights(np.eye(2, dtype="u1"), [1]), None, "has 9 to 16 edges"),
    (lambda: batch_weights(np.uint8([[1], [2]]), [1]), None, "has more edges"),
    (lambda: batch_weights(np.uint8([[2]]), [2**70]), None, "1 weights, but .* more"),
    (lambda: batch_weights(np.uint8([[1]]), [1, None]), None, r"weights\[1\] is None"),
    (lambda: batch_weights(np.uint8([[1]]), {0: 1}), None, "a sequence of numbers"),
    (lambda: map_spanning_trees(EDGE, len), None, "func=.* must be a function"),
    (lambda: map_spanning_trees(len, EDGE, executor=4), None, "get_executor"),
    (lambda: map_spanning_trees(len, EDGE, tasks=4), None, "without executor="),
    (lambda: connected_components(None), 50, "must be a NetworkX graph"),
    (
        lambda: number_of_spanning_trees(nx.Graph([(1, 2, {"w": "x"})]), weight="w"),
        None,
        r"edge \(1, 2\): its attribute 'w' is 'x'",
    ),
    (lambda: verify(nx.Graph(), max_trees=0), None, "max_trees=0"),
    (lambda: decompose(5), None, "source=5"),
    (lambda: decompose([], method="fast"), None, "'union-find', 'walk'"),
    (lambda: decompose([], nodes=5), None, r"range\(5\)"),
    (lambda: decompose([(1, 2), (1, 2, 3)]), None, r"edge 1 is \(1, 2, 3\)"),
    (lambda: decompose([(1, 2), "ab"]), None, "edge 1 is 'ab'"),
    (lambda: decompose([([], 2)]), None, "hashable"),
    (lambda: decompose(np.zeros((2, 3), int)), None, r"shape \(m, 2\)"),
    (
        lambda: decompose([(1, 2)], nodes=np.ma.masked_equal([1, 2, FAR], FAR)),
        None,
        r"nodes\[2\] is masked",
    ),
    (
        lambda: decompose(np.ma.masked_equal([[1, 2], [3, FAR]], FAR)),
        None,
        r"source\[1, 1\] is masked",
    ),
    (lambda: decompose(np.zeros((2, 2), bool)), None, "bool cannot hold ids"),
    (lambda: decompose([(1, 2)], header=True), None, "header= does not apply"),
    (lambda: decompose({"a": ["b"]}), None, "of type dict, are not edges"),
    (lambda: decompose({1: {2}}), None, "of type dict"),
    (lambda: decompose(nx.grid_2d_graph(2, 2).adj), None, "of type AdjacencyView"),
    (lambda: decompose([(1, 2)], missing="drop"), None, "'error', 'skip'"),
    (lambda: decompose("x", na_values="NULL"), None, "must be a list of str"),
    (lambda: decompose([(1, 2)]).labels_of([1], side=2), None, "side=2 is too large"),
    (lambda: decompose([(1, 2)]).labels_of("ab"), None, "ids='ab' must be a coll"),
    (lambda: decompose("x", sep=","), None, "sep= is no option"),
    (lambda: decompose("x", header=0), None, "True, False or None"),
    (lambda: decompose("x", encoding="hex"), None, "is not known"),
    (lambda: decompose("x", encoding="undefined"), None, "'undefined' is not known"),
    (lambda: decompose("x", delimiter="::"), None, "one character"),
    (lambda: decompose("x", columns=("u", "v"), header=False), None, "but header="),
    (lambda: decompose([(1, 2)], format="text"), None, "format= does not apply"),
    (lambda: decompose(EDGE, bipartite=True), None, "does not apply to a graph"),
    (lambda: decompose(coo_array(np.ones(3))), None, "rows and columns"),
    (lambda: decompose(coo_array((2, 3)), bipartite=False), None, "only be bipartite"),
    (lambda: decompose([(np.arange(2), "a")]), None, "must be hashable"),
    (lambda: decompose([(1.5, "a")]).size([]), None, r"\[\] is"),
    (lambda: decompose("x", columns="ab"), None, "two names or numbers"),
    (lambda: decompose(io.StringIO("a,b"), columns=("a", "c")), None, "named 'c'"),
    (lambda: all_graphs(nx.MultiGraph, max_nodes=2), None, "so give max_edges="),
    (lambda: all_graphs(max_nodes=2, weights=1), None, "weights= is no option"),
    (lambda: all_graphs(max_nodes=None), None, "max_nodes=None must be an integer"),
    (lambda: shrink(EDGE, nx.is_directed), None, r"fails\(G\) is not true"),
    (lambda: shrink(EDGE, True), None, "fails=True must be a function"),
    (lambda: check_algorithm(EDGE), None, "func=.* must be a function"),
    (lambda: check_algorithm(nx.has_path), None, "a graph and nodes=0 of"),
    (lambda: check_algorithm(len, oracle=nx.has_path), None, "oracle cannot be called"),
    (lambda: check_algorithm(len, key=1), None, "key=1 must be a function"),
    (lambda: check_algorithm(len, key=len), None, "key raises TypeError.* answer 0"),
    (lambda: check_algorithm(len, skip=["lables"]), None, "skip='lables' must be one"),
    (lambda: check_algorithm(len, timeout=0), None, "timeout=0 must be seconds"),
    (lambda: check_algorithm(len, conected=True), None, "conected= is no option"),
    (lambda: check_algorithm(len, weights=[1]), None, r"weights=\[1\] must be a"),
    (lambda: check_algorithm(len, labels=st.booleans()), None, "give max_nodes=2"),
    (lambda: check_algorithm(len, node_data=st.none()), None, "node_data gave None"),
    (
        lambda: check_algorithm(nx.has_path, nodes=2, max_nodes=1),
        None,
        "max_nodes=1 is",
    ),
    (lambda: graphs(list), None, "must be a NetworkX class"),
    (lambda: graphs(weights=[1, 2]), None, "weights=.* must be a strategy"),
    (lambda: graphs(min_nodes=3, max_nodes=2), None, "max_nodes=2 is too small"),
    (lambda: graphs(max_nodes=3, min_edges=4), None, "min_edges=4 needs 4 or more"),
    (
        lambda: graphs(min_nodes=4, max_edges=2, connected=True),
        None,
        "at least 3 edges",
    ),
    (lambda: graphs(acyclic=True, self_loops=True), None, "a loop is a cycle"),
    (lambda: graphs(acyclic=True, max_nodes=3, min_edges=3), None, "needs 4 or more"),
    (lambda: graphs(min_nodes=10_000, labels=st.text()), None, "relabel_nodes"),
    (lambda: graphs(bipartite=True, self_loops=True), None, "bipartite=True rules out"),
    (lambda: graphs(strongly_connected=True), None, "directed class, not Graph"),
    (
        lambda: graphs(connected=True, min_components=2),
        None,
        "one component, but min_components=2",
    ),
    (
        lambda: graphs(connected=True, max_nodes=0, min_nodes=0),
        None,
        "a connected graph needs 1",
    ),
    (
        lambda: graphs(min_components=3, max_components=2),
        None,
        "max_components=2 is too small",
    ),
    (lambda: graphs(min_components=0.0), None, "min_components=0.0 must be an integer"),
    (lambda: graphs(max_components=0), None, "max_components=0 allows no node"),
    (
        lambda: graphs(min_components=4, max_nodes=3),
        None,
        "min_components=4 needs 4 or more",
    ),
    (
        lambda: graphs(planar=True, min_edges=10, max_nodes=5),
        None,
        "min_edges=10 with planar=True needs 6",
    ),
    (
        lambda: graphs(min_nodes=6, max_components=2, max_edges=3),
        None,
        "max_components=2 on 6 nodes has at least 4",
    ),
    (
        lambda: graphs(nx.DiGraph, min_nodes=2, acyclic=True, strongly_connected=True),
        None,
        "allows only one node",
    ),
    (
        lambda: graphs(edge_data={"a": st.none()}),
        None,
        "edge_data=.* must be a strategy",
    ),
    (lambda: isomorphic_copies(graphs()), 50, "G=.* must be a NetworkX graph"),
    (
        lambda: isomorphic_copies(EDGE, labels="ab"),
        None,
        "labels='ab' must be a strategy",
    ),
    (lambda: gb_graphs(util_types="G" * 14), None, "14 letters of ZISVA"),
    (lambda: random_graph_args(min_nodes=0), None, "min_nodes=0"),
    (lambda: draw(EDGE, trees=0), None, "trees=0"),
    (lambda: draw(nx.empty_graph(2), trees=1), None, "not connected"),
    (lambda: draw(EDGE, pos={0: (0, 0)}), None, "for the node 1"),
    (lambda: draw(EDGE, ax="left"), None, "ax='left'"),
    (lambda: decompose([]).largest(), None, "no vertices"),
    (lambda: decompose([(1, "a")]).bounds(), None, "no order"),
    (lambda: np.asarray(decompose([(1, "a")]).ring), None, r"dict\(ring\)"),
]


@pytest.mark.parametrize(("call", "code", "message"), CALLS, ids=[c[2] for c in CALLS])
def test_invalid_call_is_refused(call, code, message):
    with pytest.raises(SGBError, match=message) as error:
        call()
    assert error.value.code == code
