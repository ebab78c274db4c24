package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.graph.Graph;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.internal.component.Components;
import io.gridrcm.sparse.internal.NoRoomError;
import java.io.IOException;

/** Holds a matrix against the size of the Java heap. */
public final class Heap {
    private static final long MIB = 1 << 20;

    /** Buffers, and the actors of a grid. */
    private static final long BASE_MIB = 32;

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

    /** The same for work whose estimate is generous, as that of writing is, since a triangle may stay one. */
    static void requireRoom(MatrixFile matrix, long estimate) throws IOException {
        if (estimate / 3 > Runtime.getRuntime().maxMemory()) {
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

    /** About how much heap it takes to order the matrix with those options. */
    static long bytesToOrder(EntrySource matrix, Options options) {
        long graph = Graph.bytesToOrder(matrix.rows(), matrix.expectedEntries());
        if (options.method().reducesFill()) {
            return graph + options.method().program().extraBytes(matrix.rows(), matrix.expectedEntries(), options);
        }
        return graph
                + (options.needsOneMachine() ? Components.bytesToImprove(matrix.rows(), matrix.expectedEntries()) : 0);
    }

    /** Says how much heap the work on a matrix needs, and how to give it. */
    static String adviceFor(MatrixFile matrix, long estimate, OutOfMemoryError failure) {
        int columns = FileMatrix.patternOf(matrix).shape().columns();
        String entries = matrix.expectedEntries() == 1 ? "1 entry" : "about " + matrix.expectedEntries() + " entries";
        return advice(
                "a matrix of " + matrix.rows() + " rows" + (columns == matrix.rows() ? "" : ", " + columns + " columns")
                        + " and " + entries,
                Math.max(estimate, Graph.bytesToOrder(matrix.rows(), matrix.expectedEntries())),
                failure);
    }

    /** The same for a job. */
    static String adviceFor(Kind kind, Footprint footprint, OutOfMemoryError failure) {
        long estimate = footprint.bytesOnThreads();
        return advice(kind.name(), estimate, failure);
    }

    /** A step's own count is better than the estimate, and an estimate that has just proved too low is no advice. */
    private static String advice(String subject, long estimate, OutOfMemoryError failure) {
        if (failure instanceof NoRoomError counted) {
            return counted.getMessage() + "; " + advice("in all, that", counted.neededBytes());
        }
        return advice(subject, estimate);
    }

    private static String advice(String subject, long bytes) {
        long limit = Runtime.getRuntime().maxMemory() / MIB;
        long needed = bytes / MIB + bytes / MIB / 4 + BASE_MIB; // the collector needs slack
        if (needed <= limit) {
            return subject + " needs more than the " + limit + " MiB of heap that Java has, which is more than its size"
                    + " foretells; give Java more with JAVA_OPTS=-Xmx<size>";
        }
        return subject + " needs about " + needed + " MiB of heap, and Java has " + limit
                + " MiB; run with JAVA_OPTS=-Xmx" + needed + "m";
    }
}
