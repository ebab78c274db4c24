package io.gridrcm.node.internal.walk;

import static java.util.Objects.requireNonNull;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The clusters that the walking cell holds, which never have more entries than its capacity. It looks ahead by a
 * breadth-first search over the graph of the clusters, from those that the next level needs.
 *
 * <p>A cluster is connected. So one that the walk has entered, and that holds no vertex of the next level, is used up.
 * Where that is wrong, for vertices that no centre reached, the cluster is fetched again.
 */
final class Pool {
    private final ClusterGraph graph;
    private final int capacity;
    private final @Nullable Cluster[] clusters;
    private final BitSet held = new BitSet();
    private final BitSet entered = new BitSet();
    private final BitSet wanted = new BitSet();
    private final int[] queue; // the wanted clusters, nearest first
    private int queued;
    private int entries;
    private int mostEntries;
    private long credit;

    Pool(ClusterGraph graph, int capacity) {
        this.graph = graph;
        this.capacity = capacity;
        clusters = new Cluster[graph.clusters()];
        queue = new int[graph.clusters()];
    }

    /** Allows that many more entries to be fetched ahead. So a short walk fetches little, whatever lies beyond it. */
    void earn(long moreEntries) {
        credit += moreEntries;
    }

    boolean holdsAll(long[] addresses) {
        for (long address : addresses) {
            if (clusters[Address.cluster(address)] == null) {
                return false;
            }
        }
        return true;
    }

    Cluster enter(int cluster) {
        entered.set(cluster);
        return requireNonNull(clusters[cluster]);
    }

    /** Makes room for a level's clusters and some beyond, and returns those to fetch; none if the level cannot fit. */
    int[] makeRoom(long[] level) {
        wanted.clear();
        queued = 0;
        long room = capacity;
        for (long address : level) {
            room -= wanted.get(Address.cluster(address)) ? 0 : want(Address.cluster(address));
        }
        if (room < 0) {
            return new int[0];
        }
        // The other half keeps what an earlier search wanted, and the next may want again.
        lookAhead(room / 2);
        int[] missing = Arrays.stream(queue, 0, queued)
                .filter(cluster -> !held.get(cluster))
                .toArray();
        dropUnwanted(entered::get);
        if (entries + IntStream.of(missing).map(graph::entries).sum() > capacity) {
            dropUnwanted(cluster -> true);
        }
        return missing;
    }

    /** Takes in those clusters, from each cell's part of them. */
    void add(int[] fetched, int[][] parcels) {
        IntBuffer[] readers = Stream.of(parcels).map(IntBuffer::wrap).toArray(IntBuffer[]::new);
        for (int number : fetched) {
            Cluster cluster = Cluster.unpack(number, graph.entries(number), readers);
            clusters[number] = cluster;
            held.set(number);
            entries += cluster.entries();
        }
        mostEntries = Math.max(mostEntries, entries);
    }

    int mostEntries() {
        return mostEntries;
    }

    private void lookAhead(long mostAhead) {
        long room = mostAhead;
        for (int next = 0; next < queued && credit > 0; next++) {
            for (int rank = 0; rank < graph.degree(queue[next]); rank++) {
                int cluster = graph.neighbour(queue[next], rank);
                if (!wanted.get(cluster) && !entered.get(cluster) && graph.entries(cluster) <= room) {
                    room -= want(cluster);
                }
            }
        }
    }

    /** Returns the cluster's entries. */
    private int want(int cluster) {
        wanted.set(cluster);
        queue[queued++] = cluster;
        credit -= held.get(cluster) ? 0 : graph.entries(cluster);
        return graph.entries(cluster);
    }

    private void dropUnwanted(IntPredicate which) {
        for (int cluster = held.nextSetBit(0); cluster >= 0; cluster = held.nextSetBit(cluster + 1)) {
            if (!wanted.get(cluster) && which.test(cluster)) {
                entries -= requireNonNull(clusters[cluster]).entries();
                clusters[cluster] = null;
                held.clear(cluster);
            }
        }
    }
}
