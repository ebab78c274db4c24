package io.gridrcm.formats.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** The next so many bytes of a stream, which must have them. */
class ExactStream extends BulkInputStream {
    private long left;

    ExactStream(InputStream source, long length) {
        super(source);
        this.left = length;
    }

    @Override
    public final int read(byte[] bytes, int offset, int length) throws IOException {
        if (left == 0) {
            return -1;
        }
        int count = source.read(bytes, offset, (int) Math.min(length, left));
        if (count < 0) {
            throw new EOFException();
        }
        left -= count;
        passed(bytes, offset, count);
        if (left == 0) {
            ended();
        }
        return count;
    }

    void passed(byte[] bytes, int offset, int count) {}

    /** Runs before the last bytes are handed over, so its checks hold even for a reader that asks for no more. */
    void ended() throws IOException {}
}
