"""Every call gives what the command gives, here and on a server."""

from pathlib import Path
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from scipy.sparse import csgraph
from support import Csr, from_command, random_matrix

import gridrcm


@pytest.mark.parametrize(
    "keywords, words",
    [
        ({}, ""),
        ({"method": "fill"}, "--method fill"),
        ({"method": "sloan", "keep_better": True, "threads": 1}, "--method sloan --keep-better"),
        ({"refine": True, "effort": 2, "start": np.int64(5)}, "--refine --effort 2 --start 5"),
        ({"inverse": True, "grid": "2x2", "refine": False}, "--inverse"),
    ],
)
def test_an_order_is_the_commands(
    keywords: dict[str, Any], words: str, matrix: Csr, server: str, tmp_path: Path
) -> None:
    expected = from_command(f"order {words}", matrix, tmp_path)
    for place in (None, server):
        order = gridrcm.order(matrix, server=place, **keywords)
        assert_array_equal(order, expected)
        assert order.dtype == np.int32 and order.flags.writeable


def test_columns_and_parts_are_the_commands(matrix: Csr, place: str | None, tmp_path: Path) -> None:
    tall = random_matrix(200, 70)
    assert_array_equal(gridrcm.order(tall, columns=True, server=place), from_command("order --columns", tall, tmp_path))
    assert_array_equal(gridrcm.order(matrix, parts=3, server=place), from_command("order --parts 3", matrix, tmp_path))


def test_a_partition_is_the_commands(matrix: Csr, place: str | None, tmp_path: Path) -> None:
    expected = from_command("partition --parts 5 --imbalance 0.1", matrix, tmp_path)
    assert_array_equal(gridrcm.partition(matrix, 5, imbalance=0.1, server=place), expected)


def test_a_partition_takes_the_values_as_weights(place: str | None) -> None:
    ring = sparse.csr_matrix(([0.5, -9, 0.5, -9], ([0, 1, 2, 3], [1, 2, 3, 0])))
    for turn in ([0, 1, 2, 3], [1, 2, 3, 0]):
        part = gridrcm.partition(ring[turn][:, turn], 2, weights="abs", server=place)[np.argsort(turn)]
        assert part[1] == part[2] != part[3] == part[0]


def test_pagerank_is_the_commands(matrix: Csr, place: str | None, tmp_path: Path) -> None:
    expected = from_command("analyze pagerank --directed", matrix, tmp_path)
    assert_allclose(gridrcm.analyze("pagerank", matrix, directed=True, server=place), expected, rtol=1e-12)


@pytest.mark.parametrize("form", [sparse.csr_matrix, sparse.csc_matrix])
def test_searches_agree_with_scipy(form: Any, matrix: Csr, place: str | None) -> None:
    sources = np.argsort(matrix.getnnz(axis=1))[-2:]
    distances = gridrcm.analyze("sssp", form(matrix), source=sources[0], directed=True, server=place)
    levels = gridrcm.analyze("bfs", form(matrix), source=sources, directed=True, server=place)

    assert_allclose(distances, csgraph.dijkstra(matrix, indices=sources[0]))
    assert_array_equal(levels, np.nan_to_num(csgraph.dijkstra(matrix, indices=sources, unweighted=True).T, posinf=-1))


@pytest.mark.filterwarnings("ignore::scipy.sparse.SparseEfficiencyWarning")
@pytest.mark.parametrize("family", ["matrix", "array"])
@pytest.mark.parametrize("form", ["csc", "coo", "lil", "dok", "dia", "bsr"])
def test_takes_every_format(form: str, family: str, matrix: Csr) -> None:
    other = getattr(sparse, f"{form}_{family}")(matrix)
    assert_array_equal(gridrcm.reverse_cuthill_mckee(other), gridrcm.order(matrix))
    assert_array_equal(gridrcm.analyze("components", other), gridrcm.analyze("components", matrix))


@pytest.mark.parametrize("dtype", [bool, np.int8, np.uint64, np.float32, np.longdouble, complex])
def test_takes_every_type_of_value(dtype: Any, matrix: Csr) -> None:
    typed = matrix.ceil().astype(dtype)
    assert_array_equal(gridrcm.analyze("bfs", typed, source=0), gridrcm.analyze("bfs", matrix, source=0))


