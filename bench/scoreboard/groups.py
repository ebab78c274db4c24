"""The scoreboard's rows, in groups that each get a geometric mean."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from scoreboard import gap
from scoreboard.catalogue import COMMANDS, INTERFACES, JOBS, READ, TENFOLD
from scoreboard.formats import FORMATS

GRAPHS = ("kron", "plate", "mesh", "luxembourg")
MESHES = ("copter2", "mdual", "wing", "mesh")
LARGE_REAL = (
    "4elt astro-ph barth4 bcspwr10 bcsstk33 bcsstm25 bips98_606 commanche_dual delaunay_n15 dw8192 email-Enron fe_body "
    "luxembourg p2p-Gnutella31 Pd PGPgiantcompo rail_5177 wiki-Vote wing"
).split()
PARTITIONS = ("partition-8", "partition-64")


@dataclass(frozen=True)
class Row:
    job: str  # or for a reader, the format
    interface: str
    matrix: str


@dataclass(frozen=True)
class Group:
    rows: list[Row]
    seconds: float = 1.2  # for which the sides of a row take turns


def every_group(real: Sequence[str]) -> dict[str, Group]:
    """In the group of an interface, each job gets the next of those real matrices."""
    scripts = ("order", "matrix-out", "permute", "components", "sssp")
    return {
        "scripts": Group(_each(scripts, ("plate", "cube", "mesh"), *COMMANDS), seconds=6),
        "analyses": Group(_each(list(gap.PROGRAMS), GRAPHS, "gap")),
        "first-calls": Group(
            _each(("order", "bfs", "sssp", "components", "pagerank"), GRAPHS, "python")
            + _each(("amd", "partition"), ("plate", "mesh", "luxembourg"), "python")
        ),
        "partitions": Group(_each(PARTITIONS, MESHES, "jvm")),
        "metis-plate": Group(_each((*PARTITIONS, "nd"), ["plate"], "metis")),
        "metis-meshes": Group(_each((*PARTITIONS, "nd"), MESHES, "metis"), seconds=3),
        "rcm": Group(_each(["order"], LARGE_REAL, "jvm")),
        "amd": Group(_each(["amd"], (*LARGE_REAL, "mesh"), "jvm")),
        "permute": Group(_each(("permute", "permute-indexing"), ["cube"], "jvm")),
        "tenfold-edges": Group(
            _each(("bfs", "components", "pagerank"), ["bigcube"], TENFOLD)
            + _each(("amd", "columns"), ["powerlaw"], TENFOLD)
        ),
        "uneven-weights": Group(_each(["sssp"], ("shortcuts", "outlier"), "jvm")),
        READ: Group([Row(name, READ, form.matrix) for name, form in FORMATS.items()]),
        **{interface: Group(_every_job(interface, real)) for interface in INTERFACES},
    }


def _each(jobs: Sequence[str], matrices: Sequence[str], *interfaces: str) -> list[Row]:
    return [Row(job, interface, matrix) for interface, job, matrix in product(interfaces, jobs, matrices)]


def _every_job(interface: str, real: Sequence[str]) -> list[Row]:
    return [
        Row(name, interface, matrix)
        for position, (name, job) in enumerate(JOBS.items())
        if interface in job.interfaces
        for matrix in ([real[position % len(real)], job.matrix] if real else [job.matrix])
    ]
