package io.gridrcm.sparse.internal;

import io.gridrcm.sparse.internal.operation.Operation;
import java.io.IOException;
import java.util.List;

/** Carries out a workspace's operations, in order, on one cell or on many. */
public interface Backend {
    /** The operation may wait until the next question, and so may its failure. */
    void submit(Operation operation);

    /** Returns each cell's answer. */
    List<int[]> ask(Operation question);

    /** Stores the source's entries under that name. */
    void load(int matrix, MatrixSource source, Duplicates duplicates) throws IOException;

    /** How many entries of a vector or a matrix one answer should hold. */
    int chunkEntries();
}