def test_takes_unsorted_rows_and_wide_indices_and_changes_neither(matrix: Csr) -> None:
    shuffle = np.random.default_rng(1).permutation(matrix.shape[0])
    unsorted = (matrix + matrix.T + sparse.eye(matrix.shape[0]))[shuffle][:, shuffle]
    unsorted.indices, unsorted.indptr = unsorted.indices.astype(np.int64), unsorted.indptr.astype(np.int64)
    before = unsorted.indices.copy()
    expected = gridrcm.order(sparse.triu(unsorted))

    assert_array_equal(gridrcm.reverse_cuthill_mckee(unsorted, symmetric_mode=True), expected)
    assert_array_equal(gridrcm.order(unsorted, engine="unordered"), expected)
    assert_array_equal(unsorted.indices, before)


@pytest.mark.parametrize("form", [sparse.csr_matrix, sparse.csc_matrix])
@pytest.mark.parametrize("keywords", [{}, {"threads": 1}, {"grid": "2x2"}])
def test_takes_large_unsorted_unsymmetric_lines_with_duplicates(form: Any, keywords: dict[str, Any]) -> None:
    """Each array, and the result, passes in several pieces."""
    rows, draw = 300_000, np.random.default_rng(2)
    indices = draw.integers(rows, size=(rows, 4), dtype=np.int32)
    indices[::3, 3] = indices[::3, 0]
    loose = form((draw.integers(1, 9, 4 * rows), indices.ravel(), np.arange(rows + 1) * 4), (rows, rows))
    tidy = loose.tocoo().tocsr()

    assert_array_equal(gridrcm.analyze("sssp", loose, source=1, **keywords), csgraph.dijkstra(tidy, indices=1))
    levels = np.nan_to_num(csgraph.dijkstra(tidy, indices=[1, 2, 3], unweighted=True).T, posinf=-1)
    assert_array_equal(gridrcm.analyze("bfs", loose, source=[1, 2, 3], **keywords), levels)
    assert_array_equal(gridrcm.order(loose, **keywords), gridrcm.order(tidy + tidy.T))


def test_sees_a_change_to_a_matrix_whatever_scipy_believes_of_it() -> None:
    a = sparse.csr_matrix([[0.0, 1, 5], [1, 0, 1], [5, 1, 0]])
    assert a.has_canonical_format and list(gridrcm.analyze("sssp", a, source=0)) == [0, 1, 2]
    a.data[0] = 9
    assert list(gridrcm.analyze("sssp", a, source=0)) == [0, 6, 5]
    a.indices[:2] = [2, 2]
    assert list(gridrcm.analyze("sssp", a, source=0)) == [0, 15, 14]


def test_true_is_one_however_often_it_is_stored() -> None:
    twice = sparse.csr_matrix(([True, True], [1, 1], [0, 2, 2]), (2, 2))
    assert list(gridrcm.analyze("sssp", twice, source=0)) == [0, 1]


def test_orders_the_columns_of_compressed_columns() -> None:
    tall = random_matrix(200, 70)
    assert_array_equal(gridrcm.order(tall.tocsc(), columns=True), gridrcm.order(tall, columns=True))


def test_a_false_claim_of_symmetry_does_no_harm(matrix: Csr) -> None:
    assert_array_equal(gridrcm.reverse_cuthill_mckee(matrix, symmetric_mode=True), gridrcm.order(matrix + matrix.T))


@pytest.mark.parametrize("dtype", [bool, np.uint8, np.float32, np.int64])
def test_duplicates_add_up_as_they_do_in_scipy(dtype: Any, place: str | None) -> None:
    twice = sparse.csr_matrix((np.array([200, 100.1]).astype(dtype), [1, 1], [0, 2, 2]), shape=(2, 2))
    assert gridrcm.analyze("sssp", twice, source=0, server=place)[1] == float(twice.toarray()[0, 1])


def test_a_stored_zero_is_an_entry_unless_dropped(matrix: Csr, place: str | None) -> None:
    zeros = matrix.copy()
    zeros.data[::2] = 0
    assert_array_equal(gridrcm.order(zeros, server=place), gridrcm.order(matrix))
    assert_array_equal(gridrcm.order(zeros, drop_zeros=True, server=place), gridrcm.order(zeros != 0))


@pytest.mark.parametrize("rows", [0, 1, 3])
def test_orders_a_matrix_without_entries(rows: int, place: str | None) -> None:
    assert sorted(gridrcm.order(sparse.csr_matrix((rows, rows)), server=place)) == list(range(rows))


def test_passes_a_warning_on(matrix: Csr, place: str | None) -> None:
    with pytest.warns(gridrcm.GridRcmWarning, match="not converged"):
        gridrcm.analyze("pagerank", matrix, iterations=2, tolerance=1e-9, server=place)
