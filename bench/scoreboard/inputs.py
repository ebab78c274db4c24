"""The scoreboard's matrices. Each is a pattern made symmetric, with a full diagonal and positive values."""

import hashlib
import os
import random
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
HEAVIEST_WHOLE_WEIGHT = 255
HUGE_WEIGHT = 1e12
METIS_EXAMPLES = Path("/usr/share/doc/libmetis-dev/examples/graphs")  # of Debian's libmetis-doc


@dataclass(frozen=True)
class Input:
    name: str
    folder: Path  # keeps its files for the next run
    build: Callable[[], Matrix]
    sides: tuple[int, ...] = ()
    origin: Path | None = None  # a real matrix's file

    def cached(self, name: str, write: Callable[[Path], object]) -> Path:
        path, draft = self.folder / name, self.folder / f"draft-{name}"
        if not path.exists():
            print(f"Generating {path}", file=sys.stderr)
            self.folder.mkdir(parents=True, exist_ok=True)
            write(draft)
            draft.rename(path)
        return path

    def file(self, suffix: str) -> Path:
        build = self.build if suffix == ".npz" else lambda: self.matrix
        return self.cached(f"a{suffix}", lambda path: files.write(build(), str(path)))

    @cached_property
    def matrix(self) -> Matrix:
        return files.read(str(self.file(".npz")))

    def listed(self, name: str) -> Path:
        return self.cached(f"{name}.npy", lambda path: np.save(path, _LISTS[name](self.matrix)))

    @cached_property
    def with_whole_weights(self) -> "Input":
        """The same graph as GAP takes it: with no diagonal, and small whole weights."""

        def build() -> Matrix:
            lower = sparse.tril(self.matrix, -1, "csr")
            lower.data = np.random.default_rng(0).integers(1, HEAVIEST_WHOLE_WEIGHT + 1, lower.nnz).astype(float)
            return _mirrored(lower)

        return Input(self.name, self.folder / "whole", build)


def generated(choice: Choice) -> dict[str, Input]:
    """Seed 0 gives the standard shapes. Another draws each side, and the scale multiplies the rows."""
    cache, seed, scale = choice.cache, choice.seed, choice.scale
    draw = np.random.default_rng(seed)

    def sides(*standard: int) -> list[int]:
        stretch = draw.uniform(0.7, 1.3, len(standard)) if seed else np.ones(1)
        return [max(2, round(side)) for side in np.multiply(standard, stretch) * scale ** (1 / len(standard))]

    def named(name: str, size: list[int], build: Callable[[list[int]], Matrix]) -> Input:
        return Input(name, cache / f"{name}-{'x'.join(map(str, size))}-{seed}", lambda: build(size), tuple(size))

    def recipe(words: str) -> Callable[[list[int]], Matrix]:
        def build(size: list[int]) -> Matrix:
            with TemporaryDirectory() as folder:
                file = f"{folder}/a.mtx"
                run(choice.launcher, "generate", *words.format(*size).split(), "--seed", seed + 1, "-o", file)
                return _with_values(files.read(file))

        return build

    inputs = {
        one.name: one
        for one in (
            named("plate", sides(1000, 1000), lambda size: _plate(size, seed)),
            named("cube", sides(100, 100, 100), recipe("stencil27 {}x{}x{} --shuffle")),
            named("mesh", sides(63, 64, 64), lambda _: _with_values(files.read(str(mesh_file(inputs["mesh"]))))),
            named("kron", [sides(1 << 18)[0].bit_length() - 1], recipe("kronecker {} --shuffle")),
            named("solid", sides(45, 60, 80), recipe("stencil27 {}x{}x{} --unknowns 3")),
            named("lowdiam", sides(300_000), recipe("random {} --degree 100")),
            named("crumbs", sides(1_000_000), recipe("random {} --degree 0.9")),
            named("strip", sides(100_000), recipe("stencil9 8x{}")),
            named("square", sides(45, 45), recipe("stencil9 {}x{} --shuffle")),
            named("bigcube", sides(172, 172, 172), recipe("stencil27 {}x{}x{} --shuffle")),
            named("powerlaw", sides(100_000), lambda size: _power_law(size[0], seed)),
            named("shortcuts", sides(60_000), lambda size: _path_with_shortcuts(size[0])),
        )
    }
    mesh = inputs["mesh"]
    inputs["outlier"] = named("outlier", list(mesh.sides), lambda _: _with_one_huge_weight(mesh.matrix))
    return inputs


