"""Each law catches its planted bug, and its report can be pasted."""

import pickle
import random
from fractions import Fraction
from functools import partial
from itertools import count
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import strategies as st

import planted
from sgbnx import SGBError
from sgbnx.testing import Counterexample, check_algorithm
from support import ROOT, assert_same_graph, python

MULTI = {"create_using": nx.MultiGraph}
BUGS = [  # with the law, and the nodes and edges of the smallest graph
    (planted.mean_degree, {}, "errors", 0, 0),
    (planted.has_no_triangle, {"timeout": 0.3}, "time", 3, 3),
    (planted.count_leaves_by_plucking, {}, "mutation", 2, 1),
    (planted.greedy_matching, {}, "order", 4, 3),
    (planted.ends_of_edges, {"self_loops": False}, "labels", 2, 1),
    (planted.loops_by_identity, {}, "labels", 1, 1),
    (planted.degrees_in_a_list, {}, "labels", 1, 0),
    (planted.refuses_text, {"skip": "mixed_labels"}, "labels", 1, 0),
    (planted.pairs, {}, "mixed_labels", 2, 1),
    (planted.bundles, MULTI, "keys", 1, 1),
    (planted.total, {}, "weight_name", 1, 1),
    (planted.share_of_first_neighbour, {"self_loops": False}, "order", 4, 3),
    (planted.edges_by_position, MULTI, "order", 1, 2),
]
each_bug = pytest.mark.parametrize(
    ("func", "options", "law", "n", "m"), BUGS, ids=[bug[0].__name__ for bug in BUGS]
)


def caught(func, *arguments, **options):
    with pytest.raises(Counterexample) as failure:
        check_algorithm(func, *arguments, **options)
    return failure.value


def run_test(failure):
    exec(failure.test, names := {})
    (test,) = (value for name, value in names.items() if name.startswith("test_"))
    test()


@each_bug
def test_bug_is_shrunk_and_its_test_fails_until_it_is_mended(
    func, options, law, n, m, monkeypatch
):
    failure = caught(func, **options)
    assert (failure.law, len(failure.graph), failure.graph.size()) == (law, n, m)
    assert f"the law '{law}'" in str(failure)
    assert str(failure).endswith(failure.test)
    exec(failure.code, names := {})
    assert_same_graph(names["G"], failure.graph)
    assert ("H" in names) == (law not in ("errors", "time", "mutation"))
    assert nx.is_isomorphic(names["G"], names.get("H", failure.graph))
    cause = type(failure.__cause__) if failure.__cause__ else AssertionError
    with pytest.raises((cause, TimeoutError, ValueError)):
        run_test(failure)
    monkeypatch.setattr(planted, func.__name__, _mended(func))
    run_test(failure)


def _mended(func):
    if func is planted.share_of_first_neighbour:
        return lambda G: {v: float(degree) for v, degree in G.degree}
    if func is planted.edges_by_position:
        return lambda G: {e: 1.0 for u, v, k in G.edges for e in [(u, v, k), (v, u, k)]}
    return planted.sound


@pytest.mark.parametrize(
    ("func", "options", "skip"),
    [
        (planted.mean_degree, {}, "errors"),
        (
            planted.has_no_triangle,
            {"timeout": 0.1, "max_nodes": 3, "max_examples": 8},
            "time",
        ),
        (planted.count_leaves_by_plucking, {}, ["mutation"]),
        (planted.greedy_matching, {}, {"order"}),
        (planted.degrees_in_a_list, {}, ("labels", "mixed_labels")),
        (planted.pairs, {}, "mixed_labels"),
        (planted.bundles, MULTI, "keys"),
        (planted.total, {}, "weight_name"),
        (len, {"oracle": nx.number_of_edges}, "oracle"),
    ],
)
def test_skipped_law_need_not_hold(func, options, skip):
    assert check_algorithm(func, skip=skip, **options) is None


def test_manual_shows_the_report_as_it_is():
    report = str(caught(planted.greedy_matching))
    report = report.replace("greedy_matching", "matching_size").replace(
        "planted", "mine"
    )
    page = (ROOT / "docs" / "property-testing.md").read_text("utf-8")
    shown = page.partition("```text\n")[2].partition("```")[0]
    assert sorted(shown.splitlines()) == sorted(report.splitlines())


def test_pasted_file_fails_under_pytest(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "tests"))
    Path("test_pasted.py").write_text(caught(planted.greedy_matching).test)
    assert "1 failed" in python("-m", "pytest", "-q", "test_pasted.py").stdout


def test_script_is_imported_by_its_test():
    Path("mine.py").write_text("""
def top(G):
    return G.size() / len(G)
if __name__ == "__main__":
    import sgbnx
    sgbnx.testing.check_algorithm(top)
""")
    report = python("mine.py").stderr.partition("shows it:")[2]
    assert "ZeroDivisionError" in python("-c", f"{report}\ntest_top_errors()").stderr


