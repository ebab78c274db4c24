package io.gridrcm.formats.internal.text;

/** Reads decimal digits eight at a time, from a little-endian word of text. */
public final class Digits {
    public static final long ONES = 0x0101010101010101L;
    public static final long TOP_BITS = 0x8080808080808080L;

    private Digits() {}

    /** How many of the word's bytes, from the lowest, are digits. */
    public static int leading(long word) {
        long values = word ^ ('0' * ONES);
        long tenOrMore = ((values + (0x80 - 10) * ONES) | values) & TOP_BITS;
        return bytesBefore(tenOrMore);
    }

    /**
     * How many bytes come before the first whose top bit is set, in a word with no other bits. The first compiler has
     * no instruction for counting zeros, and would branch.
     */
    public static int bytesBefore(long topBits) {
        return (int) ((((((topBits - 1) & ~topBits) >>> 7) & ONES) * ONES) >>> 56);
    }

    /** The number that the word's lowest 1 to 8 bytes spell. Each product joins neighbouring groups of digits. */
    public static int decimal(long word, int digits) {
        long singles = (word << (Long.SIZE - Byte.SIZE * digits)) & (0x0f * ONES);
        long pairs = ((singles * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff00ff00ffL;
        long quads = ((pairs * (100 * 0x10000 + 1)) >>> 16) & 0x0000ffff0000ffffL;
        return (int) ((quads * (10_000 * 0x100000000L + 1)) >>> 32);
    }
}
