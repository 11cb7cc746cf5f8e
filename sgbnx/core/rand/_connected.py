"""Random connected graphs, which the GraphBase does not have."""

import numpy as np

from ..base import STEPS, check_int, cut_range, fast_full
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
    table = fast_full(words, 0, np.uint64)  # or the first piece would touch it all
    draw = ConnectedDraw(seed % 2**64, n, sources, targets, table)
    _draw_edges(draw, n, m, is_sparse=2 * m <= pairs)
    for piece in cut_range(m):
        draw.draw_lengths(low, high - low + 1, lengths.reshape(-1, 2)[piece])
    push_new_edges(records, sources, targets, False)

    keywords = f"min_len={low},max_len={high},{seed=}"
    records.id = f"random_connected_graph({n},{m},{keywords})"
    records.generated = records.edits, False, True
    return graph_of(records)


def _draw_edges(draw: ConnectedDraw, n: int, m: int, *, is_sparse: bool) -> None:
    """Draw a tree and the other edges, in pieces that do not change the result."""
    order = np.zeros(n, np.int32)
    for piece in cut_range(n):
        draw.permute(order, piece.start, piece.stop)
    for piece in cut_range(n - 1):
        draw.grow_tree(order, piece.stop)
    if is_sparse:
        for piece in cut_range(m):
            draw.draw_sparse(piece.stop)
    else:
        for piece in cut_range(n, STEPS // n + 1):
            draw.draw_dense(piece.start, piece.stop)
    for piece in reversed([*cut_range(n - 1 if is_sparse else m)]):
        draw.shuffle(piece.start, piece.stop)
