"""Each algorithm that NetworkX registers gives the same answer on a view."""

import inspect
import random
import sys
import warnings
from collections.abc import Iterator, Mapping, Set
from itertools import islice

import networkx as nx
import numpy as np
import pytest

import sgbnx
from support import CLASSES

LEFT_OUT = {
    "negative_edge_cycle",  # which adds a node for a while, so no frozen graph will do
    "hits",  # which starts from a random vector
    *("k_edge_subgraphs", "general_k_edge_subgraphs"),  # in the order of addresses
    *("sigma", "omega", "traveling_salesman_problem"),  # which may take minutes
}
ALGORITHMS = {
    name: function
    for name, function in nx.utils.backends._registered_algorithms.items()
    if function.graphs and function.mutates_input is not True and name not in LEFT_OUT
}
VALUES = {  # for the parameters that have no default
    "source s u _s orig start start_node root node node1": 0,
    "target t v _t dest node2 x": 4,
    "k n distance radius sample_size path_length num_colors": 2,
    "sources S nbunch nbunch1 nodes top_nodes row_order": (0, 1),
    "targets T center_nodes terminal_nodes set2": (4, 5),
    "communities partition": ({0, 1, 2}, {3, 4, 5}),
    "attribute attr": "side",
    "weight": "weight",
    "p": 0.5,
}
ARGUMENTS = {name: value for names, value in VALUES.items() for name in names.split()}
SHAPES = {
    "mixed": [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3), (4, 1), (1, 0)],
    "acyclic": [(0, 3), (3, 1), (1, 4), (3, 2), (2, 5)],
}


def graph(cls, shape, as_view):
    G, rng = cls(), random.Random(1)
    G.add_nodes_from((v, {"side": v // 3, "bipartite": v // 3}) for v in range(6))
    for u, v in SHAPES[shape]:
        G.add_edge(u, v, weight=rng.randrange(1, 9) / 2, capacity=rng.randrange(1, 9))
    return sgbnx.to_networkx(sgbnx.from_networkx(G), as_view=as_view)


def comparable(value):
    if isinstance(value, nx.Graph):
        return type(value), comparable([value.graph, dict(value.nodes), value.adj])
    if isinstance(value, Mapping):
        return [comparable(item) for item in value.items()]
    if isinstance(value, set | frozenset):
        return sorted(map(repr, value))
    if hasattr(value, "toarray") or hasattr(value, "to_numpy"):
        value = value.toarray() if hasattr(value, "toarray") else value.to_numpy()
    if isinstance(value, np.ndarray):
        return comparable(value.tolist())
    if isinstance(value, list | tuple | Iterator | Set):
        return [comparable(item) for item in islice(value, 50)]
    if isinstance(value, float | complex):  # some solvers start from random numbers
        return repr(np.round(value, 5) + 0)
    return type(value) if " at 0x" in repr(value) or callable(value) else repr(value)


def outcome(function, make_graph):
    """Return whether the call gave an answer, and the answer or the error."""
    arguments = {}
    for name, parameter in inspect.signature(function).parameters.items():
        if name in function.graphs:
            is_list = name in function.list_graphs
            arguments[name] = [make_graph(), make_graph()] if is_list else make_graph()
        elif name == "seed":
            arguments[name] = 1
        elif parameter.default is parameter.empty and name in ARGUMENTS:
            arguments[name] = ARGUMENTS[name]
    # The registry has a function without the checks that are wrapped around it.
    public = getattr(sys.modules[function.__module__], function.__name__, function)
    random.seed(1)
    np.random.seed(1)
    with warnings.catch_warnings(action="ignore"):
        try:
            return True, comparable(public(**arguments))
        except Exception as error:
            return False, type(error)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("cls", CLASSES)
def test_algorithms_agree_on_a_view(cls, shape):
    answered, differing = 0, {}
    for name, function in ALGORITHMS.items():
        G = graph(cls, shape, False)
        expected = outcome(function, lambda: G)  # noqa: B023
        if not nx.utils.graphs_equal(G, graph(cls, shape, False)):
            continue  # it does not leave its graph alone
        V = graph(cls, shape, True)
        if (found := outcome(function, lambda: V)) != expected:  # noqa: B023
            differing[name] = found, expected
        answered += expected[0]
    assert not differing
    assert answered > 250
