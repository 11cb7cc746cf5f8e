"""Graphs made from the grey levels of the Mona Lisa."""

import re
from typing import NamedTuple

import numpy as np

from ..base import LONG_MAX, Array, Flag, check_int, check_unsigned
from ..errors import BAD_SPECS, NO_ROOM, SGBError
from ..gbfile import CODES
from ..graph import MAX_RECORDS, Graph, GraphBuilder, call_id, without_repeats
from ._files import Folder, data_lines

_WHITE = 255
_MAX_PIXELS = MAX_RECORDS // 4  # each may have two edges
_DIGITS = re.escape("".join(chr(byte) for byte in range(128) if CODES[byte] < 85))
_ROW = [re.compile(f"[{_DIGITS}]{{{length}}}") for length in (75, 75, 75, 75, 13)]


class _Cutout(NamedTuple):
    """A part of the picture, resized to m by n pixels."""

    m: int
    n: int
    corners: tuple[int, int, int, int]  # m0, m1, n0 and n1
    pixels: Array  # as the file has them

    def levels(self, d: int, d0: int, d1: int) -> Array:
        """Scale each new pixel's sum, where d0 becomes 0 and d1 becomes d."""
        sums = _resize_rows(_resize_rows(self.pixels, self.m).T, self.n).T
        above = sums.clip(d0, d1) - d0
        whole, rest = divmod(d, d1 - d0)
        return np.ascontiguousarray(whole * above + rest * above // (d1 - d0))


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
    data_dir: Folder = None,
) -> Graph:
    """Return the patches of equal grey in the Mona Lisa, as records.

    Parameters
    ----------
    m, n : int
        If given, resize the picture to so many rows and columns.
    d : int
        The lightest grey of the result, by default 255.
    m0, m1, n0, n1 : int
        If given, take only ``picture[m0:m1, n0:n1]``.
    d0, d1 : int
        If given, the greys that become 0 and `d`, times the number of pixels taken.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        Patches that touch are joined. A vertex has its grey in ``x``, and its first and
        last pixel in ``y`` and ``z``. The picture's size is in ``uu`` and ``vv``.

    See Also
    --------
    sgbnx.plane_lisa : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_LISA.

    Examples
    --------
    >>> g = sgbnx.core.plane_lisa(36, 25, 4)
    >>> g.id
    'plane_lisa(36,25,4,0,360,0,250,0,22950000)'
    """
    d = check_int("d", d, 0, LONG_MAX, BAD_SPECS) or _WHITE
    d0, d1 = check_unsigned("d0", d0), check_unsigned("d1", d1)
    cutout = _cut_out(m, n, m0, m1, n0, n1, data_dir)
    d1 = d1 or _WHITE * cutout.pixels.size
    _check_below("d", d0, d1, BAD_SPECS + 3)
    check_int("d1", d1, high=2**31 - 1, code=BAD_SPECS + 4)
    id = call_id("plane_lisa", cutout.m, cutout.n, d, *cutout.corners, d0, d1)

    levels = cutout.levels(d, d0, d1).ravel()
    pixels, neighbours = _above_and_left(cutout.m, cutout.n)
    is_alike = levels[pixels] == levels[neighbours]
    leaders = _least_connected(len(levels), pixels[is_alike], neighbours[is_alike])
    is_first = leaders == np.arange(len(levels))
    region, firsts = (np.cumsum(is_first) - 1)[leaders], np.flatnonzero(is_first)
    lasts = np.zeros_like(firsts)
    np.maximum.at(lasts, region, np.arange(len(levels)))

    u, v = region[pixels[~is_alike]], region[neighbours[~is_alike]]
    new = without_repeats(u, v)
    builder = GraphBuilder(id, len(firsts), len(new))
    builder.add(u[new], v[new])
    fields = {"x": levels[firsts], "y": firsts, "z": lasts}
    return builder.finish(
        None, "ZZZIIIZZIIZZZZ", uu=[cutout.m], vv=[cutout.n], **fields
    )


