package io.gridrcm.formats.internal.reader;

/**
 * Takes the entries of a matrix, with indices from 0. A reader calls whichever method holds the value exactly, even if
 * its file declares another field.
 */
public interface ValueSink {
    void pattern(int row, int column);

    void integer(int row, int column, long value);

    void real(int row, int column, double value);

    void complex(int row, int column, double real, double imaginary);
}
