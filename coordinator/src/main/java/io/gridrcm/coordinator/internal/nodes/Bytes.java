package io.gridrcm.coordinator.internal.nodes;

/** Sizes as people read them. */
public final class Bytes {
    private static final long MIB = 1L << 20;
    private static final long GIB = 1L << 30;

    private Bytes() {}

    public static String toText(long bytes) {
        return bytes < 10 * GIB ? (bytes + MIB - 1) / MIB + " MiB" : (bytes + GIB - 1) / GIB + " GiB";
    }
}
