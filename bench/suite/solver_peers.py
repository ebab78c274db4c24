"""Runs the peer of each of GridRCM's tasks on one matrix, and judges both results by the same code."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from peers import libraries
from peers.libraries import Ints, Timed
from scipy import sparse

from suite.processes import BenchmarkError


@dataclass(frozen=True)
class Outcome:
    cost: int  # a factor's nonzeros, or a cut's edges
    seconds: float


class Peers:
    def __init__(self, entries: Path, runs: int, budget: float) -> None:
        numbers = _read(entries)
        places = (numbers[2::2], numbers[3::2])
        self._matrix = sparse.csr_matrix((np.ones(len(places[0]), bool), places), shape=tuple(numbers[:2]))
        self._graph = _graph_of(self._matrix) if numbers[0] == numbers[1] else None
        self._runs, self._budget = runs, budget
        self._outcomes: dict[str, Outcome] = {}

    def theirs(self, task: str) -> Outcome:
        if task == "fill":
            amd, metis = self.theirs("amd"), self.theirs("nd")
            return Outcome(min(amd.cost, metis.cost), metis.seconds)
        if task not in self._outcomes:
            result, seconds = self._fastest(lambda: self._run(task))
            self._outcomes[task] = Outcome(self._cost(task, result), seconds)
        return self._outcomes[task]

    def ours(self, task: str, file: Path, seconds: float) -> Outcome:
        result = _read(file)
        if parts := _parts(task):
            sizes = np.bincount(result, minlength=parts)
            mean = len(result) / parts
            if len(sizes) > parts or sizes.min() == 0 or sizes.max() > max(np.ceil(mean), 1.03 * mean):
                raise BenchmarkError(f"{parts} parts have from {sizes.min()} to {sizes.max()} vertices")
        return Outcome(self._cost(task, result), seconds)

    def _run(self, task: str) -> Timed:
        if parts := _parts(task):
            return libraries.partition(self._graph, parts)
        if task == "columns":
            return libraries.colamd(self._matrix)
        return libraries.amd(self._graph) if task == "amd" else libraries.dissection(self._graph)

    def _cost(self, task: str, result: Ints) -> int:
        if _parts(task):
            rows, columns = sparse.find(self._graph)[:2]
            return int(np.count_nonzero(result[rows] != result[columns])) // 2
        if not np.array_equal(np.sort(result), np.arange(self._matrix.shape[1])):
            raise BenchmarkError(f"the result of {task} is no permutation")
        if task == "columns":
            return libraries.factor_nonzeros(self._matrix[:, result], of_normal_matrix=True)
        return libraries.factor_nonzeros(self._matrix_in_order(result), of_normal_matrix=False)

    def _matrix_in_order(self, old_of_new: Ints) -> sparse.csr_matrix:
        assert self._graph is not None
        return self._graph[old_of_new][:, old_of_new]

    def _fastest(self, call: Callable[[], Timed]) -> Timed:
        end = time.perf_counter() + self._budget
        trials = [call()]
        while len(trials) < self._runs and time.perf_counter() < end:
            trials.append(call())
        return min(trials, key=lambda trial: trial[1])


def _parts(task: str) -> int:
    """Is 0 for an order."""
    return int(task.partition("parts-")[2] or 0)


def _read(file: Path) -> Ints:
    return np.fromfile(file, ">i4").astype(np.int32)


def _graph_of(matrix: sparse.csr_matrix) -> sparse.csr_matrix:
    upper = sparse.triu(matrix + matrix.T, 1)
    return (upper + upper.T).tocsr()
