"""Bandwidth and profile under each method, beside the figures in the expected.tsv next to the files."""

import csv
import json
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from suite.processes import BenchmarkError, run
from suite.programs import LAUNCHER, Report
from suite.settings import Settings
from suite.tables import print_heading, print_row

METHODS = {"rcm": [], "refine": ["--refine"], "sloan": ["--method", "sloan"]}
COLUMNS = {
    "input_bandwidth": "input bandwidth",
    "scipy_bandwidth": "SciPy bandwidth",
    "rcm_bandwidth": "RCM bandwidth",
    "refine_bandwidth": "refined bandwidth",
    "best_known_bandwidth": "best known bandwidth",
    "rcm_profile": "RCM profile",
    "boost_sloan_profile": "Boost Sloan profile",
    "sloan_profile": "Sloan profile",
}
PEERS = {"scipy_bandwidth", "scipy_profile", "best_known_bandwidth", "boost_sloan_profile"}
RATIOS = [
    ("rcm_bandwidth", "scipy_bandwidth"),
    ("refine_bandwidth", "scipy_bandwidth"),
    ("refine_bandwidth", "rcm_bandwidth"),
    ("sloan_bandwidth", "rcm_bandwidth"),
    ("rcm_bandwidth", "best_known_bandwidth"),
    ("refine_bandwidth", "best_known_bandwidth"),
    ("rcm_profile", "scipy_profile"),
    ("refine_profile", "rcm_profile"),
    ("sloan_profile", "rcm_profile"),
    ("sloan_profile", "boost_sloan_profile"),
]


@dataclass(frozen=True)
class Row:
    figures: dict[str, int]
    seconds: dict[str, float]


def measure(settings: Settings) -> None:
    files = [file for path in settings.paths for file in _files(path)]
    if not files:
        raise BenchmarkError("quality needs matrix files, or a folder of them")
    print_heading("Bandwidth and profile", ["matrix", *COLUMNS.values(), *(f"{name}, s" for name in METHODS)])
    rows = []
    for file in files:
        row = _measure(file, settings.repeat or 1)
        figures = (f"{row.figures[column]:,}" if column in row.figures else "" for column in COLUMNS)
        print_row([file.name, *figures, *(f"{seconds:.3f}" for seconds in row.seconds.values())])
        rows.append(row)

    print_heading("Ratios, leaving out zeros", ["ratio", "matrices", "geometric mean", "worst"])
    for ours, theirs in RATIOS:
        pairs = ((row.figures.get(ours), row.figures.get(theirs)) for row in rows)
        _print_ratio(f"{ours} / {theirs}".replace("_", " "), [a / b for a, b in pairs if a and b])
    _print_ratio(
        "refine seconds / (50 x rcm seconds + 1)",
        [row.seconds["refine"] / (50 * row.seconds["rcm"] + 1) for row in rows],
    )


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    return sorted(file for file in path.iterdir() if file.is_file() and not file.name.startswith("."))


def _measure(file: Path, repeat: int) -> Row:
    figures = _published(file)
    seconds = {}
    for name, arguments in METHODS.items():
        report: Report = json.loads(run(LAUNCHER, "order", file, "--json", "--repeat", repeat, *arguments).output)
        figures["input_bandwidth"] = report["before"]["bandwidth"]
        figures |= {f"{name}_{figure}": value for figure, value in report["after"].items()}
        seconds[name] = report["seconds"]["order"]
    return Row(figures, seconds)


def _published(file: Path) -> dict[str, int]:
    """The peers' figures. The table lies beside the file's folder, and names the file as FOLDER/NAME."""
    folder = file.parent.resolve()
    table = folder.parent / "expected.tsv"
    if not table.is_file():
        return {}
    with table.open(newline="", encoding="utf-8") as lines:
        for row in csv.DictReader(lines, delimiter="\t"):
            if row.get("file") == f"{folder.name}/{file.name}":
                try:
                    return {column: int(row[column]) for column in PEERS if row.get(column)}
                except ValueError as error:
                    raise BenchmarkError(f"{table}, the row of {file.name}: {error}") from error
    return {}


def _print_ratio(name: str, ratios: list[float]) -> None:
    if ratios:
        print_row([name, str(len(ratios)), f"{geometric_mean(ratios):.3f}", f"{max(ratios):.3f}"])
