"""The NetworkX backend "sgbnx". Users reach it through NetworkX's functions.

NetworkX looks these up by name, so nothing here may be named like another algorithm.
"""

import inspect
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

import networkx as nx

from . import arrays, components, core, trees
from .convert import (
    AnyGraph,
    NetworkXGraph,
    has_edge_arrays,
    search_component,
    search_components,
    table_of,
    to_networkx,
)
from .core.trees import Weights

_TREE_FUNCTIONS = "number_of_spanning_trees", "random_spanning_tree"
_MOST_NODES_WITH_FLOATS = 30  # whose exact count takes a few milliseconds


def convert_from_nx(G: Any, *args: Any, **kwargs: Any) -> Any:
    """Return `G` itself, since sgbnx takes either kind of graph."""
    return G


def convert_to_nx(result: Any, *, name: str | None = None) -> Any:
    return to_networkx(result) if isinstance(result, core.Graph) else result


def can_run(name: str, args: Any, kwargs: Any) -> bool | str:
    """Say whether sgbnx has an answer for these arguments, or else why not."""
    if name not in _TREE_FUNCTIONS:
        return True
    call = _bind_arguments(name, args, kwargs)
    if name == "random_spanning_tree":
        if call["G"].is_directed():
            return "the graph is directed"
        if not call["multiplicative"]:
            return "sgbnx draws a tree by the product of its weights, not by their sum"
    try:
        _edge_weights(call, signed=name == "number_of_spanning_trees")
    except core.SGBError as error:
        return str(error)
    return True


def should_run(name: str, args: Any, kwargs: Any) -> bool | str:
    """Say whether to take a NetworkX graph from a caller who named no backend."""
    if name == "to_scipy_sparse_array":
        return True
    if name not in _TREE_FUNCTIONS:
        return "sgbnx would search a NetworkX graph much as NetworkX does"
    call = _bind_arguments(name, args, kwargs)
    if name == "number_of_spanning_trees" and len(call["G"]) > _MOST_NODES_WITH_FLOATS:
        kinds = set(map(type, _edge_weights(call)))
        if float in kinds and Fraction not in kinds:  # which NetworkX cannot take
            return "for float weights, NetworkX's rounded count is much faster"
    return True


def on_start_tests(items: Iterable[Any]) -> None:
    """Mark those of NetworkX's tests that expect its own tree from a seed."""
    for item in items:
        if (
            "random_spanning_tree_multiplicative" in item.name
            or "asadpour" in item.name
        ):
            item.add_marker("xfail")


def random_spanning_tree(
    G: AnyGraph,
    weight: str | None = None,
    *,
    multiplicative: bool = True,
    seed: Any = None,
) -> NetworkXGraph:
    """NetworkX has made a generator of the `seed`, and `can_run` has seen the rest."""
    tree: NetworkXGraph = nx.Graph()
    G = _drop_from_cache(G)
    tree.add_nodes_from(table_of(G).nodes if isinstance(G, core.Graph) else G)
    if tree:
        weight = _if_present(G, weight)
        sample = trees.random_spanning_trees(G, weight=weight, seed=seed)
        if (edges := next(sample, None)) is None:
            raise nx.NetworkXError(
                "the edges of positive weight do not connect the graph"
            )
        tree.add_edges_from(edge[:2] for edge in edges)
    return tree


def number_of_spanning_trees(
    G: AnyGraph, *, root: Any = None, weight: str | None = None
) -> int | Fraction | float:
    root = root if G.is_directed() else None
    name: str | None = _if_present(G, weight)
    return trees.number_of_spanning_trees(_drop_from_cache(G), root=root, weight=name)


def to_scipy_sparse_array(
    G: AnyGraph,
    nodelist: Any = None,
    dtype: Any = None,
    weight: str | None = "weight",
    format: str = "csr",
) -> Any:
    return arrays.sparse_matrix(_drop_from_cache(G), nodelist, dtype, weight, format)


def connected_components(G: AnyGraph) -> Iterator[set[Any]]:
    if has_edge_arrays(G):
        return iter(components.decompose(_drop_from_cache(G)))
    return search_components(_drop_from_cache(G))


def number_connected_components(G: AnyGraph) -> int:
    if has_edge_arrays(G):
        return len(components.decompose(_drop_from_cache(G)))
    return sum(1 for _ in connected_components(G))


def is_connected(G: AnyGraph) -> bool:
    if not (count := number_connected_components(G)):
        raise nx.NetworkXPointlessConcept("Connectivity is undefined without nodes")
    return count == 1


def node_connected_component(G: AnyGraph, n: Any) -> set[Any]:
    if isinstance(G, core.Graph):
        return components.decompose(G).component(n)
    return search_component(_drop_from_cache(G), n)


# The functions above ignore direction, and NetworkX has checked it before they run.
weakly_connected_components = connected_components
number_weakly_connected_components = number_connected_components
is_weakly_connected = is_connected


def _bind_arguments(name: str, args: Any, kwargs: Any) -> dict[str, Any]:
    bound = inspect.signature(globals()[name]).bind(*args, **kwargs)
    bound.apply_defaults()
    return bound.arguments


def _edge_weights(call: dict[str, Any], signed: bool = True) -> Weights:
    if (weight := _if_present(call["G"], call["weight"])) is None:
        return []
    return trees.weights_of(table_of(call["G"]), weight, signed=signed).values


def _if_present(G: AnyGraph, weight: Any) -> Any:
    """NetworkX says nothing of a weight that no edge has, so nor does its backend."""
    if not isinstance(weight, str):
        return weight
    if isinstance(G, core.Graph) or has_edge_arrays(G):
        return weight if table_of(G).has_edge_attribute(weight) else None
    return weight if any(weight in row for *_, row in G.edges(data=True)) else None


def _drop_from_cache(G: AnyGraph) -> AnyGraph:
    """Take G out of its own cache of conversions.

    Otherwise the next call would warn that a copy may be stale, and there is none.
    """
    if cache := getattr(G, "__networkx_cache__", None):
        cache.get("backends", {}).pop("sgbnx", None)
    return G
