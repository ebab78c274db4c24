"""The ways to call GridRCM, each with its peers called in the like way."""

import argparse
import json
import os
import shutil
import signal
import sys
import time
import urllib.parse
import uuid
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from dataclasses import replace
from functools import cached_property, partial
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from peers import files
from peers.jobs import Array, Matrix, Peer, inverse
from suite import cluster, processes
from suite.processes import Run
from suite.programs import BENCH
from suite.settings import Settings

from scoreboard import checks, inputs
from scoreboard.catalogue import JOBS, READ, TENFOLD, Job
from scoreboard.formats import FORMATS, Format
from scoreboard.gap import GapKernel
from scoreboard.inputs import Input
from scoreboard.trials import FEWEST_REPEATS, Side, Sides, Trial, median_call, median_of_process, timed

FIRST_CALLS = 5
COLD_JVM_SLOWDOWN = 2.5
PROCESSORS = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Interfaces(ExitStack):
    """Holds the scratch folder, and the server once a row needs it."""

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._choice, self._heaps, self._repeat = settings.choice, settings.heaps, settings.repeat
        self._launcher, self._arguments = settings.choice.launcher, settings.choice.arguments
        self._threads = _threads(self._arguments)
        self._folder = Path(self.enter_context(TemporaryDirectory()))
        # A child's peak memory starts from its parent's, and this process holds matrices.
        self._parent = self.enter_context(_fresh_process())

    def sides(self, name: str, interface: str, source: Input) -> Sides:
        if interface == READ:
            return self._reader(FORMATS[name], source)
        job = JOBS[name]
        if interface == "gap":
            return self._beside_gap(name, source.with_whole_weights)
        if interface == TENFOLD:
            return self._beside_a_tenth(name, source)
        if interface == "metis":
            return self._beside_metis_command(job, source)
        ours: Side
        theirs: Callable[[Peer], Trial]
        if interface == "jvm":
            ours, theirs = self._warm_jvm(job, source), partial(self._warm_peer, job, source)
        elif interface == "python":
            ours, theirs = partial(_first_calls, job, source, None), partial(_first_calls, job, source)
        elif interface == "server":
            ours, theirs = partial(self._submit, self._server, job, source), partial(self._warm_script, job, source)
        else:
            suffix = f".{interface}"
            ours, theirs = partial(self._command, job, source, suffix), partial(self._script, job, source, suffix)
        peers: dict[str, Side] = {name: partial(theirs, peer) for name, peer in job.peers.items()}
        their_threads = PROCESSORS if interface == "mtx" else 1
        our_threads = PROCESSORS if interface in ("python", "server") else self._threads
        check = partial(job.check, source.matrix)
        return Sides(ours, peers, check, (their_threads, our_threads), needs_warming=interface == "server")

    def _reader(self, form: Format, source: Input) -> Sides:
        """Each cold process reports its own time to read, which includes loading the reader's code."""
        file, a = form.file(source), source.matrix

        def ours() -> Trial:
            command = ["analyze", "sssp", "--source=0"] if form.with_values else ["order"]
            report = json.loads(self._run(self._launcher, *command, file, "--json", *self._arguments).output)
            return Trial(report["seconds"]["read"], lambda: [report["rows"], 2 * report["edges"] + report["rows"]])

        def theirs() -> Trial:
            rows, entries, seconds = map(float, self._run_peer("read", file).output.split()[-3:])
            return Trial(seconds, lambda: [rows, entries + (rows if form.suffix == ".graph" else 0)])

        def check(*sizes: checks.Results) -> checks.Verdict:
            return checks.require(all(size == [a.shape[0], a.nnz] for size in sizes), f"the sizes are {sizes}")

        return Sides(ours, {form.peer: theirs}, check, (PROCESSORS if form.is_read_on_threads else 1, self._threads))

    def _beside_gap(self, name: str, graph: Input) -> Sides:
        """GAP writes no results, so ours are held to those of the job's own peer."""
        job = JOBS[name]
        sources = _list(job, graph).tolist() if job.listed else []
        kernel = GapKernel(self._choice.gap, self._threads, name, graph, sources)
        peers = {kernel.name: median_of_process(kernel.series, *self._repeats(job))}
        threads = (self._threads, self._threads)
        return Sides(self._warm_jvm(job, graph), peers, lambda ours, _: _check_alone(name, graph, ours), threads)

    def _beside_a_tenth(self, name: str, source: Input) -> Sides:
        checks.require(not source.origin, "only a generated matrix has a tenth")
        tenth = inputs.generated(replace(self._choice, scale=self._choice.scale / 10))[source.name]

        def check(ours: checks.Results, theirs: checks.Results) -> checks.Verdict:
            _check_alone(name, tenth, theirs)
            return _check_alone(name, source, ours)

        share = tenth.matrix.nnz / source.matrix.nnz
        peers = {f"GridRCM on {share:.3f} of the entries": self._warm_jvm(JOBS[name], tenth, "theirs")}
        return Sides(self._warm_jvm(JOBS[name], source), peers, check, (self._threads, self._threads))

    def _beside_metis_command(self, job: Job, source: Input) -> Sides:
        """Both sides write METIS's own kind of result, and METIS writes it beside its input."""
        parts = [job.options["parts"]] if job.kind == "partition" else []
        program, suffix = ("gpmetis", f".part.{parts[0]}") if parts else ("ndmetis", ".iperm")
        checks.require(shutil.which(program), f"{program} is missing: on Debian, install metis")
        file = self._folder / "a.graph"
        file.unlink(missing_ok=True)
        origin = source.origin
        file.symlink_to(origin if origin and origin.suffix == ".graph" else FORMATS["METIS"].file(source))

        def trial(output: Path, *command: object) -> Trial:
            output.unlink(missing_ok=True)
            run = self._run(*command)
            return Trial(run.seconds, partial(_load, [output]), run.peak_bytes)

        output = self._folder / f"ours{suffix}"
        ours = partial(trial, output, *self._command_line(job, [file], job.options | {"output": output}))
        theirs = partial(trial, Path(f"{file}{suffix}"), program, file, *parts)
        return Sides(ours, {program: theirs}, partial(job.check, source.matrix), (1, self._threads))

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
        return replace(timed(lambda: files.convert(peer, *paths)), results=partial(_load, outputs))

    def _warm_jvm(self, job: Job, source: Input, name: str = "ours") -> Side:
        def series(repeat: int) -> Trial:
            run, outputs = self._run_job(job, source, ".npz", f"--repeat={repeat}", name=name)
            seconds = json.loads(run.output)["seconds"]
            return Trial(seconds["order"] if job.kind == "order" else seconds["compute"], partial(_load, outputs))

        return median_of_process(series, *self._repeats(job), COLD_JVM_SLOWDOWN)

    def _warm_peer(self, job: Job, source: Input, peer: Peer) -> Trial:
        return median_call(peer(source.matrix, _list(job, source)), *self._repeats(job))

    def _repeats(self, job: Job) -> tuple[int, float]:
        """The fewest of them on each side of a warm row, and the fewest seconds that they fill."""
        return (self._repeat, 0) if self._repeat else (FEWEST_REPEATS, job.warm_seconds)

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

    def _run_job(self, job: Job, source: Input, suffix: str, *more: str, name: str = "ours") -> tuple[Run, list[Path]]:
        outputs = self._outputs(name, job.results, suffix)
        options = _options(job, source) | _list_operand(job, source) | dict(zip(("output", "matrix-out"), outputs))
        operands = [source.file(suffix)] * (2 if job.kind == "multiply" else 1)
        command = self._command_line(job, operands, options)
        return self._run(*command, *more, *(["--json"] if more or not outputs else [])), outputs

    def _command_line(self, job: Job, operands: Sequence[Path], options: dict[str, object]) -> list[object]:
        values = {name: value if isinstance(value, list) else [value] for name, value in options.items()}
        words = [f"--{name}={value}" for name in values for value in values[name]]
        return [self._launcher, *job.command.split(), *operands, *words, *self._arguments]

    def _outputs(self, side: str, results: Sequence[str], suffix: str) -> list[Path]:
        """Neither side pays for deleting its earlier files."""
        paths = [self._folder / f"{side}{suffix if result == 'matrix' else '.npy'}" for result in results]
        for path in paths:
            path.unlink(missing_ok=True)
        return paths

    def _run_peer(self, *arguments: object) -> Run:
        return self._run("env", f"PYTHONPATH={BENCH}", sys.executable, "-m", "peers", *arguments)

    def _run(self, *command: object) -> Run:
        return self._parent.submit(processes.run, *command).result()


