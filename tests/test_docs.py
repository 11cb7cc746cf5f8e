"""The examples in the docstrings, the README and docs/ give what they show."""

import doctest
import importlib
import io
import pkgutil
import re
import sys

import networkx as nx
import numpy as np
import pytest

import sgbnx
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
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


def check(test):
    report = io.StringIO()
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
    result = runner.run(test, out=report.write)
    assert result.attempted > 0
    assert result.failed == 0, report.getvalue()


@pytest.mark.parametrize("test", DOCSTRINGS, ids=lambda test: test.name)
def test_docstring_example(test):
    test.globs = {"io": io, "np": np, "nx": nx, "sgbnx": sgbnx, "sys": sys}
    check(test)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if ">>>" in page.read_text("utf-8")], ids=str
)
def test_page_examples(page):
    text = re.sub(r"(?m)^```.*$", "", page.read_text("utf-8"))
    check(doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0))
