package io.gridrcm.formats.internal.reader;

import io.gridrcm.sparse.Field;

/** Counts entries, and finds the narrowest field of numbers that holds them all. */
public final class Tally implements ValueSink {
    private long entries;
    private Field field = Field.INTEGER;

    public long entries() {
        return entries;
    }

    public Field field() {
        return field;
    }

    @Override
    public void pattern(int row, int column) {
        entries++;
    }

    @Override
    public void integer(int row, int column, long value) {
        entries++;
    }

    @Override
    public void real(int row, int column, double value) {
        entries++;
        field = field == Field.COMPLEX ? field : Field.REAL;
    }

    @Override
    public void complex(int row, int column, double real, double imaginary) {
        entries++;
        field = Field.COMPLEX;
    }
}
