"""The nodes that NetworkX gets for a graph's vertices."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from ..columns import object_array
from ..errors import SGBError
from ..extras import Extras, Naming, find_label_clash
from ._records import Records


def natural_naming(records: Records) -> Naming:
    """Return what ``nodes="auto"`` stands for."""
    if records.names_are_numbers():
        return "number"
    names = records["name"][: records.n].tolist()
    return "name" if len(set(names)) == len(names) else "index"


def node_labels(records: Records, naming: Naming) -> Sequence[Any]:
    if naming != "name":
        return range(records.n)
    names: list[str] = records["name"][: records.n].tolist()
    if len(set(names)) < len(names):
        ((name, count),) = Counter(names).most_common(1)
        raise SGBError(
            f"nodes='name' needs distinct names, but {count} vertices are named "
            f"{name!r}; nodes='index' keeps them apart"
        )
    return names


def patched_nodes(records: Records, extras: Extras) -> Sequence[Any]:
    """Return the graph's own nodes."""
    nodes = node_labels(records, extras.naming)
    if "node" in extras.changed_scopes():
        extras.check_positions("node", len(nodes))
    if labels := extras.labels["node"]:
        nodes, fault = find_label_clash(labels.filled(object_array(nodes)).tolist())
        if fault is not None:
            raise extras.misfit("two nodes are equal, or one is None")
    return nodes


def whole_id(records: Records) -> str:
    """Return the graph's name, of which the id may have only what a file holds."""
    names = records.extras and records.extras.values["graph"].get("name")
    name = names.values[0] if names else None
    return name if isinstance(name, str) else records.id
