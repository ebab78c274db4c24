"""What a call asks for, in the terms that the command and the HTTP API share."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from gridrcm._errors import InputError

Sparse = Any  # SciPy's matrices and arrays share no base class in every release
Outcome = tuple[NDArray[Any], list[str]]  # a result, and the report's warnings

# The command's options that name files or renumber rows, which an array in memory has no use for.
_NOT_KEYWORDS = {
    *("output", "json", "spy", "matrix-out", "pattern", "slices", "output-root-paths", "overwrite", "data-root-paths"),
    *("base", "format", "rows", "input-base", "fields", "header", "decimal", "variable", "scalar"),
    *("repeat", "help", "version"),
}
# The flags for which False is the default. Any other False is passed on, to have its effect or be refused.
_OFF_BY_DEFAULT = {"refine", "keep-better", "columns", "inverse", "drop-zeros", "undirected"}


@dataclass(frozen=True)
class Job:
    """`options` has the command's names, and for each its texts. A flag has none."""

    kind: str
    is_analysis: bool
    matrix: Sparse
    options: dict[str, list[str]]

    @staticmethod
    def of(kind: str, matrix: Sparse, keywords: Mapping[str, Any], is_analysis: bool = False) -> "Job":
        if not sparse.issparse(matrix):
            raise TypeError(f"give a SciPy sparse matrix or array, not {type(matrix).__name__}")
        if len(matrix.shape) != 2 or max(matrix.shape) >= 2**31:
            raise InputError(f"a matrix has two dimensions, each below 2^31, and this has the shape {matrix.shape}")
        if matrix.shape[0] != matrix.shape[1] and not keywords.get("columns"):
            advice = "; columns=True orders the columns of any matrix" if kind == "order" else ""
            raise InputError(f"{kind} needs a square matrix, not {matrix.shape[0]} x {matrix.shape[1]}{advice}")
        if is_analysis and (kind in ("order", "partition", "stats", "compare") or not kind[:1].isalpha()):
            raise InputError(f"{kind!r} is no kernel")
        return Job(kind, is_analysis, matrix, dict(_options(keywords)))

    def has_padding(self) -> bool:
        """Whether its zeros only fill blocks, and are no edges."""
        return self.is_analysis and self.matrix.format == "bsr" and tuple(self.matrix.blocksize) != (1, 1)

    def may_read_values(self) -> bool:
        return self.is_analysis or "weights" in self.options

    def save(self, file: IO[bytes]) -> None:
        """Writes the matrix as `scipy.sparse.save_npz` would. SciPy's duplicates stand for their sum."""
        rows = self.matrix.tocsr()
        if self.has_padding():
            rows = rows.copy()
            rows.eliminate_zeros()
        if not rows.has_canonical_format:
            rows = rows.copy()
            rows.sum_duplicates()
        values = rows.data[: rows.nnz]
        if not self.may_read_values():
            values = values != 0
        elif values.dtype in (np.longdouble, np.clongdouble):
            values = values.astype(complex if np.iscomplexobj(values) else float)
        columns = rows.indices[: rows.nnz]
        np.savez(file, format=b"csr", shape=rows.shape, indptr=rows.indptr, indices=columns, data=values)


def _options(keywords: Mapping[str, Any]) -> Iterator[tuple[str, list[str]]]:
    for keyword, value in keywords.items():
        name = keyword.replace("_", "-")
        if name in _NOT_KEYWORDS or not keyword.isidentifier():
            raise TypeError(f"unexpected keyword argument {keyword!r}")
        if isinstance(value, (bool, np.bool_)):
            if value:
                yield name, []
            elif name not in _OFF_BY_DEFAULT:
                yield name, ["false"]
        elif value is not None:
            yield name, _texts(keyword, value)


def _texts(keyword: str, value: Any) -> list[str]:
    several = isinstance(value, Iterable) and not isinstance(value, str) and getattr(value, "ndim", 1) > 0
    texts = [str(each) for each in value] if several else [str(value)]
    if not texts or any("\0" in text for text in texts):
        raise InputError(f"{keyword} cannot be {value!r}")
    return texts
