"""A row's two sides, and how each is timed."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from statistics import median
from typing import Any

from scoreboard.checks import Results, Verdict

FEWEST_REPEATS = 5
MOST_REPEATS = 100_000
MARGIN = 1.25  # so that one more series is enough


@dataclass(frozen=True)
class Trial:
    seconds: float
    results: Callable[[], Results]  # loads them, untimed
    peak_bytes: int = 0


Side = Callable[[], Trial]


@dataclass(frozen=True)
class Sides:
    ours: Side
    peers: dict[str, Side]
    check: Callable[[Results, Results], Verdict]
    threads: tuple[int, int]  # that the peer and GridRCM may use
    needs_warming: bool = False


def timed(call: Callable[[], Any]) -> Trial:
    began = time.perf_counter()
    result = call()
    return Trial(time.perf_counter() - began, lambda: [result])


def median_call(call: Callable[[], Any], repeat: int, seconds: float = 0) -> Trial:
    """Of that many calls, and as many more as fill those seconds."""
    end, times = time.monotonic() + seconds, []
    while True:
        last = timed(call)
        times.append(last.seconds)
        if len(times) >= repeat and time.monotonic() >= end:
            return replace(last, seconds=median(times))


def median_of_process(series: Callable[[int], Trial], repeat: int, seconds: float, cold_slowdown: float = 1) -> Side:
    """The same for a process that takes a count and reports its median.

    A series that ends too soon only sets the next count. A very short one is taken to have been that much too slow.
    """

    def side() -> Trial:
        nonlocal repeat
        while (trial := series(repeat)).seconds * repeat < seconds and repeat < MOST_REPEATS:
            warm = trial.seconds / (cold_slowdown if trial.seconds * repeat < seconds / 10 else 1)
            repeat = min(MOST_REPEATS, math.ceil(MARGIN * seconds / warm))
        return trial

    return side
