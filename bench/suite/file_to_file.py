"""Whole processes beside SciPy's: from a matrix file to a permutation file, with their peak memory."""

import tempfile
from pathlib import Path
from statistics import median

from suite import matrices
from suite.programs import GridRcm, SciPy
from suite.settings import Settings
from suite.tables import MIB, Comparison


def measure(settings: Settings) -> None:
    programs: list[SciPy | GridRcm] = [SciPy(), GridRcm(), *settings.variants]
    names = [program.name for program in programs]
    files = matrices.find(settings.paths)

    times = Comparison(f"File to file (median of {settings.runs})", "s", names)
    peaks = []
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "permutation.txt"
        for matrix in files:
            _load_into_page_cache(matrix)
            # The programs take turns, so that a slow spell of the machine falls on them all.
            rounds = [[program.write_ordering(matrix, output) for program in programs] for _ in range(settings.runs)]
            by_program = list(zip(*rounds, strict=True))
            times.add(matrices.name(matrix), [median(run.seconds for run in runs) for runs in by_program])
            peaks.append([median(run.peak_bytes for run in runs) / MIB for runs in by_program])
    times.finish()

    memory = Comparison(f"Peak resident memory, file to file (median of {settings.runs})", "MiB", names)
    for matrix, row in zip(files, peaks, strict=True):
        memory.add(matrices.name(matrix), row)
    memory.finish()


def _load_into_page_cache(matrix: Path) -> None:
    with matrix.open("rb") as file:
        while file.read(MIB):
            pass
