"""How extras follow an edit of their records.

Each function is called before the edit, and returns the extras that will be true after
it. If there are none such, it raises, so that the graph stays as it is.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from ..base import show, show_keyword
from ..columns import NO_VALUES, SparseColumn
from ..errors import INVALID_OPERAND, SGBError
from ..extras import ARC, LAYOUT, MATE, VERTEX, Extras, to_length
from ._edges import find_edges
from ._lists import LINKS
from ._nodes import natural_naming
from ._origins import HASH_NAMES
from ._records import ARC_FIELDS, VERTEX_FIELDS, Pointer, Records


def _refusal(edit: str, what: str) -> SGBError:
    return SGBError(
        f"{edit} would not fit this graph's extras, which hold {what}; work on "
        "sgbnx.to_networkx(g), or get the records alone with "
        + show_keyword("extras", False),
        code=INVALID_OPERAND,
    )


def after_setting(
    records: Records, extras: Extras, field: str, record: int, value: Any
) -> Extras | None:
    """Follow a change to one field of one record."""
    if field in LINKS:
        return after_relinking(records, extras, f"a new {field}")
    is_stray = field in VERTEX_FIELDS and record >= records.n
    if is_stray or (isinstance(value, Pointer) and not _is_shown(records, value)):
        extras = with_layout(extras, "a stray vertex")
    if is_stray:
        return extras
    if field == "name":
        return _after_naming(extras, record, value)
    if field in ARC_FIELDS:
        return _after_setting_arc(extras, field)
    scope = "node" if field in VERTEX_FIELDS else "graph"
    return _showing(records, extras, scope, extras.fields.get(field, field), record)


def after_relinking(
    records: Records, extras: Extras, edit: str, scopes: tuple[str, ...] = ("edge",)
) -> Extras | None:
    """Follow a change after which the rows of these scopes may be any others."""
    changed = extras.changed_scopes()
    if extras.directed and not set(scopes) & set(changed):
        return replace(with_layout(extras, edit), multigraph=True)
    if changed or extras.renames_fields() or extras.naming != natural_naming(records):
        raise _refusal(
            edit, "its direction, and nodes or attributes by their positions"
        )
    return None  # they held no more than the class


def after_new_edge(
    records: Records, extras: Extras, ends: list[tuple[int, int]], length: int
) -> Extras:
    """Follow new arcs that have these ends, and that come after all others."""
    keys = extras.labels["edge"].values
    for tail, tip in ends if len(keys) else ():
        arcs_each = 2 if tail == tip and not extras.directed else 1
        key = _count_arcs(records, tail, tip) // arcs_each
        if key and key in keys.tolist():
            raise _refusal("a parallel edge", f"the key {key} already")
    if length != 1 and extras.weight is None:
        raise _refusal("a length", "no attribute for it")
    if length != 1 and extras.weight in extras.omit["edge"]:
        count = len(find_edges(records, extras.directed).sources)
        extras = _unset_but(extras, "edge", extras.weight, np.arange(count))
    return extras if extras.multigraph else replace(extras, multigraph=True)


def scaled_length(extras: Extras, weight: Any) -> int:
    """Return the length for a weight in the unit of the graph's other weights."""
    if (length := to_length(weight, extras.scale)) is None:
        what = f"weights that are its lengths times 1e{-extras.scale}"
        raise _refusal(f"len={show(weight)}", what)
    return length


def after_new_lengths(extras: Extras, directed: bool) -> Extras:
    """Follow new lengths for all arcs, which are then the weights."""
    if extras.weight is None:
        raise _refusal("a length", "no attribute for it")
    if directed and not extras.directed:
        _require_record_order(extras, "a length for each arc")
    return replace(extras.without("edge", *extras.weight_names), scale=0)


def after_hashing(records: Records, extras: Extras) -> Extras:
    """Follow a table of names in the fields u and v. NetworkX does not get it."""
    omit = list(extras.omit["node"])
    for field in "uv":
        if (name := extras.fields.get(field, field)) in (*omit, *HASH_NAMES):
            continue
        if records.declared(field) != "Z":
            raise _refusal(
                "a table of names", f"the attribute {name!r} in field {field}"
            )
        omit.append(name)
    return replace(extras, omit=extras.omit | {"node": omit})


def with_layout(extras: Extras, edit: str) -> Extras:
    """Let the attributes be shown in which NetworkX keeps records that are no edges."""
    if LAYOUT in extras.values["graph"] or ARC in extras.values["edge"]:
        raise _refusal(edit, f"values of their own for {ARC!r} or {LAYOUT!r}")
    return extras.without("graph", LAYOUT, "util_types").without("edge", ARC)


def _is_shown(records: Records, pointer: Pointer) -> bool:
    return pointer.kind == "V" and pointer.record < records.n


def _count_arcs(records: Records, tail: int, tip: int) -> int:
    count, arc = 0, records.get("arcs", tail)
    while arc:
        count += records.get("tip", arc.record) == Pointer("V", tip)
        arc = records.get("next", arc.record)
    return count


def _after_naming(extras: Extras, vertex: int, name: str) -> Extras:
    if extras.naming == "index":
        return _not_patched(extras, "node", "name", vertex)
    labels = extras.labels["node"]
    if extras.naming == "name":
        labels = labels.without(np.array([vertex], np.int32))
    else:
        labels = labels.updated(SparseColumn.of([vertex], [name]))
    return replace(extras, labels=extras.labels | {"node": labels})


def _after_setting_arc(extras: Extras, field: str) -> Extras:
    _require_record_order(extras, f"a new {field}")
    if field == "len":
        if not extras.lengths_are_weights():
            raise _refusal("a new len", "weights that are not its lengths")
        return after_new_lengths(extras, directed=False)
    name = extras.fields.get(field, field)
    if {name, MATE + name} & {*extras.values["edge"], *extras.unset["edge"]}:
        raise _refusal(f"a new {field}", f"values of the attribute {name!r}")
    return extras.without("edge", name, MATE + name)


def _require_record_order(extras: Extras, edit: str) -> None:
    """Refuse what may give the two arcs of an edge values that would be mixed up."""
    if not extras.directed and VERTEX in extras.values["node"]:
        raise _refusal(edit, f"values of their own for {VERTEX!r}")


def _showing(
    records: Records, extras: Extras, scope: str, name: str, row: int
) -> Extras:
    """Let one row show the attribute as the records have it."""
    if name in extras.omit[scope]:
        rows = np.arange(records.n if scope == "node" else 1)
        extras = _unset_but(extras, scope, name, rows)
    return _not_patched(extras, scope, name, row)


def _unset_but(extras: Extras, scope: str, name: str, rows: Any) -> Extras:
    """Omit an attribute no longer, but only from those `rows` that have no value."""
    lacking = np.setdiff1d(rows, extras.values[scope].get(name, NO_VALUES).at)
    unset = {name: lacking.astype(np.int32)} if len(lacking) else {}
    return replace(
        extras,
        omit=extras.omit | {scope: [a for a in extras.omit[scope] if a != name]},
        unset=extras.unset | {scope: extras.unset[scope] | unset},
    )


def _not_patched(extras: Extras, scope: str, name: str, row: int) -> Extras:
    values, unset = dict(extras.values[scope]), dict(extras.unset[scope])
    if name in values:
        values[name] = values[name].without(np.array([row], np.int32))
    if name in unset:
        unset[name] = unset[name][unset[name] != row]
    return replace(
        extras,
        values=extras.values | {scope: {k: c for k, c in values.items() if c}},
        unset=extras.unset | {scope: {k: at for k, at in unset.items() if len(at)}},
    )
