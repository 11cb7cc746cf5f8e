"""The logarithm of the number of spanning trees."""

import math
import random
from fractions import Fraction

import flint
import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import connected_graphs, of_any_class, with_weights
from support import all_trees, exact_weights


def log(number):
    return float(flint.arb(number).log()) if number else -math.inf


def near(expected):
    return pytest.approx(expected, rel=1e-12, abs=1e-12)


KINDS = [
    st.integers(0, 2),
    st.floats(0, allow_infinity=False),
    st.integers(-300, 300).map(lambda power: 10.0**power),
    st.integers(-900, 900).map(lambda power: Fraction(10) ** power),
    st.integers(1, 9).map(lambda k: k * 10**400) | st.floats(0, 1),
]
small_graphs = (
    of_any_class(max_nodes=5, max_edges=8).filter(len)
    | connected_graphs(max_nodes=5)
    | connected_graphs(nx.MultiDiGraph, max_nodes=4)
)


@given(with_weights(small_graphs, *KINDS), st.data())
def test_logarithm_is_that_of_the_sum_over_all_trees(G, data):
    root = data.draw(st.sampled_from(list(G)))
    total = Fraction(sum(math.prod(exact_weights(G, t)) for t in all_trees(G, root)))
    found = sgbnx.log_number_of_spanning_trees(G, root=root, weight="w")
    assert type(found) is float
    assert found == near(log(flint.fmpq(total.numerator, total.denominator)))


@pytest.mark.parametrize("orders", [0, 30, 300])
@pytest.mark.parametrize(
    "G",
    [
        nx.convert_node_labels_to_integers(nx.grid_2d_graph(6, 6)),
        nx.gnm_random_graph(30, 90, seed=1),
        nx.gnm_random_graph(30, 170, seed=1, directed=True),
    ],
    ids=str,
)
def test_weights_may_span_hundreds_of_orders_of_magnitude(G, orders):
    G, rng = G.copy(), random.Random(orders)
    for row in G.edges.values():
        row["w"] = rng.uniform(1, 2) * 10 ** rng.uniform(-orders, orders)
    minor = flint.fmpq_mat(len(G) - 1, len(G) - 1)
    for u, v, weight in G.to_directed().edges(data="w"):
        if v:
            minor[v - 1, v - 1] += (exact := flint.fmpq(*weight.as_integer_ratio()))
            if u:
                minor[u - 1, v - 1] -= exact
    found = sgbnx.log_number_of_spanning_trees(G, root=0, weight="w")
    assert found == near(log(minor.det()))


def test_large_grid_agrees_with_its_eigenvalues():
    of_a_path = 4 * np.sin(np.arange(150) * np.pi / 300) ** 2
    eigenvalues = np.add.outer(of_a_path, of_a_path).ravel()[1:]
    expected = math.fsum(np.log(eigenvalues)) - math.log(150 * 150)
    assert sgbnx.log_number_of_spanning_trees(nx.grid_2d_graph(150, 150)) == near(
        expected
    )


@pytest.mark.parametrize(
    ("G", "expected"),
    [
        (nx.complete_graph(200), 198 * math.log(200)),
        (nx.complete_bipartite_graph(3, 9000), 8999 * math.log(3) + 2 * math.log(9000)),
        (nx.wheel_graph(9001), 18_000 * math.log((1 + 5**0.5) / 2)),
        (nx.path_graph(9000), 0),
    ],
    ids=["complete", "bipartite", "wheel", "path"],
)
def test_logarithm_obeys_closed_forms(G, expected):
    assert sgbnx.log_number_of_spanning_trees(G) == near(expected)


def test_huge_terms_that_cancel_leave_a_small_result_right():
    """Half of a cycle's trees weigh 1, and the others next to nothing."""
    G = nx.cycle_graph(20_001)
    for (u, _), row in G.edges.items():
        row["w"] = 2.0 ** (900 if u % 2 else -900)
    found = sgbnx.log_number_of_spanning_trees(G, weight="w")
    assert found == pytest.approx(math.log(10_001), abs=1e-10)


def test_way_out_may_be_less_likely_than_any_float():
    """Each node has an arc from the last, so elimination meets chances of 2**-3000."""
    G = nx.path_graph(3000, nx.DiGraph)
    G.add_edges_from((2999, v) for v in range(1, 2999))
    assert sgbnx.log_number_of_spanning_trees(G, root=0) == near(0)
