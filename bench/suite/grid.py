"""A 2x2 grid in one JVM and on four nodes, beside the local engine and SciPy."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from suite import cluster, matrices, plot
from suite.programs import GridRcm, Report, SciPy
from suite.settings import Settings
from suite.tables import figure, print_heading, print_row

SHAPE = "2x2"
NODES = 4
REPEATS = 21
MOST_SUPERSTEPS = 100_000


def measure(settings: Settings) -> None:
    columns = ["SciPy, ms", "local, ms", "one JVM, ms", "one JVM / local", "4 nodes, ms", "4 nodes / SciPy"]
    print_heading(f"A {SHAPE} grid, warm (median)", ["matrix", *columns])
    reports = {}
    for matrix, nodes in _with_nodes(settings):
        peer = SciPy().time_ordering(matrix, settings.repeat)
        local = GridRcm().time_ordering(matrix, peer["repeat"])
        in_one_jvm = GridRcm(f"--grid {SHAPE}").time_ordering(matrix, settings.repeat or REPEATS)
        across = nodes.time_ordering(matrix, SHAPE, settings.repeat or _repeats_for(in_one_jvm))
        scipy, ours, inner, outer = (1000 * run["seconds"]["order"] for run in (peer, local, in_one_jvm, across))
        name = matrices.name(matrix)
        times = [figure(scipy), figure(ours), figure(inner), f"{inner / ours:.1f}", figure(outer)]
        print_row([name, *times, f"{outer / scipy:.1f}"])
        reports[name] = (in_one_jvm, across)

    print_heading("The cost of a superstep", ["matrix", "supersteps", "messages", "one JVM, µs", "4 nodes, µs"])
    for name, runs in reports.items():
        print_row([name, f"{runs[1]['supersteps']:,}", f"{runs[1]['messages']:,}", *map(_micros_per_superstep, runs)])
    if settings.plot:
        settings.plot.write_text(plot.breakdown({name: runs[1]["breakdown"] for name, runs in reports.items()}))


def _with_nodes(settings: Settings) -> Iterator[tuple[Path, cluster.Cluster]]:
    """One cluster serves a folder's matrices in turn. Four new JVMs on two cores compile through many repeats."""
    for folder, files in groupby(matrices.find(settings.paths), lambda matrix: matrix.parent):
        with cluster.start(NODES, *settings.heaps, folder) as nodes:
            yield from ((matrix, nodes) for matrix in files)


def _repeats_for(report: Report) -> int:
    """A matrix of very many levels warms the nodes within one run."""
    return max(1, min(REPEATS, MOST_SUPERSTEPS // int(report["supersteps"])))


def _micros_per_superstep(report: Report) -> str:
    return figure(1e6 * report["seconds"]["order"] / report["supersteps"])
