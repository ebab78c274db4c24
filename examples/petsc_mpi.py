#!/usr/bin/env python3
"""Solves A x = b on any number of MPI ranks, from the reordered matrix and the permutation that GridRCM wrote.

With B = A[p][:, p], the system is B y = b[p], and x[p] = y. Each rank holds a range of B's rows, and reads only that
range of p. Here b[i] = i + 1; the matrix must be positive definite.
"""

import argparse
import sys
from pathlib import Path

import numpy as np

# Debian puts petsc4py on the path only when PETSc's development files are installed too.
sys.path.extend(map(str, Path("/usr/lib/petscdir").glob("*/*-real/lib/python3/dist-packages")))
from petsc4py import PETSc  # noqa: E402


def solve(matrix: PETSc.Mat, b: PETSc.Vec) -> PETSc.Vec:
    solver = PETSc.KSP().create()
    solver.setOperators(matrix)
    solver.setType("cg")
    solver.getPC().setType("bjacobi")
    solver.setNormType(PETSc.KSP.NormType.UNPRECONDITIONED)
    solver.setTolerances(rtol=1e-8)
    y = matrix.createVecRight()
    solver.solve(b, y)
    if solver.getConvergedReason() <= 0:
        sys.exit(f"the solver stopped for PETSc's reason {solver.getConvergedReason()}")
    PETSc.Sys.Print(f"{b.size} rows on {matrix.comm.size} ranks: {solver.getIterationNumber()} iterations")
    return y


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("matrix", help="from --matrix-out NAME.petsc")
    parser.add_argument("permutation", help="from -o NAME.npy")
    parser.add_argument("solution", help="gets x in the original numbering, as a PETSc vector")
    arguments = parser.parse_args()

    matrix = PETSc.Mat().load(PETSc.Viewer().createBinary(arguments.matrix, "r"))
    first, end = matrix.getOwnershipRange()
    old_of_new = np.array(np.load(arguments.permutation, mmap_mode="r")[first:end], dtype=PETSc.IntType)

    b = matrix.createVecLeft()
    b.array[:] = old_of_new + 1
    y = solve(matrix, b)

    x = y.duplicate()
    x.setValues(old_of_new, y.array)
    x.assemble()
    x.view(PETSc.Viewer().createBinary(arguments.solution, "w"))


if __name__ == "__main__":
    main()
