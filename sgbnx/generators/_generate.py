"""A graph from its id."""

from typing import Any

from ..convert import NetworkXGraph, Origin
from ..core.base import show
from ..core.datasets import Folder
from ..core.errors import SGBError, WrongTypeError
from ._calls import GeneratorCall, parse_call
from ._options import as_networkx, readable
from ._random import random_lengths


def generate(
    call: str, *, create_using: Any = None, data_dir: Folder = None
) -> NetworkXGraph:
    """Make a graph from the text of a call, such as the name of a generated graph.

    The text is parsed, and no part of it is run as Python.

    Parameters
    ----------
    call : str
        A call of a generator or an operation in `sgbnx.core`. Its arguments, by
        position or by name, are Python literals or further calls, nested up to 32 deep.
        Two spellings of ids are understood too: ``{1,2}`` for a list, and ``?jean?``
        for a title, as a file holds it.
    create_using : NetworkX class or graph, optional
        Graph and DiGraph keep the shortest of parallel edges.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `words`.

    Returns
    -------
    MultiGraph or MultiDiGraph
        What the generator of that name gives.

    Raises
    ------
    SGBError
        If the text is no such call, or is an id that does not say enough: one with
        ``dist`` for a distribution, one from ``induced``, or one that was cut short.

    Notes
    -----
    A short call can ask for a graph that fills the memory.

    Examples
    --------
    >>> G = sgbnx.generate("gunion(board(8,8,piece=-1), board(8,8,piece=-2))")
    >>> G.name, G.number_of_edges()
    ('gunion(board(8,8,0,0,-1,0,0),board(8,8,0,0,-2,0,0),0,0)', 728)
    >>> nx.utils.graphs_equal(sgbnx.generate(G.name), G)
    True
    """
    return generate_parsed(parse_call(call), create_using, data_dir)


def generate_parsed(
    call: GeneratorCall, create_using: Any, data_dir: Folder
) -> NetworkXGraph:
    options = readable(None, create_using)
    if call.sets_attribute():
        return _with_lengths(call, create_using, data_dir)
    g = call.records(data_dir)
    if (origin := Origin.of(g.id)).generator != "games":  # which may be either
        directed = g.is_directed() if origin.directed is None else origin.directed
        options = readable(directed, create_using, is_argument=False)
    return as_networkx(g, options)


def _with_lengths(
    call: GeneratorCall, create_using: Any, data_dir: Folder
) -> NetworkXGraph:
    """Follow a call of `random_lengths` on the NetworkX graph."""
    arguments = dict(call.arguments)
    if not isinstance(inner := arguments.pop("g"), GeneratorCall):
        raise WrongTypeError(f"random_lengths needs a graph, not {show(inner)}")
    G = generate_parsed(inner, create_using, data_dir)
    if bool(directed := arguments.pop("directed")) != G.is_directed():
        raise SGBError(f"random_lengths has directed={directed}, unlike its graph")
    weight = "weight" if call.attribute is None else call.attribute
    random_lengths(G, **arguments, weight=weight)
    return G