def test_report_shows_both_answers_and_only_the_feature_that_matters():
    failure = caught(planted.loops_by_identity)
    assert "(G) gives 1\n" in str(failure)
    assert "(H) gives 0\n" in str(failure)
    exec(failure.code, names := {})
    ((u, v),) = names["H"].edges
    assert u
    assert u == v
    assert u is not v


def test_local_functions_and_lambdas_go_into_the_test():
    least, func = Fraction(1, 2), np.size

    def is_heavy(weight):
        return weight > least

    def heavy(G):
        return [func(e) for *e, w in G.edges(data="weight", default=1) if is_heavy(w)]

    both = (lambda G: [2] * G.size()), (lambda answer: (len(answer), is_heavy(1)))
    failure = caught(heavy, oracle=both[0], key=both[1], weights=st.fractions(0, 1))
    assert (failure.law, failure.graph.size()) == ("oracle", 1)
    with pytest.raises(AssertionError):
        run_test(failure)


@pytest.mark.parametrize(
    "weight", [float("nan"), np.float32(0.1), Fraction(1, 3), np.arange(2), {(): {1}}]
)
def test_code_gives_back_any_weight(weight):
    def func(G):
        assert not nx.get_edge_attributes(G, "weight")

    exec(caught(func, weights=st.just(weight)).code, names := {})
    ((*_, found),) = names["G"].edges(data="weight")
    assert repr(found) == repr(weight)


def test_oracle_is_held_to_the_whole_answer_on_copies_too():
    failure = caught(planted.reachable, nodes=1, oracle=nx.node_connected_component)
    assert failure.law == "oracle"
    assert {"", ()} & set(failure.graph)
    with pytest.raises(AssertionError):
        run_test(failure)


@pytest.mark.parametrize(
    ("func", "oracle"),
    [
        (lambda G: True, nx.is_connected),
        (nx.is_connected, lambda G: True),
        (lambda G: nx.complement(G), nx.Graph),
        (lambda G: np.eye(len(G)), nx.to_numpy_array),
        (lambda G: 1 + 1e-4 * len(G), lambda G: 1),
        (lambda G: 0, planted.mean_degree),
    ],
)
def test_other_answer_than_the_oracles_is_caught(func, oracle):
    failure = caught(func, oracle=oracle)
    assert failure.law == "oracle"
    errors = (
        AssertionError,
        pytest.fail.Exception,
        nx.NetworkXException,
        ArithmeticError,
    )
    with pytest.raises(errors):
        run_test(failure)


@pytest.mark.parametrize(
    "change",
    [
        nx.freeze,
        lambda G: G.graph.update(seen=True),
        lambda G: nx.set_node_attributes(G, 0, "depth"),
        lambda G: [d["tags"].append(1) for d in G.edges.values()],
        lambda G: [d.update(x=d["x"] + 1e-12) for d in G.edges.values()],
    ],
)
def test_any_change_is_a_mutation(change):
    rows = st.fixed_dictionaries({"tags": st.builds(list), "x": st.just(1.0)})
    failure = caught(change, edge_data=rows)
    assert failure.law == "mutation"
    with pytest.raises(AssertionError):
        run_test(failure)


def test_generator_is_consumed_up_to_a_bound():
    def late_crash(G):
        yield from range(50)
        yield 1 / len(G)

    failure = caught(late_crash)
    with pytest.raises(ZeroDivisionError):
        run_test(failure)
    assert check_algorithm(lambda G: count(len(list(G)[:1])), max_examples=5) is None


def test_bug_beyond_the_smallest_graphs_is_shrunk_within_the_options():
    def func(G, u, v):
        assert nx.shortest_path_length(G, u, v, "weight") < 15

    failure = caught(func, nodes=2, connected=True, weights=st.integers(0, 3), seed=1)
    assert nx.is_isomorphic(failure.graph, nx.path_graph(len(failure.graph)))
    assert 15 <= failure.graph.size("weight") <= 16


def seen_by(func=planted.sound, *arguments, **options):
    graphs = []

    def watch(G, *nodes, weight="weight"):
        graphs.append((G, nodes))
        return func(G, *nodes, weight=weight)

    check_algorithm(watch, *arguments, **options)
    return graphs


def test_smallest_graphs_come_first_with_loops_and_missing_weights():
    graphs = [G for G, _ in seen_by()]
    assert [len(G) for G in graphs[:200]] == sorted(len(G) for G in graphs[:200])
    assert (len(graphs[0]), max(map(len, graphs))) == (0, 9)
    assert any(map(nx.number_of_selfloops, graphs))
    assert any({True, False} == set(map(bool, G.edges.values())) for G in graphs)


