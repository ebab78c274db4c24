"""Reads and writes each format with its fastest library. A reader takes the layout that the scoreboard writes."""

from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from peers.jobs import Matrix, Peer


def convert(peer: Peer, matrix: str, listed: str, *outputs: str) -> None:
    results = peer(read(matrix), None if listed == "-" else np.load(listed))()
    for result, output in zip(results if isinstance(results, tuple) else [results], outputs, strict=True):
        write(result, output, "general" if peer.__name__ == "multiply" else "symmetric")


def write(result: Any, path: str, symmetry: str = "symmetric") -> None:
    if path.endswith(".mtx"):
        from scipy.io import mmwrite

        mmwrite(path, result, symmetry=symmetry)
    elif path.endswith(".npz"):
        sparse.save_npz(path, result, compressed=False)
    else:
        np.save(path, result)


def read(path: str) -> Matrix:
    return _READERS.get(Path(path).suffix, _matrix_market)(path)


def _matrix_market(source: Any) -> Matrix:
    from scipy.io import mmread  # which unpacks gzip and bzip2 itself

    return mmread(source)


def _xz(path: str) -> Matrix:
    import lzma

    return _matrix_market(lzma.open(path))


def _zstd(path: str) -> Matrix:
    import zstandard

    return _matrix_market(zstandard.open(path))


def _zip(path: str) -> Matrix:
    from zipfile import ZipFile

    archive = ZipFile(path)
    return _matrix_market(archive.open(archive.namelist()[0]))


def _tar(path: str) -> Matrix:
    import tarfile

    archive = tarfile.open(path)
    return _matrix_market(archive.extractfile(next(iter(archive))))


def _matlab(path: str) -> Matrix:
    from scipy.io import loadmat

    return loadmat(path)["A"].T  # the same matrix, by rows


def _matlab_73(path: str) -> Matrix:
    import h5py

    group = h5py.File(path)["A"]
    indices, starts = group["ir"].astype(np.int32)[:], group["jc"].astype(np.int32)[:]
    return sparse.csr_matrix((np.ones(len(indices), bool), indices, starts), (len(starts) - 1,) * 2)


def _harwell_boeing(path: str) -> Matrix:
    from scipy.io import hb_read

    return hb_read(path).T


def _petsc(path: str) -> Matrix:
    with open(path, "rb") as file:
        _, rows, columns, entries = np.fromfile(file, ">i4", 4)
        starts = np.append(0, np.fromfile(file, ">i4", rows).cumsum())
        indices = np.fromfile(file, ">i4", entries).astype(np.int32)
    return sparse.csr_matrix((np.ones(entries, bool), indices, starts), (rows, columns))


def _metis(path: str) -> Matrix:
    body = Path(path).read_bytes().partition(b"\n")[2]
    numbers = np.fromstring(body.replace(b"\n", b" 0 "), np.int32, sep=" ")  # no vertex is 0, so that ends a row
    ends = np.flatnonzero(numbers == 0)
    indices, starts = numbers[numbers != 0] - 1, np.append(0, ends - np.arange(len(ends)))
    return sparse.csr_matrix((np.ones(len(indices), bool), indices, starts), (len(ends), len(ends)))


def _gmsh(path: str) -> Matrix:
    import meshio

    corners = meshio.read(path, "gmsh").cells_dict["tetra"]
    incidence = sparse.csr_matrix((np.ones(corners.size, bool), corners.ravel(), np.arange(0, corners.size + 1, 4)))
    return incidence.T.tocsr() @ incidence


def _columns(path: str, separator: str, skipped: int = 0) -> Any:
    from pyarrow import csv

    options = csv.ReadOptions(skip_rows=skipped, autogenerate_column_names=True)
    return csv.read_csv(path, options, csv.ParseOptions(delimiter=separator)).columns


def _pairs(ends: Any, base: int) -> Matrix:
    rows, columns = (np.asarray(end) - base for end in ends)
    return sparse.coo_matrix((np.ones(len(rows), bool), (rows, columns)))


def _labelled_edges(path: str) -> Matrix:
    from pyarrow import chunked_array

    sources, targets, _ = _columns(path, ",", skipped=1)
    ends = chunked_array(sources.chunks + targets.chunks).combine_chunks().dictionary_encode().indices
    return _pairs(np.split(np.asarray(ends), 2), base=0)


_READERS: dict[str, Any] = {
    ".npz": sparse.load_npz,
    ".npy": lambda path: sparse.csr_matrix(np.load(path, mmap_mode="r") != 0),
    ".dense": lambda path: sparse.csr_matrix(np.loadtxt(path) != 0),
    ".xz": _xz,
    ".zst": _zstd,
    ".zip": _zip,
    ".tgz": _tar,
    ".mat": _matlab,
    ".mat73": _matlab_73,
    ".rua": _harwell_boeing,
    ".petsc": _petsc,
    ".graph": _metis,
    ".msh": _gmsh,
    ".csv": _labelled_edges,
    ".edges": lambda path: _pairs(_columns(path, "\t"), base=0),
    ".gr": lambda path: _pairs(_columns(path, " ", skipped=1)[1:3], base=1),
    ".octave": lambda path: _pairs(_columns(path, " ", skipped=6)[:2], base=1),
    ".abaqus": lambda path: _pairs(_columns(path, ",")[0:3:2], base=1),
}
