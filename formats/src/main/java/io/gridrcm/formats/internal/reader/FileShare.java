package io.gridrcm.formats.internal.reader;

/** One of {@code count} equal shares of a file, numbered from 0. */
public record FileShare(int index, int count) {
    public static final FileShare WHOLE = new FileShare(0, 1);

    public FileShare {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException("share " + index + " is outside 0.." + (count - 1));
        }
    }

    /** Where this share of that many bytes starts. */
    public long start(long length) {
        return boundary(index, length);
    }

    public long end(long length) {
        return boundary(index + 1, length);
    }

    private long boundary(int share, long length) {
        return length / count * share + length % count * share / count;
    }
}
