"""GB_BASIC, GB_RAMAN and GB_PLANE: families of graphs."""

from ._boards import board
from ._partitions import parts
from ._permutations import perms
from ._plane import add_triangulation, plane
from ._ramanujan import raman
from ._rotations import binary
from ._simplexes import simplex, subsets
from ._sizes import BILLION, check_all_used, check_billion
