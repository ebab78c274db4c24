package io.gridrcm.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** What one layer holds, with its decoder's complaints put in the user's terms and a limit on its expansion. */
final class Unwrapped extends BulkInputStream {
    private static final long FREE_BYTES = 256L << 20;
    private static final int MAX_RATIO = 500;

    private final Layer layer;
    private final @Nullable FileChannel stored;
    private long given;
    private long allowed = FREE_BYTES;

    /** The limit grows as {@code stored} is read, so a bomb is found at its start. Null lifts the limit. */
    Unwrapped(Layer layer, InputStream source, @Nullable FileChannel stored) throws IOException {
        super(open(layer, source));
        this.layer = layer;
        this.stored = stored;
    }

    /** The most that this many stored bytes may expand to. */
    static long limit(long storedBytes) {
        return FREE_BYTES + MAX_RATIO * storedBytes;
    }

    private static InputStream open(Layer layer, InputStream source) throws IOException {
        try {
            return layer.unwrap(source);
        } catch (IOException | RuntimeException e) {
            source.close();
            throw Damage.explain(layer.label(), e);
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count;
        try {
            count = source.read(bytes, offset, length);
        } catch (IOException | RuntimeException e) {
            throw Damage.explain(layer.label(), e);
        }
        given += Math.max(0, count);
        if (given > allowed && stored != null) {
            allowed = limit(stored.position());
            if (given > allowed) {
                throw new BadContentException("the " + layer.label() + " data expands past the limit of "
                        + (FREE_BYTES >> 20) + " MiB plus " + MAX_RATIO + " times its size; unpack it first");
            }
        }
        return count;
    }
}
