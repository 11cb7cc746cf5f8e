"""GB_GRAPH: records in columns, views of them, and edges as arrays."""

from ._building import (
    GraphBuilder,
    check_size,
    first_alike,
    merge_parallels,
    without_repeats,
)
from ._carrying import after_new_lengths
from ._edges import (
    Edges,
    blank_records,
    find_edges,
    has_directed_id,
    is_directed,
    is_unbalanced,
    link_edges,
    paired_edges,
    push_edges,
    push_new_edges,
)
from ._graph import MAX_VERTICES, Graph, editing, graph_of, records_of, sole_records
from ._ids import call_id, compound_id, double_compound_id, id_arguments
from ._lists import LINKS, ListedArcs, arc_order, check_lists, list_arcs
from ._mates import pair_arcs
from ._nodes import natural_naming, node_labels, patched_nodes, whole_id
from ._origins import Origin
from ._pairs import NamePairs
from ._records import (
    ARC_FIELDS,
    ARC_UTILITIES,
    ARCS_PER_BLOCK,
    BLANK,
    DTYPES,
    GRAPH_UTILITIES,
    MAX_RECORDS,
    NULL,
    SPARE_VERTICES,
    UNUSED,
    UTILITIES,
    VERTEX_FIELDS,
    VERTEX_UTILITIES,
    Column,
    Pointer,
    Records,
    check_room,
    to_cell,
    whole_blocks,
)
from ._views import Arc, Vertex

__all__ = ["Arc", "Graph", "Vertex"]
