"""`multiply` and `permute`, warm and computation alone, beside SciPy's A @ A and A[p][:, p]."""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from suite import matrices
from suite.processes import run
from suite.programs import BENCH, LAUNCHER, Report
from suite.settings import Settings
from suite.tables import Comparison

REPEATS = 9
LARGEST_SQUARED = 200_000_000  # bytes of a file; the square of a larger one may not fit in memory


def measure(settings: Settings) -> None:
    times = Comparison("Computation alone, warm (median)", "ms", ["SciPy", "GridRCM"])
    with TemporaryDirectory() as folder:
        order, output = Path(folder, "order.npy"), Path(folder, "out.petsc")
        for matrix in matrices.find(settings.paths):
            run(LAUNCHER, "order", matrix, "-o", order)
            commands: dict[str, list[object]] = {"permute": ["--permutation", order]}
            requests = [f"permute={order}"]
            if matrix.stat().st_size < LARGEST_SQUARED:
                commands["multiply"] = [matrix]
                requests.append("multiply")
            theirs = ask_peer(matrix, *requests)
            for name, operands in commands.items():
                ours = compute_seconds(settings.repeat or REPEATS, name, matrix, *operands, "-o", output)
                times.add(f"{name} {matrices.name(matrix)}", [1000 * theirs[name], 1000 * ours])
    times.finish()


def ask_peer(matrix: Path, *requests: str) -> Report:
    report: Report = json.loads(run(sys.executable, BENCH / "algebra_peer.py", matrix, *requests).output)
    return report


def compute_seconds(repeat: int, *command: object) -> float:
    report = json.loads(run(LAUNCHER, *command, "--repeat", repeat, "--json").output)
    return float(report["seconds"]["compute"])
