"""Four small nodes order a matrix that none of them could hold."""

import filecmp
import json
import re
import tempfile
import time
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from suite import cluster, matrices
from suite.processes import BenchmarkError, Run, run
from suite.programs import LAUNCHER, GridRcm
from suite.settings import Settings
from suite.tables import MIB, figure, print_heading, print_row

NODES = 4
COLUMNS = ["matrix", "input", "entries", "grid", "attempts", "read, s", "order, s", "live heap of the nodes, MiB"]


def measure(settings: Settings) -> None:
    node_heap, coordinator_heap = settings.heaps
    print_heading(f"{NODES} nodes of {node_heap} and a coordinator of {coordinator_heap}", COLUMNS)
    for matrix in matrices.find(settings.paths):
        with (
            tempfile.TemporaryDirectory() as folder,
            cluster.start(NODES, node_heap, coordinator_heap, matrix.parent) as nodes,
        ):
            expected = Path(folder, "local.txt")
            GridRcm().write_ordering(matrix, expected)
            _order(nodes, [matrices.name(matrix), "upload"], expected, matrix)
            _order(nodes, [matrices.name(matrix), "data root"], expected, "--data-root-paths", matrix.name)


def _order(nodes: cluster.Cluster, title: list[str], expected: Path, *source: object) -> None:
    output = expected.with_name("cluster.txt")
    with ThreadPoolExecutor() as pool:
        client = pool.submit(run, LAUNCHER, "order", *source, "--server", nodes.url, "--json", "-o", output)
        live = _live_heap_while_ordering(nodes, client)
        report = json.loads(client.result().output)
    if not filecmp.cmp(expected, output, shallow=False):
        raise BenchmarkError(f"{title[0]}: the cluster's permutation is not the local engine's")
    attempts = nodes.get("/v1/orderings")["jobs"][0]["attempts"]
    seconds = [figure(report["seconds"][part]) for part in ("read", "order")]
    print_row([*title, f"{2 * report['edges']:,}", report["grid"], str(attempts), *seconds, live])


def _live_heap_while_ordering(nodes: cluster.Cluster, client: Future[Run]) -> str:
    while not client.done():
        if any(job.get("progress", {}).get("sweep", 0) > 0 for job in nodes.get("/v1/orderings")["jobs"]):
            return figure(sum(map(_live_heap, nodes.node_pids)) / MIB)
        time.sleep(0.1)
    return "not seen"


def _live_heap(pid: int) -> int:
    """The histogram follows a full collection, and ends with its total."""
    return int(re.findall(r"\d+", run("jcmd", pid, "GC.class_histogram").output)[-1])
