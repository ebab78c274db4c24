"""The peers' side of the algebra's benchmarks: algebra_peer.py MATRIX TASK... prints each task's median seconds."""

import json
import statistics
import sys
import timeit
from collections.abc import Callable
from functools import cached_property

import numpy as np
import scipy.io
import scipy.sparse as sp

Task = Callable[[], object]
REPEATS = 5


class Tasks:
    """Each method prepares its operands, and returns the computation to time."""

    def __init__(self, path: str) -> None:
        self.path = path

    @cached_property
    def matrix(self) -> sp.csr_matrix:
        read = sp.load_npz if self.path.endswith(".npz") else scipy.io.mmread
        return sp.csr_matrix(read(self.path))

    def multiply(self) -> Task:
        a = self.matrix
        return lambda: a @ a

    def permute(self, permutation: str) -> Task:
        a, p = self.matrix, np.load(permutation)
        return lambda: a[p][:, p]


def main(path: str, *requests: str) -> None:
    """A request is a task's name, then any argument after `=`."""
    tasks = Tasks(path)
    seconds = {}
    for request in requests:
        name, *arguments = request.split("=", 1)
        seconds[name] = statistics.median(timeit.repeat(getattr(tasks, name)(*arguments), repeat=REPEATS, number=1))
    print(json.dumps(seconds))


if __name__ == "__main__":
    main(*sys.argv[1:])
