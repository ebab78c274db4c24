package io.gridrcm.node.internal.walk;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.nio.IntBuffer;

/**
 * The graph of the clusters, with the entries of each. Its edges only say what to fetch ahead, so a cluster keeps no
 * more than a few of them, and the graph is small however tangled the matrix.
 */
final class ClusterGraph {
    /** Twice the mean of a planar graph. */
    private static final int MOST_NEIGHBOURS = 12;

    private final int[] entries;
    private final int[] degree;
    private final int[] neighbours; // MOST_NEIGHBOURS places for each cluster

    private ClusterGraph(int clusters) {
        entries = new int[clusters];
        degree = new int[clusters];
        neighbours = new int[clusters * MOST_NEIGHBOURS];
    }

    /** What one block shows of the graph. */
    static ClusterGraph contract(Adjacency matrix, int clusters, int[] clusterOfColumn, int[] clusterOfRow) {
        ClusterGraph graph = new ClusterGraph(clusters);
        for (int row = 0; row < clusterOfRow.length; row++) {
            graph.addRow(matrix, row, clusterOfRow[row], clusterOfColumn);
        }
        return graph;
    }

    /**
     * Joins all cells' graphs on the first cell; the others go on with an empty one. Each cluster is joined on some
     * cell on the way, so that the first hears of it only once.
     */
    Later<ClusterGraph> gather(Group all) {
        int clusters = clusters();
        return all.allToAll(Parcel.contents(pack(all.size())))
                .then(shares ->
                        all.gatherAtFirst(unpack(clusters, shares).pack(1)[0].toInts()))
                .map(parts -> unpack(parts.length == 0 ? 0 : clusters, parts));
    }

    int clusters() {
        return entries.length;
    }

    int entries(int cluster) {
        return entries[cluster];
    }

    int degree(int cluster) {
        return degree[cluster];
    }

    int neighbour(int cluster, int rank) {
        return neighbours[cluster * MOST_NEIGHBOURS + rank];
    }

    private void addRow(Adjacency matrix, int row, int cluster, int[] clusterOfColumn) {
        int[] page = matrix.page(row);
        addEntries(cluster, matrix.length(row));
        for (int at = matrix.start(row), end = matrix.end(row); at < end; at++) {
            link(cluster, clusterOfColumn[page[at]]);
        }
    }

    /** The sum stops at the largest int, which no pool can take. */
    private void addEntries(int cluster, int more) {
        entries[cluster] = (int) Math.min(Integer.MAX_VALUE, (long) entries[cluster] + more);
    }

    private void link(int cluster, int other) {
        if (other == cluster || degree[cluster] == MOST_NEIGHBOURS) {
            return;
        }
        for (int rank = 0; rank < degree[cluster]; rank++) {
            if (neighbour(cluster, rank) == other) {
                return;
            }
        }
        neighbours[cluster * MOST_NEIGHBOURS + degree[cluster]++] = other;
    }

    /** Deals the clusters that have entries to the receivers, each as its number, entries, degree and neighbours. */
    private Parcel[] pack(int receivers) {
        Parcel[] parcels = Parcel.forEach(receivers);
        for (int cluster = 0; cluster < clusters(); cluster++) {
            if (entries[cluster] > 0) {
                Parcel parcel = parcels[cluster % receivers];
                parcel.putInt(cluster).putInt(entries[cluster]).putInt(degree[cluster]);
                for (int rank = 0; rank < degree[cluster]; rank++) {
                    parcel.putInt(neighbour(cluster, rank));
                }
            }
        }
        return parcels;
    }

    private static ClusterGraph unpack(int clusters, int[][] parcels) {
        ClusterGraph graph = new ClusterGraph(clusters);
        for (int[] parcel : parcels) {
            for (IntBuffer in = IntBuffer.wrap(parcel); in.hasRemaining(); ) {
                int cluster = in.get();
                graph.addEntries(cluster, in.get());
                for (int left = in.get(); left > 0; left--) {
                    graph.link(cluster, in.get());
                }
            }
        }
        return graph;
    }
}
