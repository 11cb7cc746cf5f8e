"""What NetworkX asks of its backends during its own import, so this imports nothing."""

_COMPONENT_FUNCTIONS = (
    "connected_components",
    "is_connected",
    "is_weakly_connected",
    "node_connected_component",
    "number_connected_components",
    "number_weakly_connected_components",
    "weakly_connected_components",
)
_EXACT = (
    "The result is exact: an int, a Fraction for Fraction weights, and for float\n"
    "weights the float nearest to the exact sum."
)
_WALKS = (
    "Only for ``multiplicative=True``. The tree comes from random walks, so a seed\n"
    "gives another tree than in NetworkX, with the same chances."
)


def backend_info() -> dict[str, object]:
    functions: dict[str, dict[str, str]] = {name: {} for name in _COMPONENT_FUNCTIONS}
    functions["number_of_spanning_trees"] = {"additional_docs": _EXACT}
    functions["random_spanning_tree"] = {"additional_docs": _WALKS}
    functions["to_scipy_sparse_array"] = {}
    return {
        "backend_name": "sgbnx",
        "project": "sgbnx",
        "package": "sgbnx",
        "short_summary": "Exact counts and random trees; Knuth's GraphBase graphs.",
        "functions": functions,
    }