def bi_lisa(
    m: int = 0,
    n: int = 0,
    m0: int = 0,
    m1: int = 0,
    n0: int = 0,
    n1: int = 0,
    thresh: int = 0,
    c: Flag = False,
    *,
    data_dir: Folder = None,
) -> Graph:
    """Return the Mona Lisa's rows and columns, joined at light pixels, as records.

    Parameters
    ----------
    m, n, m0, m1, n0, n1 : int
        The size and the part of the picture, as in `plane_lisa`.
    thresh : int
        A pixel is light from this value on, where 0 is black and 65535 white.
    c : bool
        Whether to join at the dark pixels instead.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        The rows come first. An arc has its pixel's value in ``b``.

    See Also
    --------
    sgbnx.bi_lisa : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_LISA.

    Examples
    --------
    >>> sgbnx.core.bi_lisa(0, 0, 94, 110, 97, 129, 30000)
    <Graph 'bi_lisa(16,32,94,110,97,129,30000,0)': 48 vertices, 232 arcs>
    """
    thresh, c = check_unsigned("thresh", thresh), bool(c)
    cutout = _cut_out(m, n, m0, m1, n0, n1, data_dir)
    m, n = cutout.m, cutout.n
    levels = cutout.levels(65535, 0, _WHITE * cutout.pixels.size)
    rows, columns = np.nonzero((levels < thresh) == c)
    id = call_id("bi_lisa", m, n, *cutout.corners, thresh, c)
    builder = GraphBuilder(id, m + n, len(rows))
    builder.add(rows, m + columns, b=levels[rows, columns])
    names = [*(f"r{i}" for i in range(m)), *(f"c{j}" for j in range(n))]
    graph = builder.finish(names, "ZZZZZZZIZZZZZZ")
    graph.mark_bipartite(m)
    return graph


def _check_below(name: str, low: int, high: int, code: int) -> None:
    if low >= high:
        raise SGBError(f"{name}0={low} must be below {name}1={high}", code=code)


def _cut_out(
    m: int, n: int, m0: int, m1: int, n0: int, n1: int, data_dir: Folder
) -> _Cutout:
    m, m0, m1 = map(check_unsigned, ("m", "m0", "m1"), (m, m0, m1))
    n, n0, n1 = map(check_unsigned, ("n", "n0", "n1"), (n, n0, n1))
    picture = _read_pixels(data_dir)
    height, width = picture.shape
    m1, n1 = min(m1 or height, height), min(n1 or width, width)
    _check_below("m", m0, m1, BAD_SPECS + 1)
    _check_below("n", n0, n1, BAD_SPECS + 2)
    m, n = m or m1 - m0, n or n1 - n0
    if m * n > _MAX_PIXELS:
        message = f"m={m} by n={n} is too large: at most {_MAX_PIXELS:,} pixels"
        raise SGBError(message, code=NO_ROOM + 1)
    return _Cutout(m, n, (m0, m1, n0, n1), picture[m0:m1, n0:n1])


def _read_pixels(data_dir: Folder) -> Array:
    """Five digits in base 85 are four pixels, and a row's last three are two."""
    rows: list[str] = []
    with data_lines("lisa.dat", data_dir) as data:
        while data or not rows:
            row = "".join(data.take(line, "a line of pixels")[0] for line in _ROW)
            rows.append(f"{row[:-3]}00{row[-3:]}")
    digits = np.frombuffer("".join(rows).encode().translate(CODES), np.uint8)
    numbers = digits.reshape(-1, 5) @ 85 ** np.arange(4, -1, -1)
    pixels = numbers.astype(">u4").view(np.uint8).reshape(len(rows), -1)
    return np.delete(pixels, [-4, -3], axis=1).astype(np.int64)


def _resize_rows(rows: Array, count: int) -> Array:
    """Take each row `count` times, and add those up in `count` equal groups."""
    whole, part = np.divmod(np.arange(count + 1) * len(rows), count)
    padded = np.pad(rows, [(0, 1), (0, 0)])
    before = np.cumsum(padded, axis=0) - padded
    running: Array = count * before[whole] + part[:, None] * padded[whole]
    return running[1:] - running[:-1]


def _above_and_left(m: int, n: int) -> tuple[Array, Array]:
    """Pair each pixel with the one above it, and then with the one to its left."""
    exists = np.ones((m, n, 2), bool)
    exists[0, :, 0] = exists[:, 0, 1] = False
    pixels, is_left = np.divmod(np.flatnonzero(exists), 2)
    return pixels, pixels - np.where(is_left, 1, n)


def _least_connected(size: int, u: Array, v: Array) -> Array:
    """Return for each number below `size` the least that the pairs connect it to."""
    least = np.arange(size)
    while len(u):
        np.minimum.at(least, np.maximum(u, v), np.minimum(u, v))
        while not np.array_equal(further := least[least], least):
            least = further
        u, v = least[u], least[v]
        u, v = u[u != v], v[u != v]
    return least
