"""Compile the kernels. SGBNX_BOUNDS_CHECK=1 makes them check every array index."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

checked = os.environ.get("SGBNX_BOUNDS_CHECK") == "1"
# The two builds keep their files apart, so that neither reuses the other's.
build_dir = "build/checked" if checked else "build/fast"

kernels = [
    Extension(".".join(path.with_suffix("").parts), [path.as_posix()])
    for path in sorted(Path("sgbnx/core/_kernels").glob("[!_]*.py"))
]

setup(
    options={"build": {"build_base": build_dir}},
    ext_modules=cythonize(
        kernels,
        build_dir=build_dir,
        compiler_directives={
            "language_level": 3,
            "boundscheck": checked,
            "initializedcheck": checked,
            "wraparound": False,
            "cdivision": True,
        },
        show_all_warnings=False,
    ),
)
