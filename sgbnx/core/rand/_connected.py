"""Random connected graphs, which the GraphBase does not have."""

import numpy as np

from ..base import check_int
from ..errors import BAD_SPECS, SGBError
from ..graph import MAX_VERTICES, Graph, graph_of, push_new_edges
from ._connected_kernel import ConnectedDraw
from ._request import check_length_range, numbered_records
from ._seeds import Seed, check_seed


def random_connected_graph(
    n: int, m: int, *, min_len: int = 1, max_len: int = 1, seed: Seed = None
) -> Graph:
    """Return a uniformly random tree with further random edges, as records.

    Parameters
    ----------
    n, m : int
        The numbers of vertices and of edges.
    min_len, max_len : int
        The bounds of each edge's random length.
    seed : int, None, random.Random or NumPy generator
        The same int gives the same graph on every machine. By default one is drawn.

    Returns
    -------
    Graph
        It is connected, and has no loop and no parallel edge.

    See Also
    --------
    sgbnx.random_connected_graph :
        The same graph for NetworkX, with more on each argument.

    Examples
    --------
    >>> g = sgbnx.core.random_connected_graph(1000, 999)
    >>> sgbnx.number_of_spanning_trees(g)
    1
    """
    n = check_int("n", n, 1, MAX_VERTICES, BAD_SPECS)
    m = check_int("m", m, code=BAD_SPECS)
    low, high = check_length_range(min_len, max_len, too_wide=BAD_SPECS + 1)
    seed, pairs = check_seed(seed), n * (n - 1) // 2
    if not n - 1 <= m <= pairs:
        raise SGBError(
            f"m={m} is too {'many' if m > pairs else 'few'}: a simple, connected graph "
            f"on {n} vertices has {n - 1} to {pairs} edges",
            code=BAD_SPECS,
        )
    records, lengths = numbered_records(n, 2 * m)
    sources, targets = np.empty(m, np.int32), np.empty(m, np.int32)
    words = min(1 << (m + m // 2).bit_length(), n * n // 64 + 1)  # a hash or a matrix
    draw = ConnectedDraw(seed % 2**64, n, sources, targets, np.zeros(words, np.uint64))
    draw.draw_tree(np.zeros(n, np.int32))
    if 2 * m <= pairs:
        draw.draw_sparse()
        draw.shuffle(n - 1)
    else:
        draw.draw_dense()
        draw.shuffle(m)
    draw.draw_lengths(low, high - low + 1, lengths)
    push_new_edges(records, sources, targets, False)

    keywords = f"min_len={low},max_len={high},{seed=}"
    records.id = f"random_connected_graph({n},{m},{keywords})"
    records.generated = records.edits, False, True
    return graph_of(records)
