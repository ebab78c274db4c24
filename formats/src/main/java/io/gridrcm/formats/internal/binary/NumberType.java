package io.gridrcm.formats.internal.binary;

import java.nio.ByteOrder;

/**
 * How one number is stored.
 *
 * @param bytes of the whole number: both parts of a complex one
 */
public record NumberType(Kind kind, int bytes, ByteOrder order) {
    public enum Kind {
        SIGNED,
        UNSIGNED,
        REAL,
        COMPLEX
    }

    public boolean isInteger() {
        return kind == Kind.SIGNED || kind == Kind.UNSIGNED;
    }
}
