"""Checking a module in other processes, so that no function of it can end the run.

Before each call a worker notes the graph in a file. If it dies, the next worker makes a
report from that note.
"""

import faulthandler
import math
import os
import pickle
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

from ...core.errors import SGBError
from .._calls import DeadProcessError
from .._timer import Overtime
from .._trials import Call
from ._loading import load_functions
from ._verdicts import Survey, Verdict, examine, explain_death

_GRACE = 2  # seconds past the timeout, after which a worker ends itself
_PROGRAM = f"""
import pickle, sys
sys.path[:] = pickle.load(sys.stdin.buffer)
from {__name__} import serve
serve(sys.stdin.buffer)
"""
# Sets of text then have the same order at each run, and no window opens.
_ENVIRONMENT = {"PYTHONHASHSEED": "0", "MPLBACKEND": "agg", "OMP_NUM_THREADS": "1"}


@contextmanager
def survey_module(
    survey: Survey, jobs: int
) -> Iterator[tuple[list[str], list[str], Iterator[Verdict]]]:
    """Give the functions to check, those that take no graph, and verdicts in order."""
    idle: SimpleQueue[_Worker] = SimpleQueue()

    def check(name: str) -> Verdict:
        worker = idle.get()
        try:
            return worker.check(name)
        finally:
            idle.put(worker)

    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        pool = stack.enter_context(ThreadPoolExecutor(jobs))
        workers = [_Worker(survey, folder / str(number)) for number in range(jobs)]
        for worker in workers:
            stack.callback(worker.retire)
            idle.put(worker)
        names, others = workers[0].start()
        yield names, others, pool.map(check, names)


class _Worker:
    """A process that has imported the module. After a failure it is replaced."""

    def __init__(self, survey: Survey, note: Path) -> None:
        self._survey, self._note = survey, note
        self._process: Any = None
        self._is_retired = False

    def start(self) -> Any:
        if self._is_retired:
            raise SGBError("the check was ended")
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _PROGRAM],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=_ENVIRONMENT | os.environ,
        )
        if (names := self._ask(sys.path, (self._survey, self._note))) is None:
            raise SGBError(f"{self._survey.target} cannot be imported: {self._stop()}")
        return names

    def check(self, name: str, *death: Any) -> Verdict:
        if self._process is None:
            self.start()
        self._note.write_bytes(b"")
        verdict: Verdict | None = self._ask((name, death))
        if verdict is None:
            silence = time.time() - self._note.stat().st_mtime
            cause: BaseException = DeadProcessError(self._stop())
            if not (note := self._note.read_bytes()):
                return Verdict(name, notes=[str(cause)])
            cause = Overtime() if silence > self._survey.timeout else cause
            return self.check(name, pickle.loads(note), cause)
        if verdict.status == "failed" and not death:
            self._stop()
        return verdict

    def retire(self) -> None:
        self._is_retired = True
        if self._process is not None:
            self._stop()

    def _ask(self, *messages: Any) -> Any:
        """Return the reply, or None if the process is dead."""
        process = self._process
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            for message in messages:
                _send(process.stdin, message)
            if isinstance(reply := pickle.load(process.stdout), BaseException):
                raise reply
            return reply
        with suppress(subprocess.TimeoutExpired):
            process.wait(_GRACE)
        return None

    def _stop(self) -> str:
        """End the process, and say how it ended."""
        process, self._process = self._process, None
        with suppress(OSError), process:
            process.kill()
        status = process.returncode
        how = f"by signal {-status}" if status < 0 else f"with status {status}"
        return f"the interpreter ends {how}"


def _send(stream: IO[bytes], message: Any) -> None:
    pickle.dump(message, stream)
    stream.flush()


def serve(requests: IO[bytes]) -> None:
    """Be a worker. The module's code gets no input, and its output goes nowhere."""
    replies = os.fdopen(os.dup(1), "wb")
    sys.stdin = Path(os.devnull).open("r+")  # noqa: SIM115
    os.dup2(sys.stdin.fileno(), 1)
    survey, path = pickle.load(requests)
    wound = -math.inf

    def before_call(call: Call) -> None:
        """Note it, and wind the clock that ends the process even in compiled code."""
        nonlocal wound
        with path.open("r+b") as note:
            pickle.dump(call, note)
        if time.monotonic() > wound + _GRACE / 2:  # since winding starts a thread
            wound = time.monotonic()
            limit = survey.timeout + _GRACE
            faulthandler.dump_traceback_later(limit, exit=True, file=2)

    try:
        functions, others = load_functions(survey.target)
        _limit_memory(survey.memory)
        _send(replies, (list(functions), others))
        while True:
            name, death = pickle.load(requests)
            if death:
                verdict = explain_death(survey, name, functions[name], *death)
            else:
                verdict = examine(survey, name, functions[name], before_call)
            faulthandler.cancel_dump_traceback_later()
            wound = -math.inf
            _send(replies, verdict)
    except SGBError as error:
        _send(replies, error)


def _limit_memory(gigabytes: float) -> None:
    if sys.platform == "linux":
        import resource

        _, most = resource.getrlimit(resource.RLIMIT_DATA)
        limit = int(gigabytes * 2**30)
        resource.setrlimit(
            resource.RLIMIT_DATA, (limit if most < 0 else min(limit, most), most)
        )
