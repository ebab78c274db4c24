package io.gridrcm.ordering.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.threads.internal.Team;

/**
 * What a {@link Method} runs. It needs only to order a graph that one cell holds whole, and to say how much memory that
 * takes. One that can also work on a larger grid overrides the rest.
 */
public interface OrderingProgram {
    /** An order, and what finding it showed about the graph. */
    record Found(Permutation permutation, int components, int pseudoDiameter) {
        public Found with(int[] oldOfNew) {
            return new Found(Permutation.wrapOldOfNew(oldOfNew), components, pseudoDiameter);
        }
    }

    /** Ends when the options' listener or the team's checkpoint throws. */
    Found order(Graph graph, Options options, Team team);

    /** About how much heap that takes, beyond {@link Graph#bytesToOrder}. */
    long extraBytes(long rows, long entries, Options options);

    default boolean needsOneCell(Options options) {
        return true;
    }

    /** Gives the same order on several cells, unless it {@link #needsOneCell}. */
    default MatrixOrder orderOnGrid(Matrix graph, Options options) {
        throw new UnsupportedOperationException(options.method() + " runs on one cell");
    }

    /** About what a cell of a grid holds at the peak, its block of the graph included. */
    default double bytesPerCell(GraphShare share, Options options) {
        return share.heldBytes() + extraBytes(share.rows(), share.entries(), options);
    }
}
