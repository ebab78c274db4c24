"""The peers' side of the algebra's benchmarks: algebra_peer.py MATRIX TASK... prints each task's median seconds."""

import json
import statistics
import sys
import timeit
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
import scipy.io
import scipy.sparse as sp
from scipy.sparse import csgraph

Task = Callable[[], object]
REPEATS = 3
LONG_SECONDS = 2  # a task that takes longer is timed once
SOURCES = 16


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

    @cached_property
    def graph(self) -> sp.csr_matrix:
        """As `gridrcm analyze --weights abs` sees a symmetric matrix."""
        lower = abs(sp.tril(self.matrix, -1, format="csr"))
        return lower + lower.T

    @cached_property
    def network(self) -> Any:
        import igraph  # only these tasks need it

        lower = sp.tril(self.graph, format="coo")
        return igraph.Graph(n=lower.shape[0], edges=np.column_stack([lower.row, lower.col]))

    def sources(self) -> list[int]:
        """Spread evenly over the largest component."""
        labels = csgraph.connected_components(self.graph)[1]
        members = np.flatnonzero(labels == np.bincount(labels).argmax())
        return [int(members[len(members) * k // SOURCES]) for k in range(SOURCES)]

    def bfs(self) -> Task:
        a, source = self.graph, self.sources()[0]
        return lambda: csgraph.breadth_first_order(a, source)

    def components(self) -> Task:
        a = self.graph
        return lambda: csgraph.connected_components(a)

    def sssp(self) -> Task:
        a, source = self.graph, self.sources()[0]
        return lambda: csgraph.dijkstra(a, indices=source)

    def pagerank(self) -> Task:
        """Only the products of 20 rounds."""
        a, x = self.graph, np.ones(self.graph.shape[0])
        return lambda: [(a @ x)[0] for _ in range(20)]

    def triangles(self) -> Task:
        """igraph's Python interface counts each vertex's triangles only for this."""
        network = self.network
        return lambda: network.transitivity_local_undirected()

    def betweenness(self) -> Task:
        network, sources = self.network, self.sources()
        return lambda: network.betweenness(sources=sources)


def main(path: str, *requests: str) -> None:
    """A request is a task's name, then any argument after `=`."""
    tasks = Tasks(path)
    report: dict[str, object] = {}
    for request in requests:
        name, *arguments = request.split("=", 1)
        prepared = getattr(tasks, name)(*arguments)
        report[name] = median_seconds(prepared) if callable(prepared) else prepared
    print(json.dumps(report))


def median_seconds(task: Task) -> float:
    first = timeit.timeit(task, number=1)
    return first if first > LONG_SECONDS else statistics.median(timeit.repeat(task, repeat=REPEATS, number=1))


if __name__ == "__main__":
    main(*sys.argv[1:])
