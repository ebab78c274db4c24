"""Real cells on a virtual clock, 4 to 256 of them with a core each, beside one local thread."""

import json
from dataclasses import dataclass
from functools import cache

from suite.processes import BenchmarkError, run
from suite.programs import BENCH, CLASS_PATH, DRIVER_CLASSES, JDK_TOOLS, Report, java_command
from suite.settings import Settings
from suite.tables import MIB, figure, print_heading, print_row

SIDE = 250
GRID_SIDES = (2, 4, 8, 16)
REPEATS = 3
PATH_PARTS = ("computing", "latency", "transfer")
# A cell must not be charged for the first touch of a page, nor for the barriers of a concurrent collector.
JVM_OPTIONS = ("-XX:+UseParallelGC", "-XX:+AlwaysPreTouch")
HEAP_BYTES_PER_ROW = 480


@dataclass(frozen=True)
class Network:
    latency_micros: float
    gigabits: float

    def __str__(self) -> str:
        return f"{self.latency_micros:.3g} µs and {self.gigabits:.3g} Gbit/s"


ETHERNET = Network(50, 10)


def measure(settings: Settings) -> None:
    side, repeat = settings.side or SIDE, settings.repeat or REPEATS
    columns = ["cells", "ms", "speed-up", *(f"{part}, ms" for part in PATH_PARTS), "messages", "MiB"]
    print_heading(f"Simulated: stencil27 {side} --shuffle, a core a cell, {ETHERNET}", columns)
    local = order_locally(side, repeat)
    print_row(["one local thread, measured", figure(1000 * local["seconds"]), *[""] * (len(columns) - 2)])
    for grid_side in GRID_SIDES:
        report = simulate(side, repeat, f"{grid_side}x{grid_side}", ETHERNET, local)
        times = [figure(1000 * report["seconds"]), figure(local["seconds"] / report["seconds"])]
        path = [figure(1000 * report[part]) for part in PATH_PARTS]
        print_row([str(grid_side**2), *times, *path, f"{report['messages']:,}", figure(report["bytes"] / MIB)])
    print("\nComputing, latency and transfer are the parts of the critical path.")


def order_locally(side: int, repeat: int) -> Report:
    return _run(side, repeat)


def simulate(side: int, repeat: int, grid: str, network: Network, local: Report) -> Report:
    """Stops unless the permutation is that of the local run."""
    report = _run(side, repeat, grid, network.latency_micros, network.gigabits)
    if report["checksum"] != local["checksum"]:
        raise BenchmarkError(f"the simulated {grid} grid and the local engine gave different permutations")
    return report


def _run(side: int, *arguments: object) -> Report:
    _compile()
    heap = 1024 + HEAP_BYTES_PER_ROW * side**3 // MIB
    options = [*JVM_OPTIONS, f"-Xms{heap}m", f"-Xmx{heap}m", f"-Xmn{heap // 5}m"]
    report: Report = json.loads(
        run(*java_command("io.gridrcm.bench.simulation.Simulate", *options), side, *arguments).output
    )
    return report


@cache
def _compile() -> None:
    """The packages' annotations serve only the checks, and their library is not in the distribution."""
    sources = [file for file in (BENCH / "src" / "main").rglob("*.java") if file.name != "package-info.java"]
    run(JDK_TOOLS / "javac", "-cp", CLASS_PATH, "-d", DRIVER_CLASSES, *sources)
