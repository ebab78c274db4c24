package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.Arrays;

/** The page of a {@link Block} that is being written, row after row. */
public final class Page {
    private final int wordsEach;
    private final RowSorter sorter;
    private int[] columns = {};
    private long[] words = {};
    private int rowStart;
    private int size;

    @SuppressWarnings("UnusedVariable")
    private long touched;

    public Page(Field field) {
        sorter = new RowSorter(field);
        wordsEach = field.words();
    }

    /** Makes room for that many more entries. Every {@code add} needs it. */
    public void reserve(long entries) {
        if (size + entries > columns.length) {
            columns = Arrays.copyOf(columns, Pages.grownLength(size + entries, wordsEach));
            words = Arrays.copyOf(words, columns.length * wordsEach);
        }
    }

    /** Adds an entry with the value at that place of a page of the same field. */
    public void add(int column, long[] from, int at) {
        Pages.copyValue(from, at, words, size, wordsEach);
        columns[size++] = column;
    }

    /** As {@link #add(int, long[], int)}, with no branch to mispredict. */
    public void addUnlessNegative(int test, int column, long[] from, int at) {
        Pages.copyValue(from, at, words, size, wordsEach);
        columns[size] = column;
        size += ~test >>> 31;
    }

    /** Adds a real entry, or a pattern's without the value. */
    public void add(int column, double value) {
        if (wordsEach == 1) {
            words[size] = Double.doubleToRawLongBits(value);
        }
        columns[size++] = column;
    }

    /** Sorts the row that is being written by column, and settles its duplicates. */
    public void sortRow(Duplicates duplicates) {
        size = sorter.tidy(columns, words, rowStart, size, duplicates);
    }

    /** Takes the result of {@link Block#touch}, which keeps the compiler from dropping those loads. */
    public void keep(long touch) {
        touched = touch;
    }

    /** Returns how many entries the page holds. */
    public int endRow() {
        rowStart = size;
        return size;
    }

    int[] copyOfColumns() {
        return Arrays.copyOf(columns, size);
    }

    long[] copyOfWords() {
        return Arrays.copyOf(words, size * wordsEach);
    }

    /** Hands over the entries, which lie in those rows, and empties the page. */
    public void drainTo(MatrixSink sink, int[] rows) throws IOException {
        sink.accept(rows, columns, words, size);
        clear();
    }

    public void clear() {
        rowStart = 0;
        size = 0;
    }
}
