"""Chooses the rows, times their two sides in turn, and prints the table."""

import os
import random
import sys
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from statistics import geometric_mean, median

from suite import matrices
from suite.processes import BenchmarkError
from suite.settings import Choice, Settings
from suite.tables import MIB, figure, print_heading, print_row

from scoreboard import inputs
from scoreboard.catalogue import COMMANDS, INTERFACES, JOBS, TARGET_JOBS, TARGET_MATRICES
from scoreboard.formats import FORMATS
from scoreboard.inputs import Input
from scoreboard.interfaces import Interfaces, Sides, Trial

READ = "read"
REAL = "real"
SECONDS_OF_A_ROW = 1.2
SECONDS_OF_A_TARGET = 6.0
MOST_ROUNDS = 101
WORST = 10
COLUMNS = ["job", "interface", "matrix", "peer", "peer, ms", "GridRCM, ms", "ratio", "MiB", "result", ""]


@dataclass(frozen=True)
class Row:
    job: str  # or for a reader, the format
    interface: str
    source: Input
    is_target: bool = False


@dataclass(frozen=True)
class Score:
    row: Row
    cells: list[str]  # from the peer's name to the result
    ratio: float | None = None


def measure(settings: Settings) -> None:
    choice = settings.choice
    rows = list(_rows(choice, settings.paths))
    if not rows:
        raise BenchmarkError("no row of the scoreboard fits those filters")
    if any(row.interface == "python" for row in rows):
        package = find_spec("gridrcm")
        print(f"Python's rows measure {package.origin if package else 'nothing: run `pip install ./python`'}")
    began, scores = time.monotonic(), []
    try:
        with Interfaces(choice.launcher, choice.arguments, settings.heaps, settings.repeat) as interfaces:
            for number, row in enumerate(rows, 1):
                scores.append(_score(interfaces, row, choice.runs))
                print(f"{number}/{len(rows)}", *filter(None, _cells(scores[-1])), sep="  ", file=sys.stderr)
    finally:  # Ctrl-C keeps the rows so far
        _print(scores, f"Seed {choice.seed}: {len(scores)} of {len(rows)} rows in {time.monotonic() - began:.0f} s")
    if lacking := sum(score.ratio is None for score in scores):
        raise BenchmarkError(f"{lacking} of {len(scores)} rows have no ratio")


def _rows(choice: Choice, paths: Sequence[Path]) -> Iterator[Row]:
    large = inputs.generated(choice)
    small = [] if choice.target else [inputs.real(choice.cache, file) for file in _real_files(choice, paths)]
    every = {one.name: one for one in small} | large
    jobs = _chosen("job", choice.jobs, [*JOBS, READ])
    interfaces = _chosen("interface", choice.interfaces, [*INTERFACES, READ])
    names = _chosen("matrix", choice.matrices or ([REAL] if paths else []), [*every, REAL])
    if READ in jobs and READ in interfaces and not choice.target:
        yield from (Row(name, READ, large[form.matrix]) for name, form in FORMATS.items() if form.matrix in names)
    for interface in INTERFACES:
        for position, (name, job) in enumerate(JOBS.items()):
            if not (name in jobs and interface in interfaces and interface in job.interfaces):
                continue
            targets = TARGET_MATRICES if name in TARGET_JOBS and interface in COMMANDS else ()
            reals = small if paths or not small else [small[position % len(small)]]
            sources = [*reals, *(large[matrix] for matrix in targets or [job.matrix])]
            if choice.jobs and choice.matrices:
                sources += [every[matrix] for matrix in names if matrix != REAL and every[matrix] not in sources]
            for source in sources:
                is_target = source.name in targets and source not in small
                if (source.name in names or REAL in names and source in small) and (is_target or not choice.target):
                    yield Row(name, interface, source, is_target)


