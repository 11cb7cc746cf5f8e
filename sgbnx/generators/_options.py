"""How a generator's records become a NetworkX graph."""

from typing import Any

from ..convert import ConversionOptions


def readable(directed: bool | None, create_using: Any) -> ConversionOptions:
    """Return the options of the conversion, to have them checked before the work."""
    return ConversionOptions.of(directed, fields="auto", create_using=create_using)
