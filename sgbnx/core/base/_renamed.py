"""The modules and names by which old pickles refer to what has moved since."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_STAND_IN = "core.base._pickling.OldObject"

# By old module and name, where that is now. All are within sgbnx.
_RENAMED = {
    "core._distributions": {"distribution": "core.rand.distribution"},
    "core._edges": {"TangledListError": "core.errors.TangledListError"},
    "core._views": {
        "Arc": "core.graph.Arc",
        "Vertex": "core.graph.Vertex",
        "Vertices": "core.graph._views.Vertices",
    },
    "core.flip": {"Flip": "core.rand.Flip"},
    # Only unversioned pickles name the rest.
    "convert._extras": {"Extras": "core.graph._state.OldExtras", "Patch": _STAND_IN},
    "convert._names": {"Names": _STAND_IN},
    "core._kernels.gad": {"Rings": _STAND_IN},
    "core._kernels.rand": {"Flip": _STAND_IN, "__pyx_unpickle_Flip": _STAND_IN},
    "core._records": {
        "Column": "core.graph.Column",
        "Pointer": "core.graph.Pointer",
        "Records": "core.graph._state.OldRecords",
    },
    "core._rings": {
        "Rings": "core.gad._unversioned.OldRings",
        "RingView": "core.gad._unversioned.OldRingView",
    },
    "core._slots": {
        "DirectSlots": _STAND_IN,
        "HashedSlots": _STAND_IN,
        "LabelSlots": _STAND_IN,
    },
}


def _getattr_for_old_names(module: str) -> Callable[[str], object]:
    """Return a ``__getattr__`` that gives the names which `module` used to have."""
    names = _RENAMED[module.removeprefix("sgbnx.")]

    def find(name: str) -> object:
        if name not in names:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        home, _, new_name = names[name].rpartition(".")
        return getattr(import_module(f"sgbnx.{home}"), new_name)

    return find


def revive_old_modules() -> None:
    """Make the modules that are gone importable. They load nothing until asked."""
    for name in (f"sgbnx.{old}" for old in _RENAMED):
        module = sys.modules[name] = ModuleType(name)
        vars(module).update(
            __getattr__=_getattr_for_old_names(name), __spec__=ModuleSpec(name, None)
        )
