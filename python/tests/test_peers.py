"""Every analysis equals NetworkX or SciPy under both sides' defaults, but for what docs/analyses.md lists."""

import csv
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from numpy.typing import NDArray
from scipy import io, sparse
from scipy.sparse import csgraph
from support import COMMAND, Csr

import gridrcm

VERTICES = 40
MATRICES = [f"{shape} {way}" for shape in ("symmetric", "unsymmetric") for way in ("file", "local", "server")]


@dataclass(frozen=True)
class Case:
    """One input, as the peers take it, and a way to analyse it."""

    graph: Any
    matrix: Csr
    analyze: Callable[..., NDArray[Any]]
    names_weights: bool = False

    def by_vertex(self, values: dict[int, float]) -> list[float]:
        return [values[vertex] for vertex in range(VERTICES)]


def unsymmetric() -> Csr:
    """With loops, duplicates, sinks and a second component, and eighths, so that sums are exact."""
    random = np.random.default_rng(20)
    rows = np.r_[np.arange(110) % 30, 0, 0, 5, np.arange(30, 35), np.arange(36, 39)]
    columns = np.r_[random.integers(0, 36, 110), 1, 1, 5, np.arange(31, 36), np.arange(37, 40)]
    return sparse.coo_matrix((random.integers(1, 80, rows.size) / 8, (rows, columns)), (VERTICES, VERTICES))


def run_command(file: Path, kernel: str, **options: Any) -> NDArray[Any]:
    words = [f"--{name}={value}" for name, value in options.items()]
    command = [*COMMAND, "analyze", kernel, str(file), *words, "-o", "-"]
    lines = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
    return np.array([value for _, value in sorted(tuple(map(float, line.split())) for line in lines)])


def table_case(file: Path) -> Case:
    once = sparse.triu(unsymmetric() + unsymmetric().T, format="coo")
    rows = [(*((u, v) if k % 2 else (v, u)), w) for k, (u, v, w) in enumerate(zip(once.row, once.col, once.data))]
    with file.open("w", newline="") as out:
        csv.writer(out).writerows([("source", "target", "weight"), *rows])
    graph = nx.Graph()
    graph.add_weighted_edges_from(rows)
    matrix = sparse.csr_matrix(nx.to_scipy_sparse_array(graph, range(VERTICES)))
    return Case(graph, matrix, lambda kernel, **options: run_command(file, kernel, **options), names_weights=True)


@pytest.fixture(params=[*MATRICES, "table"])
def case(request: pytest.FixtureRequest, tmp_path: Path) -> Case:
    if request.param == "table":
        return table_case(tmp_path / "edges.csv")
    shape, way = request.param.split()
    matrix = unsymmetric() if shape == "unsymmetric" else (unsymmetric() + unsymmetric().T).tocoo()
    rows = matrix.copy().tocsr()
    graph = nx.from_scipy_sparse_array(rows, create_using=nx.Graph if shape == "symmetric" else nx.DiGraph)
    if way == "file":
        io.mmwrite(tmp_path / "a.mtx", matrix, symmetry="general")
        return Case(graph, rows, lambda kernel, **options: run_command(tmp_path / "a.mtx", kernel, **options))
    server = request.getfixturevalue("server") if way == "server" else None
    return Case(graph, rows, lambda kernel, **options: gridrcm.analyze(kernel, matrix, server=server, **options))


def test_bfs(case: Case) -> None:
    levels = dict.fromkeys(range(VERTICES), -1.0) | nx.single_source_shortest_path_length(case.graph, 0)
    assert_array_equal(case.analyze("bfs", source=0), case.by_vertex(levels))


def test_sssp(case: Case) -> None:
    assert_array_equal(case.analyze("sssp", source=0), csgraph.dijkstra(case.matrix, indices=0))


def test_components(case: Case) -> None:
    labels = csgraph.connected_components(case.matrix)[1]
    lowest = np.unique(labels, return_index=True)[1]
    assert_array_equal(case.analyze("components"), lowest[labels])


def test_pagerank(case: Case) -> None:
    """NetworkX calls any matrix's values weights, and stops sooner."""
    weighted = case.by_vertex(nx.pagerank(case.graph))
    plain = case.by_vertex(nx.pagerank(case.graph, weight=None))
    assert_allclose(case.analyze("pagerank"), weighted if case.names_weights else plain, atol=1e-4)
    if not case.names_weights:
        assert_allclose(case.analyze("pagerank", weights="value"), weighted, atol=1e-4)


def test_triangles_and_clustering(case: Case) -> None:
    """Directions do not count."""
    graph = case.graph.to_undirected()
    assert_array_equal(case.analyze("triangles"), case.by_vertex(nx.triangles(graph)))
    assert_allclose(case.analyze("clustering"), case.by_vertex(nx.clustering(graph)))


def test_betweenness(case: Case) -> None:
    """It is not normalised."""
    expected = nx.betweenness_centrality(case.graph, normalized=False)
    assert_allclose(case.analyze("betweenness"), case.by_vertex(expected))


def test_independent_set(case: Case) -> None:
    """Any maximal set is right, and NetworkX extends a set only if it is independent and not yet maximal."""
    graph = case.graph.to_undirected()
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    members = np.flatnonzero(case.analyze("independent-set")).tolist()
    assert sorted(nx.maximal_independent_set(graph, members, seed=0)) == members


def test_directed_false_is_scipys(place: str | None) -> None:
    expected = csgraph.dijkstra(unsymmetric().tocsr(), directed=False, indices=0)
    assert_array_equal(gridrcm.analyze("sssp", unsymmetric(), source=0, directed=False, server=place), expected)
    assert_array_equal(gridrcm.analyze("sssp", unsymmetric(), source=0, undirected=True, server=place), expected)


def test_the_zeros_that_pad_blocks_are_no_edges(place: str | None) -> None:
    blocks = unsymmetric().tobsr((4, 2))
    expected = csgraph.dijkstra(unsymmetric().tocsr(), indices=0)
    assert_array_equal(gridrcm.analyze("sssp", blocks, source=0, server=place), expected)
    assert_array_equal(gridrcm.order(blocks, server=place), gridrcm.order(blocks.tocsr()))
