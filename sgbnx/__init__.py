"""Knuth's Stanford GraphBase for NetworkX users.

The public interface is the names in ``__all__``, here, in `sgbnx.core` and in
`sgbnx.strategies`. They load on first use, so that the core and the command line start
without NetworkX.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ._build_check import require_kernels

require_kernels()

__version__ = "0.1.0"

__all__ = [
    "Decomposition",
    "FormatError",
    "SGBError",
    "SGBWarning",
    "batch_parents",
    "batch_weights",
    "bi_book",
    "bi_lisa",
    "binary",
    "board",
    "book",
    "connected_components",
    "core",
    "decompose",
    "distribution",
    "draw",
    "econ",
    "from_adjacency_matrix",
    "from_edge_arrays",
    "from_networkx",
    "games",
    "generate",
    "log_number_of_spanning_trees",
    "map_spanning_trees",
    "miles",
    "number_of_spanning_trees",
    "parts",
    "perms",
    "plane",
    "plane_lisa",
    "plane_miles",
    "raman",
    "random_bigraph",
    "random_connected_graph",
    "random_graph",
    "random_lengths",
    "random_spanning_trees",
    "read_gb",
    "roget",
    "simplex",
    "spanning_arborescences",
    "spanning_edge_probabilities",
    "spanning_tree_batches",
    "spanning_tree_changes",
    "spanning_trees",
    "spanning_trees_by_weight",
    "subsets",
    "to_edge_arrays",
    "to_networkx",
    "verify",
    "words",
    "write_gb",
]

if TYPE_CHECKING:
    from . import core
    from .arrays import from_adjacency_matrix, from_edge_arrays, to_edge_arrays
    from .components import Decomposition, connected_components, decompose
    from .convert import from_networkx, to_networkx
    from .core.errors import FormatError, SGBError, SGBWarning
    from .drawing import draw
    from .generators import (
        bi_book,
        bi_lisa,
        binary,
        board,
        book,
        distribution,
        econ,
        games,
        generate,
        miles,
        parts,
        perms,
        plane,
        plane_lisa,
        plane_miles,
        raman,
        random_bigraph,
        random_connected_graph,
        random_graph,
        random_lengths,
        roget,
        simplex,
        subsets,
        words,
    )
    from .readwrite import read_gb, write_gb
    from .trees import (
        batch_parents,
        batch_weights,
        log_number_of_spanning_trees,
        map_spanning_trees,
        number_of_spanning_trees,
        random_spanning_trees,
        spanning_arborescences,
        spanning_edge_probabilities,
        spanning_tree_batches,
        spanning_tree_changes,
        spanning_trees,
        spanning_trees_by_weight,
    )
    from .verification import verify
else:
    _FACES = (
        "generators",
        "convert",
        "readwrite",
        "arrays",
        "trees",
        "components",
        "verification",
        "drawing",
    )

    def __getattr__(name: str) -> object:
        if name in ("core", "strategies"):
            return import_module(f".{name}", __name__)
        for face in (*_FACES, "core") if name in __all__ else ():
            module = import_module(f".{face}", __name__)
            if name in module.__all__:
                return globals().setdefault(name, getattr(module, name))
        raise AttributeError(f"module 'sgbnx' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
