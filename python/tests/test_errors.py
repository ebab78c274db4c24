"""Bad input raises an exception that names the cause, and the next call works."""

import re
import socket
from typing import Any

import numpy as np
import pytest
from scipy import sparse
from support import WARMED, Csr, python, random_matrix

import gridrcm


@pytest.mark.parametrize(
    "keywords, cause",
    [
        ({"method": "best"}, "method cannot be 'best'"),
        ({"start": 300}, "'300' is no row of the matrix"),
        ({"method": "amd", "start": 1}, "takes no start"),
        ({"colour": "red"}, "colour"),
        ({"start": []}, "start cannot be"),
    ],
)
def test_refuses_a_bad_option(keywords: dict[str, Any], cause: str, matrix: Csr, place: str | None) -> None:
    with pytest.raises(gridrcm.InputError, match=cause):
        gridrcm.order(matrix, server=place, **keywords)
    assert len(gridrcm.order(matrix, server=place)) == 300


def test_refuses_what_a_kind_cannot_take(matrix: Csr, place: str | None) -> None:
    with pytest.raises(ValueError, match="300 vertices cannot make 301 parts"):
        gridrcm.partition(matrix, 301, server=place)
    with pytest.raises(ValueError, match="negative weight"):
        gridrcm.analyze("sssp", -matrix, source=0, server=place)
    with pytest.raises(ValueError, match="pagerank"):
        gridrcm.analyze("pagerang", matrix, server=place)


@pytest.mark.parametrize("kernel, weights", [("bfs", "abs"), ("sssp", False)])
def test_never_ignores_weights(kernel: str, weights: Any, matrix: Csr, place: str | None) -> None:
    with pytest.raises(gridrcm.InputError, match="weights"):
        gridrcm.analyze(kernel, matrix, source=0, weights=weights, server=place)


def test_refuses_what_is_no_square_sparse_matrix(matrix: Csr) -> None:
    with pytest.raises(TypeError, match="not ndarray"):
        gridrcm.order(np.eye(3))
    with pytest.raises(ValueError, match="square matrix, not 20 x 7; columns=True"):
        gridrcm.order(random_matrix(20, 7))
    with pytest.raises(TypeError, match="kernel first"):
        gridrcm.analyze(matrix, "pagerank")
    with pytest.raises(TypeError, match="matrix_out"):
        gridrcm.order(matrix, matrix_out="b.mtx")


@pytest.mark.parametrize("index", [300, -1, 2**32 + 5])
def test_refuses_an_index_outside_the_matrix(index: int, matrix: Csr) -> None:
    matrix.indices = matrix.indices.astype(np.int64)
    matrix.indices[9] = index
    with pytest.raises(gridrcm.InputError, match=f"{index}.* is outside"):
        gridrcm.order(matrix)


@pytest.mark.parametrize(
    "at, value, cause",
    [
        (0, 1, "must be 0"),
        (5, 10**6, "falls from 1000000"),
        (-1, 10**6, "ends at 1000000"),
        (-1, -3, "to -3"),
    ],
)
def test_refuses_damaged_starts(at: int, value: int, cause: str, matrix: Csr) -> None:
    damaged = matrix.copy()
    damaged.indptr[at] = value
    with pytest.raises(gridrcm.InputError, match=f"damaged.*{cause}"):
        gridrcm.analyze("sssp", damaged, source=0)
    assert len(gridrcm.order(matrix)) == 300


def test_refuses_arrays_that_are_too_short(matrix: Csr) -> None:
    for array in ("indptr", "indices", "data"):
        damaged = matrix.copy()
        setattr(damaged, array, getattr(damaged, array)[:-1])
        with pytest.raises(gridrcm.InputError, match="damaged"):
            gridrcm.analyze("sssp", damaged, source=0)


@pytest.mark.parametrize("keywords", [{}, {"grid": "2x2"}])
def test_a_fault_in_the_middle_of_a_large_matrix_leaves_the_next_call_sound(keywords: dict[str, Any]) -> None:
    path = sparse.eye(700_000, k=1, format="csr")
    damaged = path.copy()
    damaged.indices[300_000] = -1
    with pytest.raises(gridrcm.InputError, match=r"\(300000, -1\) is outside"):
        gridrcm.analyze("sssp", damaged, source=0, **keywords)
    assert list(gridrcm.analyze("sssp", path, source=699_997)[-4:]) == [np.inf, 0, 1, 2]


def test_says_how_much_heap_a_call_needs() -> None:
    large = 'gridrcm.order(scipy.sparse.eye(5_000_000, k=1, format="csr"))'
    script = WARMED + f"try:\n    {large}\nexcept gridrcm.GridRcmError as e:\n    print(e, len(gridrcm.order(A)))"
    assert re.search(r"5000000 rows.*JAVA_OPTS=-Xmx\d+m 50", python(script, JAVA_OPTS="-Xmx48m").communicate()[0])


@pytest.mark.parametrize(
    "environment, cause",
    [
        ({"JAVA_HOME": "", "PATH": ""}, "Java 17 or later is needed"),
        ({"JAVA_HOME": "/no/such/folder"}, "holds no bin/java"),
        ({"JAVA_OPTS": "-Xmx1k"}, "heap"),
    ],
)
def test_says_why_java_does_not_start(environment: dict[str, str], cause: str) -> None:
    errors = python(WARMED, **environment).communicate()[1]
    assert cause in errors.partition("gridrcm.GridRcmError: ")[2]


def test_a_log_of_the_jvm_does_no_harm() -> None:
    process = python(WARMED, JAVA_OPTS="-verbose:class")
    assert process.communicate(timeout=120)[1] == ""
    assert process.returncode == 0


def test_a_server_needs_no_java(server: str) -> None:
    script = WARMED.replace("order(A)", f"order(A, server={server!r})") + "print(len(p))"
    assert python(script, JAVA_HOME="", PATH="").communicate() == ("50\n", "")


def test_says_why_a_server_refuses(matrix: Csr, server: str, monkeypatch: pytest.MonkeyPatch) -> None:
    with pytest.raises(gridrcm.InputError, match="method cannot be 'best'"):
        gridrcm.order(sparse.eye(8_000_000, format="csr"), "best", server=server)
    with pytest.raises(gridrcm.InputError, match="takes at most 104,857,600"):
        gridrcm.order(sparse.eye(12_000_000, format="csr"), server=server)
    monkeypatch.setenv("GRIDRCM_TOKEN", "a guess")
    with pytest.raises(gridrcm.GridRcmError, match="token"):
        gridrcm.order(matrix, server=server)


def test_says_when_nothing_listens(matrix: Csr) -> None:
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        with pytest.raises(gridrcm.GridRcmError, match="does not answer"):
            gridrcm.order(matrix, server=f"http://127.0.0.1:{silent.getsockname()[1]}")
