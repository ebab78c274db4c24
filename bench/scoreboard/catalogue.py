"""The jobs: how GridRCM is asked for each, its peers, its check, and its large matrix."""

from dataclasses import dataclass, field, replace
from functools import partial

from peers import jobs
from peers.jobs import Peer

from scoreboard import checks

COMMANDS = ("mtx", "npz")
WITHOUT_PYTHON = (*COMMANDS, "jvm", "server")
INTERFACES = (*COMMANDS, "python", "jvm", "server")
READ = "read"
TENFOLD = "tenfold"


@dataclass(frozen=True)
class Job:
    command: str
    peers: dict[str, Peer]
    check: checks.Check
    matrix: str = "mesh"
    options: dict[str, object] = field(default_factory=dict)
    listed: str = ""  # the input's list that it takes
    results: tuple[str, ...] = ("values",)  # as the API names them
    interfaces: tuple[str, ...] = INTERFACES  # whose groups have it

    @property
    def kind(self) -> str:
        return self.command.removeprefix("analyze ")

    @property
    def warm_seconds(self) -> float:
        """The multilevel methods have the most code to compile."""
        return 3 if "METIS" in self.peers else 1.5


def _order(peer: dict[str, Peer], check: checks.Check, matrix: str, **options: object) -> Job:
    return Job("order", peer, check, matrix, options, results=("permutation",))


def _algebra(command: str, peer: Peer, listed: str = "") -> Job:
    return Job(command, {"SciPy": peer}, checks.same_matrix, "mesh", {}, listed, ("matrix",), WITHOUT_PYTHON)


def _partition(parts: int) -> Job:
    peer, check = partial(jobs.partition, parts=parts), partial(checks.cut, parts=parts)
    return Job("partition", {"METIS": peer}, check, options={"parts": parts}, interfaces=())


JOBS = {
    "order": _order({"SciPy": jobs.rcm}, checks.bandwidth, "plate"),
    "matrix-out": Job(
        "order",
        {"SciPy": jobs.reorder},
        checks.bandwidth,
        results=("permutation", "matrix"),
        interfaces=(*COMMANDS, "server"),
    ),
    "amd": _order({"AMD": jobs.amd}, checks.fill, "mesh", method="amd"),
    "nd": _order({"METIS": jobs.dissection}, checks.fill, "mesh", method="nd"),
    "permute": _algebra("permute", jobs.permute, "permutation"),
    "extract": _algebra("extract", jobs.extract, "vertices"),
    "contract": _algebra("contract", jobs.contract, "groups"),
    "multiply": _algebra("multiply", jobs.multiply),
    "partition": Job("partition", {"METIS": jobs.partition}, checks.cut, options={"parts": jobs.PARTS}),
    "bfs": Job("analyze bfs", {"SciPy": jobs.bfs}, checks.same_values, "plate", listed="source"),
    "sssp": Job("analyze sssp", {"SciPy": jobs.sssp}, checks.same_values, listed="source"),
    "components": Job("analyze components", {"SciPy": jobs.components}, checks.same_components, "plate"),
    "pagerank": Job(
        "analyze pagerank", {"SciPy": jobs.pagerank}, checks.same_values, "kron", {"iterations": jobs.ROUNDS}
    ),
    "triangles": Job(
        "analyze triangles", {"SciPy": jobs.triangles, "igraph": jobs.igraph_triangles}, checks.same_values
    ),
    "clustering": Job(
        "analyze clustering", {"SciPy": jobs.clustering, "igraph": jobs.igraph_clustering}, checks.same_values
    ),
    "betweenness": Job("analyze betweenness", {"igraph": jobs.betweenness}, checks.same_values, listed="sources"),
    "independent-set": Job("analyze independent-set", {"NumPy": jobs.independent_set}, checks.independent),
    "stats": Job("stats", {"SciPy, CXSparse": jobs.stats}, checks.same_figures, results=(), interfaces=COMMANDS),
    "partition-8": _partition(8),
    "partition-64": _partition(64),
    "columns": replace(_order({"COLAMD": jobs.colamd}, checks.column_fill, "mesh", columns="true"), interfaces=()),
    "permute-indexing": replace(_algebra("permute", jobs.permute_by_indexing, "permutation"), interfaces=()),
}
