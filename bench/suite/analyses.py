"""The kernels of `analyze`, warm and computation alone, beside SciPy's and igraph's."""

from pathlib import Path

from suite import matrices
from suite.algebra import ask_peer, compute_seconds
from suite.settings import Settings
from suite.tables import Comparison

GENERATED = ("kronecker 20 --values --shuffle", "stencil9 1000 --values --shuffle")
REPEATS = {"bfs": 15, "components": 9, "sssp": 5, "pagerank": 3, "triangles": 1, "betweenness": 1}
PEERS = {"SciPy": ("bfs", "components", "sssp", "pagerank"), "igraph": ("triangles", "betweenness")}


def measure(settings: Settings) -> None:
    files = matrices.find(settings.paths) if settings.paths else [matrices.generate(recipe) for recipe in GENERATED]
    theirs = {matrix: ask_peer(matrix, "sources", *REPEATS) for matrix in files}
    for peer, kernels in PEERS.items():
        times = Comparison("Computation alone (median)", "ms", [peer, "GridRCM"])
        for matrix in files:
            for kernel in kernels:
                ours = _seconds(settings, kernel, matrix, theirs[matrix]["sources"])
                times.add(f"{kernel} {matrices.name(matrix)}", [1000 * theirs[matrix][kernel], 1000 * ours])
        times.finish()


def _seconds(settings: Settings, kernel: str, matrix: Path, sources: list[int]) -> float:
    options = {
        "bfs": [f"--source={sources[0]}"],
        "sssp": [f"--source={sources[0]}", "--weights=abs"],
        "pagerank": ["--iterations=20"],
        "betweenness": [f"--source={source}" for source in sources],
    }
    return compute_seconds(settings.repeat or REPEATS[kernel], "analyze", kernel, matrix, *options.get(kernel, []))
