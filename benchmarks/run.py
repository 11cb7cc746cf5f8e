"""Measure sgbnx beside its peers, and print the tables of docs/performance.md."""

import os
import platform
import re
import tempfile
from collections.abc import Iterable
from contextlib import chdir
from importlib.metadata import version
from pathlib import Path

import click

from dispatch import import_networkx_without_backends
from timing import HEADER

PACKAGES = """
    sgbnx numpy networkx scipy pandas pyarrow igraph networkit graphillion python-flint
    hypothesis hypothesis-networkx
"""

_program = click.Path(exists=True, dir_okay=False, executable=True, resolve_path=True)


@click.command()
@click.argument("pattern", default="")
@click.option("--grayspan", type=_program, help="Knuth's GRAYSPAN, compiled.")
@click.option("--grayspspan", type=_program, help="His GRAYSPSPAN, compiled.")
def main(pattern: str, grayspan: str | None, grayspspan: str | None) -> None:
    """Run the benchmarks, or those whose functions' names match PATTERN."""
    # Libraries read these as they load.
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    import_networkx_without_backends()
    import bug_races
    import choice_races
    import component_races
    import count_races
    import generator_races
    import graph_races
    import growth
    import memory
    import pitfalls
    import round_trip_races
    import small_races
    import strategy_races
    import tree_growth
    import tree_races
    import view_races

    click.echo(_machine())
    knuths = tree_races.Programs(grayspan, grayspspan)
    tables = [
        (HEADER, small_races.ALL),
        (HEADER, graph_races.ALL + generator_races.ALL),
        (HEADER, round_trip_races.ALL),
        (HEADER, view_races.ALL),
        (HEADER, component_races.ALL),
        (HEADER, tree_races.all_with(knuths) + choice_races.ALL),
        (HEADER, count_races.ALL),
        (strategy_races.HEADER, strategy_races.RATES),
        (HEADER, strategy_races.ALL),
        (memory.HEADER, memory.ALL + view_races.MEMORY),
        (growth.HEADER, growth.ALL),
        (pitfalls.HEADER, pitfalls.ALL),
        (tree_growth.HEADER, tree_growth.ALL),
        (bug_races.HEADER, bug_races.ALL),
    ]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for header, benchmarks in tables:
            if chosen := [b for b in benchmarks if re.search(pattern, b.__name__)]:
                click.echo()
                _print_rows([header, ["---"] * len(header)])
                for benchmark in chosen:
                    _print_rows(benchmark())


def _print_rows(rows: Iterable[Iterable[str]]) -> None:
    for row in rows:
        click.echo(f"| {' | '.join(row)} |")


def _machine() -> str:
    info = Path("/proc/cpuinfo")
    model = info.exists() and re.search(r"model name\s*: (.*)", info.read_text())
    versions = ", ".join(f"{name} {version(name)}" for name in PACKAGES.split())
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores; "
        f"Python {platform.python_version()}, {versions}"
    )


if __name__ == "__main__":
    main()
