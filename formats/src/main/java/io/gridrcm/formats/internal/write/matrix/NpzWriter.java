package io.gridrcm.formats.internal.write.matrix;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.gridrcm.formats.internal.format.numpy.NpyPreamble;
import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes a CSR matrix for {@code scipy.sparse.load_npz}. A pattern becomes ones, as in SciPy's own readers. The members
 * are stored, since deflating would take several times as long as all the rest.
 */
final class NpzWriter {
    /** The same matrix gives the same bytes on any day. */
    private static final LocalDateTime MEMBER_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;

    private interface Items {
        void writeTo(OutputStream out) throws IOException;
    }

    private NpzWriter(ZipOutputStream zip) {
        this.zip = zip;
    }

    static void write(SortedEntries matrix, int fromRow, int toRow, OutputStream stream) throws IOException {
        RowBlock block = RowBlock.of(matrix, fromRow, toRow, false);
        try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            new NpzWriter(zip).writeMembers(block);
        }
    }

    private void writeMembers(RowBlock block) throws IOException {
        long entries = block.entries();
        add("format", NpyPreamble.ofScalar("|S3"), 3, out -> out.write(new byte[] {'c', 's', 'r'}));
        byte[] shape = ByteBuffer.allocate(2 * Long.BYTES)
                .order(LITTLE_ENDIAN)
                .putLong(block.rows())
                .putLong(block.columns())
                .array();
        addVector("shape", 'i', Long.BYTES, 2, out -> out.write(shape));
        int startBytes = entries > Integer.MAX_VALUE ? Long.BYTES : Integer.BYTES;
        addVector(
                "indptr", 'i', startBytes, block.rows() + 1L, out -> writeRowStarts(block.lengths(), startBytes, out));
        addVector("indices", 'i', Integer.BYTES, entries, out -> block.writeColumns(LITTLE_ENDIAN, out));
        RowBlock valued = block.field() == Field.PATTERN
                ? new RowBlock(Reals.of(block.matrix()), block.fromRow(), block.lengths(), entries)
                : block;
        char type = switch (block.field()) {
            case INTEGER -> 'i';
            case PATTERN, REAL -> 'f';
            case COMPLEX -> 'c';
        };
        addVector(
                "data",
                type,
                Long.BYTES * valued.field().words(),
                entries,
                out -> valued.writeValues(LITTLE_ENDIAN, out));
    }

    private static void writeRowStarts(int[] lengths, int bytesEach, OutputStream stream) throws IOException {
        OutputBuffer out = new OutputBuffer(stream);
        long start = 0;
        out.putLittleEndian(start, bytesEach);
        for (int length : lengths) {
            start += length;
            out.putLittleEndian(start, bytesEach);
        }
        out.drain();
    }

    private void addVector(String name, char type, int bytesEach, long length, Items items) throws IOException {
        add(name, NpyPreamble.ofVector("<" + type + bytesEach, length), length * bytesEach, items);
    }

    /** Asks for the items twice, since a stored member's checksum comes before them. */
    private void add(String name, byte[] preamble, long bytes, Items items) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(preamble);
        items.writeTo(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        ZipEntry member = new ZipEntry(name + ".npy");
        member.setTimeLocal(MEMBER_TIME);
        member.setMethod(ZipEntry.STORED);
        member.setSize(preamble.length + bytes);
        member.setCrc(checksum.getValue());
        zip.putNextEntry(member);
        zip.write(preamble);
        items.writeTo(zip);
    }
}
