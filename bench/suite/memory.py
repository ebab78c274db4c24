"""The smallest heap in which a file can be read into a graph, against the size of that graph."""

from bisect import bisect_left
from pathlib import Path

from suite import matrices
from suite.processes import Run, attempt
from suite.programs import java_program
from suite.settings import Settings
from suite.tables import MIB, figure, print_heading, print_row

OUT_OF_MEMORY = 3  # the exit status under -XX:+ExitOnOutOfMemoryError
SMALLEST_HEAP_MIB = 16


def measure(settings: Settings) -> None:
    files = matrices.find(settings.paths)
    print_heading("Heap needed to build the graph", ["matrix", "graph, MiB", "smallest heap, MiB", "heap / graph"])
    for matrix in files:
        graph_mib = int(_build(matrix).checked().output) / MIB
        heap_mib = _smallest_heap_mib(matrix, graph_mib)
        bound = "≤ " if heap_mib == SMALLEST_HEAP_MIB else ""
        ratio = heap_mib / graph_mib
        print_row([matrices.name(matrix), figure(graph_mib), f"{bound}{heap_mib:,}", f"{bound}{ratio:.2f}"])


def _smallest_heap_mib(matrix: Path, graph_mib: float) -> int:
    """Doubles the heap until the graph fits, then bisects in steps of 2% of the graph or 2 MiB."""
    low = max(SMALLEST_HEAP_MIB, int(graph_mib))
    while not _fits(matrix, 2 * low):
        low *= 2
    heaps = range(2 * low, low - 1, -max(2, int(graph_mib / 50)))[::-1]
    return heaps[bisect_left(heaps, True, hi=len(heaps) - 1, key=lambda heap: _fits(matrix, heap))]


def _fits(matrix: Path, heap_mib: int) -> bool:
    build = _build(matrix, f"-Xmx{heap_mib}m")
    if build.status == OUT_OF_MEMORY:
        return False
    build.checked()
    return True


def _build(matrix: Path, *options: str) -> Run:
    return attempt(*java_program("BuildGraph", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError", *options), matrix)
