package io.gridrcm.formats;

import io.gridrcm.formats.internal.text.Blocks;
import org.jspecify.annotations.Nullable;

/** How to read a matrix. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(false, null, Blocks.DEFAULT_BYTES);

    private final boolean dropZeros;
    private final @Nullable Format format;
    private final int blockBytes;

    private ReadOptions(boolean dropZeros, @Nullable Format format, int blockBytes) {
        this.dropZeros = dropZeros;
        this.format = format;
        this.blockBytes = blockBytes;
    }

    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Whether to leave out the entries whose stored value is zero. By default they count. */
    public ReadOptions withDropZeros(boolean dropZeros) {
        return new ReadOptions(dropZeros, format, blockBytes);
    }

    /**
     * Reads every file as that format, such as {@code matrix-market}, whatever its content suggests.
     *
     * @throws BadInputException if no format has that name
     */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(dropZeros, Format.named(name), blockBytes);
    }

    /** Small blocks send a small file down the threaded paths. */
    ReadOptions withBlockBytes(int blockBytes) {
        return new ReadOptions(dropZeros, format, blockBytes);
    }

    public boolean dropZeros() {
        return dropZeros;
    }

    /** Null for the one that each file's content shows. */
    @Nullable
    Format format() {
        return format;
    }

    int blockBytes() {
        return blockBytes;
    }
}