def _threads(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(prog="--with", add_help=False, allow_abbrev=False)
    parser.add_argument("--threads", type=int, default=PROCESSORS)
    return int(parser.parse_known_args(arguments)[0].threads)


def _fresh_process() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, get_context("spawn"), signal.signal, (signal.SIGINT, signal.SIG_DFL))


def _first_calls(job: Job, source: Input, peer: Peer | None) -> Trial:
    """Of that peer, or else of the installed package."""
    with _fresh_process() as process:
        operands = (source.file(".npz"), _options(job, source), _list(job, source))
        seconds, results = process.submit(_call_here, job, peer, *operands).result()
    return Trial(seconds, lambda: results)


def _call_here(
    job: Job, peer: Peer | None, file: Path, options: dict[str, object], listed: Array
) -> tuple[float, checks.Results]:
    a = files.read(str(file))
    function = (lambda matrix: peer(matrix, listed)()) if peer else _package_function(job, options)
    trial = median_call(partial(function, a), FIRST_CALLS)
    return trial.seconds, trial.results()


def _package_function(job: Job, options: dict[str, object]) -> Callable[[Matrix], Array]:
    package = import_module("gridrcm")
    if job.kind == "order" and not options:
        return partial(package.reverse_cuthill_mckee, symmetric_mode=True)
    if job.kind == job.command:
        return partial(getattr(package, job.kind), **options)
    return partial(package.analyze, job.kind, **options)


def _check_alone(name: str, source: Input, ours: checks.Results) -> checks.Verdict:
    """Against the result of the job's last peer, which is computed once and kept."""
    job = JOBS[name]
    *_, peer = job.peers.values()
    kept = source.cached(f"{name}-result.npy", lambda path: np.save(path, peer(source.matrix, _list(job, source))()))
    return job.check(source.matrix, ours, [np.load(kept)])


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
    def result(path: Path) -> Matrix | Array:
        if path.suffix in (".mtx", ".npz"):
            return files.read(str(path))
        numbers = np.load(path) if path.suffix == ".npy" else np.loadtxt(path, int)
        return inverse(numbers) if path.suffix == ".iperm" else numbers

    return [result(path) for path in outputs]


def _stats(output: str) -> checks.Results:
    report = json.loads(output)
    order = [report["before"]["bandwidth"], report["before"]["profile"], report["before"]["cholesky"]["nonzeros"]]
    return [[report["edges"], report["components"], *order]]
