"""A call that hangs is stopped, and the caller's timers and handlers go on."""

import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from sgbnx import SGBError
from sgbnx.testing import Counterexample, call_within, check_algorithm
from support import needs_posix


def spin(G):
    while G:
        pass


def spin_past_exceptions(G):
    while G:
        try:
            spin(G)
        except Exception:
            continue


def swallow_the_stop(G):
    try:
        spin(G)
    except BaseException:
        return


def spin_in_a_finalizer(G):
    class Slow:
        def __del__(self):
            spin(G)

    Slow()


def yield_nothing(G):
    spin(G)
    yield


def law_broken_by(func):
    with pytest.raises(Counterexample) as failure:
        check_algorithm(func, timeout=0.1)
    return failure.value.law


@pytest.mark.parametrize(
    "func",
    [spin, spin_past_exceptions, swallow_the_stop, spin_in_a_finalizer, yield_nothing],
)
def test_hang_is_stopped_in_any_thread_and_leaves_no_thread(func):
    before = set(threading.enumerate())
    assert law_broken_by(func) == "time"
    with ThreadPoolExecutor() as pool:
        assert pool.submit(law_broken_by, func).result() == "time"
    assert set(threading.enumerate()) <= before


@needs_posix
@pytest.mark.parametrize(
    "func",
    [
        lambda G: time.sleep(10**4 * len(G)),
        lambda G: G and threading.Event().wait(),
    ],
)
def test_wait_is_stopped_in_the_main_thread(func):
    assert law_broken_by(func) == "time"


def test_slow_first_call_is_no_hang():
    delays = [0.6]
    check_algorithm(lambda G: time.sleep(delays.pop()) if delays else 0, timeout=0.5)
    assert not delays


@pytest.fixture
def alarm():
    def set_alarm(seconds, handler):
        signal.signal(signal.SIGALRM, handler)
        signal.setitimer(signal.ITIMER_REAL, seconds)

    usual = signal.getsignal(signal.SIGALRM)
    yield set_alarm
    signal.setitimer(signal.ITIMER_REAL, 0)
    signal.signal(signal.SIGALRM, usual)


@needs_posix
def test_callers_alarm_and_handlers_stay(alarm):
    alarm(1000, print)
    handlers = list(map(signal.getsignal, signal.valid_signals()))
    assert law_broken_by(spin) == "time"
    assert 900 < signal.getitimer(signal.ITIMER_REAL)[0] < 999.9
    assert list(map(signal.getsignal, signal.valid_signals())) == handlers


@needs_posix
@pytest.mark.parametrize("error", [TimeoutError, ValueError, KeyboardInterrupt])
def test_callers_alarm_ends_the_check_and_is_not_blamed_on_the_function(alarm, error):
    def give_up(*_):
        raise error("mine")

    def func(G):
        alarm(0.05, give_up)
        spin(True)

    alarm(1000, give_up)
    with pytest.raises(error, match="mine"):
        check_algorithm(func, timeout=60)


def test_limit_around_a_check_is_not_taken_for_its_own():
    with pytest.raises(TimeoutError):
        call_within(0.2, lambda: check_algorithm(spin, timeout=None))
    assert call_within(60, law_broken_by, spin) == "time"


def test_slow_oracle_is_no_fault_of_the_function():
    with pytest.raises(SGBError, match=r"oracle does not end.*max_nodes="):
        check_algorithm(lambda G: None, oracle=spin, timeout=0.1)
