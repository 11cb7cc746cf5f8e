"""Knuth's table of names: a vertex heads a bucket in ``v``, and links on in ``u``."""

import numpy as np

from ..base import pieces
from . import _names_kernel as kernel
from ._records import Column, Records

_AT_ONCE = 1 << 13


def _encoded(name: str) -> bytes:
    return name.encode(errors="surrogatepass")


def bucket_of(name: str, n: int) -> int:
    data = _encoded(name)
    return int(kernel.hash_code(data, 0, len(data))) % n


def enter_names(records: Records) -> None:
    """Make the table anew, with all n vertices in it."""
    for field in "uv":
        records.declare(field, "V")
        records.columns[field] = Column.blank("V", records.vertex_records)
    all_names, links, heads = records["name"], records["u"], records["v"][: records.n]
    for piece in pieces(records.n, _AT_ONCE):
        names = all_names[piece].tolist()
        text = "".join(names)
        sizes = map(len, names if text.isascii() else map(_encoded, names))
        kernel.chain_names(
            _encoded(text), np.fromiter(sizes, np.int64), piece.start, links, heads
        )
