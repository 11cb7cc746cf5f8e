"""The attributes under which NetworkX shows the fields of the records."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, Self, TypeAlias

from ..core.base import one_of, show, text
from ..core.errors import SGBError, WrongTypeError
from ..core.graph import ARC_UTILITIES, GRAPH_UTILITIES, UTILITIES, VERTEX_UTILITIES

Fields: TypeAlias = Mapping[str, str] | Literal["auto"] | None

ARC = "arc"
BIPARTITE = "bipartite"
LAYOUT = "gb_layout"
MATE = "mate_"  # the prefix for a value in which the arc back differs

FIELDS = {"graph": GRAPH_UTILITIES, "node": VERTEX_UTILITIES, "edge": ARC_UTILITIES}
RESERVED = {"graph": ("name", "util_types", LAYOUT), "node": (), "edge": (ARC,)}


@dataclass(frozen=True)
class AttributeNames:
    """The caller's `weight` and `fields`."""

    weight: str | None
    fields: dict[str, str]
    by_id: bool = False  # whether the fields are to be named after the generator's

    @classmethod
    def of(cls, weight: Any, fields: Any) -> Self:
        by_id = isinstance(fields, str) and fields == "auto"
        if not (by_id or isinstance(fields, Mapping | None)):
            wanted = "a dict like {'w': 'population'}, or 'auto'"
            raise WrongTypeError(f"fields={show(fields)} must be {wanted}")
        renamed = {}
        for field, name in fields.items() if fields and not by_id else ():
            one_of("a key of fields", field, UTILITIES)
            renamed[field] = text(f"fields[{field!r}]", name)
        names = cls(None if weight is None else text("weight", weight), renamed, by_id)
        for scope in FIELDS:
            names.attributes(scope, [f for f in FIELDS[scope] if f in renamed])
        return names

    def attribute(self, field: str) -> str:
        return self.fields.get(field, field)

    def attributes(self, scope: str, fields: list[str]) -> dict[str, str]:
        """Return the attributes of some utility fields, and of an arc's length."""
        names = {field: self.attribute(field) for field in fields}
        if scope == "edge" and self.weight is not None:
            names = {"len": self.weight} | names
        taken: dict[Hashable, str] = dict.fromkeys(RESERVED[scope], "sgbnx's own")
        for field, name in names.items():
            if name in taken:
                raise SGBError(
                    f"the {scope} attribute {name!r} cannot be both {taken[name]} and "
                    f"field {field}; choose another with fields= or weight="
                )
            taken[name] = f"field {field}"
        return names
