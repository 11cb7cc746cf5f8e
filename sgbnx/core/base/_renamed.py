"""Names that a release used, for the imports and the pickles that still use them."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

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
    "core.gad": {"Decomposition": "core.gad.StreamDecomposition"},
    # Only unversioned pickles name the rest.
    "convert._extras": {
        "Extras": "core.graph._unversioned.OldExtras",
        "Patch": "core.base._pickling.OldObject",
    },
    "convert._names": {"Names": "core.base._pickling.OldObject"},
    "core._kernels.gad": {"Rings": "core.gad._rings_kernel.RingKernel"},
    "core._kernels.rand": {
        n: f"core.rand._draw_kernel.{n}Kernel" for n in ("Flip", "__pyx_unpickle_Flip")
    },
    "core._records": {n: "core.graph." + n for n in ("Column", "Pointer", "Records")},
    "core._rings": {n: "core.gad._rings." + n for n in ("Rings", "RingView")},
    "core._slots": {
        n + "Slots": f"core.gad._index.{n}Index" for n in ("Direct", "Hashed", "Label")
    },
}


def old_names(module: str) -> Callable[[str], object]:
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
    for name in (f"sgbnx.{old}" for old in _RENAMED if old != "core.gad"):
        module = sys.modules[name] = ModuleType(name)
        vars(module).update(
            __getattr__=old_names(name), __spec__=ModuleSpec(name, None)
        )
        package, _, last = name.rpartition(".")
        if package == "sgbnx.core":
            setattr(sys.modules[package], last, module)
