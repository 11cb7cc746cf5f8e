"""The examples in the docstrings, the README and docs/ give what they show."""

import doctest
import importlib
import inspect
import io
import os
import pkgutil
import re
import subprocess
import sys
import sysconfig
from collections import Counter

import networkx as nx
import numpy as np
import pytest

import sgbnx
from sgbnx.core import datasets
from support import DATA, ROOT, needs_data, needs_posix

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")])
MODULES = [
    importlib.import_module(module.name)
    for module in pkgutil.walk_packages(sgbnx.__path__, "sgbnx.")
    if module.name != "sgbnx.__main__"
]
DOCSTRINGS = [
    test
    for module in MODULES
    for test in doctest.DocTestFinder().find(module)
    if test.examples
]


DATA_HEADING = "## Graphs of real data"  # a page's last section, if it has one


@pytest.fixture(autouse=True)
def _with_data(monkeypatch):
    monkeypatch.setenv("SGB_DATA", str(DATA))


def runnable_text(page):
    text = page.read_text("utf-8")
    return text if DATA.is_dir() else text.partition(DATA_HEADING)[0]


def check(test):
    report = io.StringIO()
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
    result = runner.run(test, out=report.write)
    assert result.attempted > 0
    assert result.failed == 0, report.getvalue()


@pytest.mark.parametrize("test", DOCSTRINGS, ids=lambda test: test.name)
def test_docstring_example(test):
    if hasattr(datasets, test.name.rpartition(".")[2]) and not DATA.is_dir():
        pytest.skip(needs_data.kwargs["reason"])
    test.globs = {"io": io, "np": np, "nx": nx, "sgbnx": sgbnx, "sys": sys}
    check(test)


def pages_with(text):
    pages = [page for page in PAGES if text in page.read_text("utf-8")]
    return pytest.mark.parametrize(
        "page", pages, ids=lambda page: page.relative_to(ROOT).as_posix()
    )


@pages_with(">>>")
def test_page_examples(page):
    text = re.sub(r"(?m)^```.*$", "", runnable_text(page))
    check(doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0))


@needs_posix
@pages_with("```console")
def test_page_commands(page, monkeypatch):
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    blocks = re.findall(r"(?s)```console\n(.*?)```", runnable_text(page))
    examples = re.split(r"(?m)^\$ ", "".join(blocks))[1:]
    assert examples
    for command, expected in (example.split("\n", 1) for example in examples):
        result = subprocess.run(command, shell=True, capture_output=True, text=True)
        assert result.stderr + result.stdout == expected, command


@pages_with("](")
def test_links_lead_to_files_and_headings(page):
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
    for name, anchor in links:
        target = page.parent / name if name else page
        assert target.is_file()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8").lower())
            assert anchor in [heading.replace(" ", "-") for heading in headings]


PUBLIC = [
    f"{module.__name__}.{name}"
    for module in (
        sgbnx,
        sgbnx.core,
        sgbnx.strategies,
        sgbnx.testing,
        sgbnx.verification,
    )
    for name in module.__all__
    if name != "core"
]


def test_reference_lists_every_public_name():
    listed = [
        pkgutil.resolve_name(f"{module}.{name}")
        for page in (ROOT / "docs" / "reference").glob("*.md")
        for module, names in re.findall(
            r"(?s)currentmodule:: (\S+).*?api\n(.*?)```", page.read_text("utf-8")
        )
        for name in names.split()
    ]
    assert Counter(listed) == Counter(set(map(pkgutil.resolve_name, PUBLIC)))


def test_every_public_name_has_an_example_and_points_to_others_that_exist():
    for name in PUBLIC:
        doc = inspect.getdoc(pkgutil.resolve_name(name))
        assert ">>>" in doc, name
        section = doc.partition("See Also\n--------\n")[2].partition("\n\n")[0]
        others = re.findall(r"(?m)^(\S+) :", section)
        assert others, name
        for other in others:
            is_whole = other.startswith(("sgbnx.", "networkx.", "numpy."))
            home = "" if is_whole else name.rpartition(".")[0] + "."
            assert callable(pkgutil.resolve_name(home + other))
