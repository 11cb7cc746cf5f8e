"""Imports, the build, and Ctrl-C: what shows only in a process of its own."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
import tomllib
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pytest
from packaging.requirements import Requirement
from packaging.version import Version

import sgbnx
from sgbnx.core.gbfile import _checksum_kernel as checksum
from sgbnx.core.trees.counting import _elimination
from sgbnx.inputs import EdgeKeywords, EdgeOptions
from support import ROOT, needs_posix, python


def test_core_does_not_import_networkx():
    program = "import sys, sgbnx; sgbnx.core.Graph(1); print('networkx' in sys.modules)"
    assert python("-c", program).stdout == "False\n"


def test_public_modules_and_errors_are_attributes():
    program = """
import sgbnx
print(sgbnx.verification.Report.__name__, sgbnx.trees.RootedTrees.__name__)
print(sgbnx.arrays.EdgeArrays.__name__, sgbnx.strategies.graphs.__name__)
print(sgbnx.UnknownVertexError is sgbnx.core.errors.UnknownVertexError)
print(sgbnx.MissingDataError is sgbnx.core.errors.MissingDataError)
"""
    expected = "Report RootedTrees EdgeArrays graphs True True"
    assert python("-c", program).stdout.split() == expected.split()


def test_star_import_and_help_need_no_extra():
    program = """
import pydoc, sys
sys.modules["hypothesis"] = sys.modules["matplotlib"] = None
from sgbnx import *
print("random_graph(" in pydoc.render_doc("sgbnx", renderer=pydoc.plaintext))
print(callable(draw), core.__name__, "trees" in dir())
"""
    assert python("-c", program).stdout.split() == [
        "True",
        "True",
        "sgbnx.core",
        "False",
    ]


def test_networkx_imports_when_lazy_loader_is_told_to_be_eager(monkeypatch):
    monkeypatch.setenv("EAGER_IMPORT", "1")
    program = "import networkx, os; print(os.environ['EAGER_IMPORT'])"
    assert python("-W", "error", "-c", program).stdout == "1\n"


def test_type_checkers_know_the_options_that_there_are():
    assert EdgeKeywords.__annotations__ == EdgeOptions.__annotations__


@pytest.mark.parametrize(
    "command", [[], ["check"], ["draw"], ["components"], ["convert"]]
)
def test_help_answers_without_the_large_libraries(command):
    result = python("-X", "importtime", "-m", "sgbnx", *command, "--help")
    assert result.stdout.startswith("Usage: sgbnx")
    assert not re.findall("networkx|matplotlib|numpy", result.stderr)


@pytest.mark.parametrize(
    ("module", "program", "extra"),
    [
        ("matplotlib", "main(['draw', 'g.gb', '-o', 'g.png'])", "draw"),
        ("scipy", "main(['draw', 'g.gb', '-o', 'g.png'])", "draw"),
        ("distributed", "main(['components', 'g.gb', '--scheduler', 'x'])", "dask"),
        ("matplotlib", "sgbnx.draw(sgbnx.read_gb('g.gb'))", "draw"),
        ("pyarrow", "main(['components', 'g.gb', '-o', 'g.parquet'])", "parquet"),
        ("pyarrow", "sgbnx.decompose('g.gb', format='parquet')", "parquet"),
        ("hypothesis", "import sgbnx.strategies", "hypothesis"),
    ],
)
def test_missing_extra_gives_its_install_command(module, program, extra):
    sgbnx.write_gb(sgbnx.random_graph(3, 2, seed=0), "g.gb")
    start = "import sys, sgbnx; from sgbnx.cli import main"
    result = python("-c", f"{start}; sys.modules['{module}'] = None; {program}")
    assert result.returncode == 1
    assert result.stderr.endswith(f'pip install "sgbnx[{extra}]"\n')
    assert (result.stderr.count("\n") == 1) == program.startswith("main")


def test_checkout_that_is_not_built_gives_the_install_command():
    compiled = shutil.ignore_patterns(*(f"*{end}" for end in EXTENSION_SUFFIXES))
    shutil.copytree(Path(sgbnx.__file__).parent, "sgbnx", ignore=compiled)
    last = python("-c", "import sgbnx").stderr.splitlines()[-1]
    assert last.startswith("ImportError")
    assert "pip install -e" in last


@pytest.mark.skipif(
    os.environ.get("SGBNX_BOUNDS_CHECK") != "1", reason="for the bounds-checked build"
)
def test_checked_build_does_check():
    with pytest.raises(IndexError):
        checksum.extend(0, b"z", np.zeros(1, np.uint8))


@pytest.mark.skipif(
    "SGBNX_PORTABLE" not in os.environ.get("CPPFLAGS", ""),
    reason="for the portable build",
)
def test_portable_build_leaves_out_the_vector_instructions():
    assert not _elimination._AVX2


def test_lowest_environment_pins_every_lower_bound():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    needs = [*project["dependencies"]]
    for extra in "dask", "draw", "hypothesis", "parquet", "test":
        needs += project["optional-dependencies"][extra]
    bounds = {
        (r.name, Version(s.version))
        for r in map(Requirement, needs)
        for s in r.specifier
    }
    pins = re.findall(r"(?m)^ +(\S+)==(\S+)$", (ROOT / "tox.ini").read_text())
    assert bounds == {(name, Version(pin)) for name, pin in pins}


def test_our_modules_leave_a_users_names_alone():
    Path("_support.py").write_text("mine = True")
    program = """
