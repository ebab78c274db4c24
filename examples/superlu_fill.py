#!/usr/bin/env python3
"""Factors a mesh's matrix with SuperLU, in the input order and in two of GridRCM's, and prints the fill and the time.

SuperLU is told to keep the order that it is given. The matrix is positive definite, so it need not pivot either.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

ROOT = Path(__file__).resolve().parent.parent
TOLERANCE = 1e-8


def poisson(side: int) -> sparse.csc_matrix:
    """On a square mesh that is numbered row by row."""
    line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(side, side))
    return sparse.kronsum(line, line, format="csc")


def order(matrix: sparse.csc_matrix, method: str, gridrcm: str) -> NDArray[np.int32]:
    with tempfile.TemporaryDirectory() as folder:
        sparse.save_npz(f"{folder}/a.npz", matrix, compressed=False)
        command = [gridrcm, "order", f"{folder}/a.npz", "--method", method, "-o", f"{folder}/p.npy", "--json"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        old_of_new: NDArray[np.int32] = np.load(f"{folder}/p.npy")
        return old_of_new


def factor_and_solve(matrix: sparse.csc_matrix, old_of_new: NDArray[np.int32]) -> tuple[int, float]:
    """Returns the nonzeros of L and the seconds of factoring, once a solve has shown the factors to be right."""
    reordered = matrix[old_of_new][:, old_of_new]
    start = time.perf_counter()
    factors = splu(reordered, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True})
    seconds = time.perf_counter() - start
    b = np.random.default_rng(0).random(len(old_of_new))
    x = np.empty_like(b)
    x[old_of_new] = factors.solve(b[old_of_new])
    if np.linalg.norm(matrix @ x - b) > TOLERANCE * np.linalg.norm(b):
        sys.exit("superlu_fill.py: the solution does not solve the system")
    return factors.L.nnz, seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--side", type=int, default=300, help="of the mesh (default: 300)")
    parser.add_argument("--gridrcm", default=str(ROOT / "gridrcm"), help="the command")
    options = parser.parse_args()
    if options.side < 2:
        parser.error(f"--side: {options.side} is less than 2")
    matrix = poisson(options.side)
    print(f"{matrix.shape[0]} rows, {matrix.nnz} entries\n")
    print("order  nonzeros in L  seconds to order  seconds to factor")
    for method in ("input", "rcm", "fill"):
        start = time.perf_counter()
        kept = np.arange(matrix.shape[0], dtype=np.int32)
        old_of_new = kept if method == "input" else order(matrix, method, options.gridrcm)
        ordering = time.perf_counter() - start
        nonzeros, factoring = factor_and_solve(matrix, old_of_new)
        print(f"{method:5}  {nonzeros:13}  {ordering:16.2f}  {factoring:17.2f}", flush=True)


if __name__ == "__main__":
    main()
