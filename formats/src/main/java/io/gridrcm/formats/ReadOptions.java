package io.gridrcm.formats;

import io.gridrcm.formats.internal.text.Blocks;
import org.jspecify.annotations.Nullable;

/** How to read a matrix. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(
            false, null, Blocks.DEFAULT_BYTES, Runtime.getRuntime().availableProcessors(), Long.MAX_VALUE);

    private final boolean dropZeros;
    private final @Nullable Format format;
    private final int blockBytes;
    private final int threads;
    private final long idBytes;

    private ReadOptions(boolean dropZeros, @Nullable Format format, int blockBytes, int threads, long idBytes) {
        this.dropZeros = dropZeros;
        this.format = format;
        this.blockBytes = blockBytes;
        this.threads = threads;
        this.idBytes = idBytes;
    }

    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Whether to leave out the entries whose stored value is zero. By default they count. */
    public ReadOptions withDropZeros(boolean dropZeros) {
        return new ReadOptions(dropZeros, format, blockBytes, threads, idBytes);
    }

    /**
     * Reads every file as that format, such as {@code matrix-market}, whatever its content suggests.
     *
     * @throws BadInputException if no format has that name
     */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(dropZeros, Format.named(name), blockBytes, threads, idBytes);
    }

    /** The most threads that opening may use, to number an edge list's vertices. By default, one a processor. */
    public ReadOptions withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new ReadOptions(dropZeros, format, blockBytes, threads, idBytes);
    }

    /** The most memory for an edge list's ids, beyond which opening throws {@link TooManyIdsException}. */
    public ReadOptions withIdBytes(long idBytes) {
        return new ReadOptions(dropZeros, format, blockBytes, threads, idBytes);
    }

    /** Small blocks send a small file down the threaded paths. */
    ReadOptions withBlockBytes(int blockBytes) {
        return new ReadOptions(dropZeros, format, blockBytes, threads, idBytes);
    }

    public boolean dropZeros() {
        return dropZeros;
    }

    /** Null for the one that each file's content shows. */
    @Nullable
    Format format() {
        return format;
    }

    int threads() {
        return threads;
    }

    long idBytes() {
        return idBytes;
    }

    int blockBytes() {
        return blockBytes;
    }
}
