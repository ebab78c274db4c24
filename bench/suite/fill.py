"""Fill, cut and warm time, beside SuiteSparse's AMD and COLAMD and METIS; takes files of any format."""

from collections.abc import Sequence
from pathlib import Path
from statistics import geometric_mean
from tempfile import TemporaryDirectory

from suite import matrices
from suite.processes import run
from suite.programs import SciPy, java_program
from suite.settings import Settings
from suite.tables import figure, print_heading, print_row

MESHES = ("triangulation 300 --shuffle", "stencil7 40 --shuffle", "stencil27 20 --unknowns 3")
RUNS = 5
SECONDS_OF_RUNS = 1.5
SECONDS_TO_WARM_UP = 15
TASKS = {
    "amd": "`amd` beside AMD: the factor's nonzeros",
    "nd": "`nd` beside METIS: the factor's nonzeros",
    "fill": "`fill` beside the fewer nonzeros of AMD and METIS, and the time of METIS",
    **{f"parts-{parts}": f"{parts} parts beside METIS: the edges cut, without weights" for parts in (2, 16, 64)},
    "columns": "`--columns` beside COLAMD: the nonzeros in the factor of A^T A",
}

Row = tuple[str, int, int, float, float]  # the matrix; the peer's cost and ours; the peer's seconds and ours


def measure(settings: Settings) -> None:
    SciPy()  # says what to install, which the imports below would not
    from peers import libraries

    from suite.solver_peers import Peers

    libraries.require()
    files = matrices.find(settings.paths) if settings.paths else [matrices.generate(mesh) for mesh in MESHES]
    runs = settings.repeat or RUNS
    rows: dict[str, list[Row]] = {task: [] for task in TASKS}
    with TemporaryDirectory() as folder:
        driver = java_program("Factoring", "-XX:+UseParallelGC", "-Xmn32m")  # as the launcher runs `order`
        output = run(*driver, folder, SECONDS_TO_WARM_UP, runs, SECONDS_OF_RUNS, *files).output
        lines = [line.split() for line in output.splitlines()]
        for position, file in enumerate(files):
            peers = Peers(Path(folder, f"{position}.entries"), runs, SECONDS_OF_RUNS)
            for task, seconds in (line[1:] for line in lines if int(line[0]) == position):
                theirs, ours = peers.theirs(task), peers.ours(task, Path(folder, f"{position}.{task}"), float(seconds))
                rows[task].append((matrices.name(file), theirs.cost, ours.cost, theirs.seconds, ours.seconds))
    for task, title in TASKS.items():
        if rows[task]:
            _print_table(title, rows[task])


def _print_table(title: str, rows: Sequence[Row]) -> None:
    print_heading(title, ["matrix", "peer", "GridRCM", "GridRCM / peer", "peer, ms", "GridRCM, ms", "GridRCM / peer"])
    for row in rows:
        name, theirs, ours, their_seconds, our_seconds = row
        cost, time = _ratios(row)
        times = [figure(1000 * their_seconds), figure(1000 * our_seconds), f"{time:.2f}"]
        print_row([name, f"{theirs:,}", f"{ours:,}", f"{cost:.3f}", *times])
    for label, some in (("geometric mean", rows), ("of the odd rows", rows[::2]), ("of the even rows", rows[1::2])):
        if some:
            cost, time = map(geometric_mean, zip(*map(_ratios, some)))
            print_row([label, "", "", f"{cost:.3f}", "", "", f"{time:.2f}"])


def _ratios(row: Row) -> tuple[float, float]:
    """A cut of no edges counts as one, so that it has a ratio."""
    _, theirs, ours, their_seconds, our_seconds = row
    return max(ours, 1) / max(theirs, 1), our_seconds / their_seconds
