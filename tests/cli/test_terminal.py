"""The command line on a real terminal, in a real pipe, and under Ctrl-C."""

import os
import re
import select
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import networkx as nx
import pytest

import sgbnx
from support import python

pty = pytest.importorskip("pty", reason="needs a POSIX terminal")


@contextmanager
def started(command, **streams):
    def as_in_a_shell():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    arguments = [sys.executable, "-m", "sgbnx", *command.split()]
    with subprocess.Popen(arguments, preexec_fn=as_in_a_shell, **streams) as process:
        try:
            yield process
        finally:
            process.kill()


def on_terminal(command, until=None, stdout=None):
    """Return the status and all that was shown. At `until`, press Ctrl-C."""
    screen, device = pty.openpty()
    shown = ""
    with started(command, stdout=stdout or device, stderr=device) as process:
        os.close(device)
        with os.fdopen(screen, "rb", 0) as file:
            for _ in range(1200):  # a bar moves ten times a second
                assert select.select([file], [], [], 60)[0]
                try:
                    shown += file.read(65536).decode(errors="replace")
                except OSError:  # the program has closed its end
                    break
                if until and re.search(until, shown):
                    process.send_signal(signal.SIGINT)
                    until = None
        return process.wait(10), shown


@pytest.fixture(autouse=True)
def _graphs():
    sgbnx.write_gb(nx.complete_graph(12), "k12.gb")
    sgbnx.write_gb(nx.complete_graph(30), "k30.gb")


RARE = ",".join(str(2**k) for k in [0, *range(30)])


@pytest.mark.parametrize(
    ("command", "bar"),
    [
        ("trees k12.gb", r"trees: +0%\|.*/61.9G"),
        ("trees k12.gb --changes --limit 4000000000", r"trees: +0%\|.*/4.00G"),
        ("trees k30.gb", r"trees, of 2.29e\+41"),
        ("grayspan k12.gb", r"trees: +\d+%\|.*/61.9G"),
        (f"random 31 465 --dist-from {RARE} --dist-to {RARE}", r"drawing: .*/465"),
        ("components /dev/zero --from gad", r"reading zero: \d.*B"),
        ("components /dev/zero --from gad --jobs 2", r"reading: +0%"),
        ("check networkx", r"checking: +\d+%\|.* \d+/\d+ "),
    ],
    ids=lambda text: text[:30],
)
def test_long_work_shows_a_bar_and_ctrl_c_clears_it(command, bar):
    status, shown = on_terminal(command, until=bar, stdout=subprocess.DEVNULL)
    assert status == 130
    assert re.search(r"\r +\r\s*$", shown)


def test_pipe_gets_no_bar_and_may_close():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with started("trees k30.gb", **pipes) as process:
        assert process.stdout.readline().count(b"--") == 29
        assert not select.select([process.stderr], [], [], 1.5)[0]
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 1)


@pytest.mark.parametrize(
    "command",
    [
        "info odd.gb",
        "trees odd.gb",
        "components odd.gb -o -",
        "convert odd.gb - --to csv",
        "components odd.gb --vertex \x1b[2J",
    ],
)
def test_terminal_gets_control_characters_as_escapes(command):
    sgbnx.write_gb(nx.Graph([("\x1b]0;x\x07", "\x9b\u202e")], name="\x1b[2J"), "odd.gb")
    shown = on_terminal(command)[1]
    assert "\\x1b" in shown or "?[2J" in shown
    assert not set(shown) & set("\x1b\x07\x9b\u202e")


def test_terminal_gets_no_binary():
    status, shown = on_terminal("convert k12.gb - --to gad")
    assert (status, "would garble the terminal" in shown) == (1, True)


def test_output_that_cannot_hold_a_label_escapes_it():
    sgbnx.write_gb(nx.Graph([("é", "b")]), "g.gb")
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    assert python("-m", "sgbnx", "trees", "g.gb", env=ascii_only).stdout == "\\xe9--b\n"


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("command", ["info k12.gb", "random 3 2", "trees k30.gb"])
def test_full_disk_gets_one_line(command):
    with (
        Path("/dev/full").open("w") as full,
        started(command, stdout=full, stderr=subprocess.PIPE) as process,
    ):
        assert process.stderr.read() == b"sgbnx: [Errno 28] No space left on device\n"
        assert process.wait(60) == 1


def test_work_without_a_measure_shows_its_time():
    os.mkfifo("silent")
    status, shown = on_terminal("info silent", until="working")
    assert status == 130
    assert re.search(r"working \[00:\d\d\]", shown)


def test_warning_during_another_librarys_import_does_not_end_a_command():
    program = """
import sys, warnings
class Noisy:
    def find_spec(self, name, *_):
        if name == "numpy.version":
            warnings.warn("a notice from NumPy")
sys.meta_path.insert(0, Noisy())
from sgbnx.cli import main
main(["random", "6", "9"])
"""
    result = python("-c", program)
    assert (result.returncode, result.stdout.count("* Checksum")) == (0, 1)
    assert "a notice from NumPy" in result.stderr
