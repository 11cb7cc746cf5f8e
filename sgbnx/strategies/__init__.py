"""Hypothesis strategies, for testing code that works on graphs.

They need the ``hypothesis`` extra. Each builds valid examples and rejects none.
"""

from ..core.base import requires_extra, set_module

with requires_extra("hypothesis"):
    import hypothesis

from ._arguments import random_graph_args
from ._copies import isomorphic_copies
from ._labels import draw_values
from ._networkx import graphs
from ._records import gb_graphs

__all__ = ["gb_graphs", "graphs", "isomorphic_copies", "random_graph_args"]

set_module(__name__, gb_graphs, graphs, isomorphic_copies, random_graph_args)
