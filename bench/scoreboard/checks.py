"""Holds GridRCM's results to the peer's. A check says how they compare, or raises if ours are wrong."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from peers import jobs, libraries
from peers.jobs import Array, Matrix
from suite.processes import BenchmarkError

Results = Sequence[Any]
Check = Callable[[Matrix, Results, Results], str]  # takes the input, then our results, then the peer's


def same_values(_: Matrix, ours: Results, theirs: Results) -> str:
    same = ours[0].shape == theirs[0].shape and np.allclose(ours[0], theirs[0], rtol=1e-9, atol=0)
    return require(same, "the values differ")


def same_figures(_: Matrix, ours: Results, theirs: Results) -> str:
    return require(np.array_equal(ours[0], theirs[0]), f"the figures {ours[0]} are not {theirs[0]}")


def same_components(_: Matrix, ours: Results, theirs: Results) -> str:
    lowest = np.unique(theirs[0], return_index=True)[1]
    return require(np.array_equal(ours[0], lowest[theirs[0]]), "the components differ")


def same_matrix(_: Matrix, ours: Results, theirs: Results) -> str:
    """Compares their products with a random vector."""
    a, b = ours[-1], theirs[-1]
    require(all(one.format != "csr" or one.has_sorted_indices for one in (a, b)), "the columns are not sorted")
    x = np.random.default_rng(0).random(b.shape[1])
    same = (a.shape, a.nnz) == (b.shape, b.nnz) and np.allclose(a @ x, b @ x, rtol=1e-11, atol=0)
    return require(same, "the matrices differ")


def bandwidth(a: Matrix, ours: Results, theirs: Results) -> str:
    def of(old_of_new: Array) -> int:
        new_of_old = jobs.inverse(_permutation(a, old_of_new))
        return int((new_of_old - np.minimum.reduceat(new_of_old[a.indices], a.indptr[:-1])).max())

    if len(ours) > 1:
        for old_of_new, reordered in (ours, theirs):
            same_matrix(a, [reordered], [jobs.permute(a, old_of_new)()])
    return _ratio("bandwidth", of(ours[0]), of(theirs[0]))


def fill(a: Matrix, ours: Results, theirs: Results) -> str:
    ordered = (jobs.permute(a, _permutation(a, results[0]))() for results in (ours, theirs))
    return _ratio("fill", *(libraries.factor_nonzeros(b.T, of_normal_matrix=False) for b in ordered))


def cut(a: Matrix, ours: Results, theirs: Results) -> str:
    sizes, mean = np.bincount(ours[0]), a.shape[0] / jobs.PARTS
    require(len(sizes) == jobs.PARTS and sizes.max() <= max(np.ceil(mean), 1.03 * mean), "the parts are not balanced")
    rows, columns = a.nonzero()
    return _ratio("cut", *(np.count_nonzero(part[rows] != part[columns]) for part in (ours[0], theirs[0])))


def independent(a: Matrix, ours: Results, theirs: Results) -> str:
    for members in (ours[0], theirs[0]):
        near = a.astype(bool) @ members  # a member's own loop counts
        require(near.all() and (near[members == 1] == 1).all(), "the set is not independent and maximal")
    return _ratio("members", ours[0].sum(), theirs[0].sum())


def require(holds: object, fault: str) -> str:
    if not holds:
        raise BenchmarkError(fault)
    return "same"


def _permutation(a: Matrix, old_of_new: Array) -> Array:
    require(np.array_equal(np.sort(old_of_new), np.arange(a.shape[0])), "the order is no permutation")
    return old_of_new


def _ratio(name: str, ours: int, theirs: int) -> str:
    return f"{name} {max(ours, 1) / max(theirs, 1):.2f}"
