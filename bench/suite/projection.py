"""Counts on grids up to 16x16, a fitted cost model, and its projection to 4,096 cores."""

import os
from collections.abc import Callable, Sequence

from suite import cluster, matrices
from suite.programs import GridRcm, Report
from suite.settings import Settings
from suite.tables import MIB, figure, print_heading, print_row

SUBJECT = "stencil27 100 --shuffle"
# Each leans on another term of the model.
CALIBRATION = ("stencil9 8x1000", "stencil5 700 --shuffle", "random 1000000 --degree 6", SUBJECT)
NODES = 4
SIDES = (1, 2, 4, 8, 16)
CORES = (64, 256, 1024, 4096)
COUNTS = ("work", "messages", "bytes")

Terms = Callable[[int], list[float]]
# How the paper's analysis lets the busiest cell's counts depend on the number of cells.
TERMS: dict[str, Terms] = {
    "work": lambda cells: [1 / cells, cells**-0.5, 1],
    "messages": lambda cells: [cells**0.5, cells, 1],
    "bytes": lambda cells: [1 / cells, cells**-0.5, 1],
}


def measure(settings: Settings) -> None:
    reports = _count()
    unit = _fit_unit_costs(settings)
    print_heading("Fitted costs", ["", "an entry, ns", "a message, µs", "a byte, ns"])
    print_row(["processor time", figure(1e9 * unit[0]), figure(1e6 * unit[1]), figure(1e9 * unit[2])])

    laws = [_fit_law(count, reports) for count in COUNTS]
    columns = ["cores", "work, ms", "latency, ms", "bytes, ms", "all, ms"]
    print_heading("A projection, with a core for each cell", columns)
    for cores in CORES:
        parts = [1000 * cost * law(cores) for cost, law in zip(unit, laws, strict=True)]
        print_row([f"{cores:,}", *map(figure, parts), figure(sum(parts))])


def _count() -> dict[int, Report]:
    busiest = ["busiest cell's work, millions", "its messages", "its MiB"]
    print_heading(f"Counts for {SUBJECT}", ["grid", "supersteps", "messages", "MiB", *busiest])
    reports = {}
    for side in SIDES:
        report = GridRcm(f"--grid {side}x{side}").time_ordering(matrices.generate(SUBJECT), 1)
        work, messages, sent = (_busiest(count, report) for count in COUNTS)
        totals = [f"{report['supersteps']:,}", f"{report['messages']:,}", figure(report["bytes"] / MIB)]
        print_row([report["grid"], *totals, figure(work / 1e6), f"{messages:,}", figure(sent / MIB)])
        if side > 1:  # one cell runs the local kernel, and counts nothing
            reports[side * side] = report
    return reports


def _fit_unit_costs(settings: Settings) -> list[float]:
    """The nodes share this machine's cores, so their processor time is held against the totals of all cells."""
    files = [matrices.generate(recipe) for recipe in CALIBRATION]
    with cluster.start(NODES, *settings.heaps, matrices.GENERATED) as nodes:
        runs = [nodes.time_ordering(matrix, "2x2", settings.repeat or 11) for matrix in files]
    totals = [[sum(cell[count] for cell in run["cells"]) for count in COUNTS] for run in runs]
    return _fit(totals, [min(NODES, os.cpu_count() or 1) * run["seconds"]["order"] for run in runs])


def _fit_law(count: str, reports: dict[int, Report]) -> Callable[[int], float]:
    terms = TERMS[count]
    weights = _fit([terms(cells) for cells in reports], [_busiest(count, report) for report in reports.values()])
    return lambda cells: sum(weight * term for weight, term in zip(weights, terms(cells), strict=True))


def _busiest(count: str, report: Report) -> int:
    return max(int(cell[count]) for cell in report["cells"])


def _fit(terms: Sequence[Sequence[float]], observed: Sequence[float]) -> list[float]:
    """The non-negative weights of least relative error."""
    from scipy.optimize import nnls  # noqa: PLC0415 (the other benchmarks can do without SciPy)

    scaled = [[term / value for term in row] for row, value in zip(terms, observed, strict=True)]
    return [float(weight) for weight in nnls(scaled, [1.0] * len(observed))[0]]
