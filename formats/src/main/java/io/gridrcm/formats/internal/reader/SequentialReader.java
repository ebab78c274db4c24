package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.internal.block.Symmetry;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A reader that makes one pass on one thread. A subclass writes that pass once, for positions and values alike. */
public abstract class SequentialReader implements MatrixReader {
    private final String name;
    private final boolean dropZeros;

    protected SequentialReader(String name, boolean dropZeros) {
        this.name = name;
        this.dropZeros = dropZeros;
    }

    /** Another reader of that one's file. */
    protected SequentialReader(SequentialReader other) {
        this(other.name, other.dropZeros);
    }

    /**
     * Gives the sink every entry, and refuses a file that holds fewer than it declares.
     *
     * @param withValues if false, the values need only be present, and entries may come as a pattern
     */
    protected abstract void scan(ValueSink sink, boolean withValues) throws IOException;

    @Override
    public final long expectedEntries() {
        return isMirrored() ? 2 * storedEntries() : storedEntries();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public final boolean isDivisible() {
        return false;
    }

    @Override
    public final long stream(FileShare share, EntrySink sink, int threads, DoubleConsumer shareRead)
            throws IOException {
        Positions positions = new Positions(sink, shareRead);
        scanOrRefuse(positions, dropZeros);
        positions.flush();
        return positions.seen;
    }

    /** As {@link #streamRows}, with faults that do not yet name the file. */
    protected boolean scanRows(RowTarget target) throws IOException {
        return false;
    }

    @Override
    public final boolean streamRows(RowTarget target) throws IOException {
        try {
            return scanRows(target);
        } catch (BadContentException e) {
            throw e.at(name, 0);
        }
    }

    @Override
    public final void checkCount(long stored) {
        // The one pass that gave this total has already held it against the header.
    }

    @Override
    public final void streamValues(ValueSink sink) throws IOException {
        scanOrRefuse(sink, true);
    }

    private void scanOrRefuse(ValueSink sink, boolean withValues) throws IOException {
        try {
            scan(sink, withValues);
        } catch (BadContentException e) {
            throw e.at(name, 0);
        }
    }

    private boolean isMirrored() {
        return storage().symmetry() != Symmetry.GENERAL;
    }

    /** Batches the positions of the entries that count. */
    private final class Positions implements ValueSink {
        private static final int BATCH = 1 << 12;

        private final int[] rows = new int[BATCH];
        private final int[] columns = new int[BATCH];
        private final EntrySink sink;
        private final DoubleConsumer shareRead;
        private int size;
        private long seen;

        Positions(EntrySink sink, DoubleConsumer shareRead) {
            this.sink = sink;
            this.shareRead = shareRead;
        }

        @Override
        public void pattern(int row, int column) {
            add(row, column, false);
        }

        @Override
        public void integer(int row, int column, long value) {
            add(row, column, value == 0);
        }

        @Override
        public void real(int row, int column, double value) {
            add(row, column, value == 0);
        }

        @Override
        public void complex(int row, int column, double real, double imaginary) {
            add(row, column, real == 0 && imaginary == 0);
        }

        private void add(int row, int column, boolean zero) {
            seen++;
            if (!(zero && dropZeros)) {
                rows[size] = row;
                columns[size++] = column;
                if (size == BATCH) {
                    flush();
                }
            }
        }

        void flush() {
            if (size > 0) {
                sink.accept(rows, columns, size, isMirrored());
                size = 0;
                shareRead.accept(Math.min(1, (double) seen / storedEntries()));
            }
        }
    }
}
