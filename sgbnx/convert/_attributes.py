"""The attributes under which NetworkX shows the fields of the records."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Literal, NamedTuple, Self, TypeAlias

from ..core.base import check_choice, check_str, show
from ..core.errors import SGBError, WrongTypeError
from ..core.extras import ARC, LAYOUT
from ..core.graph import ARC_UTILITIES, GRAPH_UTILITIES, UTILITIES, VERTEX_UTILITIES

Fields: TypeAlias = Mapping[str, str] | Literal["auto"] | None

FIELDS = {"graph": GRAPH_UTILITIES, "node": VERTEX_UTILITIES, "edge": ARC_UTILITIES}
RESERVED = {"graph": ("name", "util_types", LAYOUT), "node": (), "edge": (ARC,)}


class AttributeNames(NamedTuple):
    """The caller's `weight` and `fields`."""

    weight: str | None
    fields: dict[str, str]
    by_id: bool = False  # whether the fields are to be named after the generator's

    @classmethod
    def of(cls, weight: Any, fields: Any) -> Self:
        by_id = isinstance(fields, str) and fields == "auto"
        if type(weight) is str and weight != ARC and (fields is None or by_id):
            return cls(weight, {}, by_id)
        if not (fields is None or by_id or isinstance(fields, Mapping)):
            wanted = "a dict like {'w': 'population'}, or 'auto'"
            raise WrongTypeError(f"fields={show(fields)} must be {wanted}")
        renamed = {}
        for field, name in fields.items() if fields and not by_id else ():
            check_choice("a key of fields", field, UTILITIES)
            renamed[field] = check_str(f"fields[{field!r}]", name)
        weight = None if weight is None else check_str("weight", weight)
        names = cls(weight, renamed, by_id)
        names.in_use("".join("I" if f in renamed else "Z" for f in UTILITIES))
        return names

    def attribute(self, field: str) -> str:
        return self.fields.get(field, field)

    def in_use(self, util_types: str) -> Mapping[str, Mapping[str, str]]:
        """Return by scope the attributes of the fields in use, and of the length."""
        return _attributes_in_use(util_types, self.weight, *self.fields.items())


@lru_cache(256)
def _attributes_in_use(
    util_types: str, weight: str | None, *renamed: tuple[str, str]
) -> Mapping[str, Mapping[str, str]]:
    attributes: dict[str, dict[str, str]] = {scope: {} for scope in FIELDS}
    if weight is not None:
        attributes["edge"]["len"] = weight
    for scope, names in attributes.items():
        for field in FIELDS[scope]:
            if util_types[UTILITIES.index(field)] in "ISVA":
                names[field] = dict(renamed).get(field, field)
        taken = dict.fromkeys(RESERVED[scope], "sgbnx's own")
        for field, name in names.items():
            if name in taken:
                raise SGBError(
                    f"the {scope} attribute {name!r} cannot be both {taken[name]} and "
                    f"field {field}; choose another with fields= or weight="
                )
            taken[name] = f"field {field}"
    return attributes
