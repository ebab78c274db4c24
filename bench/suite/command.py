"""The command line of bench/run."""

import argparse
import os
import platform
import shlex
import sys
import tempfile
from pathlib import Path

from suite import (
    capacity,
    encryption,
    fill,
    floor,
    grid,
    growth,
    memory,
    quality,
    scaling,
    scores,
    simulation,
    simulation_error,
    size,
    speedup,
)
from suite.matrices import GENERATED
from suite.processes import BenchmarkError, run
from suite.programs import BENCH, LAUNCHER, GridRcm
from suite.settings import Choice, Settings
from suite.tables import printable

BENCHMARKS = {
    "scoreboard": scores,
    "floor": floor,
    "grid": grid,
    "simulation": simulation,
    "simulation-error": simulation_error,
    "speedup": speedup,
    "encryption": encryption,
    "scaling": scaling,
    "growth": growth,
    "size": size,
    "memory": memory,
    "capacity": capacity,
    "quality": quality,
    "fill": fill,
}
SELF_SUPPLIED = {"simulation", "simulation-error", "scaling", "growth", "size"}
CLONE_BUILD = BENCH.parent / "cli" / "target"
DEFAULT_BENCHMARKS = ["scoreboard"]


def main() -> None:
    names, settings = _parse()
    try:
        # This also builds the project, which no timed run may do.
        is_clone = settings.choice.launcher == CLONE_BUILD / "bin" / "gridrcm"
        version = run(LAUNCHER if is_clone else settings.choice.launcher, "--version").output.strip()
        print(f"{version}, on {platform.system()} {platform.machine()} with {os.cpu_count()} CPUs")
        with tempfile.TemporaryDirectory() as home:  # so that no benchmark meets the user's own token and keys
            os.environ.update(GRIDRCM_HOME=home, GRIDRCM_TOKEN="")
            for name in names:
                BENCHMARKS[name].measure(settings)
    except (BenchmarkError, OSError) as error:
        sys.exit(printable(f"bench/run: {error}"))
    except KeyboardInterrupt:
        sys.exit(130)


def _parse() -> tuple[list[str], Settings]:
    parser = _parser()
    options = parser.parse_intermixed_args()
    names = [word for word in options.words if word in BENCHMARKS]
    paths = [Path(word) for word in options.words if word not in BENCHMARKS]
    if paths and names and set(names) <= SELF_SUPPLIED:
        parser.error(f"{names[0]} generates its own graphs, and takes no files")
    heaps = (options.node_heap, options.coordinator_heap)
    launcher = (options.build or CLONE_BUILD).absolute() / "bin" / "gridrcm"
    arguments = [word for variant in options.variants for word in shlex.split(variant.arguments)]
    filters = (options.group, options.job, options.interface, options.matrix)
    places = (options.cache.absolute(), options.gap and options.gap.absolute(), launcher)
    choice = Choice(*filters, options.seed, options.scale, options.runs, *places, arguments)
    settings = Settings(paths, options.variants, options.repeat, heaps, options.plot, options.side, choice)
    if options.build and set(names) - {"scoreboard"}:
        parser.error("--build serves only the scoreboard")
    return names or DEFAULT_BENCHMARKS, settings


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="bench/run",
        usage="%(prog)s [BENCHMARK...] [FILE...] [options]",
        description="Measures GridRCM, and prints Markdown tables.",
        epilog="benchmarks:\n" + "\n".join(f"  {name:18}{module.__doc__}" for name, module in BENCHMARKS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "words",
        nargs="*",
        metavar="BENCHMARK, FILE",
        help=f"what to measure (default: {' and '.join(DEFAULT_BENCHMARKS)}), and on which Matrix Market or .npz files "
        "or folders of them (default: generated matrices)",
    )
    parser.add_argument(
        "--with",
        dest="variants",
        action="append",
        default=[],
        type=GridRcm,
        metavar="ARGUMENTS",
        help="further arguments of the scoreboard's commands, or a variant for `scaling`, as in --with='--threads 1'",
    )
    parser.add_argument("--repeat", type=count, metavar="N", help="repeats in a process (default: enough to be warm)")
    parser.add_argument("--plot", type=Path, metavar="FILE.svg", help="where `grid` draws its breakdown")
    parser.add_argument("--side", type=count, metavar="N", help="of the simulated mesh (default: 250; error: 100)")
    parser.add_argument("--node-heap", default="1536m", metavar="SIZE", help="of each node (default: 1536m)")
    parser.add_argument("--coordinator-heap", default="256m", metavar="SIZE", help="(default: 256m)")
    board = parser.add_argument_group("the scoreboard")
    examples = {"group": "analyses,rcm", "job": "order,sssp", "interface": "npz,jvm", "matrix": "cube,real"}
    for name, example in examples.items():
        board.add_argument(f"--{name}", type=_split, default=[], metavar="A,B", help=f"only these, as in {example}")
    board.add_argument("--gap", type=Path, metavar="DIR", help="the folder of the GAP Benchmark Suite's programs")
    board.add_argument("--seed", type=int, default=0, metavar="N", help="draw other shapes and real matrices")
    board.add_argument("--scale", type=float, default=1, metavar="X", help="multiply the generated matrices' rows")
    board.add_argument("--runs", type=count, metavar="N", help="rounds of a row (default: more for a shorter one)")
    board.add_argument("--build", type=Path, metavar="DIR", help="measure this unpacked distribution, not the clone")
    board.add_argument("--cache", type=Path, default=GENERATED, metavar="DIR", help="where generated files are kept")
    return parser


def _split(text: str) -> list[str]:
    return text.split(",")


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is less than 1")
    return int(text)
