package io.gridrcm.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;

/** One wrapping around a file's content: a compression, or the place of a member in an archive. */
interface Layer {
    /** What the wrapping holds. Closing the stream closes the source. */
    InputStream unwrap(InputStream source) throws IOException;

    /** The most bytes that a source of that size can hold. */
    long maxBytes(long sourceBytes);

    /** The kind of wrapping, for messages. */
    String label();
}
