package io.gridrcm.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;

/** A filter whose every read and skip goes through the one bulk read that a subclass writes. */
public abstract class BulkInputStream extends InputStream {
    final InputStream source;

    protected BulkInputStream(InputStream source) {
        this.source = source;
    }

    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
