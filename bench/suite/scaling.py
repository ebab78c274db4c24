"""What ten times the size costs, on a huge star and on a graph of countless components."""

from suite import matrices
from suite.programs import GridRcm
from suite.settings import Settings
from suite.tables import figure, print_heading, print_row

DEFAULT_REPEAT = 31
DEFAULT_VARIANTS = [GridRcm("--grid 2x2")]
TENTH_AND_FULL = {
    "star": ("star 100001", "star 1000001"),
    "random, degree 0.9": ("random 100000 --degree 0.9", "random 1000000 --degree 0.9"),
}


def measure(settings: Settings) -> None:
    repeat = settings.repeat or DEFAULT_REPEAT
    graphs = {name: [matrices.generate(recipe) for recipe in recipes] for name, recipes in TENTH_AND_FULL.items()}
    print_heading(
        f"Ten times the size (median of {repeat} orderings)",
        ["graph", "program", "rows", "components", "tenth, ms", "full, ms", "full / tenth"],
    )
    for program in [GridRcm(), *(settings.variants or DEFAULT_VARIANTS)]:
        for name, files in graphs.items():
            reports = [program.time_ordering(matrix, repeat) for matrix in files]
            tenth, full = (1000 * report["seconds"]["order"] for report in reports)
            sizes = [f"{reports[-1][count]:,}" for count in ("rows", "components")]
            print_row([name, program.name, *sizes, figure(tenth), figure(full), f"{full / tenth:.1f}"])
