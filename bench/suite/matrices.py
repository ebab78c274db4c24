"""Finds the matrices that a user names, or generates the standard ones."""

import sys
from collections.abc import Sequence
from pathlib import Path

from suite.processes import BenchmarkError, run
from suite.programs import BENCH, LAUNCHER

GENERATED = BENCH / "target" / "matrices"
SUFFIXES = (".mtx", ".mtx.gz", ".npz")
STANDARD = (
    "stencil27 45x60x80 --unknowns 3 --values",
    "stencil27 100 --values --shuffle",
    "triangulation 1000 --values --shuffle",
    "random 300000 --degree 100 --values",
    "random 1000000 --degree 0.9 --values",
    "stencil9 8x100000 --values",
)


def find(paths: Sequence[Path]) -> list[Path]:
    """Those files, and the matrices in those folders. With no paths, the standard set."""
    if not paths:
        return [generate(recipe) for recipe in STANDARD]
    return [matrix.absolute() for path in paths for matrix in _expand(path)]


def generate(recipe: str) -> Path:
    """The file that `gridrcm generate` makes from these arguments. It is kept for the next run."""
    words = recipe.split()
    matrix = GENERATED / ("-".join(word.lstrip("-") for word in words) + ".mtx")
    if not matrix.exists():
        print(f"Generating {matrix}", file=sys.stderr)
        GENERATED.mkdir(parents=True, exist_ok=True)
        run(LAUNCHER, "generate", *words, "-o", matrix)
    return matrix


def name(matrix: Path) -> str:
    return matrix.name.removesuffix(".gz").removesuffix(".mtx").removesuffix(".npz")


def _expand(path: Path) -> list[Path]:
    if path.is_file():
        return [path]
    if not path.is_dir():
        raise BenchmarkError(f"{path}: no such file or folder")
    matrices = sorted(file for file in path.iterdir() if file.name.endswith(SUFFIXES))
    if not matrices:
        raise BenchmarkError(f"{path}: holds no {' or '.join(SUFFIXES)} file")
    return matrices
