package io.gridrcm.protocol.internal.layout;

/** The grid's one fixed hash. */
public final class GridHash {
    private GridHash() {}

    /** Maps a number to one of that many bins, evenly and the same on every machine. */
    public static int into(int bins, int number) {
        int hash = number * 0x9E3779B9;
        hash = (hash ^ (hash >>> 15)) * 0x85EBCA6B;
        return (int) ((Integer.toUnsignedLong(hash) * bins) >>> 32);
    }
}
