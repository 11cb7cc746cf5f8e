"""Between GraphBase records and NetworkX graphs: the one place that knows both."""

from ..core.base import set_module
from ..core.columns import Attributes, attribute_name, columns_of, is_nan, same_value
from ..core.extras import MATE
from ..core.graph import Origin
from ._attributes import FIELDS, AttributeNames, Fields
from ._converters import (
    AnyGraph,
    Nodes,
    build_networkx,
    convert_new_edges,
    convert_new_graph,
    from_networkx,
    graph_of_edges,
    has_edge_arrays,
    table_in_edge_order,
    table_of,
    to_networkx,
)
from ._hints import AnyClass, CreateUsing, Multi, MultiDi, NetworkXGraph, Simple
from ._options import (
    ConversionOptions,
    options_for_bare_graph,
    options_for_named_fields,
)
from ._search_kernel import search_component, search_components
from ._table import (
    CLASSES,
    GraphTable,
    check_networkx,
    has_arcs,
    refuse_directed,
)
from .from_records import (
    decode_nodes_and_edges,
    decode_table,
    fill_graph,
)
from .to_records import (
    LinkedTable,
    list_graph,
    make_storable,
    nodes_and_ends,
    split_off_extras,
)

__all__ = ["from_networkx", "to_networkx"]

set_module(__name__, from_networkx, to_networkx)
