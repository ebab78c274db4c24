"""Orders, partitions and analyses SciPy's sparse matrices, in a warm JVM or on a cluster.

    p = gridrcm.order(A, method="fill")
    B = A[p][:, p]

Results equal those of the `gridrcm` command. Rows count from 0, and a stored zero is an entry.
"""

import warnings
from importlib.metadata import version
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gridrcm import _local, _remote
from gridrcm._errors import GridRcmError, GridRcmWarning, InputError
from gridrcm._job import Job, Sparse

__all__ = ["GridRcmError", "GridRcmWarning", "InputError", "analyze", "order", "partition", "reverse_cuthill_mckee"]
__version__ = version("gridrcm")


def order(
    matrix: Sparse,
    method: str | None = None,
    *,
    server: str | None = None,
    **options: Any,
) -> NDArray[np.int32]:
    """Returns `p`, in which `p[k]` is the row that moves to position k, so the result is `matrix[p][:, p]`.

    `method` is "rcm" by default. "cm" and "sloan" also aim at a band, and "amd", "nd" and "fill" at a sparse factor.
    The options are those of `gridrcm order`: `start`, `refine`, `effort`, `keep_better`, `columns`, `parts`,
    `imbalance`, `weights`, `inverse`, `drop_zeros`, `threads`, `engine`, `grid` and `server_ca`. With `server`, the URL
    of a coordinator, the cluster does the work.
    """
    return _run(Job.of("order", matrix, {"method": method, **options}), server).astype(np.int32, copy=False)


def reverse_cuthill_mckee(
    graph: Sparse, symmetric_mode: bool = False, *, server: str | None = None
) -> NDArray[np.int32]:
    """Stands in for the function of `scipy.sparse.csgraph`, whose order differs, and is as a rule a little wider.

    The pattern is always that of `graph + graph.T`. `symmetric_mode` changes nothing, since a checksum finds
    the symmetry as the matrix is read.
    """
    return _run(Job.of("order", graph, {}), server).astype(np.int32, copy=False)


def partition(matrix: Sparse, parts: int, *, server: str | None = None, **options: Any) -> NDArray[np.int64]:
    """Returns each vertex's part, from 0. The parts have nearly equal sizes, and few edges between them.

    The options are those of `gridrcm partition`, such as `imbalance=0.03` or `weights="abs"`.
    """
    return _run(Job.of("partition", matrix, {"parts": parts, **options}), server)


def analyze(kernel: str, matrix: Sparse, *, server: str | None = None, **options: Any) -> NDArray[Any]:
    """Returns a value for each vertex, or under "bfs" a column of them for each of several sources.

    The kernels are "bfs", "sssp", "components", "pagerank", "triangles", "clustering", "betweenness" and
    "independent-set". The options are those of `gridrcm analyze`, such as `weights="value"` or `source=[0, 7]`.
    The graph is directed unless the matrix is symmetric, or `directed` says otherwise.
    """
    if not isinstance(kernel, str):
        raise TypeError('give the kernel first, as in analyze("pagerank", matrix)')
    return _run(Job.of(kernel, matrix, options, is_analysis=True), server)


def _run(job: Job, server: str | None) -> NDArray[Any]:
    result, remarks = _local.run(job) if server is None else _remote.run(job, server)
    if job.kind != "order":  # whose remarks compare orders, which a local call does not measure
        for remark in remarks:
            warnings.warn(remark, GridRcmWarning, stacklevel=3)
    return result
