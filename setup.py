"""Compile the kernels. SGBNX_BOUNDS_CHECK=1 makes them check every array index."""

import os
import re
import shutil
import sys
from hashlib import sha256
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

checked = os.environ.get("SGBNX_BOUNDS_CHECK") == "1"
# The two builds keep their files apart, so that neither reuses the other's.
build_dir = "build/checked" if checked else "build/fast"

kernels = [
    Extension(".".join(path.with_suffix("").parts), [path.as_posix()])
    for path in sorted(Path("sgbnx").rglob("*_kernel.py"))
]
# Cython's support code is most of each kernel. Compiled once, the build is far shorter.
# The name of the source becomes the name of the module, so it is given in full.
SUPPORT = "sgbnx.core.base._support"
support = Extension(SUPPORT, [f"{SUPPORT}.c"])


class BuildKernels(build_ext):
    """Keeps what it compiles, since pip builds in a new folder each time."""

    def build_extension(self, ext: Extension) -> None:
        # A fused multiply-add rounds once, not twice, so results would depend on the
        # processor. MSVC fuses nothing unasked since Visual Studio 2022. Debugging
        # symbols would be three quarters of a wheel.
        if self.compiler.compiler_type != "msvc":
            ext.extra_compile_args = ["-ffp-contract=off", "-g0"]
        target = Path(self.get_ext_fullpath(ext.name))
        kept = Path(build_dir, "kept", self.fingerprint(ext))
        for folder in target.parent, kept.parent:
            folder.mkdir(parents=True, exist_ok=True)
        target.unlink(missing_ok=True)
        if kept.exists():
            shutil.copy(kept, target)
        else:
            super().build_extension(ext)
            Path(shutil.copy(target, f"{kept}.part")).replace(kept)

    def fingerprint(self, ext: Extension) -> str:
        """Return a hash of the C, the Python and the compiler's commands."""
        tools = [getattr(self.compiler, name) for name in self.compiler.executables]
        python = sys.version, self.get_ext_filename(ext.name)
        how = repr([python, tools, ext.extra_compile_args])
        # The names of .pxd files depend on where Cython is installed.
        code = re.sub(rb'"[^"\n]*\.pxd"', b"", Path(ext.sources[0]).read_bytes())
        return sha256(how.encode() + code).hexdigest()


setup(
    cmdclass={"build_ext": BuildKernels},
    options={
        "build": {"build_base": build_dir},
        "build_ext": {"parallel": os.cpu_count()},
    },
    ext_modules=cythonize(
        [*kernels, support],
        build_dir=build_dir,
        shared_utility_qualified_name=support.name,
        compiler_directives={
            "language_level": 3,
            "boundscheck": checked,
            "initializedcheck": checked,
            "wraparound": False,
            "cdivision": True,
            "auto_pickle": False,  # a pickle would hand a kernel unchecked state
        },
    ),
)