def _chosen(what: str, asked: Sequence[str], known: Sequence[str]) -> Sequence[str]:
    if unknown := set(asked) - set(known):
        raise BenchmarkError(f"no {what} is called {min(unknown)}; there are {', '.join(known)}")
    return asked or known


def _real_files(choice: Choice, paths: Sequence[Path]) -> list[Path]:
    if paths:
        return matrices.find(paths)
    if not os.environ.get("GRIDRCM_CORPUS"):
        print("There are no real matrices: name some, or set GRIDRCM_CORPUS to a folder of them.")
        return []
    corpus = Path(os.environ["GRIDRCM_CORPUS"])
    found = matrices.find([corpus / REAL if (corpus / REAL).is_dir() else corpus])
    return random.Random(choice.seed).sample(found, len(found))


def _score(interfaces: Interfaces, row: Row, runs: int | None) -> Score:
    try:
        if row.interface == READ:
            sides = interfaces.of_reader(FORMATS[row.job], row.source)
        else:
            sides = interfaces.of_job(row.interface, JOBS[row.job], row.source)
        peer, theirs, ours = _alternate(sides, runs, SECONDS_OF_A_TARGET if row.is_target else SECONDS_OF_A_ROW)
        result = sides.check(ours[-1].results(), theirs[-1].results())
    except (BenchmarkError, ImportError, OSError, RuntimeError, ValueError) as error:
        cause = f"{error.name} is missing" if isinstance(error, ModuleNotFoundError) else error
        return Score(row, [*[""] * 5, f"FAILED: {cause}"])
    their_ms, our_ms = (1000 * median(trial.seconds for trial in side) for side in (theirs, ours))
    peaks = " / ".join(f"{side[-1].peak_bytes / MIB:.0f}" for side in (theirs, ours) if side[-1].peak_bytes)
    ratio = their_ms / our_ms
    return Score(row, [peer, figure(their_ms), figure(our_ms), _ratio(ratio), peaks, result], ratio)


def _alternate(sides: Sides, runs: int | None, seconds: float) -> tuple[str, list[Trial], list[Trial]]:
    """Returns the fastest peer, its trials and ours. The rounds take as near to those seconds as they can."""
    if sides.needs_warming:
        for side in (*sides.peers.values(), sides.ours):
            side()
    ours: list[Trial] = []
    theirs: dict[str, list[Trial]] = {name: [] for name in sides.peers}
    began = time.monotonic()
    for done in range(1, 1 + (runs or MOST_ROUNDS)):
        for name, side in sides.peers.items():
            theirs[name].append(side())
        ours.append(sides.ours())
        if not runs and (time.monotonic() - began) * (done + 0.5) / done > seconds:
            break
    fastest = min(theirs, key=lambda name: median(trial.seconds for trial in theirs[name]))
    return fastest, theirs[fastest], ours


def _ratio(ratio: float) -> str:
    return f"{ratio:.2f}" if ratio >= 0.1 else f"{ratio:#.2g}"


def _cells(score: Score) -> list[str]:
    return [score.row.job, score.row.interface, score.row.source.name, *score.cells]


def _print(scores: Sequence[Score], title: str) -> None:
    behind = sorted((score for score in scores if score.ratio and score.ratio < 1), key=lambda score: score.ratio or 0)
    print_heading(title, COLUMNS)
    for score in scores:
        print_row([*_cells(score), "◀◀ worst" if score in behind[:WORST] else "◀" if score in behind else ""])
    groups = {name: [score for score in scores if score.row.interface == name] for name in (READ, *INTERFACES)}
    groups["the 30 pairs"] = [score for score in scores if score.row.is_target]
    for name, group in groups.items():
        if ratios := [score.ratio for score in group if score.ratio]:
            count = f"{len(ratios)} rows" + (f" of {len(group)}" if len(ratios) < len(group) else "")
            summary = [_ratio(geometric_mean(ratios)), "", f"minimum {_ratio(min(ratios))}", ""]
            print_row(["geometric mean", name, count, "", "", "", *summary])
