"""The ways to call GridRCM, each with its peers called in the like way."""

import json
import shutil
import signal
import sys
import time
import urllib.parse
import uuid
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cached_property, partial
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from peers import files
from peers.jobs import Array, Peer
from suite import cluster, processes
from suite.programs import BENCH

from scoreboard import checks
from scoreboard.catalogue import Job
from scoreboard.formats import Format
from scoreboard.inputs import Input

SECONDS_OF_REPEATS = 0.5
FEWEST_REPEATS = 3
MOST_REPEATS = 1000


@dataclass(frozen=True)
class Trial:
    seconds: float
    results: Callable[[], checks.Results]  # loads them, untimed
    peak_bytes: int = 0


Side = Callable[[], Trial]


@dataclass(frozen=True)
class Sides:
    ours: Side
    peers: dict[str, Side]
    check: Callable[[checks.Results, checks.Results], str]
    needs_warming: bool = False


class Interfaces(ExitStack):
    """Holds the scratch folder, and the server once a row needs it."""

    def __init__(self, launcher: Path, arguments: Sequence[str], heaps: tuple[str, str], repeat: int | None) -> None:
        super().__init__()
        self._launcher, self._arguments, self._heaps, self._repeat = launcher, arguments, heaps, repeat
        self._folder = Path(self.enter_context(TemporaryDirectory()))
        # A child's peak memory starts from its parent's, and this process holds matrices.
        pool = ProcessPoolExecutor(1, get_context("spawn"), signal.signal, (signal.SIGINT, signal.SIG_DFL))
        self._parent = self.enter_context(pool)

    def of_job(self, interface: str, job: Job, source: Input) -> Sides:
        check = partial(job.check, source.matrix)
        if interface == "jvm":
            return self._warm_jvm(job, source, check)
        ours: Side
        theirs: Callable[[Peer], Trial]
        if interface == "python":
            ours, theirs = partial(_package_call, job, source), partial(_peer_call, job, source)
        elif interface == "server":
            ours, theirs = partial(self._submit, self._server, job, source), partial(self._warm_script, job, source)
        else:
            suffix = f".{interface}"
            ours, theirs = partial(self._command, job, source, suffix), partial(self._script, job, source, suffix)
        peers: dict[str, Side] = {name: partial(theirs, peer) for name, peer in job.peers.items()}
        return Sides(ours, peers, check, needs_warming=interface in ("python", "server"))

    def of_reader(self, form: Format, source: Input) -> Sides:
        """Each cold process reports its own time to read, which includes loading the reader's code."""
        file, a = form.file(source), source.matrix

        def ours() -> Trial:
            command = ["analyze", "sssp", "--source=0"] if form.with_values else ["order"]
            report = json.loads(self._run(self._launcher, *command, file, "--json", *self._arguments).output)
            return Trial(report["seconds"]["read"], lambda: [report["rows"], 2 * report["edges"] + report["rows"]])

        def theirs() -> Trial:
            rows, entries, seconds = map(float, self._run_peer("read", file).output.split()[-3:])
            return Trial(seconds, lambda: [rows, entries + (rows if form.suffix == ".graph" else 0)])

        def check(*sizes: checks.Results) -> str:
            return checks.require(all(size == [a.shape[0], a.nnz] for size in sizes), f"the sizes are {sizes}")

        return Sides(ours, {form.peer: theirs}, check)

    def _command(self, job: Job, source: Input, suffix: str) -> Trial:
        run, outputs = self._run_job(job, source, suffix)
        return Trial(run.seconds, partial(_load, outputs) if outputs else partial(_stats, run.output), run.peak_bytes)

    def _script(self, job: Job, source: Input, suffix: str, peer: Peer) -> Trial:
        outputs = self._outputs("theirs", job.results or ["figures"], suffix)
        run = self._run_peer(peer.__name__, source.file(suffix), _list_file(job, source), *outputs)
        return Trial(run.seconds, partial(_load, outputs), run.peak_bytes)

    def _warm_script(self, job: Job, source: Input, peer: Peer) -> Trial:
        outputs = self._outputs("theirs", job.results, ".npz")
        paths = map(str, (source.file(".npz"), _list_file(job, source), *outputs))
        return replace(_timed(lambda: files.convert(peer, *paths)), results=partial(_load, outputs))

    def _warm_jvm(self, job: Job, source: Input, check: Callable[[checks.Results, checks.Results], str]) -> Sides:
        computations = {name: peer(source.matrix, _list(job, source)) for name, peer in job.peers.items()}
        once = min(_timed(computation).seconds for computation in computations.values())
        repeat = self._repeat or int(np.clip(SECONDS_OF_REPEATS / once, FEWEST_REPEATS, MOST_REPEATS))

        def ours() -> Trial:
            run, outputs = self._run_job(job, source, ".npz", f"--repeat={repeat}")
            seconds = json.loads(run.output)["seconds"]
            return Trial(seconds["order"] if job.kind == "order" else seconds["compute"], partial(_load, outputs))

        def theirs(name: str) -> Trial:
            times = [_timed(computations[name]).seconds for _ in range(repeat - 1)]
            last = _timed(computations[name])
            return replace(last, seconds=median([*times, last.seconds]))

        return Sides(ours, {name: partial(theirs, name) for name in computations}, check)

    def _submit(self, server: cluster.Cluster, job: Job, source: Input) -> Trial:
        operands = {name: source.file(".npz") for name in (("a", "b") if job.kind == "multiply" else ("matrix",))}
        operands |= _list_operand(job, source)
        options = _options(job, source) | {"kind": job.kind} | ({"matrix": "true"} if len(job.results) > 1 else {})
        outputs = self._outputs("ours", job.results, ".npz")
        began = time.perf_counter()
        with server.open(f"/v1/jobs?{urllib.parse.urlencode(options, doseq=True)}", "POST", *_form(operands)) as answer:
            state = json.load(answer)
        route = f"/v1/jobs/{state['id']}"
        while state["state"] in ("queued", "running"):
            state = server.get(f"{route}?wait=60")
        checks.require(state["state"] == "done", f"the job ended as {state['state']}: {state.get('error')}")
        for name, output in zip(job.results, outputs, strict=True):
            with server.open(f"{route}/results/{name}?format={output.suffix[1:]}") as body, output.open("wb") as file:
                shutil.copyfileobj(body, file, 1 << 20)
        seconds = time.perf_counter() - began
        server.open(route, "DELETE").close()
        return Trial(seconds, partial(_load, outputs))

    @cached_property
    def _server(self) -> cluster.Cluster:
        return self.enter_context(cluster.start(1, *self._heaps, self._folder, launcher=self._launcher))

    def _run_job(self, job: Job, source: Input, suffix: str, *more: str) -> tuple[processes.Run, list[Path]]:
        outputs = self._outputs("ours", job.results, suffix)
        options = _options(job, source) | _list_operand(job, source) | dict(zip(("output", "matrix-out"), outputs))
        values = {name: value if isinstance(value, list) else [value] for name, value in options.items()}
        words = [f"--{name}={value}" for name in values for value in values[name]]
        operands = [source.file(suffix)] * (2 if job.kind == "multiply" else 1)
        command = [self._launcher, *job.command.split(), *operands, *words, *more, *self._arguments]
        return self._run(*command, *(["--json"] if more or not outputs else [])), outputs

    def _outputs(self, side: str, results: Sequence[str], suffix: str) -> list[Path]:
        """Neither side pays for deleting its earlier files."""
        paths = [self._folder / f"{side}{suffix if result == 'matrix' else '.npy'}" for result in results]
        for path in paths:
            path.unlink(missing_ok=True)
        return paths

    def _run_peer(self, *arguments: object) -> processes.Run:
        return self._run("env", f"PYTHONPATH={BENCH}", sys.executable, "-m", "peers", *arguments)

    def _run(self, *command: object) -> processes.Run:
        return self._parent.submit(processes.run, *command).result()


