"""What ten times the entries cost each engine, between sizes that both exceed the cache."""

import json

from suite import matrices
from suite.processes import run
from suite.programs import LAUNCHER
from suite.settings import Settings
from suite.tables import MIB, figure, print_heading, print_row

RECIPES = ("stencil27 80 --shuffle", "stencil27 172 --shuffle")
ENGINES = ("--engine local", "--engine unordered", "--grid 2x2")
DEFAULT_REPEAT = 5
COLUMNS = ["engine", "1x, ms", "10x, ms", "time ratio", "1x, MiB", "10x, MiB", "memory ratio"]


def measure(settings: Settings) -> None:
    files = [matrices.generate(recipe) for recipe in RECIPES]
    print_heading("Ten times the entries: the ordering, and the peak resident memory", COLUMNS)
    for engine in ENGINES:
        options = [*engine.split(), "--repeat", settings.repeat or DEFAULT_REPEAT, "--json"]
        runs = [run(LAUNCHER, "order", matrix, *options) for matrix in files]
        cells = [engine]
        for small, large in (
            [1000 * json.loads(ordering.output)["seconds"]["order"] for ordering in runs],
            [ordering.peak_bytes / MIB for ordering in runs],
        ):
            cells += [figure(small), figure(large), f"{large / small:.1f}"]
        print_row(cells)
