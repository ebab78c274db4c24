"""Measures TCP over loopback, between two processes that have a core each."""

import multiprocessing
import os
import socket
import time
from statistics import median

from suite.simulation import Network

SMALL_BYTES = 200
LARGE_BYTES = 128 << 10
ROUND_TRIPS = 2000


def measure(first_core: int, second_core: int) -> Network:
    """The latency is half a small message's round trip, and the rate follows from what a large one takes more."""
    allowed = os.sched_getaffinity(0)
    with socket.create_server(("127.0.0.1", 0)) as server, socket.create_connection(server.getsockname()) as near:
        with server.accept()[0] as far:
            echo = multiprocessing.get_context("fork").Process(target=_echo, args=(far, second_core), daemon=True)
            echo.start()
        try:
            _prepare(near, first_core)
            small, large = (_one_way_seconds(near, size) for size in (SMALL_BYTES, LARGE_BYTES))
        finally:
            os.sched_setaffinity(0, allowed)
        echo.join()
    return Network(1e6 * small, 8 * (LARGE_BYTES - SMALL_BYTES) / (large - small) / 1e9)


def _prepare(end: socket.socket, core: int) -> None:
    os.sched_setaffinity(0, {core})
    end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)


def _one_way_seconds(end: socket.socket, size: int) -> float:
    message = bytearray(size)
    seconds = []
    for _ in range(ROUND_TRIPS):
        began = time.perf_counter()
        end.sendall(message)
        end.recv_into(message, size, socket.MSG_WAITALL)
        seconds.append(time.perf_counter() - began)
    return median(seconds) / 2


def _echo(end: socket.socket, core: int) -> None:
    _prepare(end, core)
    for size in (SMALL_BYTES, LARGE_BYTES):
        message = bytearray(size)
        for _ in range(ROUND_TRIPS):
            end.recv_into(message, size, socket.MSG_WAITALL)
            end.sendall(message)
