"""The programs under comparison."""

import json
import os
import shlex
import sys
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from suite.processes import BenchmarkError, Run, run

BENCH = Path(__file__).resolve().parent.parent
LAUNCHER = BENCH.parent / "gridrcm"
JDK_TOOLS = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()
DRIVER_CLASSES = BENCH / "target" / "classes"
CLASS_PATH = f"{DRIVER_CLASSES}{os.pathsep}{BENCH.parent / 'cli' / 'target' / 'lib' / '*'}"

Report = dict[str, Any]


def java_program(name: str, *options: str) -> list[object]:
    """The command that runs one of this folder's Java programs. The options should name a collector."""
    _compile(name)
    return java_command(name, *options)


def java_command(name: str, *options: str) -> list[object]:
    """The same for a class that is compiled already."""
    huge_pages = ["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []
    jvm = [JDK_TOOLS / "java", "-XX:MaxRAMPercentage=75", *huge_pages, *options]
    return [*jvm, "-cp", CLASS_PATH, name]


@cache
def _compile(name: str) -> None:
    run(JDK_TOOLS / "javac", "-cp", CLASS_PATH, "-d", DRIVER_CLASSES, BENCH / f"{name}.java")


@dataclass(frozen=True)
class GridRcm:
    """`gridrcm order`, with these further arguments."""

    arguments: str = ""

    @property
    def name(self) -> str:
        return self.arguments or "GridRCM"

    def time_ordering(self, matrix: Path, repeat: int) -> Report:
        report: Report = json.loads(self._order(matrix, "--repeat", repeat, "--json").output)
        return report

    def write_ordering(self, matrix: Path, output: Path) -> Run:
        return self._order(matrix, "-o", output)

    def _order(self, *arguments: object) -> Run:
        return run(LAUNCHER, "order", *arguments, *shlex.split(self.arguments))


class SciPy:
    name = "SciPy"

    def __init__(self) -> None:
        if not find_spec("scipy"):
            raise BenchmarkError("SciPy is missing: run `python3 -m pip install -r bench/requirements.txt`")

    def time_ordering(self, matrix: Path, repeat: int | None) -> Report:
        """Without a count, the peer picks one that lasts some seconds, and reports it as `repeat`."""
        report: Report = json.loads(self._peer("time", matrix, *([repeat] if repeat else [])).output)
        return report

    def _peer(self, *arguments: object) -> Run:
        return run(sys.executable, BENCH / "scipy_peer.py", *arguments)
