package io.gridrcm.graph.internal.source;

import io.gridrcm.graph.internal.block.Shape;
import java.io.IOException;

/**
 * A caller's compressed rows or columns, which it checks and only reads. What describes no matrix is an
 * {@link IllegalArgumentException}.
 */
public final class CsrSource implements MatrixSource {
    private final Shape shape;
    private final boolean byColumn;
    private final int lines;
    private final long[] rowStart;
    private final Entries entries;

    /** Each method copies that many, from that entry on, to the beginning of the array. */
    @FunctionalInterface
    public interface Entries {
        void copyIndices(long from, int[] into, int count) throws IOException;

        /** Is not called for a pattern. */
        default void copyValues(long from, long[] into, int count) throws IOException {}
    }

    /** Shares the starts, one more than the lines. There are {@code stored} entries, and the last may be unused. */
    public CsrSource(Shape shape, boolean byColumn, long[] rowStart, Entries entries, long stored) {
        this.shape = shape;
        this.byColumn = byColumn;
        this.rowStart = rowStart;
        this.entries = entries;
        lines = byColumn ? shape.columns() : shape.rows();
        if (rowStart[0] != 0) {
            throw new IllegalArgumentException("rowStart[0] is " + rowStart[0] + ", but must be 0");
        }
        for (int line = 0; line < lines; line++) {
            if (rowStart[line + 1] < rowStart[line]) {
                throw new IllegalArgumentException("rowStart falls from " + rowStart[line] + " to " + rowStart[line + 1]
                        + " at index " + (line + 1));
            }
        }
        if (expectedEntries() > stored) {
            throw new IllegalArgumentException(
                    "rowStart ends at " + expectedEntries() + ", but there are " + stored + " column indices");
        }
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public long expectedEntries() {
        return rowStart[lines];
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        new CompressedRows(shape.field(), byColumn, lines, expectedEntries(), new Checked())
                .streamTo(sink, threads, share -> {});
    }

    private final class Checked implements CompressedRows.Parts {
        private int nextLine;
        private long nextIndex;
        private long nextValue;

        @Override
        public long nextLength() {
            nextLine++;
            return rowStart[nextLine] - rowStart[nextLine - 1];
        }

        @Override
        public void nextIndices(int[] into, int count) throws IOException {
            entries.copyIndices(nextIndex, into, count);
            int bad = CompressedRows.firstOutside(into, 0, count, byColumn ? shape.rows() : shape.columns());
            if (bad >= 0) {
                int line = nextLine - 1;
                while (rowStart[line] > nextIndex + bad) {
                    line--;
                }
                throw byColumn ? shape.outside(into[bad], line) : shape.outside(line, into[bad]);
            }
            nextIndex += count;
        }

        @Override
        public void nextValues(long[] into, int count) throws IOException {
            entries.copyValues(nextValue, into, count);
            nextValue += count;
        }
    }
}
