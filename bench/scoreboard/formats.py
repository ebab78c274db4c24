"""Writes an input in each format that GridRCM reads."""

import bz2
import gzip
import lzma
import tarfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from scipy import io, sparse

from scoreboard.inputs import Input, mesh_file

Writer = Callable[[Input, Path], object]


@dataclass(frozen=True)
class Format:
    peer: str
    suffix: str  # by which the peer picks its reader
    write: Writer | None = None  # for a file that the input does not make itself
    matrix: str = "mesh"
    with_values: bool = False

    @property
    def is_read_on_threads(self) -> bool:
        """By the peer. SciPy's Matrix Market reader uses every processor, as pyarrow does."""
        return self.peer == "pyarrow" or self.suffix.startswith((".mtx", ".zip", ".tgz"))

    def file(self, source: Input) -> Path:
        if self.write:
            return source.cached(f"b{self.suffix}", partial(self.write, source))
        return mesh_file(source) if self.suffix == ".msh" else source.file(self.suffix)


def _packed(compress: Callable[[bytes], bytes]) -> Writer:
    return lambda source, path: path.write_bytes(compress(source.file(".mtx").read_bytes()))


def _zstd(data: bytes) -> bytes:
    import zstandard

    return bytes(zstandard.compress(data))


def _zip(source: Input, path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(source.file(".mtx"), "a.mtx")


def _tar(source: Input, path: Path) -> None:
    with tarfile.open(path, "w:gz", compresslevel=6) as archive:
        archive.add(source.file(".mtx"), "a/a.mtx")


def _petsc(source: Input, path: Path) -> None:
    a = source.matrix
    integers = np.concatenate([[1211216, *a.shape, a.nnz], np.diff(a.indptr), a.indices])
    path.write_bytes(integers.astype(">i4").tobytes() + a.data.astype(">f8").tobytes())


def _matlab_73(source: Input, path: Path) -> None:
    import h5py

    a = source.matrix.tocsc()
    with h5py.File(path, "w", userblock_size=512) as file:
        group = file.create_group("A")
        group.attrs.update(MATLAB_class=np.bytes_("double"), MATLAB_sparse=np.uint64(a.shape[0]))
        for name, items in ("data", a.data), ("ir", a.indices.astype(np.uint64)), ("jc", a.indptr.astype(np.uint64)):
            group.create_dataset(name, data=items, compression=3)
    with path.open("r+b") as header:
        header.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def _metis(source: Input, path: Path) -> None:
    rows = [[str(j + 1) for j in row if j != i] for i, row in enumerate(source.matrix.tolil().rows)]
    path.write_text(f"{len(rows)} {sum(map(len, rows)) // 2}\n" + "".join(" ".join(row) + "\n" for row in rows))


def _entries(header: str, line: str, base: int = 1) -> Writer:
    """The header takes the rows and the entries, and a line an entry's row, column and value."""

    def write(source: Input, path: Path) -> None:
        a = source.matrix.tocoo()
        lines = map(line.format, (a.row + base).tolist(), (a.col + base).tolist(), a.data.tolist())
        path.write_text(header.format(a.shape[0], a.nnz) + "\n".join(lines) + "\n")

    return write


_OCTAVE = "# Created by Octave\n# name: A\n# type: sparse matrix\n# nnz: {1}\n# rows: {0}\n# columns: {0}\n"

FORMATS = {
    ".mtx": Format("SciPy", ".mtx", matrix="plate"),
    ".npz": Format("SciPy", ".npz", matrix="cube"),
    ".npz with values": Format("SciPy", ".npz", matrix="cube", with_values=True),
    "compressed .npz": Format("SciPy", ".npz", lambda source, path: sparse.save_npz(path, source.matrix)),
    ".mtx.gz": Format("SciPy", ".mtx.gz", _packed(lambda data: gzip.compress(data, 6))),
    ".mtx.bz2": Format("SciPy", ".mtx.bz2", _packed(bz2.compress)),
    ".mtx.xz": Format("SciPy", ".mtx.xz", _packed(lambda data: lzma.compress(data, preset=1))),
    ".mtx.zst": Format("SciPy, zstandard", ".mtx.zst", _packed(_zstd)),
    ".zip": Format("SciPy", ".zip", _zip),
    ".tar.gz": Format("SciPy", ".tgz", _tar),
    ".npy": Format("NumPy", ".npy", lambda source, path: np.save(path, source.matrix.toarray()), "square"),
    "dense table": Format("NumPy", ".dense", lambda one, path: np.savetxt(path, one.matrix.toarray(), "%g"), "square"),
    "PETSc": Format("NumPy", ".petsc", _petsc, "plate"),
    "MATLAB": Format("SciPy", ".mat", lambda one, path: io.savemat(path, {"A": one.matrix}, do_compression=True)),
    "MATLAB 7.3": Format("h5py", ".mat73", _matlab_73),
    "Octave": Format("pyarrow", ".octave", _entries(_OCTAVE, "{1} {0} {2}")),
    "Harwell-Boeing": Format("SciPy", ".rua", lambda source, path: io.hb_write(str(path), source.matrix.tocsc())),
    "METIS": Format("NumPy", ".graph", _metis, "plate"),
    "DIMACS": Format("pyarrow", ".gr", _entries("p sp {} {}\n", "a {} {} 1")),
    "edge list": Format("pyarrow", ".edges", _entries("", "{}\t{}", base=0), "plate"),
    "CSV with labels": Format("pyarrow", ".csv", _entries("source,target,weight\n", "v{},v{},{}")),
    "Abaqus": Format("pyarrow", ".abaqus", _entries("", "{},1,{},1,{:.15e}")),
    "Gmsh": Format("meshio", ".msh"),
}
