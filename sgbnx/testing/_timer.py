"""A limit on the time of a call, which leaves the process's own timers alone.

A thread watches the clock. It stops the main thread by a signal that has no other
common use, which also ends a sleep. Any other thread gets an exception as it goes on.
"""

import ctypes
import math
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from numbers import Real
from time import monotonic
from typing import Any, Self, TypeVar

from ..core.base import show
from ..core.errors import SGBError

Answer = TypeVar("Answer")

_SIGNAL = getattr(signal, "SIGURG", None)
_PAUSE = 0.05  # between looks at the clock, and so between attempts to stop a call


class _Stop(BaseException):
    """Raised within a call, where ``except Exception`` does not hold it up."""


class Overtime(Exception):
    """A call has taken too long."""


def call_within(timeout: float, func: Callable[..., Answer], *args: Any) -> Answer:
    """Return ``func(*args)``, or stop it after so many seconds.

    The test in a `Counterexample` uses this, so that it fails where it would hang.

    Parameters
    ----------
    timeout : float
        The most seconds.
    func : callable
        It runs in the caller's thread.
    *args
        Its arguments.

    Returns
    -------
    object
        What `func` returns.

    Raises
    ------
    TimeoutError
        If the call takes longer.

    See Also
    --------
    check_algorithm : Limits each of its calls in this way.

    Examples
    --------
    >>> from sgbnx.testing import call_within
    >>> call_within(0.1, lambda G: list(nx.simple_cycles(G)), nx.complete_graph(30))
    Traceback (most recent call last):
    TimeoutError: the call did not end within 0.1 s
    """
    with Watchdog() as watchdog:
        try:
            return watchdog.call(check_timeout(timeout), lambda: func(*args))
        except Overtime:
            raise TimeoutError(f"the call did not end within {timeout} s") from None


def check_timeout(timeout: Any) -> float:
    if timeout is not None and not (isinstance(timeout, Real) and float(timeout) > 0):
        raise SGBError(f"timeout={show(timeout)} must be seconds above 0, or None")
    return math.inf if timeout is None else float(timeout)


class Watchdog:
    """Stops the calls that are made through it, in the thread that entered it."""

    def __enter__(self) -> Self:
        self._deadline, self._caller = math.inf, threading.get_ident()
        self._lock, self._over = threading.Lock(), threading.Event()
        handlers = map(signal.getsignal, signal.valid_signals())
        self._handlers = {getattr(handler, "__code__", None) for handler in handlers}
        self._signal, self._usual = None, None
        if _SIGNAL and threading.current_thread() is threading.main_thread():
            self._signal, self._usual = _SIGNAL, signal.signal(_SIGNAL, self._on_signal)
        self._usual_hook, sys.unraisablehook = sys.unraisablehook, self._on_unraisable
        self._thread = threading.Thread(target=self._watch, daemon=True)
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._over.set()
        self._thread.join()
        sys.unraisablehook = self._usual_hook
        if self._signal:
            signal.signal(self._signal, self._usual or signal.SIG_DFL)

    def call(self, seconds: float, work: Callable[[], Answer]) -> Answer:
        """Raise `Overtime` if it is late, even if it could not be stopped."""
        deadline = monotonic() + seconds
        try:
            try:
                self._deadline = deadline
                answer = work()
            finally:
                with self._lock:
                    self._deadline = math.inf
            if monotonic() <= deadline:
                return answer
        except (_Stop, Exception):
            self._deadline = math.inf  # the stop may have come within `finally`
            if monotonic() <= deadline:
                raise
        raise Overtime

    def is_interruption(self, error: BaseException) -> bool:
        """Say whether an error came from a signal handler of the caller's."""
        frames = traceback.walk_tb(error.__traceback__)
        return any(frame.f_code in self._handlers for frame, _ in frames)

    def _watch(self) -> None:
        while not self._over.wait(_PAUSE):
            with self._lock:
                if monotonic() <= self._deadline:
                    continue
                if self._signal:
                    signal.pthread_kill(self._caller, self._signal)
                else:
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(
                        ctypes.c_ulong(self._caller), ctypes.py_object(_Stop)
                    )

    def _on_signal(self, number: int, frame: Any) -> None:
        if monotonic() > self._deadline:
            raise _Stop
        if callable(self._usual):  # which may be that of a watchdog around this one
            self._usual(number, frame)

    def _on_unraisable(self, event: Any) -> None:
        """A stop that lands in a finalizer is lost there, and comes again."""
        if event.exc_type is not _Stop:
            self._usual_hook(event)
