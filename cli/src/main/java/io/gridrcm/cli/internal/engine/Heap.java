package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Run;
import io.gridrcm.sparse.internal.NoRoomError;
import java.io.IOException;
import java.util.Map;

/** Holds a matrix against the size of the Java heap. */
public final class Heap {
    private static final long MIB = 1 << 20;

    /** Buffers, and the actors of a grid. */
    private static final long BASE_MIB = 32;

    private static final long QUICKLY_READ_ENTRIES = 1 << 22;

    /** No job holds less, even if duplicates merge and the diagonal is dropped. */
    private static final int LEAST_BYTES_PER_ENTRY = 3;

    private static final int LEAST_BYTES_PER_ROW = 12;

    private Heap() {}

    /** Fails as an allocation would, but before any long reading, when a job's first matrix has no hope of fitting. */
    static void requireRoomFor(FileOperands files) throws IOException {
        MatrixFile matrix = files.first();
        if ((double) LEAST_BYTES_PER_ROW * matrix.rows() + (double) LEAST_BYTES_PER_ENTRY * matrix.expectedEntries()
                > Runtime.getRuntime().maxMemory()) {
            // A short file that claims many rows is likely damaged, and then its fault is the better message.
            if (matrix.expectedEntries() < QUICKLY_READ_ENTRIES) {
                matrix.streamTo((rows, columns, count, symmetric) -> {}, 1);
            }
            throw new OutOfMemoryError("the matrix cannot fit");
        }
    }

    /**
     * Says how much heap a job needs, and how to give it. A step's own count is better than the estimate.
     *
     * @param origin goes before an estimate, to name the matrix
     */
    public static String adviceFor(
            Run.Request job, String origin, Map<Operand, Header> headers, OutOfMemoryError failure) {
        if (failure instanceof NoRoomError counted) {
            return counted.getMessage() + "; " + advice("in all, that", counted.neededBytes());
        }
        Header matrix = headers.values().iterator().next();
        Shape shape = matrix.shape();
        return origin
                + advice(
                        job.kind().name() + " on a matrix of " + shape.rows() + " rows"
                                + (shape.columns() == shape.rows() ? "" : ", " + shape.columns() + " columns")
                                + (matrix.entries() == 1
                                        ? " and 1 entry"
                                        : " and about " + matrix.entries() + " entries"),
                        job.kind().plan(headers, job.arguments()).bytesOnThreads());
    }

    /** An estimate that has just proved too low is no advice. */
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
