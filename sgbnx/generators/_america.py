"""The highways, football games and industries of North America, as NetworkX graphs."""

from typing import Any

from .. import core
from ..convert import NetworkXGraph
from ..core.datasets import Folder
from ..core.rand import Seed
from ._options import as_networkx, readable


def miles(
    n: int = 0,
    north_weight: int = 0,
    west_weight: int = 0,
    pop_weight: int = 0,
    max_distance: int = 0,
    max_degree: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return 128 cities of North America, and the highways between them in 1949.

    By default every two cities are joined.

    Parameters
    ----------
    n : int
        If given, keep only so many, those of highest rank.
    north_weight, west_weight, pop_weight : int
        What a city's rank gains for each hundredth of a degree to the north and to the
        west, and for each inhabitant. The first two are within ±100,000, the last ±100.
    max_distance : int
        If given, keep no longer road.
    max_degree : int
        If given, keep a road only if it is among so many shortest at both of its ends.
    seed : int, None, random.Random or NumPy generator
        It orders the cities of equal rank, and the roads of equal length.
    create_using : NetworkX class or graph, optional
    data_dir : str or path-like, optional
        The folder with ``miles.dat``, as in `words`.

    Returns
    -------
    MultiGraph
        A node is a city's name. It has its ``population`` in 1980, its place on a map
        as ``x`` and ``y``, and its ``index`` in alphabetical order. An edge's
        ``weight`` is in miles.

    Examples
    --------
    >>> G = sgbnx.miles(max_distance=500)
    >>> G.nodes["Seattle, WA"]["population"]
    493846
    >>> nx.minimum_spanning_tree(G).size("weight")
    16598.0
    """
    options = readable(False, create_using, is_argument=False)
    choice = n, north_weight, west_weight, pop_weight
    g = core.miles(*choice, max_distance, max_degree, seed, data_dir=data_dir)
    return as_networkx(g, options)


def plane_miles(
    n: int = 0,
    north_weight: int = 0,
    west_weight: int = 0,
    pop_weight: int = 0,
    extend: int = 0,
    prob: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return the cities of `miles`, joined by their Delaunay triangulation.

    No two edges cross on the map. `extend` and `prob` are as in `plane`, and the other
    arguments as in `miles`.

    Returns
    -------
    MultiGraph
        Its attributes are those of `miles`.

    Examples
    --------
    >>> G = sgbnx.plane_miles()
    >>> G.number_of_edges(), nx.is_planar(G)
    (368, True)
    """
    options = readable(False, create_using, is_argument=False)
    choice = n, north_weight, west_weight, pop_weight
    g = core.plane_miles(*choice, extend, prob, seed, data_dir=data_dir)
    return as_networkx(g, options)


def games(
    n: int = 0,
    ap0_weight: int = 0,
    upi0_weight: int = 0,
    ap1_weight: int = 0,
    upi1_weight: int = 0,
    first_day: int = 0,
    last_day: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return 120 American college football teams, joined by their games in 1990.

    Parameters
    ----------
    n : int
        If given, keep only so many, those of highest rank.
    ap0_weight, upi0_weight, ap1_weight, upi1_weight : int
        What a team's rank gains for each point in the polls of two news agencies, AP
        and UPI, before the season (0) and after it (1). Each is within ±131,072.
    first_day, last_day : int
        If given, keep only the games of these days. Day 0 is August 26, and 128 the
        last.
    seed : int, None, random.Random or NumPy generator
        It orders the teams of equal rank.
    create_using : NetworkX class or graph, optional
        With a directed class, a game is two edges, each with its own team's points.
    data_dir : str or path-like, optional
        The folder with ``games.dat``, as in `words`.

    Returns
    -------
    MultiGraph
        A node is a team's name. It has an ``abbreviation``, a ``nickname`` and a
        ``conference``, which is empty if the team is in none. Its ``ap`` and ``upi``
        are 65536 times its points before the season, plus those after.

        An edge has its ``date``, and the points and venue of the team that ``G.edges``
        names first, as ``weight`` and ``venue``: 1 away, 2 neutral, 3 at home. The
        other team's are ``mate_weight`` and ``mate_venue``, where they differ.

    Examples
    --------
    >>> G = sgbnx.games()
    >>> G.nodes["Stanford"]["conference"], G.number_of_edges()
    ('Pacific Ten', 638)
    >>> D = sgbnx.games(create_using=nx.MultiDiGraph)
    >>> D["Stanford"]["Notre Dame"][0]["weight"]
    36
    >>> D["Notre Dame"]["Stanford"][0]["weight"]
    31
    """
    options = readable(None, create_using)
    choice = n, ap0_weight, upi0_weight, ap1_weight, upi1_weight
    g = core.games(*choice, first_day, last_day, seed, data_dir=data_dir)
    return as_networkx(g, options)


def econ(
    n: int = 0,
    omit: int = 0,
    threshold: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return 81 sectors of the US economy in 1985, and what each supplied to each.

    Two are special: "Users" stands for the people, and "Adjustments" balances the
    books. With both, as much flows into each sector as out of it.

    Parameters
    ----------
    n : int
        If given, related sectors are merged until there are so many.
    omit : int
        1 leaves out "Users", and 2 "Adjustments" as well.
    threshold : int
        If given, keep only the flows that are more than ``threshold / 65536`` of all
        that their target uses.
    seed : int, None, random.Random or NumPy generator
        With 0, merged sectors come out about equally large. Otherwise they are random.
    create_using : NetworkX class or graph, optional
    data_dir : str or path-like, optional
        The folder with ``econ.dat``, as in `words`.

    Returns
    -------
    MultiDiGraph
        A node is a sector's name, and has its ``total`` output. An edge has its
        ``flow``, which may be negative. Both are in millions of dollars. A node's
        ``codes_arc`` is the record that begins the list of its official codes, and
        matters only to a file.

    Examples
    --------
    >>> G = sgbnx.econ()
    >>> G.nodes["Apparel"]["total"], G.out_degree("Apparel", weight="flow")
    (54031, 54031)
    >>> list(sgbnx.econ(2, omit=2))
    ['Goods', 'Services']
    """
    options = readable(True, create_using, is_argument=False)
    return as_networkx(core.econ(n, omit, threshold, seed, data_dir=data_dir), options)
