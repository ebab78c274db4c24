"""A call of the installed Python package beside SciPy's, with all copying counted."""

import json
import sys
from importlib.util import find_spec

from suite import matrices
from suite.processes import BenchmarkError, run
from suite.programs import BENCH
from suite.settings import Settings
from suite.tables import figure, print_heading, print_row

RECIPES = ("stencil5 40x25 --shuffle", "stencil27 100 --values --shuffle")


def measure(settings: Settings) -> None:
    if not find_spec("gridrcm"):
        raise BenchmarkError("the package is missing: run `python3 -m pip install ./python`")
    files = matrices.find(settings.paths) if settings.paths else [matrices.generate(recipe) for recipe in RECIPES]
    columns = ["matrix", "repeats", "SciPy, ms", "GridRCM, ms", "SciPy / GridRCM", "first call, ms"]
    print_heading("From Python, warm (median); the first call starts the JVM", columns)
    repeat = [settings.repeat] if settings.repeat else []
    for matrix in files:
        calls = json.loads(run(sys.executable, BENCH / "python_calls.py", matrix, *repeat).output)
        theirs, ours, first = (1000 * calls[name] for name in ("scipy", "gridrcm", "first"))
        times = [figure(theirs), figure(ours), f"{theirs / ours:.2f}", figure(first)]
        print_row([matrices.name(matrix), f"{calls['repeat']:,}", *times])
