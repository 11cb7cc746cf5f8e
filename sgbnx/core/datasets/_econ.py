"""The flow of money between the sectors of the US economy in 1985.

The sectors are the leaves of a binary tree, whose forks are their groups. Two special
ones, Adjustments and Users, stand outside it and have the last two codes.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from ..base import Array, check_unsigned
from ..graph import NULL, Graph, GraphBuilder, call_id, editing
from ..rand import PERIOD, Flip, Seed, check_seed
from ._files import DataLines, Folder, data_lines

_SECTOR = re.compile(r"([^:]+):([1-9]\d{0,3})?")
_FLOWS = re.compile(r"\d{0,9}(,\d{0,9})*")
_BLANK = re.compile("")
_MAX_DEPTH = 200


@dataclass(eq=False)
class _Sector:
    name: str
    codes: list[int]  # of its leaves, in the file's order
    halves: "tuple[_Sector, ...]" = ()

    @cached_property
    def ways(self) -> Array:
        """For each k, the number of ways to divide it into k sectors."""
        ways = np.zeros(2, object)
        if self.halves:
            ways = np.convolve(self.halves[0].ways, self.halves[1].ways)
        ways[1] = 1
        return ways


def econ(
    n: int = 0,
    omit: int = 0,
    threshold: int = 0,
    seed: Seed = 0,
    *,
    data_dir: Folder = None,
) -> Graph:
    """Return the sectors of the US economy in 1985, and their flows, as records.

    Parameters
    ----------
    n : int
        If given, related sectors are merged until there are so many.
    omit : int
        1 leaves out "Users", and 2 "Adjustments" as well.
    threshold : int
        Keep only flows above ``threshold / 65536`` of all that their target uses.
    seed : int, None, random.Random or NumPy generator
        With 0, merged sectors come out about equally large. Otherwise they are random.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        It is directed. A vertex has its total in ``y``, and ``z`` begins a list of its
        official codes. An arc has its flow in ``a``.

    See Also
    --------
    sgbnx.econ : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_ECON.

    Examples
    --------
    >>> sgbnx.core.econ()
    <Graph 'econ(81,0,0,0)': 81 vertices, 4902 arcs>
    """
    n, omit = check_unsigned("n", n), min(check_unsigned("omit", omit), 2)
    threshold = min(check_unsigned("threshold", threshold), 2**16)
    seed = check_seed(seed)
    with data_lines("econ.dat", data_dir) as data:
        economy = _read_tree(data)
        flows = _read_flows(data, size := len(economy.codes) + 2)
    n = min(n or size, size - omit)
    omit = max(omit, 3 - n)
    totals = flows.sum(axis=0)
    if seed:
        sectors = list(_divided_at_random(economy, n + omit - 2, Flip(seed)))
    else:
        sectors = _divided_by_size(economy, n + omit - 2, totals)
    sectors.sort(key=lambda sector: sector.codes[0])
    special = [_Sector("Adjustments", [size - 1]), _Sector("Users", [size])]
    sectors += special[: 2 - omit]

    members = np.zeros((n, size + 1), np.int64)
    for row, sector in zip(members, sectors, strict=True):
        row[sector.codes] = 1
    flows, totals = members @ flows @ members.T, members @ totals
    is_arc = flows > totals * threshold >> 16 if threshold else flows != 0
    u, v = (ends[::-1] for ends in np.nonzero(is_arc))
    builder = GraphBuilder(call_id("econ", n, omit, threshold, seed), n, len(u), True)
    builder.skipped = size - 1
    builder.add(u, v, a=flows[u, v])
    names = [sector.name for sector in sectors]
    graph = builder.finish(names, "ZZZZIAIZZZZZZZ", y=totals)
    _list_codes(graph, [size - 1, *economy.codes[::-1]], sectors)
    return graph


def _list_codes(graph: Graph, codes: list[int], sectors: list[_Sector]) -> None:
    """Put `codes` in the first arc records, and link each vertex's own from its z."""
    record = {code: i for i, code in enumerate(codes)}
    with editing(graph) as records:
        records["len"][: len(codes)] = codes
        firsts = records["z"]
        for vertex, sector in enumerate(sectors):
            firsts[vertex] = record.get(sector.codes[0], NULL)
            for code, following in pairwise(sector.codes):
                records["next"][record[code]] = record[following]
        records.put("z", firsts)


def _divided_by_size(economy: _Sector, count: int, totals: Array) -> list[_Sector]:
    """Divide the largest group, or the newest of equal ones, until there are enough."""
    sectors = [economy]
    while len(sectors) < count:
        groups = [sector for sector in reversed(sectors) if sector.halves]
        sectors.remove(largest := max(groups, key=lambda s: totals[s.codes].sum()))
        sectors += largest.halves
    return sectors


def _divided_at_random(sector: _Sector, count: int, flip: Flip) -> Iterator[_Sector]:
    """Give each division into so many sectors about the same chance."""
    if count == 1:
        yield sector
        return
    left, right = sector.halves
    shares = np.arange(
        max(count - len(right.codes), 1), min(len(left.codes), count - 1) + 1
    )
    pick = 0
    if left.halves and right.halves:
        ways, others = left.ways[shares], right.ways[count - shares]
        while ways @ others > PERIOD and ways.max() > 1:  # more than one draw can tell
            ways = -(-ways // 1024)
        running = np.cumsum(ways * others)
        pick = int(np.searchsorted(running, flip.uniform(running[-1]), "right"))
    yield from _divided_at_random(left, int(shares[pick]), flip)
    yield from _divided_at_random(right, count - int(shares[pick]), flip)


def _read_tree(data: DataLines) -> _Sector:
    """The lines are in preorder, and those of leaves have their codes."""
    seen: set[int] = set()

    def read(depth: int) -> _Sector:
        name, code = data.take(_SECTOR, "a sector, as 'Apparel:18'").groups()
        if depth > _MAX_DEPTH:
            raise data.error(f"the sectors are nested more than {_MAX_DEPTH} deep")
        if not code:
            left, right = read(depth + 1), read(depth + 1)
            return _Sector(name, left.codes + right.codes, (left, right))
        if int(code) in seen:
            raise data.error(f"two sectors have the code {code}")
        seen.add(int(code))
        return _Sector(name, [int(code)])

    economy = read(0)
    if missing := set(range(1, len(seen) + 1)) - seen:
        raise data.error(f"the sectors end here, and none has the code {min(missing)}")
    return economy


def _read_flows(data: DataLines, size: int) -> Array:
    """Return the flows by the codes of two sectors. The Users take what is left."""
    flows = np.zeros((size + 1, size + 1), np.int64)
    for code in range(1, size + 1):
        data.take(_BLANK, "a blank line")
        row: list[int] = []
        while missing := min(size - 1 - len(row), 10):
            cells = data.take(_FLOWS, f"the flows from sector {code}")[0].split(",")
            if len(cells) != missing:
                raise data.error(f"expected {missing} flows, found {len(cells)}")
            row += [int(cell or 0) for cell in cells]
        flows[code, 1:size] = row
    flows[:size, size] = (flows.sum(axis=0) - flows.sum(axis=1))[:size]
    return flows
