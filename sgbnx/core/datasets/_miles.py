"""Cities of North America, and the miles of highway between them."""

import re
from dataclasses import dataclass
from typing import Self

import numpy as np

from ..base import Array, check_int, check_unsigned
from ..errors import BAD_SPECS
from ..families import add_triangulation
from ..graph import Graph, GraphBuilder, call_id
from ..rand import Flip, Seed, check_seed, heaviest_first
from ._files import DataLines, Folder, data_lines

_UTIL_TYPES = "ZZIIIIZZZZZZZZ"
_LOWEST = 2672, 7180, 2521  # latitude and longitude in hundredths; population
_HIGHEST = 5042, 12312, 875538
_ANY_DISTANCE = 30000
_CITY = re.compile(r"([^\[]+)\[(\d{1,9}),(\d{1,9})\](\d{1,9})")
_DISTANCES = re.compile(r"\d{1,9}( \d{1,9})*")


def miles(
    n: int = 0,
    north_weight: int = 0,
    west_weight: int = 0,
    pop_weight: int = 0,
    max_distance: int = 0,
    max_degree: int = 0,
    seed: Seed = 0,
    *,
    data_dir: Folder = None,
) -> Graph:
    """Return cities of North America, and the highways between them, as records.

    Parameters
    ----------
    n : int
        If given, keep only so many of the 128 cities, those of highest rank.
    north_weight, west_weight, pop_weight : int
        What a city's rank gains for lying north and west, and for each inhabitant.
    max_distance : int
        If given, keep no longer road.
    max_degree : int
        If given, keep a road only if it is among so many shortest at both of its ends.
    seed : int, None, random.Random or NumPy generator
        It orders the cities of equal rank, and the roads of equal length.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        A vertex has its population in ``w``, its place in ``x`` and ``y``, and its
        alphabetical index in ``z``. A length is in miles.

    See Also
    --------
    sgbnx.miles : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_MILES.

    Examples
    --------
    >>> sgbnx.core.miles(max_distance=250)
    <Graph 'miles(128,0,0,0,250,127,0)': 128 vertices, 774 arcs>
    """
    n = check_unsigned("n", n)
    weights = _check_rank_weights(north_weight, west_weight, pop_weight)
    max_distance = check_unsigned("max_distance", max_distance)
    max_degree = check_unsigned("max_degree", max_degree)
    flip = Flip(seed := check_seed(seed))
    cities = _Cities.chosen(n, weights, flip, data_dir)
    n = len(cities.names)
    max_degree = min(max_degree or n, n - 1)
    id = call_id("miles", n, *weights, max_distance, max_degree, seed)

    wanted = _wanted_roads(cities, max_distance or _ANY_DISTANCE, max_degree, flip)
    u, v = np.nonzero(np.triu(wanted & wanted.T & (cities.distances > 0)))
    builder = GraphBuilder(id, n, len(u))
    builder.add(u, v, len=cities.distances[u, v])
    return builder.finish(cities.names, _UTIL_TYPES, w=cities.people, **cities.points)


