package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.formats.internal.npy.NpyPreamble;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a CSR matrix for {@code scipy.sparse.load_npz}. A pattern becomes ones, as in SciPy's own readers. */
final class NpzWriter {
    /** The same matrix gives the same bytes on any day. */
    private static final LocalDateTime MEMBER_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;
    private final OutputBuffer out;

    private NpzWriter(ZipOutputStream zip) {
        this.zip = zip;
        this.out = new OutputBuffer(zip, ByteOrder.LITTLE_ENDIAN);
    }

    static void write(RowBlock block, OutputStream stream) throws IOException {
        int[] lengths = block.rowLengths();
        try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            // Deflating would take several times as long as all the rest.
            zip.setLevel(Deflater.NO_COMPRESSION);
            new NpzWriter(zip).writeMembers(block, lengths);
        }
    }

    private void writeMembers(RowBlock block, int[] lengths) throws IOException {
        long entries = Arrays.stream(lengths).asLongStream().sum();
        begin("format", NpyPreamble.ofScalar("|S3"));
        out.print("csr");
        begin("shape", NpyPreamble.ofVector("<i8", 2));
        out.putLong(block.rows());
        out.putLong(block.columns());
        writeRowStarts(lengths, entries > Integer.MAX_VALUE);
        begin("indices", NpyPreamble.ofVector("<i4", entries));
        block.scan((rows, columns, words, count) -> out.putInts(columns, count));
        begin("data", NpyPreamble.ofVector(typeOf(block.field()), entries));
        RowBlock valued = block.field() == Field.PATTERN ? block.of(Reals.of(block.matrix())) : block;
        int wordsEach = valued.field().words();
        valued.scan((rows, columns, words, count) -> out.putLongs(words, count * wordsEach));
        out.drain();
    }

    private void writeRowStarts(int[] lengths, boolean wide) throws IOException {
        begin("indptr", NpyPreamble.ofVector(wide ? "<i8" : "<i4", lengths.length + 1L));
        long start = 0;
        for (int row = 0; row <= lengths.length; row++) {
            if (wide) {
                out.putLong(start);
            } else {
                out.putInt((int) start);
            }
            start += row < lengths.length ? lengths[row] : 0;
        }
    }

    private void begin(String name, byte[] preamble) throws IOException {
        out.drain();
        ZipEntry member = new ZipEntry(name + ".npy");
        member.setTimeLocal(MEMBER_TIME);
        zip.putNextEntry(member);
        out.put(preamble);
    }

    private static String typeOf(Field field) {
        return switch (field) {
            case INTEGER -> "<i8";
            case PATTERN, REAL -> "<f8";
            case COMPLEX -> "<c16";
        };
    }
}
