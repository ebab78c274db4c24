package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.operation.Reporting;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Carries out a workspace's operations, in order, on one cell or on many. */
public interface Backend {
    /** The operation may wait until the next question, and so may its failure. */
    void submit(Operation operation);

    /** Returns each cell's answer. */
    List<int[]> ask(Operation question);

    /** As {@link #ask(Operation)}, and passes on what the first cell reports meanwhile. */
    default List<int[]> ask(Reporting question, Reporting.Reports reports) {
        return ask((Fused) shard -> question.runOn(shard, reports));
    }

    /** Stores the source's entries under that name. */
    void load(int matrix, MatrixSource source, Duplicates duplicates) throws IOException;

    /**
     * Stores the graph of a square pattern under that name: each entry with its mirror image, and none on the diagonal.
     *
     * @return whether some entry lacked its mirror image
     */
    boolean loadGraph(int matrix, MatrixSource pattern) throws IOException;

    /** Does the work, and on a grid gives what it cost the cells. */
    default Optional<GridFigures> costOf(Runnable work) {
        work.run();
        return Optional.empty();
    }

    /** How many cells share the data. */
    int cells();

    /** How many entries of a vector or a matrix one answer should hold. */
    int chunkEntries();
}
