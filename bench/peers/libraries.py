"""SuiteSparse and METIS, called through ctypes. Each result comes with the seconds of the library's call alone."""

import ctypes
import time
from ctypes.util import find_library
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from suite.processes import BenchmarkError

Ints = NDArray[np.int32]
Timed = tuple[Ints, float]

AMD_OK = 0
COLAMD_OK = METIS_OK = 1
COLAMD_STATISTICS = 20


class _CompressedColumns(ctypes.Structure):
    """CXSparse's cs_di."""

    _fields_ = [
        *((name, ctypes.c_int) for name in ("capacity", "rows", "columns")),
        *((name, ctypes.c_void_p) for name in ("starts", "indices", "values")),
        ("triplets", ctypes.c_int),
    ]


def require() -> None:
    for name in ("amd", "colamd", "cxsparse", "metis"):
        _library(name)


def amd(graph: sparse.csr_matrix) -> Timed:
    old_of_new = np.empty(graph.shape[0], np.int32)
    return old_of_new, _time("amd", "amd_order", AMD_OK, len(old_of_new), *_lists(graph), old_of_new, None, None)


def colamd(matrix: sparse.csr_matrix) -> Timed:
    rows, columns = matrix.shape
    starts, indices = _lists(matrix.tocsc(copy=True))  # it writes to them
    room = np.resize(indices, _library("colamd").colamd_recommended(len(indices), rows, columns))
    statistics = np.zeros(COLAMD_STATISTICS, np.int32)
    seconds = _time("colamd", "colamd", COLAMD_OK, rows, columns, len(room), room, starts, None, statistics)
    return starts[:columns], seconds  # it leaves the order where the columns' starts were


def dissection(graph: sparse.csr_matrix) -> Timed:
    old_of_new = np.empty(graph.shape[0], np.int32)
    arguments = (_box(len(old_of_new)), *_lists(graph), None, None, old_of_new, np.empty_like(old_of_new))
    return old_of_new, _time("metis", "METIS_NodeND", METIS_OK, *arguments)


def partition(graph: sparse.csr_matrix, parts: int) -> Timed:
    """With METIS's defaults, which allow an imbalance of 3%."""
    part_of = np.empty(graph.shape[0], np.int32)
    unweighted = (_box(len(part_of)), _box(1), *_lists(graph), None, None, None)
    arguments = (*unweighted, _box(parts), None, None, None, _box(0), part_of)
    return part_of, _time("metis", "METIS_PartGraphKway", METIS_OK, *arguments)


def factor_nonzeros(matrix: sparse.csr_matrix, of_normal_matrix: bool) -> int:
    """Of the Cholesky factor of a symmetric A, or of A^T A, with the diagonal."""
    rows, columns = matrix.shape
    starts, indices = _lists(matrix.tocsc())
    a = ctypes.byref(_CompressedColumns(len(indices), rows, columns, starts.ctypes.data, indices.ctypes.data, None, -1))
    parent = _allocate("cs_di_etree", a, of_normal_matrix)
    postorder = _allocate("cs_di_post", parent, columns)
    counts = _allocate("cs_di_counts", a, parent, postorder, of_normal_matrix)
    total = np.frombuffer(ctypes.string_at(counts, 4 * columns), np.int32).sum(dtype=np.int64)
    for array in (parent, postorder, counts):
        _library("cxsparse").cs_di_free(array)
    return int(total)


@cache
def _library(name: str) -> ctypes.CDLL:
    path = find_library(name)
    if not path:
        raise BenchmarkError(f"lib{name} is missing: on Debian, install libsuitesparse-dev and libmetis-dev")
    return ctypes.CDLL(path)


def _lists(matrix: sparse.spmatrix) -> tuple[Ints, Ints]:
    ordered = matrix if matrix.has_sorted_indices else matrix.sorted_indices()
    return np.ascontiguousarray(ordered.indptr, np.int32), np.ascontiguousarray(ordered.indices, np.int32)


def _box(number: int) -> Ints:
    return np.array([number], np.int32)


def _time(library: str, name: str, success: int, *arguments: Ints | int | None) -> float:
    function = _library(library)[name]
    passed = [ctypes.c_void_p(one.ctypes.data) if isinstance(one, np.ndarray) else one for one in arguments]
    start = time.perf_counter()
    status = function(*passed)
    seconds = time.perf_counter() - start
    if status != success:
        raise BenchmarkError(f"{name} ended with status {status}")
    return seconds


def _allocate(name: str, *arguments: object) -> ctypes.c_void_p:
    function = _library("cxsparse")[name]
    function.restype = ctypes.c_void_p
    address = function(*arguments)
    if not address:
        raise BenchmarkError(f"{name} ran out of memory")
    return ctypes.c_void_p(address)
