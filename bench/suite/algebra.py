"""`multiply` and `permute`, warm and computation alone, beside SciPy's A @ A and A[p][:, p]."""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from suite import matrices
from suite.processes import run
from suite.programs import BENCH, LAUNCHER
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
            theirs = peer_seconds(matrix, *requests)
            for name, operands in commands.items():
                ours = compute_seconds(settings, name, matrix, *operands, "-o", output)
                times.add(f"{name} {matrices.name(matrix)}", [1000 * theirs[name], 1000 * ours])
    times.finish()


def peer_seconds(matrix: Path, *requests: str) -> dict[str, float]:
    seconds: dict[str, float] = json.loads(run(sys.executable, BENCH / "algebra_peer.py", matrix, *requests).output)
    return seconds


def compute_seconds(settings: Settings, *command: object) -> float:
    report = json.loads(run(LAUNCHER, *command, "--repeat", settings.repeat or REPEATS, "--json").output)
    return float(report["seconds"]["compute"])
