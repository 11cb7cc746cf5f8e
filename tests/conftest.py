import gc
import os
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sgbnx import core
from sgbnx.cli import main

common = {"deadline": None, "database": None}
settings.register_profile("few", derandomize=True, max_examples=10, **common)
settings.register_profile("quick", derandomize=True, max_examples=100, **common)
settings.register_profile("long", derandomize=False, max_examples=3000, **common)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def _with_repeatable_seeds():
    random.seed(0)


@pytest.fixture
def multi():
    """The name of a file with 5 vertices, 9 edges and 59 spanning trees."""
    core.save_graph(core.random_graph(5, 9, 1, 0, 0, 0, 0, 1, 9, 2), "multi.gb")
    return "multi.gb"


@pytest.fixture
def run(capsys):
    """Run the command line; return its status, standard output and standard error."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return stop.value.code, *capsys.readouterr()

    return run


def pytest_collection_finish():
    """Spare the collector the libraries and the tests, and make full passes rare."""
    given(st.none())(lambda _: None)()  # its set-up asks the collector who holds what
    gc.collect()
    gc.freeze()
    gc.set_threshold(*gc.get_threshold()[:2], 500)
