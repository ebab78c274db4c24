package io.gridrcm.graph.internal.source;

import io.gridrcm.graph.internal.block.Shape;
import java.io.IOException;

/** A caller's arrays of entries, which it checks and only reads. */
public final class ArraySource implements MatrixSource {
    private final Shape shape;
    private final int[] rows;
    private final int[] columns;
    private final long[] words;

    public ArraySource(Shape shape, int[] rows, int[] columns, long[] words) {
        if (rows.length != columns.length
                || words.length != (long) rows.length * shape.field().words()) {
            throw new IllegalArgumentException("there are " + rows.length + " row indices, " + columns.length
                    + " column indices and " + words.length + " values");
        }
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] < 0 || rows[k] >= shape.rows() || columns[k] < 0 || columns[k] >= shape.columns()) {
                throw new IllegalArgumentException(
                        "the entry (" + rows[k] + ", " + columns[k] + ") is outside " + shape + ", counted from 0");
            }
        }
        this.shape = shape;
        this.rows = rows;
        this.columns = columns;
        this.words = words;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public long expectedEntries() {
        return rows.length;
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        sink.accept(rows, columns, words, rows.length);
    }
}