def _package_call(job: Job, source: Input) -> Trial:
    package, options = import_module("gridrcm"), _options(job, source)
    call = getattr(package, job.kind) if job.kind == job.command else partial(package.analyze, job.kind)
    if job.kind == "order" and not options:
        call, options = package.reverse_cuthill_mckee, {"symmetric_mode": True}
    return _timed(lambda: call(source.matrix, **options))


def _peer_call(job: Job, source: Input, peer: Peer) -> Trial:
    listed = _list(job, source)
    return _timed(lambda: peer(source.matrix, listed)())


def _timed(call: Callable[[], Any]) -> Trial:
    began = time.perf_counter()
    result = call()
    return Trial(time.perf_counter() - began, lambda: [result])


def _options(job: Job, source: Input) -> dict[str, object]:
    return {**job.options, **({"source": _list(job, source).tolist()} if job.listed.startswith("source") else {})}


def _list(job: Job, source: Input) -> Array:
    return np.load(source.listed(job.listed)) if job.listed else None


def _list_file(job: Job, source: Input) -> object:
    return source.listed(job.listed) if job.listed else "-"


def _list_operand(job: Job, source: Input) -> dict[str, Path]:
    return {job.listed: source.listed(job.listed)} if job.listed and not job.listed.startswith("source") else {}


def _form(operands: dict[str, Path]) -> tuple[bytes, dict[str, str]]:
    boundary, parts = uuid.uuid4().hex, []
    for name, path in operands.items():
        head = f'--{boundary}\r\nContent-Disposition: form-data; name="{name}"; filename="{path.name}"\r\n\r\n'
        parts += [head.encode(), path.read_bytes(), b"\r\n"]
    body = b"".join([*parts, f"--{boundary}--\r\n".encode()])
    return body, {"Content-Type": f"multipart/form-data; boundary={boundary}"}


def _load(outputs: Sequence[Path]) -> checks.Results:
    return [np.load(path) if path.suffix == ".npy" else files.read(str(path)) for path in outputs]


def _stats(output: str) -> checks.Results:
    report = json.loads(output)
    order = [report["before"]["bandwidth"], report["before"]["profile"], report["before"]["cholesky"]["nonzeros"]]
    return [[report["edges"], report["components"], *order]]
