package io.gridrcm.node.internal.walk;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.node.internal.exchange.Parcels;
import java.nio.IntBuffer;
import java.util.function.Consumer;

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
    static ClusterGraph contract(Adjacency matrix, int clusters, int[] clusterOfRow, int[] clusterOfColumn) {
        ClusterGraph graph = new ClusterGraph(clusters);
        for (int column = 0; column < clusterOfColumn.length; column++) {
            graph.addColumn(matrix, column, clusterOfColumn[column], clusterOfRow);
        }
        return graph;
    }

    /**
     * Joins all cells' graphs on the first cell; the others go on with an empty one. Each cluster is joined on some
     * cell on the way, so that the first hears of it only once.
     */
    void gather(Group all, Consumer<ClusterGraph> then) {
        int clusters = clusters();
        all.allToAll(pack(all.size())::parcel, shares -> {
            int[] joined = unpack(clusters, shares).pack(1).parcel(0);
            all.gatherAtFirst(joined, parts -> then.accept(unpack(parts.length == 0 ? 0 : clusters, parts)));
        });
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

    private void addColumn(Adjacency matrix, int column, int cluster, int[] clusterOfRow) {
        int[] page = matrix.page(column);
        addEntries(cluster, matrix.length(column));
        for (int at = matrix.start(column), end = matrix.end(column); at < end; at++) {
            link(cluster, clusterOfRow[page[at]]);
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
    private Parcels pack(int receivers) {
        Parcels parcels = new Parcels(receivers);
        for (int cluster = 0; cluster < clusters(); cluster++) {
            if (entries[cluster] > 0) {
                int to = cluster % receivers;
                parcels.add(to, cluster, entries[cluster]);
                parcels.add(to, degree[cluster]);
                for (int rank = 0; rank < degree[cluster]; rank++) {
                    parcels.add(to, neighbour(cluster, rank));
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
