"""Runs a job in this process's JVM, which starts on first use and takes one call at a time."""

import atexit
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gridrcm._errors import InputError
from gridrcm._job import Job, Outcome, Sparse
from gridrcm._jvm import Jvm

_VALUE_TYPES = {"integer": np.int64, "real": np.float64, "complex": np.complex128}

# Brief jobs are done before Java's optimising compiler has paid for itself, until they add up to this many seconds.
_BRIEF_SECONDS = 2
_BRIEF_ROWS_AND_ENTRIES = 2_000_000

_lock = threading.Lock()
_jvm: Jvm | None = None
_seconds_of_calls = 0.0


def run(job: Job) -> Outcome:
    """The JVM fetches the arrays that the job needs, and checks, sorts and sums them as it does a file's."""
    options = dict(job.options)
    if "server-ca" in options:
        raise InputError("server_ca needs a server")
    lines = _compressed(job, drops_zeros=_is_set("drop-zeros", options.pop("drop-zeros", None)))
    starts, indices, values = lines.indptr, lines.indices, lines.data
    if len(starts) != lines.shape[lines.format == "csc"] + 1:
        raise InputError(f"the matrix is damaged: it has the shape {lines.shape}, and {len(starts)} starts")
    stored = min(len(indices), len(values), max(0, int(starts[-1])))
    _check_narrowing(indices[:stored])
    field = _field(values)
    words = [job.kind, lines.format, *map(str, (*lines.shape, stored)), field]
    words += [f"{name}={text}" for name, texts in options.items() for text in texts or [""]]
    with _borrowed(_is_brief(job, len(starts) + stored)) as jvm:
        return jvm.run(words, [(starts, np.int64), (indices, np.int32), (values, _VALUE_TYPES[field])])


def _is_brief(job: Job, size: int) -> bool:
    may_be_long = job.kind == "betweenness" or job.options.keys() & {"refine", "effort", "grid"}
    return size < _BRIEF_ROWS_AND_ENTRIES and not may_be_long


def _is_set(flag: str, texts: list[str] | None) -> bool:
    text = "false" if texts is None else ",".join(texts).lower()
    if text not in ("", "true", "1", "false", "0"):
        raise InputError(f"{flag} cannot be {text!r}: it is either true or false")
    return text not in ("false", "0")


def _compressed(job: Job, drops_zeros: bool) -> Sparse:
    """The caller's own arrays, where they will do."""
    lines = job.matrix if job.matrix.format == "csc" else job.matrix.tocsr()
    # Duplicates add up in the matrix's own type, so that True + True is True. The JVM has only the widest types.
    is_narrow = lines.dtype not in _VALUE_TYPES.values()
    merges = is_narrow and job.may_read_values() and not lines.has_canonical_format
    if merges or drops_zeros or job.has_padding():
        lines = lines.copy()
        lines.sum_duplicates()
    if drops_zeros or job.has_padding():
        lines.eliminate_zeros()
    return lines


def _check_narrowing(indices: NDArray[Any]) -> None:
    """An index that 32 bits do not hold might be cut to one inside the matrix."""
    if indices.itemsize > 4 and np.bitwise_or.reduce(indices) >> 31:
        raise InputError(f"the matrix is damaged: the index {indices[indices >> 31 != 0][0]} is outside it")


def _field(values: NDArray[Any]) -> str:
    if values.dtype.kind == "c":
        return "complex"
    is_real = values.dtype.kind == "f" or (values.dtype == np.uint64 and int(values.max(initial=0)) >> 63)
    return "real" if is_real else "integer"


@contextmanager
def _borrowed(is_brief: bool) -> Iterator[Jvm]:
    """A JVM cannot take up optimising later, so another replaces it."""
    global _jvm, _seconds_of_calls
    with _lock:
        optimises = not is_brief or _seconds_of_calls > _BRIEF_SECONDS
        if _jvm is not None and (not _jvm.is_ready() or (optimises and not _jvm.optimises)):
            _jvm.close()
            _jvm = None
        _jvm = _jvm or Jvm(optimises)
        began = time.monotonic()
        yield _jvm
        _seconds_of_calls += time.monotonic() - began


@atexit.register
def _close() -> None:
    if _jvm is not None:
        _jvm.close()


def _forget_in_child() -> None:
    """The parent's JVM stays the parent's, and the thread that held the lock is gone."""
    global _jvm, _lock, _seconds_of_calls
    if _jvm is not None:
        _jvm.disown()
    _jvm, _lock, _seconds_of_calls = None, threading.Lock(), 0.0


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_in_child)
