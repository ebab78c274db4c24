"""A coordinator and its nodes, as processes on loopback."""

import json
import os
import re
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from suite.processes import BenchmarkError
from suite.programs import LAUNCHER, GridRcm, Report

SECONDS_TO_START = 120

T = TypeVar("T")


@dataclass(frozen=True)
class Cluster:
    url: str
    coordinator_pid: int
    node_pids: list[int]

    def open(self, route: str, method: str = "GET", body: bytes | None = None, headers: Any = ()) -> Any:
        token = Path(os.environ["GRIDRCM_HOME"], "token").read_text().strip()
        headers = {"Authorization": f"Bearer {token}", **dict(headers)}
        return urllib.request.urlopen(urllib.request.Request(self.url + route, body, headers, method=method))

    def get(self, route: str) -> Any:
        with self.open(route) as response:
            return json.load(response)

    def time_ordering(self, matrix: Path, grid: str, repeat: int) -> Report:
        """The matrix lies in the data root."""
        return GridRcm(f"--server {self.url} --grid {grid} --data-root-paths").time_ordering(Path(matrix.name), repeat)


@contextmanager
def start(
    nodes: int,
    node_heap: str,
    coordinator_heap: str,
    data_root: Path,
    cores: Sequence[int] = (),
    options: Sequence[str] = (),
    launcher: Path = LAUNCHER,
) -> Iterator[Cluster]:
    """Heaps are as -Xmx takes them. With cores, each node is pinned to the next of them. All get the options."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        log = folder / "coordinator.log"
        any_ports = ["--http", "127.0.0.1:0", "--cluster", "127.0.0.1:0"]
        coordinator = [launcher, "coordinator", "--data", folder / "data", *any_ports, *options]
        head = stack.enter_context(_process(coordinator_heap, log, *coordinator))
        url, join = _await(log, lambda: re.search(r"Serving (\S+); nodes join at (\S+)", log.read_text())).groups()
        node = [launcher, "node", "--join", join, "--data-root", data_root, *options]
        pins = cores[:nodes] or [None] * nodes
        pids = [stack.enter_context(_process(node_heap, log, *node, core=core)) for core in pins]
        cluster = Cluster(url, head, pids)
        _await(log, lambda: len(cluster.get("/v1/cluster")["nodes"]) == nodes)
        yield cluster


@contextmanager
def _process(heap: str, log: Path, *arguments: object, core: int | None = None) -> Iterator[int]:
    environment = {**os.environ, "JAVA_OPTS": f"{os.environ.get('JAVA_OPTS', '')} -Xmx{heap}"}
    pinning = [] if core is None else ["taskset", "--cpu-list", core]
    command = [str(word) for word in (*pinning, *arguments)]
    with log.open("a") as output:
        child = subprocess.Popen(command, stdout=output, stderr=output, env=environment)
    try:
        yield child.pid
    finally:
        child.terminate()
        child.wait()


def _await(log: Path, condition: Callable[[], T | None]) -> T:
    deadline = time.monotonic() + SECONDS_TO_START
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise BenchmarkError(f"the cluster did not start: {log.read_text().strip()[-200:]}")
        time.sleep(0.2)
    return result
