"""Chooses the rows, times their two sides in turn, and prints the tables."""

import sys
import time
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from importlib.util import find_spec
from statistics import geometric_mean, median

from suite import matrices
from suite.processes import BenchmarkError
from suite.settings import Choice, Settings
from suite.tables import MIB, figure, print_heading, print_row

from scoreboard import inputs
from scoreboard.catalogue import INTERFACES, READ, TENFOLD
from scoreboard.checks import Verdict
from scoreboard.groups import Group, Row, every_group
from scoreboard.inputs import Input
from scoreboard.interfaces import Interfaces
from scoreboard.trials import Sides, Trial

REAL = "real"
MOST_ROUNDS = 101
WORST = 10
COLUMNS = ["job", "interface", "matrix", "peer", "threads", "peer, ms", "GridRCM, ms", "ratio", "MiB", "result", ""]


@dataclass(frozen=True)
class Score:
    row: Row
    cells: list[str]  # up to the result
    ratio: float | None = None
    verdict: Verdict = Verdict()


def measure(settings: Settings) -> None:
    choice = settings.choice
    own = {str(file): inputs.real(choice, file) for file in (matrices.find(settings.paths) if settings.paths else [])}
    corpus = inputs.corpus(choice)
    sources = corpus | inputs.generated(choice) | own
    groups = _chosen_groups(choice, list(own), list(corpus), sources)
    rows = [(name, row) for name, group in groups.items() for row in group.rows]
    if not rows:
        raise BenchmarkError("no row of the scoreboard fits those filters")
    if any(row.interface == "python" for _, row in rows):
        package = find_spec("gridrcm")
        print(f"Python's rows measure {package.origin if package else 'nothing: run `pip install ./python`'}")
    began, done = time.monotonic(), 0
    scores: dict[str, list[Score]] = defaultdict(list)
    try:
        with Interfaces(settings) as interfaces:
            for name, row in rows:
                score = _score(interfaces, row, sources.get(row.matrix), choice.runs, groups[name].seconds)
                scores[name].append(score)
                done += 1
                print(f"{done}/{len(rows)}", *filter(None, score.cells), sep="  ", file=sys.stderr)
    finally:  # Ctrl-C keeps the rows so far
        _print_groups(scores)
        _print_means(scores, f"Seed {choice.seed}: {done} of {len(rows)} rows in {time.monotonic() - began:.0f} s")
    if lacking := sum(score.ratio is None for group in scores.values() for score in group):
        raise BenchmarkError(f"{lacking} of {done} rows have no ratio")


def _chosen_groups(choice: Choice, own: list[str], corpus: list[str], known: Collection[str]) -> dict[str, Group]:
    """The options narrow the groups. But the user's own files, or matrices named beside jobs, replace a row's."""
    groups = every_group(inputs.drawn_from_corpus(choice))
    every = [row for group in groups.values() for row in group.rows]
    jobs = _chosen("job", choice.jobs, [row.job for row in every])
    interfaces = _chosen("interface", choice.interfaces, [row.interface for row in every])
    asked = [name for word in choice.matrices for name in (corpus if word == REAL else [word])] + own
    names = _chosen("matrix", asked, [*known, *(row.matrix for row in every)])
    if choice.matrices and not asked:
        raise BenchmarkError("there are no real matrices: set GRIDRCM_CORPUS to a folder of them")
    replaces = bool(own or choice.jobs and choice.matrices)

    def narrowed(group: Group) -> Group:
        rows = [row for row in group.rows if row.job in jobs and row.interface in interfaces]
        if replaces:
            rows = [replace(row, matrix=name) for row in rows if row.interface != READ for name in names]
        return replace(group, rows=[row for row in dict.fromkeys(rows) if row.matrix in names])

    chosen = _chosen("group", choice.groups or (INTERFACES if replaces else []), list(groups))
    return {name: narrowed(groups[name]) for name in chosen}


def _chosen(what: str, asked: Sequence[str], known: Sequence[str]) -> Sequence[str]:
    if unknown := set(asked) - set(known):
        raise BenchmarkError(f"no {what} is called {min(unknown)}; there are {', '.join(dict.fromkeys(known))}")
    return asked or known


def _score(interfaces: Interfaces, row: Row, source: Input | None, runs: int | None, seconds: float) -> Score:
    label = [row.job, row.interface, source.name if source else row.matrix]
    try:
        if not source:
            raise BenchmarkError(f"{row.matrix} is missing: put it in the folder that GRIDRCM_CORPUS names")
        sides = interfaces.sides(row.job, row.interface, source)
        peer, theirs, ours = _alternate(sides, runs, seconds)
        verdict = sides.check(ours[-1].results(), theirs[-1].results())
    except (BenchmarkError, ImportError, OSError, RuntimeError, ValueError) as error:
        cause = f"{error.name} is missing" if isinstance(error, ModuleNotFoundError) else error
        return Score(row, [*label, *[""] * 6, f"FAILED: {cause}"])
    their_ms, our_ms = (1000 * median(trial.seconds for trial in side) for side in (theirs, ours))
    peaks = " / ".join(f"{side[-1].peak_bytes / MIB:.0f}" for side in (theirs, ours) if side[-1].peak_bytes)
    ratio = our_ms / their_ms if row.interface == TENFOLD else their_ms / our_ms
    times = [" / ".join(map(str, sides.threads)), figure(their_ms), figure(our_ms), _ratio(ratio)]
    return Score(row, [*label, peer, *times, peaks, str(verdict)], ratio, verdict)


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


def _print_groups(scores: dict[str, list[Score]]) -> None:
    behind = [score for group in scores.values() for score in group if score.ratio and score.ratio < 1]
    behind.sort(key=lambda score: score.ratio or 0)
    for name, group in scores.items():
        print_heading(name, COLUMNS)
        for score in group:
            print_row([*score.cells, "◀◀ worst" if score in behind[:WORST] else "◀" if score in behind else ""])


def _print_means(scores: dict[str, list[Score]], title: str) -> None:
    print_heading(title, ["group", "rows", "geometric mean", "minimum", "maximum", "results, geometric mean"])
    for name, group in scores.items():
        ratios = [score.ratio for score in group if score.ratio]
        count = f"{len(ratios)}" + (f" of {len(group)}" if len(ratios) < len(group) else "")
        figures = map(_ratio, (geometric_mean(ratios), min(ratios), max(ratios))) if ratios else [""] * 3
        results = defaultdict(list)
        for score in group:
            if score.verdict.ratio:
                results[score.verdict.measure].append(score.verdict.ratio)
        means = (Verdict(measure, geometric_mean(each)) for measure, each in results.items())
        print_row([name, count, *figures, ", ".join(map(str, means))])
