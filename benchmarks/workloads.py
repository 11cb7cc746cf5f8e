"""The graphs and files that several benchmarks share."""

from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from sgbnx import core


def random_records(n: int, m: int) -> core.Graph:
    return core.random_graph(n, m, min_len=1, max_len=1000, seed=1)


def users_graph(n: int, m: int) -> Any:
    """Return an nx.Graph with text nodes and float weights."""
    weights = np.random.default_rng(1).random(m).tolist()
    edges = zip(nx.gnm_random_graph(n, m, seed=1).edges, weights, strict=True)
    G: Any = nx.Graph()
    G.add_weighted_edges_from((f"user{u}", f"user{v}", w) for (u, v), w in edges)
    return G


def random_edges(n: int, m: int) -> NDArray[Any]:
    return np.random.default_rng(1).integers(0, n, (m, 2))


def write_text(rows: NDArray[Any], path: str) -> None:
    line = " ".join(["%d"] * rows.shape[1]) + "\n"
    with Path(path).open("w") as file:
        for part in np.array_split(rows, len(rows) // 100_000 + 1):
            file.write(line * len(part) % tuple(part.ravel().tolist()))


def articles_worst_case() -> NDArray[Any]:
    """Join 2**20 vertices in pairs, then the pairs in pairs, and so on."""
    levels = [np.arange(1, 2**20, 2 << level) for level in range(20)]
    return np.concatenate([np.c_[a, a + (1 << i)] for i, a in enumerate(levels)])
