"""GB_BASIC, GB_RAMAN and GB_PLANE: families of graphs, and operations on graphs."""

from ._boards import board
from ._induction import bi_complete, induced, wheel
from ._lines import lines
from ._operations import complement, product
from ._overlays import gunion, intersection
from ._partitions import parts
from ._permutations import perms
from ._plane import plane, triangulated
from ._ramanujan import raman
from ._rotations import binary
from ._simplexes import simplex, subsets

__all__ = [
    "bi_complete",
    "binary",
    "board",
    "complement",
    "gunion",
    "induced",
    "intersection",
    "lines",
    "parts",
    "perms",
    "plane",
    "product",
    "raman",
    "simplex",
    "subsets",
    "triangulated",
    "wheel",
]
