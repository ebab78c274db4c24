"""Runs a job on a cluster, through its coordinator's HTTP API."""

import io
import tempfile
import time
import uuid
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, TypeVar
from urllib.parse import urlencode

import numpy as np

from gridrcm._errors import GridRcmError, InputError
from gridrcm._job import Job, Outcome
from gridrcm._server import DEFAULT_RETRY_SECONDS, Server, Unavailable, Upload

T = TypeVar("T")

_WAIT_SECONDS = 30
_CLEAN_UP_SECONDS = 5
_LONGEST_OUTAGE_SECONDS = 300
_MAX_BROKEN_UPLOADS = 3


def run(job: Job, url: str) -> Outcome:
    """Deletes the job once its outcome is here, or the call is interrupted. Trouble with the server leaves it."""
    options = dict(job.options)
    server = Server(url, options.pop("server-ca", [""])[0])
    options.pop("threads", None)  # the nodes have their own
    if options.pop("engine", ["grid"]) != ["grid"]:
        raise InputError("a server has only the grid engine; leave out engine")
    result = "permutation" if job.kind == "order" else "values"
    form = {"format": "npy", **({"inverse": "true"} if options.pop("inverse", None) is not None else {})}
    job_id = _submit(job, options, server)
    route = f"/v1/jobs/{job_id}"
    try:
        ended = _await_end(route, server)
        download = f"{route}/results/{result}?{urlencode(form)}"
        content = _persistently(lambda: server.request("GET", download)) if ended["state"] == "done" else None
    except GridRcmError as error:
        raise GridRcmError(f"gave up on job {job_id}, which stays on the server: {error}") from error
    except BaseException:
        _remove(route, server)
        raise
    _remove(route, server)
    if content is None:
        failure = InputError if ended.get("errorKind") == "bad-input" else GridRcmError
        raise failure(ended.get("error", "the job was cancelled on the server"))
    return np.load(io.BytesIO(content)), ended["report"]["warnings"]


def _submit(job: Job, options: dict[str, list[str]], server: Server) -> str:
    query = {"kind": [job.kind], "name": ["matrix"], **{name: texts or ["true"] for name, texts in options.items()}}
    with tempfile.TemporaryFile() as file:
        job.save(file)
        upload = Upload(file, file.seek(0, io.SEEK_END), str(uuid.uuid4()))
        return _send(f"/v1/jobs?{urlencode(query, doseq=True)}", upload, server)


def _send(route: str, upload: Upload, server: Server) -> str:
    """Waits for room without limit, and repeats an upload that broke off. A server that never answered is an error."""
    greeted = False
    broken = 0
    while True:
        try:
            if not broken:  # the job may exist already, and its repeat needs no room
                _check_accepts(upload, server)
            greeted = True
            return str(server.json("POST", route, "id", upload)["id"])
        except Unavailable as error:
            if error.retry_after:
                time.sleep(error.retry_after)
            elif greeted:
                broken += 1
                _prepare_to_resend(error, broken, server)
            else:
                raise


def _check_accepts(upload: Upload, server: Server) -> None:
    """The server hangs up on a large body that it refuses, so this finds out beforehand what it can."""
    cluster = server.json("GET", "/v1/cluster", "maxUploadBytes")
    if upload.size > (limit := cluster["maxUploadBytes"]):
        raise InputError(f"the matrix takes {upload.size:,} bytes, and the server takes at most {limit:,}")
    if cluster.get("queueFull"):
        raise Unavailable("the queue is full", DEFAULT_RETRY_SECONDS)


def _prepare_to_resend(failure: Unavailable, broken: int, server: Server) -> None:
    try:
        if broken == _MAX_BROKEN_UPLOADS:
            raise failure
        _persistently(lambda: server.request("GET", "/v1/cluster"))
    except Unavailable as error:
        raise GridRcmError(f"{error}; 'gridrcm jobs list' shows whether it made a job") from error


def _await_end(route: str, server: Server) -> Mapping[str, Any]:
    while True:
        job = _persistently(lambda: server.json("GET", f"{route}?wait={_WAIT_SECONDS}", "state"))
        if job["state"] not in ("queued", "running"):
            return job


def _persistently(request: Callable[[], T]) -> T:
    """Repeats a harmless request for as long as a coordinator may take to restart."""
    deadline = None
    while True:
        try:
            return request()
        except Unavailable as error:
            deadline = deadline or time.monotonic() + _LONGEST_OUTAGE_SECONDS
            if time.monotonic() >= deadline:
                raise
            time.sleep(error.retry_after or 1)


def _remove(route: str, server: Server) -> None:
    """The first request only cancels a live job, and answers with it."""
    with suppress(GridRcmError):
        if server.request("DELETE", route, timeout=_CLEAN_UP_SECONDS):
            server.request("DELETE", route, timeout=_CLEAN_UP_SECONDS)
