package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.BlockBuilder.Form;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.source.GraphSource;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.graph.internal.source.WrongGuessException;
import io.gridrcm.sparse.Field;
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

    Shard shard() {
        return shard;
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
        if (source instanceof GraphSource graph) {
            shard.put(
                    matrix,
                    graph.shape(),
                    Block.patternOf(graph.lists(), graph.shape().columns()));
            return;
        }
        try {
            build(matrix, source.presumed(), duplicates);
        } catch (WrongGuessException e) {
            build(matrix, source, duplicates);
        }
    }

    @Override
    public boolean loadGraph(int matrix, MatrixSource pattern) throws IOException {
        // Duplicates and the diagonal take no room in a graph, so only the heap itself can refuse one.
        BlockBuilder builder = new BlockBuilder(
                pattern.shape().with(Field.PATTERN),
                Form.GRAPH,
                pattern.expectedEntries(),
                shard.team().grain(),
                Long.MAX_VALUE);
        fill(matrix, builder, pattern, Duplicates.SUM);
        return builder.hasOneSidedEntry();
    }

    private void build(int matrix, MatrixSource source, Duplicates duplicates) throws IOException {
        Form form = source.isSymmetric() ? Form.SYMMETRIC : Form.GENERAL;
        BlockBuilder builder = new BlockBuilder(
                source.shape(), form, source.expectedEntries(), shard.team().grain(), shard.room());
        fill(matrix, builder, source, duplicates);
    }

    private void fill(int matrix, BlockBuilder builder, MatrixSource source, Duplicates duplicates) throws IOException {
        source.streamTo(builder, shard.team().threads());
        Block block = builder.build(duplicates, shard.team());
        shard.put(matrix, block.shape(), block);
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
