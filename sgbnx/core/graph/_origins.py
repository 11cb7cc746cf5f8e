"""What a graph's id says: its generator, its direction, and what its fields mean."""

import re
from dataclasses import dataclass
from typing import Self

from ._records import Records

_NAME = re.compile(r"(?:random_lengths\()*(\w+)\(")
_DIRECTED_DRAW = re.compile(r"(random_lengths\()*random_graph\(\d+,\d+,-?\d,\d,1,")
_NEW_LENGTHS = re.compile(
    r"random_lengths\((.*),([01]),-?\d+,-?\d+,\w+,-?\d+(,weight='[^']*')?\)"
)

_HASHED = {"u": ("V", "hash_link"), "v": ("V", "hash_head")}
HASH_NAMES = [name for _, name in _HASHED.values()]
_BIPARTITE = {"uu": ("I", "first_part_size")}
_CITIES = {"w": ("I", "population"), "z": ("I", "index")}
_CHARACTERS = {
    "u": ("I", "code"),
    "x": ("I", "chapters_out"),
    "y": ("I", "chapters_in"),
    "z": ("S", "description"),
}

# For each generator, the kind and the name of its fields. Coordinates stay x, y and z.
_FIELDS: dict[str, dict[str, tuple[str, str]]] = {
    "simplex": _HASHED,
    "perms": _HASHED,
    "parts": _HASHED,
    "binary": _HASHED,
    "raman": {"a": ("I", "generator")},
    "bi_complete": _BIPARTITE,
    "words": {"u": ("I", "weight"), "a": ("I", "position")},
    "roget": {"u": ("I", "category")},
    "miles": _CITIES,
    "plane_miles": _CITIES,
    "book": _CHARACTERS | {"a": ("I", "chapter")},
    "bi_book": _CHARACTERS | _BIPARTITE,
    "games": {
        "u": ("I", "ap"),
        "v": ("I", "upi"),
        "x": ("S", "abbreviation"),
        "y": ("S", "nickname"),
        "z": ("S", "conference"),
        "a": ("I", "venue"),
        "b": ("I", "date"),
    },
    "econ": {"y": ("I", "total"), "z": ("A", "codes_arc"), "a": ("I", "flow")},
    "plane_lisa": {
        "x": ("I", "pixel_value"),
        "y": ("I", "first_pixel"),
        "z": ("I", "last_pixel"),
        "uu": ("I", "rows"),
        "vv": ("I", "columns"),
    },
    "bi_lisa": _BIPARTITE | {"b": ("I", "pixel_value")},
}

_DIRECTED = {"roget", "econ"}
_UNDIRECTED = {
    *("raman", "plane", "words", "miles", "plane_miles", "book", "bi_book", "games"),
    *("plane_lisa", "bi_lisa", "random_connected_graph"),
}
_LAST_ARGUMENT_DIRECTS = {
    *("board", "simplex", "subsets", "perms", "parts", "binary", "bi_complete"),
    *("wheel", "complement", "lines", "gunion", "intersection", "product", "induced"),
}
_KNOWN = _DIRECTED | _UNDIRECTED | _LAST_ARGUMENT_DIRECTS


@dataclass(frozen=True)
class Origin:
    """The generator that an id names. New lengths do not change it."""

    generator: str
    directed: bool | None  # None if the id does not say

    @classmethod
    def of(cls, id: object) -> Self:
        if not isinstance(id, str) or not (match := _NAME.match(id)):
            return cls("", None)
        return cls(match[1], _direction(match[1], id))

    @property
    def is_known(self) -> bool:
        """Whether the generator is one of the GraphBase's."""
        return self.generator in _KNOWN

    def fields(self, records: Records) -> dict[str, str]:
        """Return readable names for the fields that have the generator's kinds."""
        return {
            field: name
            for field, (kind, name) in _FIELDS.get(self.generator, {}).items()
            if records.declared(field) == kind
        }


def _direction(generator: str, id: str) -> bool | None:
    if _DIRECTED_DRAW.match(id):
        return True
    while match := _NEW_LENGTHS.fullmatch(id):
        if match[2] == "1":
            return True
        id = match[1]
    if generator in _DIRECTED | _UNDIRECTED:
        return generator in _DIRECTED
    if generator in _LAST_ARGUMENT_DIRECTS and id.startswith(generator):
        return {",0)": False, ",1)": True}.get(id[-3:])
    return None
