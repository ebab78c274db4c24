"""Each job takes a matrix and a list, builds the graph that its library wants, and returns the computation.

Every matrix is symmetric with a full diagonal, and the jobs use that. Matrix Market arrives in coordinates.
The analyses also check the rows beside GAP, whose graphs have no diagonal.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse

Matrix = Any
Array = Any
Computation = Callable[[], Any]
Peer = Callable[[Matrix, Array], Computation]

PARTS = 16
ROUNDS = 20
DAMPING = 0.85


def rcm(matrix: Matrix, _: Array) -> Computation:
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    a = matrix.tocsr()
    return lambda: reverse_cuthill_mckee(a, symmetric_mode=True)


def reorder(matrix: Matrix, _: Array) -> Computation:
    order = rcm(matrix, None)
    return lambda: (old_of_new := order(), permute(matrix, old_of_new)())


def amd(matrix: Matrix, _: Array) -> Computation:
    from peers import libraries

    a = matrix.tocsr()
    return lambda: libraries.amd(a)[0]


def colamd(matrix: Matrix, _: Array) -> Computation:
    from peers import libraries

    return lambda: libraries.colamd(matrix)[0]


def dissection(matrix: Matrix, _: Array) -> Computation:
    from peers import libraries

    graph = _without_loops(matrix)
    return lambda: libraries.dissection(graph)[0]


def partition(matrix: Matrix, _: Array, parts: int = PARTS) -> Computation:
    from peers import libraries

    graph = _without_loops(matrix)
    return lambda: libraries.partition(graph, parts)[0]


def permute(a: Matrix, old_of_new: Array) -> Computation:
    """This is A[p][:, p] with sorted columns, in under half the time of that expression and `sort_indices`."""

    def rows() -> Matrix:
        moved = a[old_of_new]
        return _sorted(sparse.csr_matrix((moved.data, inverse(old_of_new)[moved.indices], moved.indptr), a.shape))

    def lower_triangle() -> Matrix:
        new_of_old = inverse(old_of_new)
        row, column = new_of_old[a.row], new_of_old[a.col]
        kept = row >= column
        return sparse.csr_matrix((a.data[kept], (row[kept], column[kept])), a.shape)

    return lower_triangle if a.format == "coo" else rows


def permute_by_indexing(a: Matrix, old_of_new: Array) -> Computation:
    def permuted() -> Matrix:
        b = a[old_of_new][:, old_of_new]
        b.sort_indices()
        return b

    return permuted


def extract(matrix: Matrix, vertices: Array) -> Computation:
    a = matrix.tocsr()
    return lambda: _sorted(a[vertices][:, vertices])


def contract(matrix: Matrix, groups: Array) -> Computation:
    a, s = matrix.tocsr(), sparse.csr_matrix((np.ones(len(groups)), groups, np.arange(len(groups) + 1)))
    return lambda: _sorted(s.T.tocsr() @ a @ s)


def multiply(matrix: Matrix, _: Array) -> Computation:
    a = matrix.tocsr()
    return lambda: _sorted(a @ a)


def bfs(matrix: Matrix, sources: Array) -> Computation:
    from scipy.sparse.csgraph import breadth_first_order

    a = matrix.tocsr()

    def levels() -> Array:
        order, parents = breadth_first_order(a, sources[0])
        places, result = np.empty_like(parents), np.full(a.shape[0], -1)
        places[order] = np.arange(len(order))
        parent_places, ends = places[parents[order[1:]]], [1]
        while ends[-1] < len(order):  # a level ends where the children of the one before it do
            ends.append(1 + parent_places.searchsorted(np.int32(ends[-1])))
        result[order] = np.repeat(np.arange(len(ends)), np.diff(ends, prepend=0))
        return result

    return levels


def sssp(matrix: Matrix, sources: Array) -> Computation:
    from scipy.sparse.csgraph import dijkstra

    a = matrix.tocsr()
    return lambda: dijkstra(a, indices=sources[0])


def components(matrix: Matrix, _: Array) -> Computation:
    """The strong components are the same ones, and need no transpose."""
    from scipy.sparse.csgraph import connected_components

    a = matrix.tocsr()
    return lambda: connected_components(a, connection="strong")[1]


def pagerank(matrix: Matrix, _: Array) -> Computation:
    a = _ones(matrix.tocsr(), np.float64)

    def ranks() -> Array:
        share, rank = DAMPING / np.diff(a.indptr).clip(1), np.full(a.shape[0], 1 / a.shape[0])
        for _ in range(ROUNDS):
            rank = a @ (rank * share)
            rank += (1 - rank.sum()) / len(rank)
        return rank

    return ranks


def triangles(matrix: Matrix, _: Array) -> Computation:
    graph = _ones(_without_loops(matrix), np.int32)
    return lambda: (graph @ sparse.triu(graph, format="csr")).multiply(graph) @ np.ones(graph.shape[0], np.int64)


def clustering(matrix: Matrix, _: Array) -> Computation:
    a = matrix.tocsr()
    count, pairs = triangles(a, None), _neighbour_pairs(a)
    return lambda: count() / np.maximum(pairs, 1)


def igraph_clustering(matrix: Matrix, _: Array) -> Computation:
    network = _network(matrix)
    return lambda: np.array(network.transitivity_local_undirected(mode="zero"))


def igraph_triangles(matrix: Matrix, _: Array) -> Computation:
    """Its Python interface counts each vertex's triangles only for the clustering coefficient."""
    a = matrix.tocsr()
    shares, pairs = igraph_clustering(a, None), _neighbour_pairs(a)
    return lambda: np.rint(shares() * pairs).astype(np.int64)


