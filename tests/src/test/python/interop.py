"""InteropTest's peer. `write FOLDER` makes matrices; `check FOLDER` holds each output to A[p][:, p]."""

import sys
from pathlib import Path

import numpy as np
from scipy import io, sparse

ROWS = 60
SYMMETRIES = {
    "pattern": ["general", "symmetric"],
    "integer": ["general", "symmetric", "skew-symmetric"],
    "real": ["general", "symmetric", "skew-symmetric"],
    "complex": ["general", "symmetric", "skew-symmetric", "hermitian"],
}


def write(folder):
    random = np.random.default_rng(1)
    for field, symmetries in SYMMETRIES.items():
        for symmetry in symmetries:
            matrix = with_symmetry(random_matrix(random, field), symmetry)
            save(folder, f"{field}-{symmetry}", sparse.coo_matrix(matrix), field, symmetry)
    rows, columns = random.integers(0, 5, (2, ROWS))
    save(folder, "real-duplicates", sparse.coo_matrix((np.arange(ROWS) / 4, (rows, columns))), "real", "general")


def random_matrix(random, field):
    shape = (ROWS, ROWS)
    values = {
        "pattern": np.ones(shape),
        "integer": random.integers(-(2**62), 2**62, shape),
        "real": random.normal(size=shape) * 10.0 ** random.integers(-300, 300, shape),
        "complex": random.normal(size=shape) + 1j * random.normal(size=shape),
    }[field]
    return values * (random.random(shape) < 0.06)


def with_symmetry(matrix, symmetry):
    if symmetry == "general":
        return matrix
    below = np.tril(matrix, -1)
    if symmetry == "skew-symmetric":
        return below - below.T
    return below + (below.conj() if symmetry == "hermitian" else below).T + np.diag(matrix.diagonal().real)


def save(folder, name, matrix, field, symmetry):
    io.mmwrite(str(folder / f"{name}.in.mtx"), matrix, field=field, symmetry=symmetry, precision=17)
    print(name)


def check(folder):
    outputs = sorted(folder.glob("*.out.*"))
    for output in outputs:
        name = output.name.split(".")[0]
        p = np.load(folder / f"{name}.npy")
        expected = io.mmread(str(folder / f"{name}.in.mtx")).tocsr()[p][:, p].toarray()
        found = load(output).toarray()
        if found.dtype != expected.dtype or not np.array_equal(found, expected):
            sys.exit(f"{output.name} is not A[p][:, p]")
    print(len(outputs), "files agree")


def load(path):
    if path.suffix == ".npz":
        return sparse.load_npz(path)
    return load_petsc(path) if path.suffix == ".petsc" else io.mmread(str(path))


def load_petsc(path):
    # Debian puts petsc4py on the path only when PETSc's development files are installed too.
    sys.path.extend(map(str, Path("/usr/lib/petscdir").glob("*/*-real/lib/python3/dist-packages")))
    from petsc4py import PETSc

    matrix = PETSc.Mat().load(PETSc.Viewer().createBinary(str(path), "r"))
    return sparse.csr_matrix(matrix.getValuesCSR()[::-1], shape=matrix.getSize())


if __name__ == "__main__":
    {"write": write, "check": check}[sys.argv[1]](Path(sys.argv[2]))
