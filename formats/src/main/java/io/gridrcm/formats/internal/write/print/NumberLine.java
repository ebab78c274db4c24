package io.gridrcm.formats.internal.write.print;

/** Writes a number that is not negative as a line of text, with no allocation. */
public final class NumberLine {
    public static final int MAX_BYTES = 11;

    private NumberLine() {}

    /** Returns where the next line begins. */
    public static int put(byte[] buffer, int from, int number) {
        int end = from + 1;
        for (long power = 10; power <= number; power *= 10) {
            end++;
        }
        int rest = number;
        for (int at = end - 1; at >= from; at--) {
            int tens = rest / 10;
            buffer[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        buffer[end] = '\n';
        return end + 1;
    }
}
