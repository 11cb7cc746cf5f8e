"""Standard output and standard error, and the progress bar that shares them."""

import os
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from ...core.base import Progress, escape_unprintable, progress_listener

_PATIENCE = 0.5  # the seconds of work that get no bar
_REDRAW = 0.1
_LARGEST_TOTAL = 10**24  # past which a share of the work says nothing


class _Bar:
    """Shows the latest progress, from a thread, so that it also moves in silence."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self._task, self._began = "", time.monotonic()
        self._progress: Progress | None = None
        self._shown = 0  # the columns in use

    def update(self, progress: Progress) -> None:
        if progress.task != self._task:
            self._task, self._began = progress.task, time.monotonic()
        self._progress = progress

    def keep_drawing(self, stop: threading.Event) -> None:
        stop.wait(_PATIENCE)
        while not stop.wait(_REDRAW):
            line = self._line()
            with self.lock:
                sys.stderr.write(f"\r{line:{self._shown}}")
                sys.stderr.flush()
                self._shown = max(self._shown, len(line))

    def _line(self) -> str:
        from tqdm import tqdm

        task, done, total, unit = self._progress or ("working", 0, None, "")
        elapsed = time.monotonic() - self._began
        width = (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
        if not unit or done == total:  # what follows a finished task has no measure
            return f"working [{tqdm.format_interval(elapsed)}]"[:width]
        if total and total > _LARGEST_TOTAL:
            task, total = f"{task}, of {Decimal(total):.2e}", None
        return tqdm.format_meter(
            done,
            total or 0,
            elapsed,
            width,
            escape_unprintable(task),
            unit=unit,
            unit_scale=not total or total >= 1000,
        )

    def erase(self) -> None:
        if self._shown:
            sys.stderr.write(f"\r{'':{self._shown}}\r")
            sys.stderr.flush()
            self._shown = 0


_bar = _Bar()


@contextmanager
def progress_bar() -> Iterator[None]:
    """Show how the library's work goes on. Standard error must be a terminal."""
    _bar.update(Progress("", 0, None, ""))
    token, stop = progress_listener.set(_bar.update), threading.Event()
    painter = threading.Thread(target=_bar.keep_drawing, args=[stop], daemon=True)
    painter.start()
    try:
        yield
    finally:
        stop.set()
        painter.join()
        progress_listener.reset(token)
        _bar.erase()


def write_stdout(texts: Iterable[str]) -> None:
    """Write results. A terminal gets no control characters but line ends and tabs."""
    if not sys.stdout.isatty():
        sys.stdout.writelines(texts)
        sys.stdout.flush()
        return
    for text in texts:
        _write_past_bar(sys.stdout, escape_unprintable(text, keep="\n\t"))


def write_stderr(text: str) -> None:
    """Write lines on standard error."""
    sys.stdout.flush()
    _write_past_bar(sys.stderr, escape_unprintable(text, keep="\n") + "\n")


def _write_past_bar(stream: Any, text: str) -> None:
    with _bar.lock:
        _bar.erase()
        stream.write(text)
        stream.flush()
