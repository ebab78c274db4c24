package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;

/** Turns the values that a reader gives into the words of one field, which is wide enough for them. Nothing rounds. */
abstract class Words implements ValueSink {
    final Field field;
    private final String name;

    Words(String name, Field field) {
        this.name = name;
        this.field = field;
    }

    /** Takes an entry. A word that the field lacks is 0. */
    abstract void put(int row, int column, long first, long second);

    @Override
    public final void pattern(int row, int column) {
        if (field == Field.PATTERN) {
            put(row, column, 0, 0);
        } else {
            integer(row, column, 1);
        }
    }

    @Override
    public final void integer(int row, int column, long value) {
        if (field == Field.INTEGER) {
            put(row, column, value, 0);
            return;
        }
        double real = (double) value;
        // The cast back saturates, which would hide that the largest long was rounded up.
        if ((long) real != value || value == Long.MAX_VALUE) {
            throw new BadInputException(name, "the values must be doubles, and no double equals the integer " + value);
        }
        real(row, column, real);
    }

    @Override
    public final void real(int row, int column, double value) {
        require(Field.REAL);
        put(row, column, Double.doubleToRawLongBits(value), 0);
    }

    @Override
    public final void complex(int row, int column, double real, double imaginary) {
        require(Field.COMPLEX);
        put(row, column, Double.doubleToRawLongBits(real), Double.doubleToRawLongBits(imaginary));
    }

    final boolean isZero(long first, long second) {
        return switch (field) {
            case PATTERN -> false;
            case INTEGER -> first == 0;
            case REAL, COMPLEX -> ((first | second) & Long.MAX_VALUE) == 0;
        };
    }

    /** The first word of a value's mirror image. */
    final long mirroredFirst(long word, Symmetry symmetry) {
        if (symmetry != Symmetry.SKEW_SYMMETRIC) {
            return word;
        }
        if (field == Field.INTEGER && word == Long.MIN_VALUE) {
            throw new BadInputException(name, "the negative of " + word + " does not fit 64 bits");
        }
        return field == Field.INTEGER ? -word : word ^ Long.MIN_VALUE;
    }

    final long mirroredSecond(long word, Symmetry symmetry) {
        return symmetry == Symmetry.SYMMETRIC || field != Field.COMPLEX ? word : word ^ Long.MIN_VALUE;
    }

    private void require(Field least) {
        if (field.compareTo(least) < 0) {
            throw tooWide();
        }
    }

    /** The failure for a value that the field cannot hold. */
    RuntimeException tooWide() {
        return new BadInputException(name, "the file changed while it was being read");
    }
}
