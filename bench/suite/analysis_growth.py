"""What many levels cost BFS beside SciPy's, and what ten times the edges cost three kernels."""

from suite import matrices
from suite.algebra import ask_peer, compute_seconds
from suite.growth import RECIPES
from suite.settings import Settings
from suite.tables import Comparison, figure, print_heading, print_row

RIBBON = "stencil9 8x100000 --values"
KERNELS = (("bfs", "--source=0"), ("components",), ("pagerank", "--iterations=20"))
REPEATS = 5
RIBBON_REPEATS = 15


def measure(settings: Settings) -> None:
    times = Comparison("BFS of many levels", "ms", ["SciPy", "GridRCM"])
    for matrix in matrices.find(settings.paths) if settings.paths else [matrices.generate(RIBBON)]:
        theirs = ask_peer(matrix, "sources", "bfs")
        ours = compute_seconds(RIBBON_REPEATS, "analyze", "bfs", matrix, f"--source={theirs['sources'][0]}")
        times.add(matrices.name(matrix), [1000 * theirs["bfs"], 1000 * ours])

    files = [matrices.generate(recipe) for recipe in RECIPES]
    print_heading("Ten times the edges", ["kernel", "1x, ms", "10x, ms", "ratio"])
    for kernel in KERNELS:
        small, large = (1000 * compute_seconds(settings.repeat or REPEATS, "analyze", *kernel, file) for file in files)
        print_row([kernel[0], figure(small), figure(large), f"{large / small:.1f}"])