import sys, sgbnx
sgbnx.verify(sgbnx.random_graph(3, 3))
home = sgbnx.__path__[0]
files = {name: str(getattr(m, "__file__", "")) for name, m in sys.modules.items()}
ours = [name for name, file in files.items() if file.startswith(home)]
import _support
print(_support.mine, {name.partition(".")[0] for name in ours})
"""
    assert python("-c", program).stdout == "True {'sgbnx'}\n"


def test_version_is_that_of_the_distribution():
    assert sgbnx.__version__ == version("sgbnx")


def test_tour_runs():
    result = python(str(ROOT / "examples" / "tour.py"))
    assert result.stdout.endswith("checks agree.\n"), result.stderr
    assert "breaks the law 'order'" in result.stdout


@needs_posix
@pytest.mark.parametrize(
    "work",
    [
        "core.random_graph(31, 900, 0, 1, 1, rare, rare)",
        "sgbnx.decompose(edges, method='walk')",
        "sum(1 for _ in transcript('k30.gb', 0))",
        "sum(map(len, sgbnx.spanning_tree_batches(k30, packed=True, part=(1, 10**9))))",
        "sgbnx.number_of_spanning_trees(core.random_graph(3000, 30_000))",
        "sgbnx.log_number_of_spanning_trees(core.random_graph(15_000, 150_000))",
        "any(tree is None for tree in sgbnx.spanning_trees_by_weight(k30))",
        "any(tree is None for tree in sgbnx.spanning_arborescences(arcs, 0))",
        "any(t is None for t in sgbnx.random_spanning_trees(trap, weight='w'))",
        "core.subsets(11, 1, -21, size_bits=1)",
        "core.board(5, 5, piece=10**18, wrap=3)",
        "core.plane(10**7)",
    ],
)
def test_endless_work_stops_on_ctrl_c(work):
    program = f"""
import signal, networkx as nx, numpy as np, sgbnx
from sgbnx import core, decompose
from sgbnx.cli.standins._transcript import transcript
signal.signal(signal.SIGINT, signal.default_int_handler)
rare = [2**k for k in range(30)] + [1]
edges = np.random.default_rng(0).integers(0, 10**6, (3 * 10**6, 2))
core.save_graph(k30 := core.random_graph(30, 435), "k30.gb")
arcs, trap = nx.complete_graph(30, nx.DiGraph), nx.cycle_graph(4)
trap[0][1]["w"] = trap[2][3]["w"] = 1e30
print(flush=True)
{work}
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", program], **pipes) as process:
        try:
            process.stdout.readline()
            time.sleep(0.3)
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=60)[1].endswith("KeyboardInterrupt\n")
        finally:
            process.kill()
