"""Times the programs of the GAP Benchmark Suite, by their own reports."""

import re
import struct
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from statistics import mean, median

import numpy as np
from peers import jobs
from suite.processes import BenchmarkError, run

from scoreboard.checks import require
from scoreboard.inputs import Input
from scoreboard.trials import Trial

PROGRAMS = {
    "bfs": "bfs",
    "components": "cc",
    "sssp": "sssp",
    "pagerank": "pr_spmv",
    "triangles": "tc",
    "betweenness": "bc",
}
DELTAS = [1 << power for power in range(20)]
LEADING_DELTAS = 4
FEWEST_TRIALS = 3
RESOLUTION_SECONDS = 1e-5


@dataclass(frozen=True)
class GapKernel:
    folder: Path | None
    threads: int
    analysis: str
    graph: Input  # without a diagonal, and with whole weights
    sources: list[int]

    @property
    def name(self) -> str:
        return f"GAP, delta {self._best_delta}" if self.analysis == "sssp" else "GAP"

    def series(self, repeat: int) -> Trial:
        """GAP draws new sources for each trial, unless it is given a single one.

        So `bc` searches from that one as often as there are sources, and the time is the mean over the sources.
        """
        options: list[object] = []
        if self.analysis == "sssp":
            options = ["-d", self._best_delta]
        elif self.analysis == "pagerank":
            options = ["-i", jobs.ROUNDS, "-t", 0]
        elif self.analysis == "betweenness":
            options = ["-i", len(self.sources)]
        starts = [["-r", source] for source in self.sources] or [[]]
        trials = max(FEWEST_TRIALS, repeat // len(starts))
        return Trial(mean(self._seconds(trials, *options, *start) for start in starts), list)

    @cached_property
    def _best_delta(self) -> int:
        """Doubles it until the time is well past its least. Times drift, so the leading ones then run again."""

        def seconds(delta: int) -> float:
            return self._seconds(FEWEST_TRIALS, "-d", delta, "-r", self.sources[0])

        tried: dict[int, float] = {}
        for delta in DELTAS:
            tried[delta] = seconds(delta)
            if tried[delta] > 2 * min(tried.values()):
                break
        return min(sorted(tried, key=tried.__getitem__)[:LEADING_DELTAS], key=seconds)

    def _seconds(self, trials: int, *options: object) -> float:
        if not self.folder:
            raise BenchmarkError("GAP is missing: name the folder of its programs with --gap")
        file = self.graph.cached("a.wsg" if self.analysis == "sssp" else "a.sg", self._serialise)
        program = self.folder / PROGRAMS[self.analysis]
        output = run("env", f"OMP_NUM_THREADS={self.threads}", program, "-f", file, "-n", trials, *options).output
        a = self.graph.matrix
        require(f"has {a.shape[0]} nodes and {a.nnz // 2} undirected edges" in output, "GAP read another graph")
        return max(RESOLUTION_SECONDS, median(map(float, re.findall(r"Trial Time: *(\S+)", output))))

    def _serialise(self, path: Path) -> None:
        """GAP's text readers would drop the last vertices, if those have no edges."""
        a = self.graph.matrix
        entries = np.column_stack([a.indices, a.data]) if path.suffix == ".wsg" else a.indices
        header = struct.pack("=?qq", False, a.nnz, a.shape[0])  # False for undirected
        path.write_bytes(header + a.indptr.astype(np.int64).tobytes() + entries.astype(np.int32).tobytes())
