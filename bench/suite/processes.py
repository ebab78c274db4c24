"""Runs a child process, and measures it from outside."""

import os
import shlex
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

MAXRSS_UNIT_BYTES = 1 if sys.platform == "darwin" else 1024


class BenchmarkError(Exception):
    """A figure cannot be measured. The message is one line."""


@dataclass(frozen=True)
class Run:
    command: list[str]
    status: int
    output: str
    errors: str
    seconds: float
    peak_bytes: int

    def checked(self) -> "Run":
        if self.status != 0:
            cause = (self.errors.strip() or "no message").splitlines()[-1]
            raise BenchmarkError(f"`{shlex.join(self.command)}` ended with status {self.status}: {cause}")
        return self


def attempt(*arguments: object) -> Run:
    """Runs a command that may fail."""
    command = [str(argument) for argument in arguments]
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        _, wait_status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(wait_status)
        output.seek(0)
        errors.seek(0)
        peak_bytes = usage.ru_maxrss * MAXRSS_UNIT_BYTES
        return Run(command, child.returncode, output.read(), errors.read(), seconds, peak_bytes)


def run(*arguments: object) -> Run:
    """Runs a command that must succeed."""
    return attempt(*arguments).checked()
