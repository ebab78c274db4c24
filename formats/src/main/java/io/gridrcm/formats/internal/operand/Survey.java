package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What a file's header cannot be trusted with.
 *
 * @param field the narrowest that holds its values, and no narrower than the declared one
 * @param bothSides whether a file of one triangle has entries on both sides of the diagonal
 */
record Survey(Field field, boolean bothSides) {
    /** Reads the values only if they may widen the field, and the positions only if they have mirror images. */
    static Survey of(MatrixReader reader, boolean asGraph, boolean dropZeros, int threads) throws IOException {
        Field certain = reader.certainField();
        boolean triangle = mayRestate(reader, asGraph);
        List<Watch> watches = new ArrayList<>();
        Supplier<ValueSink> sinks = () -> {
            Watch watch = new Watch();
            watches.add(watch);
            return watch;
        };
        if (certain == null || (triangle && dropZeros)) {
            reader.streamValues(FileShare.WHOLE, sinks, threads);
        } else if (triangle) {
            Watch watch = new Watch();
            watches.add(watch);
            reader.stream(FileShare.WHOLE, watch, threads, share -> {});
        }
        Field field = certain == null ? reader.storage().field() : certain;
        for (Watch watch : watches) {
            field = wider(field, watch.field);
        }
        return new Survey(
                field,
                triangle
                        && watches.stream().anyMatch(watch -> watch.above)
                        && watches.stream().anyMatch(watch -> watch.below));
    }

    /** What a pass finds in the usual file. */
    static Survey presumed(MatrixReader reader) throws IOException {
        return new Survey(
                Objects.requireNonNullElse(
                        reader.certainField(), reader.storage().field()),
                false);
    }

    /** Whether an entry may only restate its mirror image. In a list of edges, it would be a parallel one. */
    static boolean mayRestate(MatrixReader reader, boolean asGraph) {
        return (!asGraph || reader.meaning() == Meaning.MATRIX)
                && reader.storage().symmetry() != Symmetry.GENERAL
                && !reader.isElemental();
    }

    static Field wider(Field one, Field other) {
        return one.compareTo(other) < 0 ? other : one;
    }

    private static final class Watch implements ValueSink, EntrySink {
        private Field field = Field.PATTERN;
        private boolean above;
        private boolean below;

        @Override
        public synchronized void accept(int[] rows, int[] columns, int count, boolean symmetric) {
            for (int k = 0; k < count; k++) {
                pattern(rows[k], columns[k]);
            }
        }

        @Override
        public void pattern(int row, int column) {
            above |= row < column;
            below |= row > column;
        }

        @Override
        public void integer(int row, int column, long value) {
            see(row, column, Field.INTEGER);
        }

        @Override
        public void real(int row, int column, double value) {
            see(row, column, Field.REAL);
        }

        @Override
        public void complex(int row, int column, double real, double imaginary) {
            see(row, column, Field.COMPLEX);
        }

        private void see(int row, int column, Field seen) {
            pattern(row, column);
            field = wider(field, seen);
        }
    }
}
