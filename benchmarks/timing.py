"""How work is timed, and how a race becomes a row."""

import gc
import math
import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from dispatch import dispatching

Row = list[str]
Benchmark = Callable[[], Iterator[Row]]

HEADER = ["Work", "Peer", "sgbnx", "The peer", "Times as fast"]

A_CALL, A_TREE = " a call", " a tree"

ROUNDS = 15
ENOUGH_SECONDS = 25  # after which a slow contender sits out the remaining rounds


@dataclass
class Contender:
    """One side of a race. It does `units` of work, such as trees or calls."""

    run: Callable[[], Any]
    digest: Callable[[Any], Any]  # from its result to what both sides must agree on
    units: float = 1
    start_up: "Contender | None" = None  # which takes the same turns, and is deducted
    times: list[float] = field(default_factory=list)
    answer: Any = None

    def take_turn(self) -> None:
        if sum(self.times) < ENOUGH_SECONDS:
            if self.start_up:
                self.start_up.take_turn()
            gc.collect()
            start = time.perf_counter()
            result = self.run()
            gc.collect(0)  # which a result made of many objects leaves due
            self.times.append(time.perf_counter() - start)
            if len(self.times) == 1:
                self.answer = self.digest(result)

    @property
    def seconds(self) -> float:
        idle = self.start_up.seconds if self.start_up else 0
        return statistics.median(self.times) - idle


def race(ours: Contender, *others: Contender) -> None:
    """Let the contenders take turns, and check that their answers agree."""
    for _ in range(ROUNDS):
        with dispatching():
            ours.take_turn()
        for contender in others:
            contender.take_turn()
    for contender in others:
        require(contender.answer, ours.answer)


def require(found: object, expected: object) -> None:
    if found != expected:
        raise SystemExit(f"answers differ: {found!r:.200} and {expected!r:.200}")


def speed_row(
    work: str,
    peer: str,
    ours: Contender,
    theirs: Contender,
    unit: str = "",
) -> Row:
    times = [side.seconds / side.units for side in (ours, theirs)]
    ratio = times[1] / times[0]
    verdict = f"**{figure(ratio)}**" if ratio < 1 else figure(ratio)
    return [work, peer, *(duration(t) + unit for t in times), verdict]


def figure(number: float) -> str:
    """Round to three digits, without an exponent."""
    return f"{round(number, 2 - math.floor(math.log10(abs(number) or 1))):,.10g}"


def duration(seconds: float) -> str:
    for unit, size in ("s", 1), ("ms", 1e-3), ("µs", 1e-6):
        if seconds >= size:
            return f"{figure(seconds / size)} {unit}"
    return f"{figure(seconds / 1e-9)} ns"
