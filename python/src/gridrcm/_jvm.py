"""A child JVM that runs jobs on this process's arrays. Its class `Caller` describes the protocol."""

import mmap
import os
import re
import shutil
import struct
import subprocess
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from gridrcm._errors import GridRcmError, InputError
from gridrcm._job import Outcome

_JAR = Path(__file__).with_name("jars") / "gridrcm-cli.jar"
_MAIN = "io.gridrcm.cli.internal.python.WarmJvm"
_OPTIONS = (
    "-XX:MaxRAMPercentage=75",
    *("-XX:InitialRAMPercentage=0", "-XX:MinHeapSize=16m", "-XX:MaxHeapFreeRatio=100"),  # for its class `HeapReuse`
    "-XX:Tier3BackEdgeThreshold=2000",  # a loop is soon compiled
    "-XX:-UsePerfData",
    "-Dsun.misc.unsafe.memory.access=allow",  # or a new Java warns
    *("-Xlog:disable", "-XX:+DisplayVMOutputToStderr"),  # only standard error is kept, to explain a death
)
# The optimising compiler takes a core for as long as it works, so it is asked for less, and drops nothing as stale.
_OPTIMISING = (
    *("-XX:InlineSmallCode=500", "-XX:FreqInlineSize=100", "-XX:LoopUnrollLimit=0", "-XX:-UseCountedLoopSafepoints"),
    "-XX:TieredCompileTaskTimeout=1000",
    "-XX:NewSize=512m",  # most jobs end before it is full
)
_NOT_OPTIMISING = ("-XX:TieredStopAtLevel=1", "-XX:NewSize=96m")
_SHARED_MEMORY = Path("/dev/shm")
_HUGE_PAGES = Path("/sys/kernel/mm/transparent_hugepage/enabled")
_WINDOW_BYTES = 9 << 20
_MESSAGE = struct.Struct("=4q")
_RESULT, _SHAPE, _END = 3, 4, 5
_RESULT_TYPES = ((np.int32, np.int32), (np.float64, np.int64), (np.float64, np.float64))  # as sent, and as returned
_BAD_INPUT = 2

Sent = tuple[NDArray[Any], DTypeLike]  # an array, and its type in the window