def plane_miles(
    n: int = 0,
    north_weight: int = 0,
    west_weight: int = 0,
    pop_weight: int = 0,
    extend: int = 0,
    prob: int = 0,
    seed: Seed = 0,
    *,
    data_dir: Folder = None,
) -> Graph:
    """Return the cities of `miles`, joined so that no edges cross, as records.

    Parameters
    ----------
    n : int
        If given, keep only so many of the 128 cities, those of highest rank.
    north_weight, west_weight, pop_weight : int
        What a city's rank gains for lying north and west, and for each inhabitant.
    extend : bool
        Whether to add the point at infinity, "INF", joined to the outermost cities.
    prob : int
        Each edge is left out with the probability ``prob / 65536``.
    seed : int, None, random.Random or NumPy generator
        It orders the cities of equal rank, and picks the edges to leave out.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        Its fields are those of `miles`.

    See Also
    --------
    sgbnx.plane_miles : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_PLANE.

    Examples
    --------
    >>> sgbnx.core.plane_miles()
    <Graph 'plane_miles(128,0,0,0,0,0,0)': 128 vertices, 736 arcs>
    """
    n = check_unsigned("n", n)
    weights = _check_rank_weights(north_weight, west_weight, pop_weight)
    extend, prob = check_unsigned("extend", extend), check_unsigned("prob", prob)
    flip = Flip(seed := check_seed(seed))
    cities = _Cities.chosen(n, weights, flip, data_dir)
    id = call_id("plane_miles", len(cities.names), *weights, extend, prob, seed)
    names = [*cities.names, "INF"] if extend else cities.names
    builder = GraphBuilder(id, len(names), 3 * len(names))
    points = add_triangulation(
        builder, cities.points, lambda u, v: cities.distances[u, v], flip, prob
    )
    return builder.finish(names, _UTIL_TYPES, w=cities.people, **points)


def _check_rank_weights(north: int, west: int, people: int) -> list[int]:
    return [
        check_int("north_weight", north, -100_000, 100_000, BAD_SPECS),
        check_int("west_weight", west, -100_000, 100_000, BAD_SPECS),
        check_int("pop_weight", people, -100, 100, BAD_SPECS),
    ]


@dataclass(frozen=True)
class _Cities:
    names: Array
    people: Array
    points: dict[str, Array]  # x, y, and as z the place in alphabetical order
    distances: Array

    @classmethod
    def chosen(cls, n: int, weights: list[int], flip: Flip, data_dir: Folder) -> Self:
        with data_lines("miles.dat", data_dir) as data:
            names, facts, distances = _read_cities(data)
        at = heaviest_first(flip, facts @ weights)[: n or None]
        latitude, longitude, people = facts[at].T
        points = {
            "x": _HIGHEST[1] - longitude,
            "y": (latitude - _LOWEST[0]) * 3 // 2,
            "z": len(names) - 1 - at,
        }
        return cls(names[at], people, points, distances[np.ix_(at, at)])


def _read_cities(data: DataLines) -> tuple[Array, Array, Array]:
    """After each city come its distances to those before it, the latest first."""
    names: list[str] = []
    roads: list[int] = []
    facts = []
    while data or not names:
        city = data.take(_CITY, "a city, as 'Ada, OH[4077,8382]5669'")
        name, *numbers = city.groups()
        facts.append(row := list(map(int, numbers)))
        if not all(a <= x <= b for a, x, b in zip(_LOWEST, row, _HIGHEST, strict=True)):
            raise data.error(f"the position or population of {name} is out of range")
        own: list[int] = []
        while len(own) < len(names):
            own += map(int, data.take(_DISTANCES, f"distances from {name}")[0].split())
        if len(own) > len(names):
            raise data.error(f"{name} has {len(own)} distances, not {len(names)}")
        names.append(name)
        roads += reversed(own)
    distances = np.zeros((len(names), len(names)), np.int64)
    distances[np.tril_indices(len(names), -1)] = roads
    return np.array(names, object), np.array(facts), distances + distances.T


def _wanted_roads(
    cities: _Cities, max_distance: int, max_degree: int, flip: Flip
) -> Array:
    """Say for each city which roads are short enough, and among its shortest."""
    wanted: Array = cities.distances <= max_distance
    np.fill_diagonal(wanted, False)
    alphabetical = np.argsort(cities.points["z"])
    for city in alphabetical if max_degree < len(wanted) - 1 else ():
        others = alphabetical[wanted[city, alphabetical]][::-1]
        distances = cities.distances[city, others]
        # Knuth sorts by 32 bits of what is spared, and looks only at those below 2**24.
        spared = (max_distance % 2**32 - distances) % 2**32
        order = heaviest_first(flip, spared)
        wanted[city, others[order[spared[order] < 2**24][max_degree:]]] = False
    return wanted
