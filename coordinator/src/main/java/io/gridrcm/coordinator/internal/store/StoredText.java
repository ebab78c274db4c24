package io.gridrcm.coordinator.internal.store;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/** UTF-8 text on disk, read in stretches. It is kept in gzip, whose checksum shows any damage. */
public final class StoredText implements Closeable {
    private static final int STRETCH = 1 << 16;

    private final InputStream text;

    StoredText(Path path) throws IOException {
        try (InputStream file = Files.newInputStream(path);
                InputStream trial = new GZIPInputStream(file, STRETCH)) {
            trial.transferTo(OutputStream.nullOutputStream());
        } catch (ZipException | EOFException e) {
            throw new IOException(path.getFileName() + " is damaged");
        }
        text = new GZIPInputStream(Files.newInputStream(path), STRETCH);
    }

    /** The next stretch, which is empty at the end. */
    public byte[] next() throws IOException {
        return text.readNBytes(STRETCH);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Writes a text, which appears on {@link #commit}. */
    public static final class Writer implements Closeable {
        private final Path draft;
        private final Path target;
        private final OutputStream out;

        Writer(Path draft, Path target) throws IOException {
            this.draft = draft;
            this.target = target;
            out = new GZIPOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), STRETCH) {
                {
                    def.setLevel(Deflater.BEST_SPEED);
                }
            };
        }

        public void append(String text) throws IOException {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }

        public void commit() throws IOException {
            out.close();
            Disk.publish(draft, target);
        }

        @Override
        public void close() throws IOException {
            try {
                out.close();
            } finally {
                Files.deleteIfExists(draft);
            }
        }
    }
}
