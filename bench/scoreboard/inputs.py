"""The scoreboard's matrices. Each is a pattern made symmetric, with a full diagonal and positive values."""

import hashlib
import shutil
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from peers import files
from peers.jobs import Array, Matrix, inverse
from scipy import sparse, spatial
from scipy.sparse import csgraph
from suite import matrices
from suite.processes import BenchmarkError, run
from suite.settings import Choice

SOURCES = 4
GROUP_SIZE = 8


@dataclass(frozen=True)
class Input:
    name: str
    folder: Path  # keeps its files for the next run
    pattern: Callable[[], Matrix]
    sides: tuple[int, ...] = ()

    def cached(self, name: str, write: Callable[[Path], object]) -> Path:
        path, draft = self.folder / name, self.folder / f"draft-{name}"
        if not path.exists():
            print(f"Generating {path}", file=sys.stderr)
            self.folder.mkdir(parents=True, exist_ok=True)
            write(draft)
            draft.rename(path)
        return path

    def file(self, suffix: str) -> Path:
        def write(path: Path) -> None:
            files.write(_with_values(self.pattern()) if suffix == ".npz" else self.matrix, str(path))

        return self.cached(f"a{suffix}", write)

    @cached_property
    def matrix(self) -> Matrix:
        return files.read(str(self.file(".npz")))

    def listed(self, name: str) -> Path:
        return self.cached(f"{name}.npy", lambda path: np.save(path, _LISTS[name](self.matrix)))


def generated(choice: Choice) -> dict[str, Input]:
    """Seed 0 gives the standard shapes. Another draws each side, and the scale multiplies the rows."""
    cache, seed, scale = choice.cache, choice.seed, choice.scale
    draw = np.random.default_rng(seed)

    def sides(*standard: int) -> list[int]:
        stretch = draw.uniform(0.7, 1.3, len(standard)) if seed else np.ones(1)
        return [max(2, round(side)) for side in np.multiply(standard, stretch) * scale ** (1 / len(standard))]

    def named(name: str, size: list[int], pattern: Callable[[list[int]], Matrix]) -> Input:
        return Input(name, cache / f"{name}-{'x'.join(map(str, size))}-{seed}", lambda: pattern(size), tuple(size))

    def recipe(words: str) -> Callable[[list[int]], Matrix]:
        def pattern(size: list[int]) -> Matrix:
            with TemporaryDirectory() as folder:
                file = f"{folder}/a.mtx"
                run(choice.launcher, "generate", *words.format(*size).split(), "--seed", seed + 1, "-o", file)
                return files.read(file)

        return pattern

    inputs = {
        one.name: one
        for one in (
            named("plate", sides(1000, 1000), lambda size: _plate(size, seed)),
            named("cube", sides(100, 100, 100), recipe("stencil27 {}x{}x{} --shuffle")),
            named("mesh", sides(63, 64, 64), lambda _: files.read(str(mesh_file(inputs["mesh"])))),
            named("kron", [sides(1 << 18)[0].bit_length() - 1], recipe("kronecker {} --shuffle")),
            named("solid", sides(45, 60, 80), recipe("stencil27 {}x{}x{} --unknowns 3")),
            named("lowdiam", sides(300_000), recipe("random {} --degree 100")),
            named("crumbs", sides(1_000_000), recipe("random {} --degree 0.9")),
            named("strip", sides(100_000), recipe("stencil9 8x{}")),
            named("square", sides(45, 45), recipe("stencil9 {}x{} --shuffle")),
        )
    }
    return inputs


def real(cache: Path, file: Path) -> Input:
    version = hashlib.sha256(f"{file} {file.stat().st_size} {file.stat().st_mtime}".encode()).hexdigest()[:8]
    return Input(matrices.name(file), cache / f"{matrices.name(file)}-{version}", lambda: files.read(str(file)))


def mesh_file(mesh: Input) -> Path:
    """A box of tetrahedra with edges of about 1."""

    def write(path: Path) -> None:
        if not shutil.which("gmsh"):
            raise BenchmarkError("gmsh is missing: on Debian, install the package of that name")
        sides = ",".join(map(str, mesh.sides))
        script = path.with_suffix(".geo")
        script.write_text(
            f'SetFactory("OpenCASCADE"); Box(1) = {{0,0,0,{sides}}}; Physical Volume(1) = {{1}};\n'
            "Mesh.MeshSizeMax = 1; Mesh.Algorithm3D = 10;\n"
        )
        run("gmsh", "-3", script, "-format", "msh41", "-o", path)

    return mesh.cached("a.msh", write)


def _plate(sides: list[int], seed: int) -> Matrix:
    points = np.random.default_rng(seed).random((sides[0] * sides[1], 2)) * sides
    corners = spatial.Delaunay(points).simplices
    ends = (corners.ravel(), corners[:, [1, 2, 0]].ravel())
    return sparse.coo_matrix((np.ones(corners.size), ends), (len(points), len(points)))


def _with_values(given: Matrix) -> Matrix:
    given = sparse.coo_matrix(given)
    if given.shape[0] != given.shape[1]:
        raise BenchmarkError(f"the matrix is {given.shape[0]} by {given.shape[1]}, and must be square")
    ends = (np.maximum(given.row, given.col), np.minimum(given.row, given.col))
    lower = sparse.csr_matrix((np.ones(given.nnz), ends), given.shape) + sparse.identity(given.shape[0])
    lower.data = np.random.default_rng(0).uniform(0.5, 1.5, lower.nnz).round(13)
    return (lower + sparse.tril(lower, -1).T).sorted_indices()


def _sources(a: Matrix) -> Array:
    """Spread evenly over the largest component."""
    labels = csgraph.connected_components(a)[1]
    members = np.flatnonzero(labels == np.bincount(labels).argmax())
    return np.unique(members[len(members) * np.arange(SOURCES) // SOURCES])


def _band_order(a: Matrix) -> Array:
    return csgraph.reverse_cuthill_mckee(a, symmetric_mode=True)


_LISTS: dict[str, Callable[[Matrix], Any]] = {
    "permutation": _band_order,
    "vertices": lambda a: _band_order(a)[:(a.shape[0] + 1) // 2],
    "groups": lambda a: inverse(_band_order(a)) // GROUP_SIZE,
    "source": lambda a: _sources(a)[:1],
    "sources": _sources,
}
