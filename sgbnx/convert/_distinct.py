"""Whether any two edges would be one in a NetworkX graph."""

from dataclasses import replace

import numpy as np

from ..core.columns import object_array
from ..core.extras import find_clash, first_none
from ._table import GraphTable


def find_edge_clash(table: GraphTable) -> tuple[GraphTable, int | None]:
    """Find an edge whose key is None, or does not tell it from a parallel one."""
    if table.keys is None:
        sound = table.multigraph or not table.has_parallel_edges()
        return table, None if sound else int(table.usual_keys().argmax())
    pairs, keys = table.pairs(), table.keys.astype(object)
    at = np.flatnonzero(np.isin(pairs, pairs[table.usual_keys() > 0]))
    edges, twin = find_clash(list(zip(pairs[at].tolist(), keys[at], strict=True)))
    keys[at] = object_array([key for _, key in edges])
    fault = first_none(keys.tolist()) if twin is None else int(at[twin])
    return replace(table, keys=keys), fault
