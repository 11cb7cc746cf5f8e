"""Extras: what a NetworkX graph has beyond its records, and their values in JSON."""

from ._extras import CLASS_NAMES, LABELS, NAMINGS, SCOPES, Extras, Naming, Patches
from ._forms import from_base64, to_base64
from ._values import (
    Default,
    UnfitError,
    each_from_json,
    find_clash,
    find_label_clash,
    first_none,
    from_json,
    to_json,
)
