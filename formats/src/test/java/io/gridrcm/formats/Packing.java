package io.gridrcm.formats;

import io.gridrcm.formats.internal.source.Compression;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Compresses and archives test files. An archive's members come in the order of their names. */
final class Packing {
    private Packing() {}

    /** Wraps the bytes as each of the suffixes says in turn, such as those of {@code .tar.gz}. */
    static byte[] pack(String suffixes, byte[] bytes) throws IOException {
        byte[] packed = bytes;
        for (String suffix : suffixes.substring(1).split("\\.", -1)) {
            packed = switch (suffix) {
                case "tar" -> tar(Map.of("a", packed));
                case "zip" -> zip(Map.of("a", packed), ZipEntry.DEFLATED, Zip64Mode.Never);
                case "zip64" -> zip(Map.of("a", packed), ZipEntry.STORED, Zip64Mode.Always);
                default -> compress("a." + suffix, packed);
            };
        }
        return packed;
    }

    static byte[] zip(Map<String, byte[]> members, int method, Zip64Mode mode) throws IOException {
        SeekableInMemoryByteChannel bytes = new SeekableInMemoryByteChannel();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setMethod(method);
            zip.setUseZip64(mode);
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(member.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putArchiveEntry(entry);
                zip.write(member.getValue());
                zip.closeArchiveEntry();
            }
            zip.finish();
            return Arrays.copyOf(bytes.array(), (int) bytes.size());
        }
    }

    static byte[] tar(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
                entry.setModTime(0);
                entry.setSize(member.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(member.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte[] piece : pieces) {
            bytes.writeBytes(piece);
        }
        return bytes.toByteArray();
    }

    private static byte[] compress(String name, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = Compression.compress(name, bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }
}