def real(choice: Choice, file: Path, name: str = "") -> Input:
    def build() -> Matrix:
        """GridRCM reads every format, but writes only a reordered matrix, so this undoes the order."""
        with TemporaryDirectory() as folder:
            ordered, order = f"{folder}/a.npz", f"{folder}/order.npy"
            run(choice.launcher, "order", file, "--matrix-out", ordered, "--pattern", "--inverse", "-o", order)
            new_of_old = np.load(order)
            return _with_values(files.read(ordered).tocsr()[new_of_old][:, new_of_old])

    name = name or matrices.name(file)
    version = hashlib.sha256(f"{file} {file.stat().st_size} {file.stat().st_mtime}".encode()).hexdigest()[:8]
    return Input(name, choice.cache / f"{name}-{version}", build, origin=file)


def corpus(choice: Choice) -> dict[str, Input]:
    """The real matrices on this machine, in any format, each by its file's name less the suffixes."""
    folder = _corpus_folder()
    found = [METIS_EXAMPLES / "copter2.graph", METIS_EXAMPLES / "mdual.graph", *(folder.iterdir() if folder else [])]
    return {_stem(file): real(choice, file, _stem(file)) for file in found if file.is_file() and _stem(file)}


def drawn_from_corpus(choice: Choice) -> list[str]:
    """The names of its Matrix Market and .npz files, in the seed's order."""
    folder = _corpus_folder()
    found = sorted(file for file in (folder.iterdir() if folder else []) if file.name.endswith(matrices.SUFFIXES))
    return [_stem(file) for file in random.Random(choice.seed).sample(found, len(found))]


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


def _corpus_folder() -> Path | None:
    if not os.environ.get("GRIDRCM_CORPUS"):
        return None
    folder = Path(os.environ["GRIDRCM_CORPUS"]).absolute()
    return folder / "real" if (folder / "real").is_dir() else folder


def _stem(file: Path) -> str:
    return file.name.partition(".")[0]


def _plate(sides: list[int], seed: int) -> Matrix:
    points = np.random.default_rng(seed).random((sides[0] * sides[1], 2)) * sides
    corners = spatial.Delaunay(points).simplices
    ends = (corners.ravel(), corners[:, [1, 2, 0]].ravel())
    return _with_values(sparse.coo_matrix((np.ones(corners.size), ends), (len(points), len(points))))


def _power_law(rows: int, seed: int) -> Matrix:
    """Chung and Lu's model, with an exponent of 2.5 and four edges for each vertex."""
    draw = np.random.default_rng(seed)
    weights = draw.permutation(np.arange(1, rows + 1) ** (-2 / 3))
    ends = draw.choice(rows, (2, 4 * rows), p=weights / weights.sum())
    return _with_values(sparse.coo_matrix((np.ones(4 * rows), tuple(ends)), (rows, rows)))


def _path_with_shortcuts(rows: int) -> Matrix:
    """The path's edges weigh 1, and the one from vertex 0 to vertex i weighs 2i."""
    far = np.arange(2, rows)
    direct = sparse.csr_matrix((2.0 * far, (far, np.zeros_like(far))), (rows, rows))
    return _mirrored(direct + sparse.eye(rows) + sparse.eye(rows, k=-1))


def _with_one_huge_weight(a: Matrix) -> Matrix:
    lower = sparse.tril(a, -1, "csr")
    lower.data[lower.nnz // 2] = HUGE_WEIGHT
    return _mirrored(lower + sparse.identity(a.shape[0]))


def _with_values(given: Matrix) -> Matrix:
    given = sparse.coo_matrix(given)
    ends = (np.maximum(given.row, given.col), np.minimum(given.row, given.col))
    lower = sparse.csr_matrix((np.ones(given.nnz), ends), given.shape) + sparse.identity(given.shape[0])
    lower.data = np.random.default_rng(0).uniform(0.5, 1.5, lower.nnz).round(13)
    return _mirrored(lower)


def _mirrored(lower: Matrix) -> Matrix:
    return (lower + sparse.tril(lower, -1).T).sorted_indices()


def _sources(a: Matrix) -> Array:
    """Spread evenly over the largest component."""
    labels = csgraph.connected_components(a, connection="strong")[1]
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
