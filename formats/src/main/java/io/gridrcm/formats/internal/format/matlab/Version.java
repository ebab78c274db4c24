package io.gridrcm.formats.internal.format.matlab;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The kinds of file that MATLAB and Octave save as {@code .mat}, told by their first bytes. */
enum Version {
    FOUR,
    FIVE_TO_SEVEN,
    SEVEN_THREE,
    PLAIN_HDF5;

    static final int HEADER_BYTES = 128;

    private static final long HDF5_SIGNATURE = 0x894844460d0a1a0aL;
    private static final int FOUR_HEADER_BYTES = 20;

    static @Nullable Version of(ByteBuffer head) {
        if (head.limit() >= Long.BYTES && head.getLong(0) == HDF5_SIGNATURE) {
            return PLAIN_HDF5;
        }
        // The header ends with the version and "MI", each as 16 bits in the file's byte order.
        return switch (head.limit() < HEADER_BYTES ? 0 : head.getInt(HEADER_BYTES - Integer.BYTES)) {
            case 0x0001494d, 0x01004d49 -> FIVE_TO_SEVEN;
            case 0x0002494d, 0x02004d49 -> SEVEN_THREE;
            default -> isFour(head) || isFour(head.order(ByteOrder.LITTLE_ENDIAN)) ? FOUR : null;
        };
    }

    /**
     * There is no magic number, but a type of four digits, two sizes, a flag and the length of the name that follows.
     */
    private static boolean isFour(ByteBuffer head) {
        if (head.limit() <= FOUR_HEADER_BYTES) {
            return false;
        }
        int type = head.getInt(0);
        int nameBytes = head.getInt(16);
        return type >= 0
                && type <= 1052
                && (head.getInt(12) & ~1) == 0
                && nameBytes > 1
                && nameBytes <= head.limit() - FOUR_HEADER_BYTES
                && Character.isLetter(head.get(FOUR_HEADER_BYTES) & 0xff)
                && head.get(FOUR_HEADER_BYTES + nameBytes - 1) == 0;
    }
}
