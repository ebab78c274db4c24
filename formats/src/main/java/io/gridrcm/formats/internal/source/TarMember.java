package io.gridrcm.formats.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A file in a tar archive. */
record TarMember(String name, long size, long offset) implements Member {
    static final int RECORD_BYTES = 512;

    static boolean recognises(String head) {
        return head.startsWith("ustar\0", 257) || head.startsWith("ustar  \0", 257);
    }

    @Override
    public String label() {
        return "tar";
    }

    @Override
    public long maxBytes(long sourceBytes) {
        return Math.min(size, sourceBytes);
    }

    @Override
    public InputStream unwrap(InputStream archive) throws IOException {
        archive.skipNBytes(offset);
        return new ExactStream(archive, size) {
            /** The checksum of a compression around the archive comes at its very end. */
            @Override
            void ended() throws IOException {
                if ((size + source.transferTo(OutputStream.nullOutputStream())) % RECORD_BYTES != 0) {
                    throw new EOFException();
                }
            }
        };
    }
}
