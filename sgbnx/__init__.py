"""Knuth's Stanford GraphBase for NetworkX users.

The public names are in ``__init__.pyi``. They load on first use, so that the core and
the command line start without NetworkX.
"""

import os
from importlib.machinery import EXTENSION_SUFFIXES

import lazy_loader

__version__ = "0.3.0"


def _require_kernels(package: str) -> None:
    """Refuse a checkout that is not built. Python would import the kernels' source."""
    for _, _, files in os.walk(package):
        for kernel in (name[:-3] for name in files if name.endswith("_kernel.py")):
            if not any(kernel + suffix in files for suffix in EXTENSION_SUFFIXES):
                raise ImportError(
                    f"sgbnx's kernel '{kernel}' is not compiled for this Python. Build "
                    "the checkout with: python -m pip install -e "
                    + package.rpartition(os.sep)[0]
                )


_require_kernels(__path__[0])

# This variable would have lazy_loader import NetworkX, which may be importing us.
_eager = os.environ.pop("EAGER_IMPORT", None)
__getattr__, _, _names = lazy_loader.attach_stub(__name__, __file__)
if _eager is not None:
    os.environ["EAGER_IMPORT"] = _eager

_MODULES = """
    arrays components convert drawing generators readwrite testing trees verification
"""
__all__ = [name for name in _names if name not in ("strategies", *_MODULES.split())]


def __dir__() -> list[str]:
    """Leave out `strategies`, since help() would stop at its missing extra."""
    return [*__all__, *_MODULES.split(), "__version__"]
