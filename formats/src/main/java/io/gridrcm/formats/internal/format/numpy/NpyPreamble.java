package io.gridrcm.formats.internal.format.numpy;

import java.nio.charset.StandardCharsets;

/** The bytes that come before the items of a {@code .npy} file, in version 1.0 of the format. */
public final class NpyPreamble {
    private static final String MAGIC_AND_VERSION = "\u0093NUMPY\1\0";
    private static final int ALIGNMENT = 64;

    private NpyPreamble() {}

    /** Takes the type as NumPy spells it, such as {@code <i4}. */
    public static byte[] ofVector(String type, long length) {
        return of(type, "(" + length + ",)");
    }

    /** Row by row. */
    public static byte[] ofMatrix(String type, long rows, int columns) {
        return of(type, "(" + rows + ", " + columns + ")");
    }

    public static byte[] ofScalar(String type) {
        return of(type, "()");
    }

    private static byte[] of(String type, String shape) {
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }";
        int unpadded = MAGIC_AND_VERSION.length() + Short.BYTES + fields.length() + 1;
        String header = fields + " ".repeat(Math.floorMod(-unpadded, ALIGNMENT)) + "\n";
        String length = new String(new char[] {(char) header.length(), 0});
        return (MAGIC_AND_VERSION + length + header).getBytes(StandardCharsets.ISO_8859_1);
    }
}
