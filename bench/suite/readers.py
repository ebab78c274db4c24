"""Each reader's time and memory, from one size to ten times that size."""

import json
from array import array
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median

from suite import matrices
from suite.processes import run
from suite.programs import LAUNCHER
from suite.settings import Settings
from suite.tables import MIB, figure, print_heading, print_row

RECIPES = ("stencil9 80x250 --values --shuffle", "stencil9 800x250 --values --shuffle")
COLUMNS = ["file", "1x, ms", "10x, ms", "time ratio", "1x, MiB", "10x, MiB", "memory ratio"]


def measure(settings: Settings) -> None:
    sources = [matrices.generate(recipe) for recipe in RECIPES]
    print_heading("Reading, from one size to ten times that size", COLUMNS)
    for suffix in settings.suffixes or SUFFIXES:
        (small_ms, small_mib), (large_ms, large_mib) = (
            _cost(_converted(source, suffix), settings.runs) for source in sources
        )
        times = [figure(small_ms), figure(large_ms), f"{large_ms / small_ms:.1f}"]
        print_row([suffix, *times, figure(small_mib), figure(large_mib), f"{large_mib / small_mib:.1f}"])


def _cost(matrix: Path, runs: int) -> tuple[float, float]:
    orderings = [run(LAUNCHER, "order", matrix, "--json") for _ in range(runs)]
    seconds = median(json.loads(ordering.output)["seconds"]["read"] for ordering in orderings)
    return 1000 * seconds, median(ordering.peak_bytes for ordering in orderings) / MIB


def _converted(source: Path, suffix: str) -> Path:
    """The matrix in another format. It is kept for the next run."""
    target = source.with_name(f"{source.stem}-as{suffix}")
    if target.exists():
        return target
    if suffix not in TEXTS:
        run(LAUNCHER, "order", source, "--matrix-out", target)
        return target
    # The reordered matrix, as in every other format.
    with _converted(source, ".mtx").open() as lines:
        entries = (line.split() for line in lines if not line.startswith("%"))
        rows = int(next(entries)[0])
        draft = target.with_suffix(".draft")
        with draft.open("w") as out:
            out.writelines(TEXTS[suffix](rows, entries))
    return draft.rename(target)


Entries = Iterator[list[str]]


def _numbered_edges(_: int, entries: Entries) -> Iterator[str]:
    return (f"{7 * int(row)}\t{7 * int(column)}\n" for row, column, _value in entries)


def _labelled_edges(_: int, entries: Entries) -> Iterator[str]:
    return (f"v{row},v{column},{value}\n" for row, column, value in entries)


def _rutherford_boeing(rows: int, entries: Entries) -> Iterator[str]:
    """Takes a lower triangle by rows, which are the columns of the upper one. Every row has its diagonal entry."""
    starts, indices, values = array("l"), array("l"), array("d")
    for row, column, value in entries:
        if len(starts) < int(row):
            starts.append(len(indices) + 1)
        indices.append(int(column))
        values.append(float(value))
    starts.append(len(indices) + 1)
    sections = [(starts, 8, "10d"), (indices, 8, "10d"), (values, 4, "20.12E")]
    cards = [-(-len(numbers) // per_card) for numbers, per_card, _ in sections]
    yield f"{'Generated':72}{'STENCIL':8}\n"
    yield "".join(f"{count:14}" for count in (sum(cards), *cards)) + "\n"
    yield f"{'rsa':14}{rows:14}{rows:14}{len(indices):14}{0:14}\n"
    yield f"{'(8I10)':16}{'(8I10)':16}{'(4E20.12)':20}\n"
    for numbers, per_card, style in sections:
        for first in range(0, len(numbers), per_card):
            yield "".join(format(number, style) for number in numbers[first : first + per_card]) + "\n"


TEXTS: dict[str, Callable[[int, Entries], Iterator[str]]] = {
    ".rb": _rutherford_boeing,
    ".edges": _numbered_edges,
    ".csv": _labelled_edges,
}
SUFFIXES = [".mtx", ".mtx.gz", ".mtx.bz2", ".mtx.xz", ".mtx.zst", ".npz", ".petsc", ".graph", *TEXTS]
