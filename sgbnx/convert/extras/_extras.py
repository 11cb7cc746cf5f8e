"""How a NetworkX graph differs from what its records decode to."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

from ...core.errors import FormatError

# Nodes are indexes ("number"), names, or indexes with a name attribute ("index").
Naming = Literal["number", "name", "index"]
NAMINGS = ("number", "name", "index")

SCOPES = ("graph", "node", "edge")
CLASS_NAMES = {  # by (directed, multigraph)
    (False, False): "Graph",
    (True, False): "DiGraph",
    (False, True): "MultiGraph",
    (True, True): "MultiDiGraph",
}

Patches = dict[str, dict[int, Any]]  # by scope and position


def _no_patches() -> Patches:
    return {scope: {} for scope in SCOPES}


@dataclass
class Extras:
    """How to decode the records, and what to change in the result.

    The pickle of a core.Graph holds these fields, so they are part of its format.
    """

    directed: bool
    multigraph: bool
    naming: Naming
    weight: str | None
    fields: dict[str, str]
    omit: dict[str, list[str]]  # by scope, the attributes that no row keeps
    labels: Patches = field(default_factory=_no_patches)  # nodes and keys that differ
    values: Patches = field(default_factory=_no_patches)  # dicts of attributes to set
    unset: Patches = field(default_factory=_no_patches)  # lists of attributes to remove
    odd_pairs: bool = False  # as pair_arcs takes it, to find the edges that are meant
    path: str | None = None  # of the file that they came from
    line: int | None = None

    @property
    def class_name(self) -> str:
        return CLASS_NAMES[self.directed, self.multigraph]

    def patched(self, scope: str) -> list[int]:
        """Return the positions at which something changes, in order."""
        return sorted({*self.labels[scope], *self.values[scope], *self.unset[scope]})

    def without_name(self) -> Self:
        """Return extras that leave the graph's name as its records have it."""
        values = self.values["graph"].get(0, {})
        return replace(
            self,
            omit=self.omit | {"graph": [a for a in self.omit["graph"] if a != "name"]},
            values=self.values
            | {"graph": {0: {a: v for a, v in values.items() if a != "name"}}},
        )

    def misfit(self, cause: str) -> FormatError:
        cause = f"the extras do not fit the records: {cause} (extras=False skips them)"
        return FormatError(cause, path=self.path, line=self.line)
