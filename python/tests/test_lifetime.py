"""The JVM serves threads and child processes, and ends with its Python. These tests need Linux."""

import json
import os
import signal
import subprocess
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest
from numpy.testing import assert_array_equal
from support import WARMED, eventually, python, random_matrix, token

import gridrcm

# Exact betweenness on this path would take hours.
ENDLESS = 'gridrcm.analyze("betweenness", scipy.sparse.eye(200_000, k=1){})'
OPTIMISING = WARMED + 'gridrcm.analyze("betweenness", A)\n'  # whose JVM goes on to that
SHOW_JVM = "jvm = gridrcm._local._jvm; print(jvm._process.pid, jvm._window_file)\n"


def jvm_of(process: "subprocess.Popen[str]") -> tuple[int, Path]:
    assert process.stdout
    pid, window = process.stdout.readline().split()
    return int(pid), Path(window)


def is_running(pid: int) -> bool:
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def await_end(pid: int, window: Path) -> None:
    eventually(lambda: not is_running(pid) and not window.exists())


def await_work(pid: int) -> None:
    """No idle JVM uses two seconds of a processor."""

    def ticks() -> int:
        return int(Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].split()[11])

    eventually(lambda: ticks() > 2 * os.sysconf("SC_CLK_TCK"))


def test_one_jvm_serves_every_call_and_ends_with_python() -> None:
    process = python(WARMED + SHOW_JVM + "gridrcm.partition(A, 2)\n" + SHOW_JVM)
    output, errors = process.communicate()
    first, second = output.splitlines()

    assert (first, errors) == (second, "")
    assert not is_running(int(first.split()[0])) and not Path(first.split()[1]).exists()


@pytest.mark.parametrize(
    "cause",
    [
        'gridrcm.order(scipy.sparse.eye(1_500_000, format="csr"))',
        "gridrcm.order(A, refine=True)",
        "gridrcm._local._seconds_of_calls = 3; gridrcm.order(A)",
    ],
)
def test_a_jvm_that_optimises_takes_over_for_good(cause: str) -> None:
    show = "jvm = gridrcm._local._jvm; print(jvm._process.pid, jvm.optimises)\n"
    output, errors = python(f"{WARMED}{show}{cause}\n{show}assert (gridrcm.order(A) == p).all()\n{show}").communicate()
    first, second, third = (line.split() for line in output.splitlines())

    assert (first[1], second[1], third, errors) == ("False", "True", second, "")
    assert not is_running(int(first[0]))


@pytest.mark.parametrize(
    "choice, collector",
    [
        ({}, "G1"),
        ({"JDK_JAVA_OPTIONS": "-XX:+UseSerialGC"}, "Serial"),
        ({"JAVA_TOOL_OPTIONS": "-XX:+UseParallelGC"}, "Parallel"),
    ],
)
def test_g1_collects_even_on_one_processor_unless_the_user_chooses(
    choice: dict[str, str], collector: str, tmp_path: Path
) -> None:
    options = f"-XX:ActiveProcessorCount=1 -Xlog:gc:file={tmp_path / 'gc'}"

    assert python(WARMED, JAVA_OPTS=options, **choice).communicate() == ("", "")
    assert f"Using {collector}" in (tmp_path / "gc").read_text()


@pytest.mark.parametrize("java", sorted(Path("/usr/lib/jvm").glob("*-2[4-9]*/bin/java"))[-1:], ids=str)
def test_a_new_java_logs_no_warning(java: Path) -> None:
    """They would bury the cause of a death, which is the end of that log."""
    script = WARMED + 'gridrcm.order(A, grid="2x2")\nprint(gridrcm._local._jvm.log(), end="")'
    assert python(script, JAVA_HOME=str(java.parents[1])).communicate() == ("", "")


def test_no_file_with_a_name_ever_holds_a_matrix() -> None:
    with python(WARMED + SHOW_JVM + "input()") as process:
        pid, window = jvm_of(process)
        mapped = [line for line in Path(f"/proc/{pid}/maps").read_text().splitlines() if str(window) in line]
        assert not window.exists() and mapped[0].endswith("(deleted)")


def test_an_idle_jvm_gives_its_heap_back() -> None:
    def kilobytes(name: str) -> int:
        return int(Path(f"/proc/{pid}/status").read_text().partition(f"{name}:")[2].split()[0])

    large = 'gridrcm.order(scipy.sparse.eye(8_000_000, k=1, format="csr"))\n'
    with python(WARMED + large + SHOW_JVM + "input()", JAVA_OPTS="-Dgridrcm.idleSeconds=0") as process:
        pid, _ = jvm_of(process)
        eventually(lambda: kilobytes("VmRSS") < kilobytes("VmHWM") / 2)


def test_a_busy_jvm_ends_when_python_is_killed() -> None:
    with python(OPTIMISING + SHOW_JVM + ENDLESS.format("")) as process:
        pid, window = jvm_of(process)
        await_work(pid)
        process.kill()
    await_end(pid, window)


def test_a_forked_child_does_not_keep_the_jvm_alive() -> None:
    with python(WARMED + "if os.fork():\n    " + SHOW_JVM + "sys.stdin.read()") as process:
        pid, window = jvm_of(process)
        process.kill()
        await_end(pid, window)


def test_ctrl_c_stops_the_work_and_the_next_call_succeeds() -> None:
    attempt = f"try:\n    {ENDLESS.format('')}\nexcept KeyboardInterrupt:\n    print((gridrcm.order(A) == p).all())"
    process = python(OPTIMISING + SHOW_JVM + attempt)
    pid, window = jvm_of(process)
    await_work(pid)
    os.killpg(process.pid, signal.SIGINT)

    assert process.communicate() == ("True\n", "")
    await_end(pid, window)


def test_a_jvm_that_was_killed_is_replaced() -> None:
    process = python(WARMED + SHOW_JVM + "input()\nprint((gridrcm.order(A) == p).all())")
    pid, window = jvm_of(process)
    os.kill(pid, signal.SIGKILL)
    eventually(lambda: not is_running(pid) and len(os.listdir(f"/proc/{pid}/task")) == 1)

    assert process.communicate("\n") == ("True\n", "")
    assert not window.exists()


def test_threads_get_their_own_results() -> None:
    matrices = [random_matrix(rows) for rows in range(100, 140)]
    with ThreadPoolExecutor(8) as pool:
        for matrix, order in zip(matrices, list(pool.map(gridrcm.order, matrices))):
            assert_array_equal(order, gridrcm.order(matrix))


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_child_processes_get_jvms_of_their_own(start: str) -> None:
    script = f"""
with multiprocessing.get_context({start!r}).Pool(2) as pool:
    orders = pool.map(gridrcm.order, [A] * 6)
print(all((order == p).all() for order in [*orders, gridrcm.order(A)]))
"""
    quiet = "import warnings; warnings.filterwarnings('ignore', '.*fork', DeprecationWarning)\n"
    assert python(quiet + WARMED + script).communicate() == ("True\n", "")


def test_ctrl_c_leaves_no_job_on_the_server(server: str) -> None:
    def jobs() -> Any:
        request = urllib.request.Request(f"{server}/v1/jobs", headers={"Authorization": f"Bearer {token()}"})
        with urllib.request.urlopen(request) as answer:
            return json.load(answer)["jobs"]

    process = python("import gridrcm, scipy.sparse\n" + ENDLESS.format(f", server={server!r}"))
    eventually(lambda: any(job.get("progress", {}).get("phase") == "computing" for job in jobs()))
    os.killpg(process.pid, signal.SIGINT)

    assert "KeyboardInterrupt" in process.communicate()[1]
    assert jobs() == []
