"""Times both packages' `reverse_cuthill_mckee` on one matrix in a new process, and prints the seconds as JSON.

python_calls.py MATRIX [REPEAT]
"""

import json
import statistics
import sys
from collections.abc import Callable
from timeit import timeit

from scipy.sparse import csgraph
from scipy_peer import FEWEST_REPEATS, MOST_REPEATS, WARM_SECONDS, read_graph

import gridrcm


def main(path: str, repeat: str | None = None) -> None:
    graph = read_graph(path)

    def seconds(function: Callable[..., object]) -> float:
        return timeit(lambda: function(graph, symmetric_mode=True), number=1)

    first = seconds(gridrcm.reverse_cuthill_mckee)
    count = int(repeat or min(MOST_REPEATS, max(FEWEST_REPEATS, WARM_SECONDS / seconds(gridrcm.reverse_cuthill_mckee))))
    # They take turns, so that a change in the machine's speed meets both.
    pairs = [(seconds(csgraph.reverse_cuthill_mckee), seconds(gridrcm.reverse_cuthill_mckee)) for _ in range(count)]
    theirs, ours = map(statistics.median, zip(*pairs))
    print(json.dumps({"repeat": count, "scipy": theirs, "gridrcm": ours, "first": first}))


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
