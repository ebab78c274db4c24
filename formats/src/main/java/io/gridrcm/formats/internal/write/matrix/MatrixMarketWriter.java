package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Writes a coordinate file with the whole matrix's dimensions. */
final class MatrixMarketWriter implements MatrixSink {
    private final Field field;
    private final boolean lowerOnly;
    private final OutputBuffer out;

    private MatrixMarketWriter(Field field, boolean lowerOnly, OutputBuffer out) {
        this.field = field;
        this.lowerOnly = lowerOnly;
        this.out = out;
    }

    /** Under a symmetry, it leaves out the entries above the diagonal. */
    static void write(SortedEntries matrix, int fromRow, int toRow, Symmetry symmetry, OutputStream stream)
            throws IOException {
        boolean lowerOnly = symmetry != Symmetry.GENERAL;
        RowBlock block = RowBlock.of(matrix, fromRow, toRow, lowerOnly);
        String header = "%%MatrixMarket matrix coordinate " + word(block.field()) + " " + word(symmetry) + "\n"
                + matrix.shape().rows() + " " + block.columns() + " " + block.entries() + "\n";
        stream.write(header.getBytes(StandardCharsets.US_ASCII));
        block.print(stream, (from, to, out) -> {
            MatrixSink writer = new MatrixMarketWriter(block.field(), lowerOnly, out);
            if (lowerOnly) {
                matrix.scanLower(from, to, writer);
            } else {
                matrix.scan(from, to, writer);
            }
        });
    }

    /** A field or a symmetry as a banner spells it. */
    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public void accept(int[] rows, int[] columns, long[] words, int count) throws IOException {
        int each = field.words();
        for (int k = 0; k < count; k++) {
            if (!lowerOnly || columns[k] <= rows[k]) {
                out.printInteger(rows[k] + 1L);
                out.print(' ');
                out.printInteger(columns[k] + 1L);
                for (int word = k * each; word < (k + 1) * each; word++) {
                    EntryValues.print(field, words[word], out);
                }
                out.print('\n');
            }
        }
    }
}
