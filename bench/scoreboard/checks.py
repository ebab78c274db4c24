"""Holds GridRCM's results to the peer's. A check says how they compare, or raises if ours are wrong."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from peers import jobs, libraries
from peers.jobs import Array, Matrix
from suite.processes import BenchmarkError


@dataclass(frozen=True)
class Verdict:
    measure: str = "same"
    ratio: float | None = None  # of that measure, ours over the peer's
    remark: str = ""

    def __str__(self) -> str:
        return f"{self.measure} {self.ratio:.3f}{self.remark}" if self.ratio else self.measure


Results = Sequence[Any]
Check = Callable[[Matrix, Results, Results], Verdict]  # takes the input, then our results, then the peer's


def same_values(_: Matrix, ours: Results, theirs: Results) -> Verdict:
    same = ours[0].shape == theirs[0].shape and np.allclose(ours[0], theirs[0], rtol=1e-9, atol=0)
    return require(same, "the values differ")


def same_figures(_: Matrix, ours: Results, theirs: Results) -> Verdict:
    return require(np.array_equal(ours[0], theirs[0]), f"the figures {ours[0]} are not {theirs[0]}")


def same_components(_: Matrix, ours: Results, theirs: Results) -> Verdict:
    lowest = np.unique(theirs[0], return_index=True)[1]
    return require(np.array_equal(ours[0], lowest[theirs[0]]), "the components differ")


def same_matrix(_: Matrix, ours: Results, theirs: Results) -> Verdict:
    """Compares their products with a random vector."""
    a, b = ours[-1], theirs[-1]
    require(all(one.format != "csr" or one.has_sorted_indices for one in (a, b)), "the columns are not sorted")
    x = np.random.default_rng(0).random(b.shape[1])
    same = (a.shape, a.nnz) == (b.shape, b.nnz) and np.allclose(a @ x, b @ x, rtol=1e-11, atol=0)
    return require(same, "the matrices differ")


def bandwidth(a: Matrix, ours: Results, theirs: Results) -> Verdict:
    def of(old_of_new: Array) -> int:
        new_of_old = jobs.inverse(_permutation(a, old_of_new))
        return int((new_of_old - np.minimum.reduceat(new_of_old[a.indices], a.indptr[:-1])).max())

    if len(ours) > 1:
        for old_of_new, reordered in (ours, theirs):
            same_matrix(a, [reordered], [jobs.permute(a, old_of_new)()])
    return _ratio("bandwidth", of(ours[0]), of(theirs[0]))


def fill(a: Matrix, ours: Results, theirs: Results) -> Verdict:
    ordered = (jobs.permute(a, _permutation(a, results[0]))() for results in (ours, theirs))
    return _ratio("fill", *(libraries.factor_nonzeros(b.T, of_normal_matrix=False) for b in ordered))


def column_fill(a: Matrix, ours: Results, theirs: Results) -> Verdict:
    ordered = (a[:, _permutation(a, results[0])] for results in (ours, theirs))
    return _ratio("fill of A^T A", *(libraries.factor_nonzeros(b, of_normal_matrix=True) for b in ordered))


def cut(a: Matrix, ours: Results, theirs: Results, parts: int = jobs.PARTS) -> Verdict:
    sizes, mean = np.bincount(ours[0]), a.shape[0] / parts
    is_even = min(np.floor(mean), 0.97 * mean) <= sizes.min() and sizes.max() <= max(np.ceil(mean), 1.03 * mean)
    require(len(sizes) == parts and is_even, "the parts are not balanced")
    rows, columns = a.nonzero()
    cuts = _ratio("cut", *(np.count_nonzero(part[rows] != part[columns]) for part in (ours[0], theirs[0])))
    return replace(cuts, remark=f", parts {sizes.min() / mean:.2f} to {sizes.max() / mean:.2f}")


def independent(a: Matrix, ours: Results, theirs: Results) -> Verdict:
    for members in (ours[0], theirs[0]):
        near = a.astype(bool) @ members  # a member's own loop counts
        require(near.all() and (near[members == 1] == 1).all(), "the set is not independent and maximal")
    return _ratio("members", ours[0].sum(), theirs[0].sum())


def require(holds: object, fault: str) -> Verdict:
    if not holds:
        raise BenchmarkError(fault)
    return Verdict()


def _permutation(a: Matrix, old_of_new: Array) -> Array:
    require(np.array_equal(np.sort(old_of_new), np.arange(a.shape[0])), "the order is no permutation")
    return old_of_new


def _ratio(measure: str, ours: int, theirs: int) -> Verdict:
    return Verdict(measure, max(ours, 1) / max(theirs, 1))
