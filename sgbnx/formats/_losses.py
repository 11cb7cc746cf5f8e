"""What a graph has lost on its way through a file."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from ..convert import Attributes, same_value
from ..core.base import show
from ..core.extras import LAYOUT
from ._plain import PlainGraph

Excuse = Callable[[str, Any], bool]  # whether an attribute may go, by scope and name

_MOST_NAMED = 6
# These of a graph's attributes are its name, and what sgbnx or NetworkX adds.
_ADDED = {"name", "util_types", LAYOUT, "node_default", "edge_default"}


def find_losses(
    graph: PlainGraph, returned: dict[Any, Any], back: PlainGraph, may_go: Excuse
) -> list[str] | None:
    """Compare a graph with what came back, or return None if that has other edges.

    `returned` has what each node has become. An int and its digits count as the same.
    """
    before = _edges_by_ends(graph, returned.get, graph.directed)
    after = _edges_by_ends(back, lambda node: node, graph.directed)
    if before.keys() != after.keys() or len({*returned.values()}) < len(returned):
        return None

    lost = []
    if missing := [node for node in graph.nodes if node not in returned]:
        example = show(missing[0])
        lost.append(f"nodes without edges, such as {example} ({len(missing)} left out)")
    for old, new in returned.items():
        are_plain = {type(old), type(new)} <= {int, str}
        if not (same_value(old, new) or (are_plain and str(old) == str(new))):
            lost.append(f"nodes such as {show(old)}, which would be {show(new)}")
            break

    kept = [(edge, after[place]) for place, edge in before.items()]
    if any(str(old[0]) != str(new[0]) for old, new in kept) and not _are_usual(before):
        lost.append("the keys of the edges")
    rows = {
        "graph": [(graph.attributes, back.attributes)],
        "node": [
            (_without_name(row, node), back.nodes.get(returned[node], {}))
            for node, row in graph.nodes.items()
            if node in returned
        ],
        "edge": [(old[1], new[1]) for old, new in kept],
    }
    return lost + [
        loss for scope in rows for loss in _attribute_losses(scope, rows[scope], may_go)
    ]


def _edges_by_ends(
    graph: PlainGraph, rename: Callable[[Any], Any], directed: bool
) -> dict[Any, tuple[Any, Attributes]]:
    """Return each edge's key and attributes, by its ends and rank among parallels."""
    edges, ranks = {}, Counter[Any]()
    for k, (u, v, row) in enumerate(graph.edges):
        ends = (tuple if directed else frozenset)((rename(u), rename(v)))
        edges[ends, ranks[ends]] = graph.keys[k] if graph.keys else ranks[ends], row
        ranks[ends] += 1
    return edges


def _are_usual(edges: dict[Any, tuple[Any, Attributes]]) -> bool:
    """Say whether the keys only number the parallel edges."""
    return all((ends, key) in edges for (ends, _), (key, _) in edges.items())


def _without_name(row: Attributes, node: Any) -> Attributes:
    """GEXF's label may only repeat a node."""
    return {
        k: v for k, v in row.items() if k != "label" or not same_value(v, str(node))
    }


def _attribute_losses(
    scope: str, rows: list[tuple[Attributes, Attributes]], may_go: Excuse
) -> Iterator[str]:
    fates: dict[Any, str] = {}
    for old, new in rows:
        for name, value in old.items():
            now = new.get(name, "")  # an empty cell gives no attribute
            if not (
                same_value(value, now)
                or (type(value) is int and same_value(str(value), now))
            ):
                fates[name] = "changed" if name in new else fates.get(name, "left out")
    for fate in "left out", "changed":
        names = [n for n in fates if fates[n] == fate and not may_go(scope, n)]
        if names := [show(n) for n in names if scope != "graph" or n not in _ADDED]:
            noun = "attributes" if len(names) > 1 else "attribute"
            if len(names) > _MOST_NAMED:
                names[_MOST_NAMED:] = ["..."]
            yield f"the {scope} {noun} {', '.join(names)} ({fate})"
