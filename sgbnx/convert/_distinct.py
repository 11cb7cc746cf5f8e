"""Whether any two nodes, or any two edges, would be one in a NetworkX graph."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..core.columns import object_array
from ..core.extras import find_clash
from ._table import GraphTable


def find_node_clash(nodes: list[Any]) -> tuple[list[Any], int | None]:
    """As `find_clash`, but None is a fault too."""
    nodes, twin = find_clash(nodes)
    return nodes, _first_none(nodes) if twin is None else twin


def find_edge_clash(table: GraphTable) -> tuple[GraphTable, int | None]:
    """The same for edges, which only their keys can tell from parallel ones."""
    if table.keys is None:
        sound = table.multigraph or not table.has_parallel_edges()
        return table, None if sound else int(table.usual_keys().argmax())
    pairs, keys = table.pairs(), table.keys.astype(object)
    at = np.flatnonzero(np.isin(pairs, pairs[table.usual_keys() > 0]))
    edges, twin = find_clash(list(zip(pairs[at].tolist(), keys[at], strict=True)))
    keys[at] = object_array([key for _, key in edges])
    fault = _first_none(keys.tolist()) if twin is None else int(at[twin])
    return replace(table, keys=keys), fault


def _first_none(labels: list[Any]) -> int | None:
    return next((i for i, label in enumerate(labels) if label is None), None)
