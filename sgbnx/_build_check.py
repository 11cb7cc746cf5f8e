"""Refuse a checkout whose kernels are not compiled."""

from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path


def require_kernels() -> None:
    package = Path(__file__).parent
    for source in package.glob("**/*_kernel.py"):
        if not any(source.with_suffix(end).exists() for end in EXTENSION_SUFFIXES):
            raise ImportError(
                f"sgbnx's kernel '{source.stem}' is not compiled for this Python. "
                f"Build the checkout with: python -m pip install -e {package.parent}"
            )
