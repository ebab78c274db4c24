package io.gridrcm.formats.internal.binary;

import io.gridrcm.formats.internal.reader.RowTarget;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.graph.internal.source.CompressedRows;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pointers and the indices of compressed rows or columns, which can be read once. */
public final class CompressedArrays {
    private final Size lines;
    private final long count;
    private final Lengths lengths;
    private final NumberStream indices;

    /** Gives each line's number of entries in turn, and refuses lines that hold too many. */
    @FunctionalInterface
    public interface Lengths {
        long next() throws IOException;
    }

    /** One reading of the arrays, while they are open. */
    @FunctionalInterface
    public interface Pass {
        void over(CompressedArrays arrays) throws IOException;
    }

    /** The size's rows are the lines, which hold at most {@code count} entries. The stream stays the caller's. */
    public CompressedArrays(Size lines, long count, Lengths lengths, NumberStream indices) {
        this.lines = lines;
        this.count = count;
        this.lengths = lengths;
        this.indices = indices;
    }

    /** Messages give the pointers that name. */
    public static CompressedArrays ofPointers(
            Size lines, long count, String name, NumberStream pointers, NumberStream indices) throws IOException {
        long first = pointers.nextInteger();
        if (first != 0) {
            throw new BadContentException("'" + name + "' starts with " + first + ", not 0");
        }
        return new CompressedArrays(lines, count, new Pointers(name, pointers, count), indices);
    }

    /** Visits each entry as its line and its index, in the stored order. */
    public void forEach(Positions.Visitor visitor) throws IOException {
        for (int line = 0; line < lines.rows(); line++) {
            for (long left = lengths.next(); left > 0; left--) {
                visitor.nextAt(line, indices.nextIndex(lines.columns()));
            }
        }
    }

    /**
     * Gives the target the lines in bulk.
     *
     * @param values of a type that {@linkplain NumberType#fits fits} its field; null for a pattern
     */
    public void streamTo(RowTarget target, boolean byColumn, @Nullable NumberStream values) throws IOException {
        Field field = target.field();
        CompressedRows.Parts parts = new CompressedRows.Parts() {
            @Override
            public long nextLength() throws IOException {
                return lengths.next();
            }

            @Override
            public void nextIndices(int[] into, int length) throws IOException {
                indices.nextIndices(into, length, lines.columns());
            }

            @Override
            public void nextValues(long[] into, int length) throws IOException {
                Objects.requireNonNull(values).nextWords(into, length * field.words(), field);
            }
        };
        new CompressedRows(field, byColumn, lines.rows(), count, parts)
                .streamTo(target.sink(), target.threads(), target.shareRead());
    }

    private static final class Pointers implements Lengths {
        private final String name;
        private final NumberStream pointers;
        private final long count;
        private int line;
        private long start;

        Pointers(String name, NumberStream pointers, long count) {
            this.name = name;
            this.pointers = pointers;
            this.count = count;
        }

        @Override
        public long next() throws IOException {
            long end = pointers.nextInteger();
            line++;
            if (end < start || end > count) {
                throw new BadContentException(
                        name + "[" + line + "] is " + end + ", which is outside " + start + ".." + count);
            }
            long length = end - start;
            start = end;
            return length;
        }
    }
}
