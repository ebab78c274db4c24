package io.gridrcm.sparse.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.GraphBuilder;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.data.Block;
import io.gridrcm.sparse.internal.data.BlockBuilder;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Site;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;

/** The back end of one machine: a single cell with all the threads, which exchanges nothing. */
public final class ThreadedBackend implements Backend {
    private static final int CHUNK_ENTRIES = 1 << 14;

    private final Shard shard;

    public ThreadedBackend(int threads) {
        this(threads, Grain.DEFAULT, usableHeap());
    }

    /** Refuses to hold more than that many bytes. */
    public ThreadedBackend(int threads, Grain grain, long bytes) {
        this(new Team(threads, grain, ThreadedBackend::stopIfInterrupted), bytes);
    }

    /** Computes on a team whose checkpoint the caller has chosen. */
    public ThreadedBackend(Team team, long bytes) {
        shard = new Shard(Site.ALONE, team, bytes, bytes);
    }

    /** What matrices may take of this process's heap. The rest is the collector's. */
    public static long usableHeap() {
        return Runtime.getRuntime().maxMemory() / 8 * 7;
    }

    @Override
    public void submit(Operation operation) {
        operation.runOn(shard);
    }

    @Override
    public List<int[]> ask(Operation question) {
        stopIfInterrupted();
        return List.of(question.runOn(shard).now());
    }

    @Override
    public void load(int matrix, MatrixSource source, Duplicates duplicates) throws IOException {
        Shape shape = source.shape();
        if (source instanceof GraphSource graph) {
            shard.put(matrix, shape, Block.patternOf(graph.lists(), shape.columns()));
        } else {
            BlockBuilder builder = shard.builder(shape, source.expectedEntries());
            source.streamTo(builder, shard.team().threads());
            shard.put(matrix, shape, builder.build(duplicates, shard.team()));
        }
    }

    @Override
    public boolean loadGraph(int matrix, MatrixSource pattern) throws IOException {
        GraphBuilder builder = new GraphBuilder(pattern.shape().rows());
        pattern.streamTo(
                new MatrixSink() {
                    @Override
                    public void accept(int[] rows, int[] columns, long[] words, int count) {
                        builder.accept(rows, columns, count, false);
                    }

                    @Override
                    public void acceptMirrored(int[] rows, int[] columns, long[] words, int count, Field field) {
                        builder.accept(rows, columns, count, true);
                    }
                },
                shard.team().threads());
        Graph graph = builder.build(shard.team().threads());
        shard.put(matrix, pattern.shape(), Block.patternOf(Graphs.adjacencyOf(graph), graph.vertices()));
        return graph.wasSymmetrised();
    }

    @Override
    public int cells() {
        return 1;
    }

    @Override
    public int chunkEntries() {
        return CHUNK_ENTRIES;
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the computation was interrupted");
        }
    }
}
