"""The simulation of a 1x2 grid beside two real nodes, each pinned to a core. Needs Linux."""

import os
import sys

from suite import cluster, loopback, matrices, simulation
from suite.processes import BenchmarkError, run
from suite.settings import Settings
from suite.tables import figure, print_heading, print_row

SIDE = 100
GRID = "1x2"
REPEATS = 21


def measure(settings: Settings) -> None:
    cores = sorted(os.sched_getaffinity(0))[:2] if sys.platform == "linux" else []
    if len(cores) < 2:
        raise BenchmarkError("pinning two nodes needs Linux and two cores")
    side, repeat = settings.side or SIDE, settings.repeat or REPEATS
    recipe = f"stencil27 {side} --shuffle"
    matrix = matrices.generate(recipe)
    network = loopback.measure(*cores)
    simulated = simulation.simulate(side, repeat, GRID, network, simulation.order_locally(side, 1))
    with cluster.start(len(cores), *settings.heaps, matrix.parent) as nodes:
        for core, pid in zip(cores, nodes.node_pids, strict=True):
            run("taskset", "--all-tasks", "--cpu-list", "--pid", core, pid)
        real = nodes.time_ordering(matrix, GRID, repeat)

    print_heading(f"{recipe} on a {GRID} grid; loopback has {network}", ["", "ms", "messages"])
    seconds = real["seconds"]["order"]
    print_row(["two real nodes", figure(1000 * seconds), f"{real['messages']:,}"])
    print_row(["simulated", figure(1000 * simulated["seconds"]), f"{simulated['messages']:,}"])
    print_row(["error", f"{simulated['seconds'] / seconds - 1:+.0%}", ""])
