"""Runs a job on a cluster, through its coordinator's HTTP API."""

import http.client
import io
import json
import os
import ssl
import tempfile
import time
from contextlib import closing, suppress
from typing import IO, Any
from urllib.parse import urlencode, urlsplit

import numpy as np

from gridrcm._errors import GridRcmError, InputError
from gridrcm._job import Job, Outcome

_WAIT_SECONDS = 30
_SILENCE_SECONDS = 120
_CLEAN_UP_SECONDS = 5
_LONGEST_OUTAGE_SECONDS = 300
_BAD_INPUT_STATUSES = (400, 413, 414)


def run(job: Job, url: str) -> Outcome:
    """Leaves no job on the server, whether it ends well, fails or is interrupted."""
    options = dict(job.options)
    server = _Server(url, options.pop("server-ca", [""])[0])
    options.pop("threads", None)  # the nodes have their own
    if options.pop("engine", ["grid"]) != ["grid"]:
        raise InputError("a server has only the grid engine; leave out engine")
    if job.kind == "order" and options.keys() & {"columns", "parts"}:
        raise InputError("an order by columns or parts runs only on the local engine; leave out server")
    result = "permutation" if job.kind == "order" else "values"
    form = {"format": "npy", **({"inverse": "true"} if options.pop("inverse", None) is not None else {})}
    route = f"/v1/jobs/{_submit(job, options, server)}"
    try:
        ended = _await_end(route, server)
        if ended["state"] != "done":
            failure = InputError if ended.get("errorKind") == "bad-input" else GridRcmError
            raise failure(ended.get("error", "the job was cancelled on the server"))
        content = server.get_patiently(f"{route}/results/{result}?{urlencode(form)}")
        return np.load(io.BytesIO(content)), ended["report"]["warnings"]
    finally:
        server.remove(route)


def _submit(job: Job, options: dict[str, list[str]], server: "_Server") -> str:
    query = {"kind": [job.kind], "name": ["matrix"], **{name: texts or ["true"] for name, texts in options.items()}}
    with tempfile.TemporaryFile() as file:
        job.save(file)
        size = file.seek(0, io.SEEK_END)
        # The server hangs up on a large body that it refuses, so this finds out beforehand what it can.
        limit = json.loads(server.request("GET", "/v1/cluster"))["maxUploadBytes"]
        if size > limit:
            raise InputError(f"the matrix takes {size:,} bytes, and the server takes at most {limit:,}")
        file.seek(0)
        return str(json.loads(server.request("POST", f"/v1/jobs?{urlencode(query, doseq=True)}", file, size))["id"])


def _await_end(route: str, server: "_Server") -> dict[str, Any]:
    while True:
        job: dict[str, Any] = json.loads(server.get_patiently(f"{route}?wait={_WAIT_SECONDS}"))
        if job["state"] not in ("queued", "running"):
            return job


class _Unreachable(GridRcmError):
    pass


class _Server:
    """Uses no proxy and follows no redirect, so the token goes nowhere else."""

    def __init__(self, url: str, authorities: str) -> None:
        self._url = urlsplit(url)
        if self._url.scheme not in ("http", "https") or not self._url.hostname or self._url.username:
            raise InputError("server must be a URL such as http://head:8080")
        if authorities and self._url.scheme != "https":
            raise InputError("server_ca needs a server that begins with https://")
        self._tls = ssl.create_default_context(cafile=authorities or None) if self._url.scheme == "https" else None
        token = os.environ.get("GRIDRCM_TOKEN")
        self._headers = {"Authorization": f"Bearer {token}"} if token else {}

    def request(
        self, method: str, route: str, body: IO[bytes] | None = None, size: int = 0, timeout: float = _SILENCE_SECONDS
    ) -> bytes:
        headers = {**self._headers, **({"Content-Length": str(size)} if body else {})}
        try:
            with closing(self._connect(timeout)) as connection:
                # An answer that has cut the upload short can still be read.
                with suppress(BrokenPipeError, ConnectionResetError):
                    connection.request(method, self._url.path.rstrip("/") + route, body, headers)
                answer = connection.getresponse()
                content = answer.read()
        except (OSError, http.client.HTTPException) as error:
            raise _Unreachable(f"{self._url.geturl()} does not answer: {error}") from error
        if answer.status >= 300:
            failure = InputError if answer.status in _BAD_INPUT_STATUSES else GridRcmError
            raise failure(_detail(answer.status, content))
        return content

    def get_patiently(self, route: str) -> bytes:
        """An accepted job outlives a restart of the coordinator."""
        deadline = time.monotonic() + _LONGEST_OUTAGE_SECONDS
        while time.monotonic() < deadline:
            with suppress(_Unreachable):
                return self.request("GET", route)
            time.sleep(1)
        return self.request("GET", route)

    def remove(self, route: str) -> None:
        """The first request only cancels a live job, and answers with it."""
        with suppress(GridRcmError):
            if self.request("DELETE", route, timeout=_CLEAN_UP_SECONDS):
                self.request("DELETE", route, timeout=_CLEAN_UP_SECONDS)

    def _connect(self, timeout: float) -> http.client.HTTPConnection:
        if self._tls:
            return http.client.HTTPSConnection(self._url.netloc, timeout=timeout, context=self._tls, blocksize=1 << 20)
        return http.client.HTTPConnection(self._url.netloc, timeout=timeout, blocksize=1 << 20)


def _detail(status: int, content: bytes) -> str:
    try:
        return str(json.loads(content)["detail"])
    except (ValueError, KeyError, TypeError):
        return f"the server answered with status {status}"
