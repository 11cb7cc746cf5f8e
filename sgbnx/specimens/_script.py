"""Values and graphs as Python text that a user can paste."""

import math
import pickle
import sys
from contextlib import suppress
from itertools import accumulate
from operator import attrgetter
from pathlib import Path
from typing import Any

import networkx as nx

from ._recipe import Recipe

_CUSTOMARY = {"nx": "networkx", "np": "numpy"}


class Verbatim(str):
    """Text that stands for itself within a value."""

    __slots__ = ()
    __repr__ = str.__str__


class Script:
    """Spells expressions, and collects the imports that they need."""

    def __init__(self) -> None:
        self.imports = {"import networkx as nx"}

    def spell(self, value: Any) -> str:
        kind = type(value)
        if kind in (type(None), bool, int, str, bytes, Verbatim):
            return repr(value)
        if kind is float:
            return repr(value) if math.isfinite(value) else f"float('{value}')"
        if kind is dict:
            items = (f"{self.spell(k)}: {self.spell(v)}" for k, v in value.items())
            return f"{{{', '.join(items)}}}"
        if kind in (list, tuple, set, frozenset):
            return repr(kind(Verbatim(self.spell(item)) for item in value))
        return self._spell_by_name(value) or self._spell_object(value)

    def mention(self, recipe: Recipe, v: int) -> Verbatim:
        """Spell a node. A twin is made as the code runs, or Python would share it."""
        label = recipe.label_of[v]
        text = self.spell(label)
        if recipe.mention(v) is not label:
            twins = {int: f"int('{text}')", str: f"''.join({text})"}
            text = twins.get(type(label)) or f"tuple({self.spell(list(label))})"
        return Verbatim(text)

    def nodes(self, recipe: Recipe) -> str:
        """Spell the argument of ``add_nodes_from``."""
        label, has_data = recipe.label_of, any(recipe.nodes.values())
        return self.spell(
            [(label[v], d) if has_data else label[v] for v, d in recipe.nodes.items()]
        )

    def edges(self, recipe: Recipe) -> str:
        """Spell the argument of ``add_edges_from``, with keys only if they are odd."""
        has_keys = recipe.multigraph and (
            recipe.key_of != recipe.ranks_among_parallel(recipe.edges)
        )
        edges = []
        for e, (u, v, data) in recipe.edges.items():
            rest = [recipe.key_of[e], data] if has_keys else [data] * bool(data)
            edges.append((self.mention(recipe, u), self.mention(recipe, v), *rest))
        return self.spell(edges)

    def statements(self, recipe: Recipe, name: str) -> list[str]:
        """Return lines that build the graph under this name."""
        if call := self._plain_call(recipe):
            return ["{} = {}({})".format(name, *call)]
        lines = [f"{name} = {self.spell(recipe.create_using)}()"]
        lines.append(f"{name}.add_nodes_from({self.nodes(recipe)})")
        if recipe.edges:
            lines.append(f"{name}.add_edges_from({self.edges(recipe)})")
        return lines

    def call(self, recipe: Recipe) -> tuple[str, str]:
        """Return a function and the arguments with which it gives the graph."""
        if call := self._plain_call(recipe):
            return call
        steps = f"G.update(nodes={self.nodes(recipe)}, edges={self.edges(recipe)})"
        if recipe.attributes:
            steps += f" or G.graph.update({self.spell(recipe.attributes)})"
        return f"(lambda G: {steps} or G)", f"{self.spell(recipe.create_using)}()"

    def _plain_call(self, recipe: Recipe) -> tuple[str, str] | None:
        """Return it if the edges or the nodes alone say all, with the nodes' order."""
        cls = self.spell(recipe.create_using)
        ends = dict.fromkeys(v for edge in recipe.edges.values() for v in edge[:2])
        if recipe.attributes or any(recipe.nodes.values()) or recipe.twins:
            return None
        if list(ends) == list(recipe.nodes):
            return cls, self.edges(recipe) if ends else ""
        more = "" if recipe.create_using is nx.Graph else f", {cls}"
        return None if ends else ("nx.empty_graph", self.nodes(recipe) + more)

    def import_module(self, module: str) -> str:
        """Return the name under which the script has a module."""
        if module == "__main__":  # the file is another module to the script
            module = Path(sys.modules[module].__file__ or "").stem
        alias = next((k for k, v in _CUSTOMARY.items() if v == module), None)
        self.imports.add(f"import {module} as {alias}" if alias else f"import {module}")
        return alias or module

    def _spell_by_name(self, value: Any) -> str | None:
        """Name a class or a function by the outermost package that has it."""
        name, home = getattr(value, "__qualname__", ""), _module_of(value)
        for module in accumulate(home.split("."), "{}.{}".format):
            with suppress(AttributeError, KeyError):
                if attrgetter(name)(sys.modules[module]) is value:
                    is_at_hand = module == "builtins" or _is_interactive(module)
                    return (
                        name if is_at_hand else f"{self.import_module(module)}.{name}"
                    )
        return None

    def _spell_object(self, value: Any) -> str:
        """Take the repr if it gives the value back, and otherwise a pickle."""
        text, kind = repr(value), type(value)
        head = text.partition("(")[0].partition(".")[0]
        module = _CUSTOMARY.get(head, head)
        with suppress(Exception):  # as for Fraction(1, 2)
            if eval(text, {head: kind}) == value and (
                name := self._spell_by_name(kind)
            ):
                return name + text.removeprefix(head)
        with suppress(Exception):  # as for np.float64(0.5)
            if eval(text, {head: sys.modules[module]}) == value:
                self.import_module(module)
                return text
        with suppress(Exception):
            pickled = pickle.dumps(value)
            return f"{self.import_module('pickle')}.loads({pickled!r})"
        return text


def _module_of(value: Any) -> str:
    return getattr(value, "__module__", None) or "builtins"


def _is_interactive(module: str) -> bool:
    file = getattr(sys.modules[module], "__file__", None) or ""
    return module == "__main__" and not Path(file).stem.isidentifier()
