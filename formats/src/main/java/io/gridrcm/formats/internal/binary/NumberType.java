package io.gridrcm.formats.internal.binary;

import io.gridrcm.sparse.Field;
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

    /** Whether each such number is a value of that field as it stands. A pattern reads none. */
    public boolean fits(Field field) {
        return switch (field) {
            case PATTERN -> true;
            case INTEGER -> isInteger();
            case REAL -> kind == Kind.REAL || (isInteger() && bytes < Long.BYTES);
            case COMPLEX -> kind == Kind.COMPLEX;
        };
    }

    public boolean isInteger() {
        return kind == Kind.SIGNED || kind == Kind.UNSIGNED;
    }
}
