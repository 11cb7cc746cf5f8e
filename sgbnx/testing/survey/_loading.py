"""From a module's name or path to its functions of a graph."""

import inspect
import sys
from importlib import import_module
from operator import attrgetter
from pathlib import Path
from typing import Any

from ...core.errors import SGBError
from .._report import show_error
from ._statements import takes_graph


def load_functions(target: str) -> tuple[dict[str, Any], list[str]]:
    """Return the functions to check, and the names of those that take no graph."""
    name, colon, function = target.rpartition(":")
    if not (colon and function.replace(".", "").isidentifier()):  # as in C:\mine.py
        name, function = target, ""
    module = _import(name)
    if function:
        try:
            return {function: attrgetter(function)(module)}, []
        except AttributeError:
            raise SGBError(f"{name} has no function {function}") from None
    if (names := getattr(module, "__all__", None)) is None:
        package = module.__name__ + "."
        names = [
            name
            for name, value in vars(module).items()
            if f"{getattr(value, '__module__', '')}.".startswith(package)
            and not name.startswith("_")
        ]
    public = {name: getattr(module, name, None) for name in sorted(names)}
    public = {n: f for n, f in public.items() if callable(f) and not inspect.isclass(f)}
    chosen = {name: func for name, func in public.items() if takes_graph(func)}
    return chosen, [name for name in public if name not in chosen]


def _import(name: str) -> Any:
    """Import a module by its name, or by the path of its file or folder."""
    folder, module = Path.cwd(), name
    if name.endswith(".py") or Path(name).name != name:
        if not (path := Path(name).resolve()).exists():
            raise SGBError(f"{name}: No such file or directory")
        folder = next(p for p in path.parents if not (p / "__init__.py").exists())
        module = ".".join(path.relative_to(folder).with_suffix("").parts)
    sys.path.insert(0, str(folder))
    try:
        return import_module(module.removesuffix(".__init__"))
    except (Exception, SystemExit) as error:
        is_absent = isinstance(error, ImportError | SyntaxError)
        cause = show_error(error, with_place=not is_absent)
        raise SGBError(f"{name} cannot be imported: {cause}") from None
