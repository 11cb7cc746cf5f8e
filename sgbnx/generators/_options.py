"""How a generator's records become a NetworkX graph."""

from typing import Any

from ..convert import ConversionOptions, NetworkXGraph, build_networkx
from ..core.graph import Graph, sole_records

_USUAL = {each: ConversionOptions.of(each) for each in (False, True)}


def plain_options(
    directed: bool, create_using: Any, *, is_argument: bool = True
) -> ConversionOptions:
    """Return the options of the conversion, to have them checked before the work."""
    if create_using is None:
        return _USUAL[directed]
    return ConversionOptions.of(
        directed, create_using=create_using, is_argument=is_argument
    )


def readable(
    directed: bool | None, create_using: Any, *, is_argument: bool = True
) -> ConversionOptions:
    """The same, for a graph whose fields get readable names."""
    return ConversionOptions.of(
        directed, fields="auto", create_using=create_using, is_argument=is_argument
    )


def as_networkx(g: Graph, options: ConversionOptions) -> NetworkXGraph:
    """Convert a graph that has just been made, and that nobody else has."""
    return build_networkx(sole_records(g), None, options, as_view=False)
