"""The categories of Roget's Thesaurus, and their references to each other."""

import re

import numpy as np

from ..base import Array, check_unsigned
from ..graph import NULL, Graph, GraphBuilder, call_id
from ..rand import Flip, Seed, check_seed, draw_survivors
from ._files import DataLines, Folder, data_lines

_REFERENCES = r"((?:\d{1,9}(?: \d{1,9})*)?)(\\?)"
_CATEGORY = re.compile(r"(\d{1,9})([^:]*):" + _REFERENCES)
_CONTINUATION = re.compile(" " + _REFERENCES)


def roget(
    n: int = 0,
    min_distance: int = 0,
    prob: int = 0,
    seed: Seed = 0,
    *,
    data_dir: Folder = None,
) -> Graph:
    """Return the categories of Roget's Thesaurus, and their references, as records.

    Parameters
    ----------
    n : int
        If given, keep only so many, chosen at random.
    min_distance : int
        Keep only references between categories whose numbers differ by so much.
    prob : int
        Each reference is left out with the probability ``prob / 65536``.
    seed : int, None, random.Random or NumPy generator
        It also orders the vertices.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        It is directed. A vertex has its category's number in ``u``.

    See Also
    --------
    sgbnx.roget : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_ROGET.

    Examples
    --------
    >>> sgbnx.core.roget()
    <Graph 'roget(1022,0,0,0)': 1022 vertices, 5075 arcs>
    """
    n = check_unsigned("n", n)
    min_distance = check_unsigned("min_distance", min_distance)
    prob, flip = check_unsigned("prob", prob), Flip(seed := check_seed(seed))
    with data_lines("roget.dat", data_dir) as data:
        names, references = _read_categories(data)
    n = min(n or len(names), len(names))
    chosen = _sample_categories(len(names), n, flip)[::-1]
    vertex = np.full(len(names), NULL)
    vertex[chosen] = np.arange(n)

    ends = vertex[references]
    is_far = np.ptp(references, axis=1) >= min_distance
    ends = ends[is_far & (ends != NULL).all(axis=1)]
    ends = ends[draw_survivors(flip, len(ends), prob)]
    id = call_id("roget", n, min_distance, prob, seed)
    builder = GraphBuilder(id, n, len(ends), directed=True)
    builder.add(*ends.T)
    return builder.finish(names[chosen], "IZZZZZZZZZZZZZ", u=chosen + 1)


def _sample_categories(total: int, count: int, flip: Flip) -> Array:
    """Draw without putting back; the last of those left fills each gap."""
    left, drawn = list(range(total)), []
    for _ in range(count):
        at = flip.uniform(len(left))
        left[at], left[-1] = left[-1], left[at]
        drawn.append(left.pop())
    return np.array(drawn, np.int64)


def _read_categories(data: DataLines) -> tuple[Array, Array]:
    """Return the names, and each reference as two categories, counted from 0."""
    names: list[str] = []
    references: list[tuple[int, int]] = []
    total = sum(not line.startswith(" ") for line in data.lines)
    while data or not names:
        number, name, text, more = data.take(_CATEGORY, "a category").groups()
        if int(number) != len(names) + 1:
            raise data.error(f"expected category {len(names) + 1}, found {number}")
        while True:
            targets = [int(each) - 1 for each in text.split()]
            references += [(len(names), target) for target in targets]
            if any(not 0 <= target < total for target in targets):
                raise data.error(f"{name!r} refers to a category that does not exist")
            if not more:
                break
            rest = data.take(_CONTINUATION, f"more references of {name!r}")
            text, more = rest.groups()
        names.append(name)
    return np.array(names, object), np.array(references, np.int64).reshape(-1, 2)
