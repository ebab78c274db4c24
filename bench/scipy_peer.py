"""SciPy's side of the `grid` benchmark.

scipy_peer.py time MATRIX [REPEAT]     times the ordering alone, and prints a report shaped like GridRCM's
"""

import json
import statistics
import sys
import timeit

import numpy as np
import scipy.io
import scipy.sparse as sp
from scipy.sparse.csgraph import reverse_cuthill_mckee

WARM_SECONDS = 3
FEWEST_REPEATS = 15
MOST_REPEATS = 5001


def read(path: str) -> sp.spmatrix:
    return sp.load_npz(path) if path.endswith(".npz") else scipy.io.mmread(path)


def read_graph(path: str) -> sp.csr_matrix:
    """The graph that GridRCM orders, the pattern of A + A', with a full diagonal: without one, SciPy scans more."""
    matrix = sp.coo_matrix(read(path))
    pattern = sp.csr_matrix((np.ones(matrix.nnz, dtype=bool), (matrix.row, matrix.col)), shape=matrix.shape)
    return pattern + pattern.T + sp.identity(matrix.shape[0], dtype=bool, format="csr")


def time(path: str, repeat: str | None = None) -> None:
    graph = read_graph(path)
    timer = timeit.Timer(lambda: reverse_cuthill_mckee(graph, symmetric_mode=True))
    count = int(repeat or np.clip(WARM_SECONDS / min(timer.repeat(2, number=1)), FEWEST_REPEATS, MOST_REPEATS))
    report = {
        "repeat": count,
        "seconds": {"order": statistics.median(timer.repeat(count, number=1))},
    }
    print(json.dumps(report))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["time", matrix_file, *optional_repeat]:
            time(matrix_file, *optional_repeat)
        case _:
            sys.exit(__doc__)
