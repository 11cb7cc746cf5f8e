"""A pytest plugin for running NetworkX's own tests on our backend: tox -e networkx.

With no fallback, NetworkX gives up on a test at the first function that we lack. So
this lets its fixtures build their graphs without us, and counts the tests that
reach us.
"""

from collections import Counter
from functools import wraps

import networkx as nx
import pytest

from sgbnx import backend
from sgbnx._backend_info import backend_info

FUNCTIONS = list(backend_info()["functions"])
called = set()  # by the test that is running
passed = {}  # for each test that reached us and passed, the functions that it called


def pytest_configure():
    for name in FUNCTIONS:
        setattr(backend, name, noting(name, getattr(backend, name)))


def noting(name, function):
    @wraps(function)
    def noted(*arguments, **keywords):
        called.add(name)
        return function(*arguments, **keywords)

    return noted


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup():
    called.clear()
    with nx.config.backend_priority(algos=[], generators=[]):
        return (yield)


def pytest_runtest_logreport(report):
    if report.when == "call" and report.passed and called:
        passed[report.nodeid] = set(called)


def pytest_terminal_summary(terminalreporter):
    terminalreporter.line(f"{len(passed)} tests reached sgbnx and passed")
    counts = Counter(name for names in passed.values() for name in names)
    for name in FUNCTIONS:
        terminalreporter.line(f"{counts[name]:4} {name}")


def pytest_sessionfinish(session):
    if nx.config.fallback_to_nx or set(FUNCTIONS).difference(*passed.values()):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
