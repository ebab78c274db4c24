package io.gridrcm.graph.internal;

/** The SplitMix64 random sequence, read at any position. Unlike the JDK's generators, it has no state to allocate. */
public final class SplitMix {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private SplitMix() {}

    public static long at(long seed, long position) {
        return scramble(seed + (position + 1) * GOLDEN_GAMMA);
    }

    /** Each step can be undone, so only 0 gives 0. */
    private static long scramble(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Uniform from 0 up to, but not including, 1. */
    public static double fractionAt(long seed, long position) {
        return (at(seed, position) >>> 11) * 0x1p-53;
    }
}
