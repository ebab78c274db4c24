"""The ordering alone, warm, beside SciPy's: from a loaded graph to a permutation."""

from pathlib import Path

from suite import matrices
from suite.processes import BenchmarkError
from suite.programs import GridRcm, Report, SciPy
from suite.settings import Settings
from suite.tables import Comparison, figure, print_heading, print_row


def measure(settings: Settings) -> None:
    peer = SciPy()
    ours = [GridRcm(), *settings.variants]
    names = [peer.name, *(program.name for program in ours)]
    files = matrices.find(settings.paths)

    times = Comparison("Ordering alone, warm (median)", "ms", names)
    details = []
    for matrix in files:
        theirs = peer.time_ordering(matrix, settings.repeat)
        reports = [theirs, *(program.time_ordering(matrix, theirs["repeat"]) for program in ours)]
        _require_one_graph(matrix, reports)
        times.add(matrices.name(matrix), [1000 * report["seconds"]["order"] for report in reports])
        bandwidths = [report["after"]["bandwidth"] for report in reports]
        counts = [theirs["rows"], theirs["edges"], theirs["repeat"], *bandwidths]
        first_call = figure(1000 * GridRcm().time_ordering(matrix, 1)["seconds"]["order"])
        details.append([matrices.name(matrix), *(f"{count:,}" for count in counts), first_call])
    times.finish()

    columns = ["matrix", "rows", "edges", "repeats", *names, "first call, ms"]
    print_heading("Sizes, the bandwidth reached, and the default's first call in a cold JVM", columns)
    for row in details:
        print_row(row)


def _require_one_graph(matrix: Path, reports: list[Report]) -> None:
    sizes = {(report["rows"], report["edges"]) for report in reports}
    if len(sizes) > 1:
        raise BenchmarkError(f"{matrix}: the programs read different graphs, with (rows, edges) of {sorted(sizes)}")
