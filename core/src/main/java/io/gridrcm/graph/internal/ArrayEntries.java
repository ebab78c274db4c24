package io.gridrcm.graph.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.CsrSource;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Builds graphs from a caller's CSR or COO arrays, which it checks and only reads. */
public final class ArrayEntries {
    private static final int BATCH = 1 << 14;

    private ArrayEntries() {}

    public static Graph fromCoo(int n, int[] rows, int[] columns) {
        if (rows.length != columns.length) {
            throw new IllegalArgumentException(
                    "there are " + rows.length + " row indices but " + columns.length + " column indices");
        }
        GraphBuilder builder = new GraphBuilder(n, rows.length, Grain.DEFAULT);
        Team.of(allThreads()).forEach((int) ((rows.length + (BATCH - 1L)) / BATCH), batch -> {
            int from = batch * BATCH;
            int to = from + Math.min(BATCH, rows.length - from);
            builder.accept(Arrays.copyOfRange(rows, from, to), Arrays.copyOfRange(columns, from, to), to - from, false);
        });
        return builder.build(allThreads());
    }

    public static Graph fromCsr(int n, long[] rowStart, int[] columns) {
        if (n >= 0 && rowStart.length - 1 != n) {
            throw new IllegalArgumentException(
                    "rowStart has " + rowStart.length + " entries, but " + n + " rows need " + (n + 1L));
        }
        GraphBuilder builder = new GraphBuilder(n, columns.length, Grain.DEFAULT);
        CsrSource.Entries copier = (from, into, count) -> System.arraycopy(columns, (int) from, into, 0, count);
        try {
            new CsrSource(new Shape(n, n, Field.PATTERN), false, rowStart, copier, columns.length)
                    .streamTo(builder.unchecked(), allThreads());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return builder.build(allThreads());
    }

    private static int allThreads() {
        return Runtime.getRuntime().availableProcessors();
    }
}
