"""The local engine on 760 million entries from a file, and on over 2^31 built in memory."""

import json

from suite import matrices
from suite.processes import Run, run
from suite.programs import LAUNCHER, java_program
from suite.settings import Settings
from suite.tables import MIB, figure, print_heading, print_row


def measure(_: Settings) -> None:
    matrix = matrices.generate("stencil27 305")
    print_heading("Size", ["graph", "heap", "rows", "entries", "build, s", "order, s", "bandwidth", "peak RSS, MiB"])
    _print("305^3, from a file", "5g", run("env", "JAVA_OPTS=-Xmx5g", LAUNCHER, "order", matrix, "--json"))
    _print("440^3, in memory", "16g", run(*java_program("HugeGraph", "-XX:+UseG1GC", "-Xmx16g"), 440))


def _print(name: str, heap: str, ordering: Run) -> None:
    report = json.loads(ordering.output)
    sizes = [f"{report['rows']:,}", f"{2 * report['edges']:,}"]
    seconds = [figure(report["seconds"][part]) for part in ("read", "order")]
    print_row([name, heap, *sizes, *seconds, f"{report['after']['bandwidth']:,}", figure(ordering.peak_bytes / MIB)])
