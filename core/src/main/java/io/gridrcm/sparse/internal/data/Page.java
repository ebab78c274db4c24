package io.gridrcm.sparse.internal.data;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.RefusedException;
import java.util.Arrays;

/** The page of a {@link Block} that is being written, row after row. */
public final class Page {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Field field;
    private final int wordsEach;
    private final RowSorter sorter = new RowSorter();
    private int[] columns = {};
    private long[] words = {};
    private int rowStart;
    private int size;

    @SuppressWarnings("UnusedVariable")
    private long touched;

    public Page(Field field) {
        this.field = field;
        wordsEach = field.words();
    }

    /** Makes room for that many more entries. Every {@code add} needs it. */
    public void reserve(long entries) {
        if (size + entries > columns.length) {
            long most = LONGEST_ARRAY / Math.max(1, wordsEach);
            if (size + entries > most) {
                throw new OutOfMemoryError("a few neighbouring rows hold more than " + most + " entries");
            }
            columns = Arrays.copyOf(columns, (int) Math.min(most, (size + entries) * 3 / 2));
            words = Arrays.copyOf(words, columns.length * wordsEach);
        }
    }

    /** Adds an entry with the value at that place of a page of the same field. */
    public void add(int column, long[] from, int at) {
        if (wordsEach == 1) {
            words[size] = from[at];
        } else if (wordsEach == 2) {
            words[2 * size] = from[2 * at];
            words[2 * size + 1] = from[2 * at + 1];
        }
        columns[size++] = column;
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
        if (!sorter.sort(columns, words, wordsEach, rowStart, size)) {
            return;
        }
        int end = size;
        size = rowStart;
        for (int from = rowStart, to; from < end; from = to) {
            to = from + 1;
            while (to < end && columns[to] == columns[from]) {
                to++;
            }
            if (to - from > 1 && wordsEach > 0) {
                RowSorter.sortValues(words, wordsEach, from, to);
            }
            add(columns[from], words, from);
            for (int at = from + 1; at < to; at++) {
                settle(at, duplicates);
            }
        }
    }

    /** Takes the result of {@link Block#touch}, which keeps the compiler from dropping those loads. */
    public void keep(long touch) {
        touched = touch;
    }

    int endRow() {
        rowStart = size;
        return size;
    }

    int[] copyOfColumns() {
        return Arrays.copyOf(columns, size);
    }

    long[] copyOfWords() {
        return Arrays.copyOf(words, size * wordsEach);
    }

    void clear() {
        rowStart = 0;
        size = 0;
    }

    /** Settles an entry whose place is that of the last one kept. */
    private void settle(int at, Duplicates duplicates) {
        if (duplicates == Duplicates.KEEP) {
            add(columns[at], words, at);
            return;
        }
        for (int part = 0; part < wordsEach; part++) {
            int kept = (size - 1) * wordsEach + part;
            words[kept] = combine(words[kept], words[at * wordsEach + part], duplicates == Duplicates.MIN);
        }
    }

    private long combine(long a, long b, boolean least) {
        if (field != Field.INTEGER) {
            Operator operator = least ? Operator.MIN : Operator.PLUS;
            return Double.doubleToRawLongBits(operator.apply(Double.longBitsToDouble(a), Double.longBitsToDouble(b)));
        }
        try {
            return least ? Math.min(a, b) : Math.addExact(a, b);
        } catch (ArithmeticException e) {
            throw new RefusedException("the integers " + a + " and " + b + " add up to more than 64 bits hold");
        }
    }
}
