"""A graph from the text of a call or an id. Nothing in it is evaluated."""

import ast
import inspect
import re
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from .. import core
from ..convert import (
    AnyClass,
    CreateUsing,
    Origin,
    convert_new_graph,
    options_for_named_fields,
)
from ..core.base import check_str, show
from ..core.datasets import Folder
from ..core.errors import SGBError, WrongTypeError
from ..core.gbfile import MAX_ID
from ._random import random_lengths

_MAX_DEPTH = 32  # more than an id has room for

_GENERATORS: dict[str, Callable[..., Any]] = {
    name: getattr(core, name)
    for name in core.__all__
    if name.islower() and name not in ("restore_graph", "save_graph")
}
_SAVED_TITLE = re.compile(r"\?([\w -]+)\?")  # a file has no room for its quotes

_CUT = "it has been cut short, since an id has room for only so many characters"
_NO_CODES = (
    "the id of induced does not record its codes; give them as a list after the graph"
)
_NO_DISTRIBUTION = "dist stands for a distribution that is not recorded; give its list"
_NO_CIRCUITS = "is one of Knuth's logic circuits, which sgbnx reads but does not make"
_NOT_MADE = {
    "gb_new_graph": "is the id of a graph that was built by hand, not generated",
    **dict.fromkeys(["risc", "prod", "partial_gates"], _NO_CIRCUITS),
}


