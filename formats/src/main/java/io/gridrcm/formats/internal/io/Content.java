package io.gridrcm.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The bytes of a regular file once they are decompressed and, if UTF-16, turned into UTF-8. It holds nothing open. */
public final class Content {
    private static final int HEAD_BYTES = 8;

    private final Path path;
    private final String name;
    private final long storedBytes;
    private final Compression compression;
    private final @Nullable Charset utf16;

    /** Looks at the file's first bytes. The name is for messages. */
    public Content(Path path, String name) throws IOException {
        this.path = path;
        this.name = name;
        try {
            storedBytes = Files.size(path);
            compression = Compression.of(new String(head(Compression.NONE), StandardCharsets.ISO_8859_1));
            utf16 = Utf16InputStream.charsetOf(head(compression));
        } catch (BadContentException e) {
            throw e.at(name, 0);
        }
    }

    public String name() {
        return name;
    }

    /** The size of the file on disk. */
    public long storedBytes() {
        return storedBytes;
    }

    /** The most text that a file of this size can hold. */
    public long maxBytes() {
        return storedBytes * compression.maxExpansion;
    }

    /** Whether the content is the stored bytes themselves, so that any range of it can be read alone. */
    public boolean isPlain() {
        return compression == Compression.NONE && utf16 == null;
    }

    /** Opens the stored bytes. */
    public FileChannel openStored() throws IOException {
        return FileChannel.open(path);
    }

    /** The content of a channel that {@link #openStored} has just opened. Closing the stream closes the channel. */
    public InputStream decode(FileChannel stored) throws IOException {
        InputStream bytes = compression.decompress(Channels.newInputStream(stored));
        return utf16 == null ? bytes : new Utf16InputStream(bytes, utf16);
    }

    private byte[] head(Compression layer) throws IOException {
        try (FileChannel stored = openStored();
                InputStream bytes = layer.decompress(Channels.newInputStream(stored))) {
            return bytes.readNBytes(HEAD_BYTES);
        }
    }
}