@pytest.mark.parametrize(
    ("options", "fits"),
    [
        ({"acyclic": True, "connected": True}, nx.is_tree),
        (
            {"bipartite": True, "min_nodes": 12},
            lambda G: len(G) > 11 and nx.is_bipartite(G),
        ),
        ({"self_loops": False}, lambda G: not nx.number_of_selfloops(G)),
        ({"min_edges": 3, "max_nodes": 2}, lambda G: G.size() == 3),
        ({"labels": st.text()}, lambda G: all(isinstance(v, str) for v in G)),
        (
            {"create_using": nx.MultiDiGraph, "strongly_connected": True},
            nx.is_strongly_connected,
        ),
        (
            {"node_data": st.fixed_dictionaries({"a": st.none()}), "awkward": True},
            lambda G: all(data == {"a": None} for data in G.nodes.values()),
        ),
    ],
)
def test_every_graph_keeps_the_options_and_has_its_nodes(options, fits):
    for G, nodes in seen_by(nodes=2, max_examples=20, **options):
        assert fits(G)
        assert len(set(nodes) & set(G)) == 2


def test_seed_alone_decides_and_global_generators_are_left_as_they_were():
    def trace(seed):
        calls = seen_by(noisy, seed=seed, max_examples=9, weights=st.floats(0, 1))
        return repr([(G.adj, nodes) for G, nodes in calls]), noise.pop()

    def noisy(G, weight):
        noise.append((random.random(), np.random.random()))

    noise, states = [], (random.getstate(), np.random.get_state()[1].tolist())
    first = trace(3)
    assert (random.getstate(), np.random.get_state()[1].tolist()) == states
    random.seed(99)
    assert trace(3) == first != trace(4)


def test_function_that_heeds_weights_gets_them_untold():
    def along_fewest_edges(G, u, v):
        path = nx.utils.pairwise(nx.shortest_path(G, u, v))
        return sum(G.edges[edge].get("weight", 1) for edge in path)

    failure = caught(along_fewest_edges, nodes=2, oracle=nx.dijkstra_path_length)
    assert failure.law == "oracle"
    assert len(failure.graph) == failure.graph.size() <= 4


def test_dict_by_position_does_not_pass_for_one_by_node():
    assert (
        caught(lambda G: {i: d / 2 for i, (_, d) in enumerate(G.degree)}).law == "order"
    )


def test_function_for_digraphs_gets_them():
    def func(G):
        return len(list(nx.strongly_connected_components(G))) // len(G)

    assert type(caught(func).graph) is nx.DiGraph


def test_report_names_the_class_that_has_a_missing_method():
    assert "class nx.DiGraph" in str(caught(lambda G: len(G.in_edges)))


def test_function_that_refuses_all_does_not_pass():
    with pytest.raises(SGBError, match=r"nothing was checked.*multigraph"):
        check_algorithm(nx.core_number, nx.MultiGraph)


def test_needed_weight_is_named_for_the_function():
    failure = caught(lambda G, weight: sum(d[weight] for d in G.edges.values()))
    assert "func(G, weight='weight') raises KeyError" in str(failure)
    assert "edge_data=" in str(failure)
    rows = st.fixed_dictionaries({"weight": st.integers()})
    check_algorithm(
        lambda G: sum(d["weight"] for d in G.edges.values()), edge_data=rows
    )


def test_counterexample_can_be_pickled():
    failure = caught(partial(planted.total, weight=None))
    copy = pickle.loads(pickle.dumps(failure))
    assert (str(copy), copy.law, copy.code) == (
        str(failure),
        "weight_name",
        failure.code,
    )


def test_all_of_it_works_without_hypothesis():
    program = """
import sys; sys.modules["hypothesis"] = None
import networkx as nx, sgbnx
sgbnx.testing.check_algorithm(nx.wiener_index, max_examples=5)
*_, G = sgbnx.testing.all_graphs(max_nodes=4)
print(sgbnx.testing.shrink(G, nx.cycle_basis).size())
"""
    assert python("-c", program).stdout == "3\n"


@pytest.mark.skipif(nx.__version__ not in ("3.6", "3.6.1"), reason="for these releases")
def test_faults_of_networkx_are_found():
    loop = caught(nx.recursive_simple_cycles)
    assert (loop.law, list(loop.graph.edges)) == ("mutation", [(0, 0)])
    assert len(caught(nx.katz_centrality_numpy).graph) == 1
    basis = caught(nx.minimum_cycle_basis, key=lambda cycles: sum(map(len, cycles)))
    assert (basis.law, len(basis.graph)) == ("mixed_labels", 3)
