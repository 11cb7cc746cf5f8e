"""The Mona Lisa, as NetworkX graphs."""

from typing import Any

from .. import core
from ..convert import NetworkXGraph
from ..core.datasets import Folder
from ._options import as_networkx, readable


def plane_lisa(
    m: int = 0,
    n: int = 0,
    d: int = 0,
    m0: int = 0,
    m1: int = 0,
    n0: int = 0,
    n1: int = 0,
    d0: int = 0,
    d1: int = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return the patches of equal grey in the Mona Lisa, joined where they touch.

    The graph is planar. The picture has 360 rows of 250 pixels, from 0 (black) to 255.

    Parameters
    ----------
    m, n : int
        If given, resize the picture to so many rows and columns.
    d : int
        The lightest grey of the result, by default 255. Fewer greys give larger
        patches.
    m0, m1, n0, n1 : int
        If given, take only ``picture[m0:m1, n0:n1]``.
    d0, d1 : int
        If given, the greys that become 0 and `d`, times the number of pixels taken.
    create_using : NetworkX class or graph, optional
    data_dir : str or path-like, optional
        The folder with ``lisa.dat``, as in `words`.

    Returns
    -------
    MultiGraph
        The nodes are ints. Each has its ``pixel_value``, and its ``first_pixel`` and
        ``last_pixel`` as ``row * n + column``. The graph has ``rows`` and ``columns``.

    Examples
    --------
    >>> G = sgbnx.plane_lisa(36, 25, 4)
    >>> nx.is_planar(G), {grey for node, grey in G.nodes(data="pixel_value")}
    (True, {0, 1, 2, 3})
    """
    options = readable(False, create_using, is_argument=False)
    g = core.plane_lisa(m, n, d, m0, m1, n0, n1, d0, d1, data_dir=data_dir)
    return as_networkx(g, options)


def bi_lisa(
    m: int = 0,
    n: int = 0,
    m0: int = 0,
    m1: int = 0,
    n0: int = 0,
    n1: int = 0,
    thresh: int = 0,
    c: bool = False,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return the Mona Lisa's rows and columns, joined at the light pixels.

    Parameters
    ----------
    m, n, m0, m1, n0, n1 : int
        The size and the part of the picture, as in `plane_lisa`.
    thresh : int
        A pixel is light from this value on, where 0 is black and 65535 white.
    c : bool
        Whether to join at the dark pixels instead.
    create_using : NetworkX class or graph, optional
    data_dir : str or path-like, optional
        The folder with ``lisa.dat``, as in `words`.

    Returns
    -------
    MultiGraph
        The rows "r0", "r1", ... have ``bipartite`` 0, and the columns "c0", "c1", ...
        have 1. An edge has its ``pixel_value``.

    Examples
    --------
    >>> smile = sgbnx.bi_lisa(m0=94, m1=110, n0=97, n1=129, thresh=30000)
    >>> len(smile), smile.number_of_edges()
    (48, 116)
    """
    options = readable(False, create_using, is_argument=False)
    g = core.bi_lisa(m, n, m0, m1, n0, n1, thresh, c, data_dir=data_dir)
    return as_networkx(g, options)
