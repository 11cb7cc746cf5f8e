"""Extras: what a NetworkX graph has beyond its records, and their values in JSON."""

from ._extras import (
    ARC,
    BIPARTITE,
    CLASS_NAMES,
    LABELS,
    LAYOUT,
    MATE,
    NAMINGS,
    SCOPES,
    VERTEX,
    Extras,
    Naming,
    Patches,
)
from ._forms import UnfitError, from_base64, to_base64
from ._lengths import MAX_SCALE, scale_weights, to_length, to_weights
from ._values import (
    Default,
    each_from_json,
    find_clash,
    find_label_clash,
    first_none,
    from_json,
    to_json,
)
