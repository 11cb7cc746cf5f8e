"""How many of NetworkX's fixed bugs are caught, in the releases that had them."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from statistics import mean

from fixed_bugs.bugs import BUGS, HELD_OUT, Bug
from timing import Benchmark, Row

HEADER = ["Fixed by", "In", "`check_algorithm`", "Atlas", "G(n, p)"]


@cache
def _install(release: str) -> str:
    folder = Path(f"networkx-{release}").resolve()
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
    pip.append("--ignore-requires-python")  # 3.7 asks for 3.12, but runs on 3.11
    subprocess.run([*pip, "--target", folder, f"networkx=={release}"], check=True)
    return str(folder)


def _hunt(release: str, *arguments: str, given: str = "") -> str:
    path = os.pathsep.join([_install(release), str(Path(__file__).parent)])
    return subprocess.check_output(
        [sys.executable, "-m", "fixed_bugs", *arguments],
        input=given,
        text=True,
        env=os.environ | {"PYTHONPATH": path, "PYTHONHASHSEED": "0"},
    )


def catch_rates(bug: Bug) -> list[float]:
    found = _hunt(bug.release, str(bug.number))
    rates: list[float] = json.loads(_hunt(bug.fixed, str(bug.number), "-", given=found))
    return rates


def fixed_bugs() -> Iterator[Row]:
    rates = {}
    for bug in BUGS:
        rates[bug.number] = catch_rates(bug)
        name = getattr(bug.function, "__name__", bug.function)
        yield [f"#{bug.number}", f"`{name}`", *(f"{r:.1f}" for r in rates[bug.number])]
    for name, bugs in ("Held out", HELD_OUT), ("All", BUGS):
        columns = zip(*(rates[bug.number] for bug in bugs), strict=True)
        yield [name, f"{len(bugs)} bugs", *(f"{mean(c):.2f}" for c in columns)]


ALL: list[Benchmark] = [fixed_bugs]
