"""Runs a job in this process's JVM, which starts on first use and takes one call at a time."""

import atexit
import json
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from gridrcm._errors import InputError
from gridrcm._job import Job, Outcome
from gridrcm._jvm import Jvm

# With no others, an order takes the short way: the pattern's arrays go as they are, and nothing is measured.
_SHORT_WAY_OPTIONS = {"method", "start", "refine", "effort", "keep-better", "threads"}

_lock = threading.Lock()
_jvm: Jvm | None = None


def run(job: Job) -> Outcome:
    with _borrowed() as jvm:
        is_short = job.kind == "order" and job.options.keys() <= _SHORT_WAY_OPTIONS
        return _order_rows(job, jvm) if is_short else _run_command(job, jvm)


def _order_rows(job: Job, jvm: Jvm) -> Outcome:
    # The graph of the transpose is the same.
    lines = job.matrix if job.matrix.format == "csc" else job.matrix.tocsr()
    if lines.indices.itemsize > 4 and (outside := lines.indices[lines.indices >> 31 != 0]).size:
        raise InputError(f"the matrix is damaged: the index {outside[0]} is outside it")  # narrowing would hide that
    file = jvm.folder / "rows"
    with file.open("wb") as shared:
        shared.write(np.int64(lines.shape[0]).tobytes())
        shared.write(np.ascontiguousarray(lines.indptr, np.int64).data)
        shared.write(np.ascontiguousarray(lines.indices, np.int32).data)
    return np.fromfile(jvm.run("order-shared-rows", str(file), *_arguments(job)), np.int32), []


def _run_command(job: Job, jvm: Jvm) -> Outcome:
    file, result = jvm.folder / "matrix", jvm.folder / "result.npy"
    with file.open("wb") as shared:
        job.save(shared)
    command = ["analyze", job.kind] if job.is_analysis else [job.kind]
    report = jvm.run(*command, str(file), f"--output={result}", "--json", *_arguments(job))
    return np.load(result), json.loads(report.read_text())["warnings"]


def _arguments(job: Job) -> Iterator[str]:
    for name, texts in job.options.items():
        yield from [f"--{name}={text}" for text in texts] or [f"--{name}"]


@contextmanager
def _borrowed() -> Iterator[Jvm]:
    global _jvm
    with _lock:
        if _jvm is not None and not _jvm.is_ready():
            _jvm.close()
            _jvm = None
        jvm = _jvm = _jvm or Jvm()
        try:
            yield jvm
        finally:
            jvm.tidy()


@atexit.register
def _close() -> None:
    if _jvm is not None:
        _jvm.close()


def _forget_in_child() -> None:
    """The parent's JVM stays the parent's, and the thread that held the lock is gone."""
    global _jvm, _lock
    if _jvm is not None:
        _jvm.disown()
    _jvm, _lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_in_child)
