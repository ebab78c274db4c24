package io.gridrcm.formats.internal.generate;

/** The SplitMix64 random sequence, read at any position. Unlike the JDK's generators, it has no state to allocate. */
final class SplitMix {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private SplitMix() {}

    static long at(long seed, long position) {
        long bits = seed + (position + 1) * GOLDEN_GAMMA;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Uniform from 0 up to, but not including, 1. */
    static double fractionAt(long seed, long position) {
        return (at(seed, position) >>> 11) * 0x1p-53;
    }
}
