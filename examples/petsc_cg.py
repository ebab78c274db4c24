#!/usr/bin/env python3
"""Solves Poisson's equation on a scrambled mesh with PETSc, before and after ordering it with GridRCM.

The solver is conjugate gradient, preconditioned by block Jacobi with ILU(0) in each block. A block is a range of rows,
and the preconditioner drops the entries between blocks, so it gains from an order that keeps neighbours together.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy import sparse

# Debian puts petsc4py on the path only when PETSc's development files are installed too.
sys.path.extend(map(str, Path("/usr/lib/petscdir").glob("*/*-real/lib/python3/dist-packages")))
from petsc4py import PETSc  # noqa: E402

TOLERANCE = 1e-8
ROOT = Path(__file__).resolve().parent.parent


def scrambled_poisson(side: int, random: np.random.Generator) -> sparse.csr_matrix:
    line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(side, side))
    return permuted(sparse.kronsum(line, line, format="csr"), random.permutation(side * side))


def permuted(matrix: sparse.csr_matrix, old_of_new: np.ndarray) -> sparse.csr_matrix:
    return matrix[old_of_new][:, old_of_new].sorted_indices()


def order(matrix: sparse.csr_matrix, gridrcm: str) -> tuple[np.ndarray, dict]:
    """Returns the permutation and the command's report."""
    with tempfile.TemporaryDirectory() as folder:
        sparse.save_npz(f"{folder}/a.npz", matrix, compressed=False)
        report = subprocess.check_output([gridrcm, "order", f"{folder}/a.npz", "-o", f"{folder}/p.npy", "--json"])
        return np.load(f"{folder}/p.npy"), json.loads(report)


def solve(matrix: sparse.csr_matrix, b: np.ndarray, blocks: int) -> tuple[np.ndarray, int, float]:
    """Returns x, the iterations, and the seconds that factoring and iterating took."""
    operator = PETSc.Mat().createAIJ(matrix.shape, csr=(matrix.indptr, matrix.indices, matrix.data))
    solver = PETSc.KSP().create()
    solver.setOperators(operator)
    solver.setType("cg")
    solver.getPC().setType("bjacobi")
    # The default norm depends on the preconditioner, so the two orders would stop at different accuracies.
    solver.setNormType(PETSc.KSP.NormType.UNPRECONDITIONED)
    solver.setTolerances(rtol=TOLERANCE)
    PETSc.Options()["pc_bjacobi_blocks"] = blocks
    solver.setFromOptions()
    x = operator.createVecRight()
    start = time.perf_counter()
    solver.solve(PETSc.Vec().createWithArray(b), x)
    return x.array.copy(), solver.getIterationNumber(), time.perf_counter() - start


def require_solution(matrix: sparse.csr_matrix, x: np.ndarray, b: np.ndarray) -> None:
    residual = np.linalg.norm(b - matrix @ x) / np.linalg.norm(b)
    if not residual < 2 * TOLERANCE:
        sys.exit(f"the solver left a relative residual of {residual:.1e}")


def parse_arguments() -> argparse.Namespace:
    launcher = ROOT / "gridrcm" if (ROOT / "gridrcm").exists() else ROOT / "bin" / "gridrcm"
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--side", type=int, default=300, help="points along the mesh's side; default: %(default)s")
    parser.add_argument("--blocks", type=int, nargs="+", default=[1, 4, 16, 64], help="default: %(default)s")
    parser.add_argument("--gridrcm", default=str(launcher), help="the command; default: %(default)s")
    arguments = parser.parse_args()
    if arguments.side < 2 or not all(1 <= blocks <= arguments.side**2 for blocks in arguments.blocks):
        parser.error("--side must be at least 2, and --blocks from 1 to the number of rows")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    random = np.random.default_rng(1)
    matrix = scrambled_poisson(arguments.side, random)
    b = random.normal(size=matrix.shape[0])

    start = time.perf_counter()
    p, report = order(matrix, arguments.gridrcm)
    ordered = permuted(matrix, p)
    seconds = time.perf_counter() - start
    print(f"{report['rows']} rows, bandwidth {report['before']['bandwidth']} -> {report['after']['bandwidth']}")
    print(f"ordering took {seconds:.2f} s, with the files, Java's start and permuting the matrix\n")

    print(f"{'':6}{'scrambled':>21}{'ordered':>21}")
    print(f"blocks{'  iterations  seconds' * 2}  speed-up")
    for blocks in arguments.blocks:
        x, iterations_before, before = solve(matrix, b, blocks)
        require_solution(matrix, x, b)
        y, iterations_after, after = solve(ordered, b[p], blocks)
        x[p] = y  # back to the original numbering
        require_solution(matrix, x, b)
        print(f"{blocks:6}{iterations_before:12}{before:9.2f}{iterations_after:12}{after:9.2f}{before / after:10.1f}")


if __name__ == "__main__":
    main()
