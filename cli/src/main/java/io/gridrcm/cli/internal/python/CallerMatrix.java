package io.gridrcm.cli.internal.python;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.CsrSource;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.OperandSource;
import io.gridrcm.job.internal.View;
import io.gridrcm.sparse.Field;
import java.io.IOException;

/** The caller's compressed rows or columns. Each load fetches them, and the values only if it needs them. */
record CallerMatrix(Caller caller, Shape shape, boolean byColumn, long stored) implements OperandSource {

    @Override
    public Header header() {
        return new Header(shape, stored, Symmetry.GENERAL);
    }

    @Override
    public MatrixSource entries(View view) {
        return new Fetched(this, view.isOfValues() ? shape : shape.with(Field.PATTERN));
    }

    private void stream(Shape loaded, MatrixSink sink, int threads) throws IOException {
        long[] starts = new long[(byColumn ? shape.columns() : shape.rows()) + 1];
        CallerArray ofStarts = new CallerArray(caller, Caller.STARTS, starts.length, Long.BYTES);
        CsrSource.Entries entries = new Passes(loaded.field().words());
        ofStarts.read(starts.length, (bytes, at, count) -> bytes.asLongBuffer().get(starts, at, count));
        try {
            new CsrSource(loaded, byColumn, starts, entries, stored).streamTo(sink, threads);
        } catch (RefusedException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new RefusedException("the matrix is damaged: " + e.getMessage());
        }
    }

    private record Fetched(CallerMatrix matrix, Shape shape) implements MatrixSource {
        @Override
        public long expectedEntries() {
            return matrix.stored;
        }

        @Override
        public void streamTo(MatrixSink sink, int threads) throws IOException {
            matrix.stream(shape, sink, threads);
        }
    }

    /** The entries are asked for in order. */
    private final class Passes implements CsrSource.Entries {
        private final int words;
        private final CallerArray indices;
        private final CallerArray values;

        Passes(int words) throws IOException {
            this.words = words;
            indices = new CallerArray(caller, Caller.INDICES, stored, Integer.BYTES);
            values = new CallerArray(caller, Caller.VALUES, words == 0 ? 0 : stored, Long.BYTES * Math.max(1, words));
        }

        @Override
        public void copyIndices(long from, int[] into, int entries) throws IOException {
            indices.read(entries, (bytes, at, count) -> bytes.asIntBuffer().get(into, at, count));
        }

        @Override
        public void copyValues(long from, long[] into, int entries) throws IOException {
            values.read(entries, (bytes, at, count) -> bytes.asLongBuffer().get(into, at * words, count * words));
        }
    }
}
