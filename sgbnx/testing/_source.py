"""A user's function in a test: by its name if that can be imported, or by its text."""

import ast
import linecache
from contextlib import suppress
from functools import partial
from types import CodeType, FunctionType, ModuleType
from typing import Any

from ..specimens import Script

_LONGEST_VALUE = 2000  # characters, of one that a function takes from around it


def name_of(func: Any) -> str:
    if isinstance(func, partial):
        return name_of(func.func)
    name = getattr(func, "__name__", type(func).__name__)
    return "func" if name == "<lambda>" else name


class FunctionScript(Script):
    """Also collects the definitions that its expressions need."""

    def __init__(self) -> None:
        super().__init__()
        self.definitions: dict[str, str] = {}
        self._begun: set[str] = set()

    def heading(self) -> list[str]:
        return sorted(self.imports)

    def spell(self, value: Any) -> str:
        if isinstance(value, ModuleType):
            return self.import_module(value.__name__)
        if isinstance(value, partial):
            arguments = [self.spell(each) for each in (value.func, *value.args)]
            listed = self._list_arguments(arguments, value.keywords)
            return f"{self.import_module('functools')}.partial({listed})"
        if isinstance(value, FunctionType):
            return self._spell_by_name(value) or self._copy_source(value)
        return super().spell(value)

    def spell_call(
        self, role: str, func: Any, arguments: list[str], keywords: dict[str, Any]
    ) -> str:
        """Spell a call. A function without a name gets that of its role."""
        if isinstance(func, partial) and not func.args:
            return self.spell_call(role, func.func, arguments, func.keywords | keywords)
        name = self._spell_safely(func)
        if not all(part.isidentifier() for part in name.split(".")):
            role += "_" * (role in self._begun)  # the function may use that name
            self.definitions[role], name = f"{role} = {name}", role
        return f"{name}({self._list_arguments(arguments, keywords)})"

    def _list_arguments(self, arguments: list[str], keywords: dict[str, Any]) -> str:
        named = (f"{name}={self.spell(value)}" for name, value in keywords.items())
        return ", ".join([*arguments, *named])

    def _spell_safely(self, value: Any) -> str:
        with suppress(Exception):
            if len(text := self.spell(value)) <= _LONGEST_VALUE:
                ast.parse(text)
                return text
        return "...  # put it here"

    def _copy_source(self, func: FunctionType) -> str:
        """Return a lambda, or the name of a definition. What it uses is defined too."""
        if (node := _find_definition(func)) is None:
            return repr(func)
        own = getattr(node, "name", "")
        if own and own in self._begun:
            return own
        self._begun.add(own)
        cells = zip(func.__code__.co_freevars, func.__closure__ or (), strict=True)
        around = func.__globals__ | {name: cell.cell_contents for name, cell in cells}
        used = (each.id for each in ast.walk(node) if isinstance(each, ast.Name))
        for name in dict.fromkeys(used):
            if name in around and name not in (
                *self._begun,
                *func.__code__.co_varnames,
            ):
                if name != name_of(around[name]):
                    self._begun.add(name)
                if (text := self._spell_safely(around[name])) != name:
                    self.definitions[name] = f"{name} = {text}"
        if own:
            self.definitions[own] = ast.unparse(node)
        return own or ast.unparse(node)


def _find_definition(func: FunctionType) -> ast.Lambda | ast.FunctionDef | None:
    """Return the innermost one that has all of the function's instructions."""
    code: CodeType = func.__code__
    tree = ast.parse("".join(linecache.getlines(code.co_filename, func.__globals__)))
    spans = [(a, c, b, d) for a, b, c, d in code.co_positions() if a and b and c and d]
    found = None
    for node in ast.walk(tree):
        if isinstance(node, ast.Lambda | ast.FunctionDef):
            start, end = (
                (node.lineno, node.col_offset),
                (node.end_lineno, node.end_col_offset),
            )
            first = min(n.lineno for n in [node, *getattr(node, "decorator_list", [])])
            is_named = (first, getattr(node, "name", "<lambda>")) == (
                code.co_firstlineno,
                code.co_name,
            )
            if is_named and all(start <= s[:2] and s[2:] <= end for s in spans):
                found = node
    if isinstance(found, ast.FunctionDef):
        found.decorator_list = []  # this is the function within them
    return found