class Jvm:
    """It ends when this process does, however that ends."""

    def __init__(self, optimises: bool) -> None:
        self.optimises = optimises
        self._java = _find_java()
        compiler = _OPTIMISING if optimises else _NOT_OPTIMISING
        options = [*_OPTIONS, *compiler, *_collector(), *_huge_pages(), *os.environ.get("JAVA_OPTS", "").split()]
        self._log = tempfile.TemporaryFile(buffering=0)
        self._window_file, self._window = _new_window()
        try:
            # A session of its own keeps the terminal's Ctrl-C from a JVM that is idle.
            self._process = subprocess.Popen(
                [self._java, *options, "-cp", _JAR, _MAIN, self._window_file],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                start_new_session=True,
            )
        except BaseException:
            self._window_file.unlink()
            raise
        assert self._process.stdin and self._process.stdout
        self._requests, self._messages = self._process.stdin, self._process.stdout

    def run(self, words: Sequence[str], arrays: Sequence[Sent]) -> Outcome:
        """Takes the starts, the indices and the values. Any failure but that of bad input ends the JVM."""
        request = "\0".join(words).encode()
        try:
            self._send(struct.pack(">i", len(request)) + request)
            result, status, text = self._obey(arrays)
        except (EOFError, BrokenPipeError):
            raise GridRcmError(self._cause_of_death()) from None
        except BaseException:
            self.close()
            raise
        if status == _BAD_INPUT:
            raise InputError(text)
        if status != 0:
            self.close()
            raise GridRcmError(text)
        return result, text.splitlines()

    def is_ready(self) -> bool:
        return self._process.poll() is None

    def log(self) -> str:
        """What the JVM has written to standard error."""
        self._log.seek(0)
        return self._log.read().decode(errors="replace").strip()

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self.disown()
        self._window_file.unlink(missing_ok=True)  # a JVM that has started has done so

    def disown(self) -> None:
        """Closes this process's ends of the pipes. A forked child's copies would keep the JVM from seeing them end."""
        self._requests.close()
        self._messages.close()
        self._log.close()
        self._process.poll()  # in such a child, this finds that there is nothing to wait for

    def _obey(self, arrays: Sequence[Sent]) -> tuple[NDArray[Any], int, str]:
        """Returns the result, the status and its text."""
        result: NDArray[Any] = np.empty(0)
        while True:
            what, *numbers = self._next_message()
            if what == _END:
                at, length, status = numbers
                return result, status, self._window[at:at + length].decode(errors="replace")
            if what == _SHAPE:
                result_type, rows, columns = numbers
                sent, returned = _RESULT_TYPES[result_type]
                result = np.empty(rows if columns == 1 else (rows, columns), returned)
                arrays = [*arrays, (result.reshape(-1), sent)]
                continue
            at, first, count = numbers
            array, dtype = arrays[what]
            own, shared = array[first:first + count], np.frombuffer(self._window, dtype, count, at)
            if what == _RESULT:
                own[:] = shared
            else:
                shared[:] = own
            self._send(b"\0")

    def _send(self, data: bytes) -> None:
        while data:
            data = data[self._requests.write(data):]

    def _next_message(self) -> tuple[int, ...]:
        """Skips any text before it, such as a log that JAVA_OPTS has turned on."""
        data = b""
        while len(data) <= _MESSAGE.size:
            more = self._messages.read(1 + _MESSAGE.size - len(data))
            if not more:
                raise EOFError
            data = b"".join((data + more).partition(b"\0")[1:])
        return _MESSAGE.unpack_from(data, 1)

    def _cause_of_death(self) -> str:
        status = self._process.wait()
        log = self.log()
        self.close()
        if "UnsupportedClassVersionError" in log or re.search("Unrecognized .*MinHeapSize", log):
            return f"Java 17 or later is needed, and {self._java} is older; set JAVA_HOME to a newer one"
        return f"Java ended with status {status}" + (f": {log[-1000:]}" if log else "")


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is not None:
        return java
    if home:
        raise GridRcmError(f"JAVA_HOME is {home}, which holds no bin/java; point it at Java 17 or later")
    raise GridRcmError("Java 17 or later is needed; put java on the PATH, set JAVA_HOME, or name a server=")


def _new_window() -> tuple[Path, mmap.mmap]:
    """Its file is this user's alone, and in memory where there is room."""
    with suppress(OSError):
        return _new_window_in(_SHARED_MEMORY)
    return _new_window_in(None)


def _new_window_in(folder: Path | None) -> tuple[Path, mmap.mmap]:
    descriptor, name = tempfile.mkstemp(prefix="gridrcm-", dir=folder)
    try:
        with open(descriptor, "r+b") as file:
            file.write(bytes(_WINDOW_BYTES))  # a mapped page for which there is no room would end the process
            file.flush()
            return Path(name), mmap.mmap(descriptor, _WINDOW_BYTES)
    except BaseException:
        os.unlink(name)
        raise


def _collector() -> list[str]:
    """On one processor, or with little memory, Java would not choose G1. It refuses two collectors."""
    given = " ".join(os.environ.get(name, "") for name in ("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"))
    return [] if re.search(r"-XX:\+Use\w+GC\b", given) else ["-XX:+UseG1GC"]


def _huge_pages() -> list[str]:
    """A sweep reads a large graph at random, and with small pages most of those reads also miss the TLB."""
    on_request = os.access(_HUGE_PAGES, os.R_OK) and "[madvise]" in _HUGE_PAGES.read_text()
    return ["-XX:+UseTransparentHugePages"] if on_request else []
