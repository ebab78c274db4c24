package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.formats.internal.npy.NpyPreamble;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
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

    static void write(SortedRows matrix, OutputStream stream) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            // Deflating would take several times as long as all the rest.
            zip.setLevel(Deflater.NO_COMPRESSION);
            new NpzWriter(zip).writeMembers(matrix);
        }
    }

    private void writeMembers(SortedRows matrix) throws IOException {
        begin("format", NpyPreamble.ofScalar("|S3"));
        out.print("csr");
        begin("shape", NpyPreamble.ofVector("<i8", 2));
        out.putLong(matrix.rows());
        out.putLong(matrix.rows());
        begin("indptr", NpyPreamble.ofVector("<i4", matrix.rows() + 1L));
        for (int row = 0; row <= matrix.rows(); row++) {
            out.putInt(matrix.start(row));
        }
        begin("indices", NpyPreamble.ofVector("<i4", matrix.size()));
        for (int slot = 0; slot < matrix.size(); slot++) {
            out.putInt(matrix.column(slot));
        }
        Values values = matrix.values();
        begin("data", NpyPreamble.ofVector(typeOf(values.field()), matrix.size()));
        for (int slot = 0; slot < matrix.size(); slot++) {
            if (values.field() == Field.INTEGER) {
                out.putLong(values.integer(matrix.entry(slot)));
            } else {
                values.putDoubles(matrix.entry(slot), out);
            }
        }
        out.drain();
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