def generate(
    call: str, *, create_using: CreateUsing[AnyClass] = None, data_dir: Folder = None
) -> AnyClass:
    """Make a graph from the text of a call, such as the name of a generated graph.

    The text is parsed, and no part of it is run as Python.

    Parameters
    ----------
    call : str
        A call of a generator or an operation in `sgbnx.core`. Its arguments, by
        position or by name, are Python literals or further calls, nested up to 32 deep.
        Two spellings of ids are understood too: ``{1,2}`` for a list, and ``?jean?``
        for a title, as a file holds it. A missing seed is 0.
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

    See Also
    --------
    read_gb : A graph from its file, which also has what its name does not record.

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
    call: "GeneratorCall", create_using: CreateUsing[AnyClass], data_dir: Folder
) -> AnyClass:
    options = options_for_named_fields(None, create_using)
    if call.sets_attribute():
        return _with_lengths(call, create_using, data_dir)
    g = call.records(data_dir)
    if (origin := Origin.of(g.id)).generator != "games":  # which may be either
        directed = g.is_directed() if origin.directed is None else origin.directed
        options = options_for_named_fields(directed, create_using, is_argument=False)
    return convert_new_graph(g, options)


def _with_lengths(
    call: "GeneratorCall", create_using: CreateUsing[AnyClass], data_dir: Folder
) -> AnyClass:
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


@dataclass(frozen=True)
class GeneratorCall:
    """A generator, and arguments that are literals, calls or lists of those."""

    name: str
    arguments: dict[str, Any]
    attribute: str | None = None  # that random_lengths sets, if not the lengths

    def sets_attribute(self) -> bool:
        """Say whether the result needs a NetworkX graph, to hold a second weight."""
        inner = self.arguments["g"] if self.name == "random_lengths" else None
        return self.attribute is not None or (
            isinstance(inner, GeneratorCall) and inner.sets_attribute()
        )

    def records(self, data_dir: Folder = None) -> core.Graph:
        def value(argument: Any) -> Any:
            if isinstance(argument, GeneratorCall):
                return argument.records(data_dir)
            return list(map(value, argument)) if type(argument) is list else argument

        if self.attribute is not None:
            raise SGBError(
                f"random_lengths with weight={self.attribute!r} makes a NetworkX "
                "graph, so it cannot be an operand"
            )
        generator = _GENERATORS[self.name]
        arguments = {name: value(each) for name, each in self.arguments.items()}
        if "data_dir" in inspect.signature(generator).parameters:
            arguments["data_dir"] = data_dir
        made: core.Graph | None = generator(**arguments)
        return arguments["g"] if made is None else made  # random_lengths works in place


def parse_call(call: str) -> GeneratorCall:
    """Check the whole text, so that no graph is made before a mistake is found."""
    return _CallParser(check_str("call", call).strip()).parse()


class _CallParser:
    def __init__(self, call: str) -> None:
        self._call = call

    def parse(self) -> GeneratorCall:
        try:
            tree = ast.parse(_SAVED_TITLE.sub(r'"\1"', self._call), mode="eval").body
        except SyntaxError as error:
            raise self._unparsed(error) from None
        except (MemoryError, RecursionError):  # Python's parser has run out of stack
            raise self._too_deep() from None
        except ValueError as error:
            raise self._error(str(error)) from None
        if not isinstance(tree, ast.Call):
            raise self._error("it must be a call, such as board(8,8)")
        return self._generator_call(tree, 1)

    def _generator_call(self, node: ast.Call, depth: int) -> GeneratorCall:
        name = self._name(node.func)
        if name == "induced" and node.args[1:] and not _is_list(node.args[1]):
            raise self._error(_NO_CODES, node)
        positional = [self._value(each, depth + 1) for each in node.args]
        keywords: dict[str, Any] = {}
        for each in node.keywords:
            if each.arg in (None, "data_dir", *keywords):
                raise self._error(f"{name} cannot take this keyword here", each)
            keywords[str(each.arg)] = self._value(each.value, depth + 1)
        attribute = keywords.pop("weight", None) if name == "random_lengths" else None
        if "..." in str(attribute):
            raise self._error(_CUT, node)
        signature = inspect.signature(_GENERATORS[name])
        try:
            bound = signature.bind(*positional, **keywords)
        except TypeError as error:
            raise self._error(f"{name}: {error}", node) from None
        if "seed" in signature.parameters:  # so that a text names one graph
            bound.arguments.setdefault("seed", 0)
        return GeneratorCall(name, bound.arguments, attribute)

    def _name(self, node: ast.expr) -> str:
        if not isinstance(node, ast.Name):
            raise self._error("expected the plain name of a generator", node)
        if node.id in _NOT_MADE:
            raise self._error(f"{node.id} {_NOT_MADE[node.id]}", node)
        if node.id not in _GENERATORS:
            choices = get_close_matches(node.id, _GENERATORS) or _GENERATORS
            cause = f"{show(node.id)} is no generator; try {', '.join(choices)}"
            raise self._error(cause, node)
        return node.id

    def _value(self, node: ast.expr, depth: int) -> Any:
        match node:
            case ast.Constant(value) if value is Ellipsis:
                raise self._error(_CUT, node)
            case ast.Constant(value):
                return value
            case ast.UnaryOp(ast.USub() | ast.UAdd(), ast.Constant(int() | float())):
                return ast.literal_eval(node)
            case ast.Name("dist"):
                raise self._error(_NO_DISTRIBUTION, node)
            case _ if depth > _MAX_DEPTH:
                raise self._too_deep()
            case ast.Call():
                return self._generator_call(node, depth)
            case ast.List(items) | ast.Tuple(items) | ast.Set(items):
                return [self._value(item, depth + 1) for item in items]
        raise self._error("expected a number, a quoted text, a list or a call", node)

    def _unparsed(self, error: SyntaxError) -> SGBError:
        is_open = self._call.count("(") > self._call.count(")")
        if "...)" in self._call or (is_open and len(self._call) == MAX_ID):
            return self._error(_CUT)
        if re.search(r"\binduced\([^[]*$", self._call):
            return self._error(_NO_CODES)
        if "nested" in error.msg:
            return self._too_deep()
        return self._error(f"column {error.offset or 1}: {error.msg}")

    def _too_deep(self) -> SGBError:
        return self._error(f"it is nested more than {_MAX_DEPTH} deep")

    def _error(self, cause: str, at: ast.expr | ast.keyword | None = None) -> SGBError:
        if at is not None:
            cause = f"column {at.col_offset + 1}: {cause}"
        return SGBError(f"cannot generate {show(self._call)}: {cause}")


def _is_list(node: ast.expr) -> bool:
    return isinstance(node, ast.List | ast.Tuple)
