package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReorderedMatrix;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.graph.Graph;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Kind;
import java.io.IOException;

/** Holds a matrix against the size of the Java heap. */
public final class Heap {
    private static final long MIB = 1 << 20;

    private static final long QUICKLY_READ_ENTRIES = 1 << 22;

    private Heap() {}

    /**
     * Fails as an allocation would, but before any long reading, when the matrix has no hope of fitting. Duplicates and
     * the diagonal take no room in a graph, so a matrix that only seems too large gets its chance.
     */
    public static void requireRoomFor(EntrySource matrix) throws IOException {
        if (Graph.bytesToOrder(matrix.rows(), matrix.expectedEntries() / 2)
                > Runtime.getRuntime().maxMemory()) {
            throw refusal(matrix);
        }
    }

    /** As {@link #requireRoomFor}, for the values too. The estimate is generous, since a triangle may stay one. */
    static void requireRoomToWrite(MatrixFile matrix) throws IOException {
        if (ReorderedMatrix.bytesToWrite(matrix) / 3 > Runtime.getRuntime().maxMemory()) {
            throw refusal(matrix);
        }
    }

    /** A short file that claims many rows is likely damaged, and then its fault is the better message. */
    private static OutOfMemoryError refusal(EntrySource matrix) throws IOException {
        if (matrix.expectedEntries() < QUICKLY_READ_ENTRIES) {
            matrix.streamTo((rows, columns, count, symmetric) -> {}, 1);
        }
        return new OutOfMemoryError("the matrix cannot fit");
    }

    /** Says how much heap a matrix that did not fit needs, and how to give it. */
    static String adviceFor(MatrixFile matrix, boolean withValues) {
        long toOrder = Graph.bytesToOrder(matrix.rows(), matrix.expectedEntries());
        long estimate = Math.max(toOrder, withValues ? ReorderedMatrix.bytesToWrite(matrix) : 0) / MIB;
        String entries = matrix.expectedEntries() == 1 ? "1 entry" : "about " + matrix.expectedEntries() + " entries";
        return "a matrix of " + matrix.rows() + " rows and " + entries + advice(estimate);
    }

    /** The same for a job, whose own count of what it lacks is better than the estimate. */
    static String adviceFor(Kind kind, Footprint footprint, OutOfMemoryError failure) {
        long limit = Runtime.getRuntime().maxMemory() / MIB;
        String cause = String.valueOf(failure.getMessage());
        if (cause.contains(" needs ")) {
            return cause + "; Java has " + limit + " MiB in all, and JAVA_OPTS=-Xmx<size> gives it more";
        }
        long estimate =
                (footprint.spread() + footprint.gathered() + (long) footprint.lines() * footprint.bytesPerLine()) / MIB;
        return kind.name() + advice(estimate);
    }

    private static String advice(long estimate) {
        long limit = Runtime.getRuntime().maxMemory() / MIB;
        // The collector needs slack, and an estimate that has just proved too low is no advice.
        long needed = Math.max(estimate + estimate / 4, 2 * limit);
        return " needs about " + needed + " MiB of heap, and Java has " + limit + " MiB; run with JAVA_OPTS=-Xmx"
                + needed + "m";
    }
}
