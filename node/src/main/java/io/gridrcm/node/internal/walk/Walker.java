package io.gridrcm.node.internal.walk;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.grid.Primitives;
import io.gridrcm.ordering.internal.grid.WalkTuning;
import io.gridrcm.ordering.internal.grid.Walked;
import io.gridrcm.ordering.internal.sweep.IndexSet;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Routing;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One cell's part in walking. A narrow level has no work worth sharing, so cell 0 labels many of them alone, from a
 * bounded {@link Pool} of clusters. This is the external-memory search of Mehlhorn and Meyer, with cells for the disk.
 *
 * <p>A walk is a series of two hops. Cell 0 sends each cell the labels of its vertices and the clusters that it wants,
 * and each answers with its part of their lists. A wish for no clusters ends the walk.
 */
public final class Walker {
    private static final int[] WALKING_CELL = {0};
    private static final int SUPERSTEPS_TO_CONTRACT = 2;

    /** The sweep on whose behalf the cells walk. */
    public interface Client {
        /** Takes labels of this cell's vertices. */
        void labelled(Pairs labelOfSlot);

        /** Hears, on cell 0, how far the walk has come. */
        void reached(Extent extent);

        /** Counts entries that this cell has handled. */
        void worked(long entries);

        /** Goes on by supersteps, from this grid row's part of the walk's last level, if it labelled any. */
        void resume(Extent extent, Pairs frontier);
    }

    private record Clusters(ClusteredBlock block, ClusterGraph graph, IndexSet met) {}

    private final CellGraph block;
    private final int vertices;
    private final int cells;
    private final Peers peers;
    private final WalkTuning tuning;
    private @Nullable Clusters clusters;
    private WalkRule rule;
    private int capacity;
    private Walked walked = Walked.NOTHING;

    public Walker(CellGraph block, Peers peers, WalkTuning tuning) {
        this.block = block;
        this.peers = peers;
        this.tuning = tuning;
        vertices = block.vertices();
        cells = peers.all().size();
        rule = new WalkRule(tuning, vertices, cells, 0);
    }

    /** Takes the entries of all blocks together. */
    public void beginSweep(long entries) {
        rule = new WalkRule(tuning, vertices, cells, entries);
        capacity = tuning.poolEntriesFor(entries, cells);
        walked = Walked.NOTHING;
    }

    /** Notes a level that a superstep found, and returns whether to {@link #walk} on from it. */
    public boolean walksFrom(int levelSize) {
        return rule.walksFrom(levelSize, clusters != null);
    }

    /** Takes this cell's parts of the last two levels, from slot to label. The first walk clusters the graph. */
    public void walk(Extent from, Pairs lastLevel, Pairs levelBefore, Client client) {
        if (clusters == null) {
            cluster().await(found -> {
                clusters = found;
                walk(from, lastLevel, levelBefore, client);
            });
        } else {
            new Steps(clusters, from, client).begin(lastLevel, levelBefore);
        }
    }

    /** Since the sweep began. */
    public Walked walked() {
        return walked;
    }

    /** Frees the clusters. A later walk makes them again. */
    public void forgetClusters() {
        clusters = null;
    }

    private Later<Clusters> cluster() {
        Clustering clustering = new Clustering(block, tuning.clusterVerticesFor(vertices));
        return clustering.run().then(ofSlot -> {
            walked = walked.plus(new Walked(0, 0, clustering.supersteps() + SUPERSTEPS_TO_CONTRACT, 0));
            return spread(Axis.COLUMN, ofSlot).then(ofColumn -> contract(ofColumn, spread(Axis.ROW, ofSlot)));
        });
    }

    private Later<int[]> spread(Axis line, int[] ofSlot) {
        return Routing.spreadInts(block.shard(), line, vertices, ofSlot);
    }

    private Later<Clusters> contract(int[] ofColumn, Later<int[]> ofRows) {
        int count = tuning.clustersFor(vertices);
        return ofRows.then(ofRow -> {
            ClusteredBlock clustered = new ClusteredBlock(block, count, ofColumn, ofRow);
            return ClusterGraph.contract(block.lists(), count, ofColumn, ofRow)
                    .gather(peers.all())
                    .map(graph -> new Clusters(clustered, graph, new IndexSet(walks() ? vertices : 0)));
        });
    }

    private boolean walks() {
        return block.site().cell() == WALKING_CELL[0];
    }

    /** The exchanges of one walk. */
    private final class Steps {
        private final Clusters clusters;
        private final Extent from;
        private final Client client;
        private final Pool pool; // empty on all cells but the walking one
        private @Nullable WalkingCell walking;
        private int supersteps = 1;

        Steps(Clusters clusters, Extent from, Client client) {
            this.clusters = clusters;
            this.from = from;
            this.client = client;
            pool = new Pool(clusters.graph(), capacity);
        }

        void begin(Pairs lastLevel, Pairs levelBefore) {
            IntStream.Builder parcel = IntStream.builder().add(lastLevel.size());
            for (int k = 0; k < lastLevel.size(); k++) {
                int slot = lastLevel.index(k);
                parcel.add(block.own().global(slot))
                        .add(lastLevel.value(k))
                        .add(clusters.block().clusterOfSlot(slot));
            }
            IntStream.of(Primitives.ind(levelBefore)).map(block.own()::global).forEach(parcel);
            peers.all().gatherAtFirst(parcel.build().toArray()).await(parcels -> {
                if (walks()) {
                    walking = new WalkingCell(block, pool, tuning.levelEntries(), from, clusters.met(), parcels);
                }
                order();
            });
        }

        private void order() {
            supersteps++;
            fromWalkingCell(this::advance).await(this::serve);
        }

        private IntFunction<int[]> advance(WalkingCell cell) {
            IntFunction<int[]> orders = cell.advance();
            client.reached(cell.extent());
            return orders;
        }

        private void serve(int[] order) {
            int[] wanted = Arrays.copyOfRange(order, 1, 1 + order[0]);
            client.labelled(CellGraph.localised(order, 1 + wanted.length, block.own()));
            if (wanted.length == 0) {
                fromWalkingCell(WalkingCell::handBack).await(this::resume);
            } else {
                int[] lists = clusters.block().pack(wanted);
                client.worked(lists.length);
                peers.all().gatherAtFirst(lists).await(parts -> refill(wanted, parts));
            }
        }

        private void refill(int[] wanted, int[][] parts) {
            if (walks()) {
                client.worked(Stream.of(parts).mapToLong(part -> part.length).sum());
                pool.add(wanted, parts);
            }
            order();
        }

        private Later<int[]> fromWalkingCell(Function<WalkingCell, IntFunction<int[]>> parcels) {
            IntFunction<int[]> parcelFor = walking == null ? nobody -> new int[0] : parcels.apply(walking);
            return peers.all().scatter(WALKING_CELL, parcelFor).map(received -> received[0]);
        }

        private void resume(int[] parcel) {
            IntBuffer in = IntBuffer.wrap(parcel);
            Extent to = Extent.unpack(in);
            int levels = to.depth() - from.depth();
            rule.walked(levels);
            walked = walked.plus(new Walked(1, levels, supersteps, pool.mostEntries()));
            client.resume(to, CellGraph.localised(parcel, in.position(), block.rows()));
        }
    }
}
