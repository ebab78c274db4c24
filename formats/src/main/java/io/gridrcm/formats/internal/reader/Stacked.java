package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file of some consecutive rows, as a part of the square matrix that they belong to. */
public final class Stacked implements MatrixReader {
    private final MatrixReader block;
    private final int firstRow;

    private Stacked(MatrixReader block, int firstRow) {
        this.block = block;
        this.firstRow = firstRow;
    }

    /**
     * Stacks the files in their order.
     *
     * @throws BadInputException unless they all have n columns, and n rows together
     */
    public static List<MatrixReader> stack(List<NamedReader> parts) {
        NamedReader first = parts.get(0);
        int columns = first.reader().columns();
        List<MatrixReader> blocks = new ArrayList<>();
        long rows = 0;
        for (NamedReader part : parts) {
            if (part.reader().columns() != columns) {
                throw new BadInputException(
                        part.name(),
                        "has " + part.reader().columns() + " columns, but " + first.name() + " has " + columns
                                + "; row blocks must all have the matrix's columns");
            }
            blocks.add(new Stacked(part.reader(), (int) rows));
            rows += part.reader().rows();
        }
        if (rows != columns) {
            throw new BadInputException(
                    first.name(),
                    "the matrix is not square: as row blocks, this file and the "
                            + (parts.size() - 1) + " after it have " + rows + " rows, " + columns
                            + " columns; is a block "
                            + (rows < columns ? "missing?" : "given twice?"));
        }
        return blocks;
    }

    @Override
    public int rows() {
        return block.columns();
    }

    @Override
    public long stream(FileShare share, EntrySink sink, int threads, DoubleConsumer shareRead) throws IOException {
        EntrySink lowered =
                (rows, columns, count, symmetric) -> sink.accept(lowered(rows, count), columns, count, symmetric);
        return block.stream(share, lowered, threads, shareRead);
    }

    @Override
    public boolean streamRows(RowTarget target) throws IOException {
        MatrixSink lowered = new MatrixSink() {
            @Override
            public void accept(int[] rows, int[] columns, long[] words, int count) throws IOException {
                target.sink().accept(lowered(rows, count), columns, words, count);
            }

            @Override
            public void acceptRows(RowSlice slice) throws IOException {
                if (slice.byColumn()) {
                    slice.expandTo(this);
                } else {
                    target.sink().acceptRows(slice.from(firstRow + slice.first()));
                }
            }
        };
        return block.streamRows(new RowTarget(lowered, target.field(), target.threads(), target.shareRead()));
    }

    private int[] lowered(int[] rows, int count) {
        int[] shifted = new int[count];
        for (int k = 0; k < count; k++) {
            shifted[k] = firstRow + rows[k];
        }
        return shifted;
    }

    @Override
    public void streamValues(ValueSink sink) throws IOException {
        block.streamValues(new Lowered(sink, firstRow));
    }

    @Override
    public long streamValues(FileShare share, Supplier<ValueSink> sinks, int threads) throws IOException {
        return block.streamValues(share, () -> new Lowered(sinks.get(), firstRow), threads);
    }

    @Override
    public void checkCount(long stored) throws IOException {
        block.checkCount(stored);
    }

    @Override
    public long expectedEntries() {
        return block.expectedEntries();
    }

    @Override
    public long storedEntries() {
        return block.storedEntries();
    }

    @Override
    public List<String> warnings() {
        return block.warnings();
    }

    @Override
    public boolean isDivisible() {
        return block.isDivisible();
    }

    @Override
    public boolean dividesValues() {
        return block.dividesValues();
    }

    @Override
    public Storage storage() {
        return block.storage();
    }

    @Override
    public boolean declaresField() {
        return block.declaresField();
    }

    @Override
    public @Nullable Field certainField() throws IOException {
        return block.certainField();
    }

    @Override
    public List<String> leftOut() {
        return block.leftOut();
    }

    @Override
    public List<String> valueWarnings() {
        return block.valueWarnings();
    }

    @Override
    public Meaning meaning() {
        return block.meaning();
    }

    @Override
    public boolean weighsEdges() {
        return block.weighsEdges();
    }

    @Override
    public @Nullable String weightColumn() {
        return block.weightColumn();
    }

    @Override
    public MatrixReader withoutPadding() {
        return new Stacked(block.withoutPadding(), firstRow);
    }

    private record Lowered(ValueSink sink, int by) implements ValueSink {
        @Override
        public void pattern(int row, int column) {
            sink.pattern(row + by, column);
        }

        @Override
        public void integer(int row, int column, long value) {
            sink.integer(row + by, column, value);
        }

        @Override
        public void real(int row, int column, double value) {
            sink.real(row + by, column, value);
        }

        @Override
        public void complex(int row, int column, double real, double imaginary) {
            sink.complex(row + by, column, real, imaginary);
        }
    }
}