def betweenness(matrix: Matrix, sources: Array) -> Computation:
    network = _network(matrix)
    return lambda: np.array(network.betweenness(sources=sources.tolist()))


def independent_set(matrix: Matrix, _: Array) -> Computation:
    """Luby's method, since no library here finds one maximal set."""
    a = matrix.tocsr()

    def members() -> Array:
        chosen, left, graph = np.zeros(a.shape[0], np.int64), np.arange(a.shape[0]), a
        priority = np.random.default_rng(1).permutation(len(left)).astype(np.int32)
        while len(left):
            own = priority[left]
            wins = own == np.maximum.reduceat(own[graph.indices], graph.indptr[:-1])
            chosen[left[wins]] = 1
            is_open = graph @ wins == 0
            left, graph = left[is_open], graph[is_open][:, is_open]
        return chosen

    return members


def stats(matrix: Matrix, _: Array) -> Computation:
    """Edges, components, bandwidth, profile and fill. GridRCM also finds the wavefront and the tree's shape."""
    from peers import libraries

    a = matrix.tocsr()

    def figures() -> Array:
        widths = np.arange(a.shape[0]) - a.indices[a.indptr[:-1]]
        fill = libraries.factor_nonzeros(a.T, of_normal_matrix=False)
        return np.array([(a.nnz - a.shape[0]) // 2, components(a, None)().max() + 1, widths.max(), widths.sum(), fill])

    return figures


def inverse(old_of_new: Array) -> Array:
    new_of_old = np.empty(len(old_of_new), np.int32)
    new_of_old[old_of_new] = np.arange(len(old_of_new), dtype=np.int32)
    return new_of_old


def _sorted(symmetric: Matrix) -> Matrix:
    """Transposing sorts the columns, and sooner than a sort of each row."""
    return symmetric.tocsc().T


def _ones(a: Matrix, kind: type) -> Matrix:
    return sparse.csr_matrix((np.ones(a.nnz, kind), a.indices, a.indptr), a.shape)


def _without_loops(matrix: Matrix) -> Matrix:
    return _ones(matrix.tocsr(), bool) > sparse.identity(matrix.shape[0], bool, "csr")


def _neighbour_pairs(a: Matrix) -> Array:
    degrees = np.diff(a.indptr).astype(np.int64) - (a.diagonal() != 0)
    return degrees * (degrees - 1) // 2


def _network(matrix: Matrix) -> Any:
    import igraph

    upper = sparse.triu(matrix, 1)
    return igraph.Graph(matrix.shape[0], zip(upper.row.tolist(), upper.col.tolist()))
