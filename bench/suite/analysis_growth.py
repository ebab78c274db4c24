"""What ten times the edges cost three kernels."""

import json

from suite import matrices
from suite.growth import RECIPES
from suite.processes import run
from suite.programs import LAUNCHER
from suite.settings import Settings
from suite.tables import figure, print_heading, print_row

KERNELS = (("bfs", "--source=0"), ("components",), ("pagerank", "--iterations=20"))
REPEATS = 5


def measure(settings: Settings) -> None:
    files = [matrices.generate(recipe) for recipe in RECIPES]
    print_heading("Ten times the edges", ["kernel", "1x, ms", "10x, ms", "ratio"])
    for kernel in KERNELS:
        command = [LAUNCHER, "analyze", *kernel, "--repeat", settings.repeat or REPEATS, "--json"]
        small, large = (1000 * json.loads(run(*command, file).output)["seconds"]["compute"] for file in files)
        print_row([kernel[0], figure(small), figure(large), f"{large / small:.1f}"])
