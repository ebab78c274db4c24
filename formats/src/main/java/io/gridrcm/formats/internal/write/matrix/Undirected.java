package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix without duplicates, in which an entry that lacks a mirror image gives its value to both places. Two
 * values for one edge are refused.
 *
 * <p>The mirror images of a window of rows are gathered in a scan of the whole matrix. So memory is bounded, and a
 * matrix that is larger than the window is scanned once for each window.
 */
final class Undirected implements SortedEntries {
    private static final int BYTES_PER_IMAGE = Integer.BYTES + Long.BYTES;
    private static final int HEAP_SHARE = 16;

    private final SortedEntries matrix;
    private final Field field;
    private final int windowEntries;
    private final int[] columnLengths;
    private @Nullable Window window;

    Undirected(SortedEntries matrix) throws IOException {
        this(matrix, (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / HEAP_SHARE / BYTES_PER_IMAGE));
    }

    Undirected(SortedEntries matrix, int windowEntries) throws IOException {
        this.matrix = matrix;
        this.windowEntries = windowEntries;
        field = matrix.shape().field();
        columnLengths = new int[matrix.shape().columns()];
        EntryVisitor.visitRows(
                matrix, 0, columnLengths.length, (row, column, first, second) -> columnLengths[column]++);
    }

    @Override
    public Shape shape() {
        return matrix.shape();
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        EntryBuffer out = new EntryBuffer(field, sink);
        int row = fromRow;
        while (row < toRow) {
            if (window == null || window.fromRow != row) {
                window = null; // so that two windows are never held
                window = new Window(row);
            }
            int end = Math.min(toRow, window.toRow);
            Merge merge = new Merge(window, out);
            EntryVisitor.visitRows(matrix, row, end, merge);
            merge.passImagesBefore(end, 0);
            row = end;
        }
        out.flush();
    }

    private void requireEqual(long value, long image) {
        if (value == image) {
            return;
        }
        String both = value + " and " + image;
        if (field == Field.REAL) {
            double a = Double.longBitsToDouble(value);
            double b = Double.longBitsToDouble(image);
            if (a == b || (Double.isNaN(a) && Double.isNaN(b))) {
                return;
            }
            both = a + " and " + b;
        }
        throw new UnwritableException("a METIS edge has one weight, but an entry and its mirror image are " + both);
    }

    /** Some rows of the transpose: count, prefix sum, place. */
    private final class Window {
        private final int fromRow;
        private final int toRow;
        private final int[] ends; // of each row
        private final int[] columns;
        private final long[] values;

        Window(int fromRow) throws IOException {
            this.fromRow = fromRow;
            long size = columnLengths[fromRow];
            int end = fromRow + 1;
            while (end < columnLengths.length && size + columnLengths[end] <= windowEntries) {
                size += columnLengths[end++];
            }
            toRow = end;
            ends = new int[toRow - fromRow];
            for (int k = 1; k < ends.length; k++) {
                ends[k] = ends[k - 1] + columnLengths[fromRow + k - 1];
            }
            columns = new int[(int) size];
            values = new long[(int) size * field.words()];
            EntryVisitor.visitRows(
                    matrix, 0, shape().rows(), (row, column, first, second) -> place(column, row, first));
        }

        private void place(int i, int j, long value) {
            if (i >= fromRow && i < toRow) {
                int at = ends[i - fromRow]++;
                columns[at] = j;
                if (field != Field.PATTERN) {
                    values[at] = value;
                }
            }
        }

        long value(int at) {
            return field == Field.PATTERN ? 0 : values[at];
        }
    }

    /** Interleaves the matrix's entries with a window's images. */
    private final class Merge implements EntryVisitor {
        private final Window images;
        private final EntryBuffer out;
        private int imageRow;
        private int at;

        Merge(Window images, EntryBuffer out) {
            this.images = images;
            this.out = out;
            imageRow = images.fromRow;
        }

        @Override
        public void visit(int row, int column, long first, long second) throws IOException {
            passImagesBefore(row, column);
            if (rowHasImages() && images.columns[at] == column) {
                requireEqual(first, images.value(at++));
            }
            out.add(row, column, first, second);
        }

        void passImagesBefore(int row, int column) throws IOException {
            for (; imageRow < row; imageRow++) {
                passImagesLeftOf(Integer.MAX_VALUE);
            }
            if (row < images.toRow) {
                passImagesLeftOf(column);
            }
        }

        private void passImagesLeftOf(int column) throws IOException {
            for (; rowHasImages() && images.columns[at] < column; at++) {
                out.add(imageRow, images.columns[at], images.value(at), 0);
            }
        }

        private boolean rowHasImages() {
            return at < images.ends[imageRow - images.fromRow];
        }
    }
}
