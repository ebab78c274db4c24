package io.gridrcm.cli.internal.console;

import java.io.IOException;
import java.io.OutputStream;

/** Tells a reader that has seen enough, as {@code head} has, from a failure to write. */
public final class StandardOutput extends OutputStream {
    private final OutputStream out;

    /** The other end of the pipe was closed. */
    public static final class ReaderLeftException extends IOException {
        ReaderLeftException(IOException cause) {
            super(cause);
        }
    }

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            // Java gives no error number, only the system's words.
            throw String.valueOf(e.getMessage()).contains("pipe") ? new ReaderLeftException(e) : e;
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
