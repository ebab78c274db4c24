package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * One cell's entries of a matrix, by rows, with ascending columns. The values lie in pages beside those of the columns.
 * Immutable.
 */
public final class Block {
    static final long[] NO_WORDS = {};
    private static final int WORDS_PER_CACHE_LINE = 8;

    /** What was found as a whole matrix was built. False says nothing. */
    final boolean knownSymmetric;

    final boolean knownHollow;

    private final Adjacency lists;
    private final int columns;
    private final Field field;
    private final long[][] words; // for each page, field.words() for each entry

    /** Writes rows, in ascending order within a page. One instance serves one thread at a time. */
    @FunctionalInterface
    public interface RowMaker {
        void make(int row, Page out);
    }

    Block(Adjacency lists, int columns, Field field, long[][] words) {
        this(lists, columns, field, words, false, false);
    }

    private Block(Adjacency lists, int columns, Field field, long[][] words, boolean symmetric, boolean hollow) {
        knownSymmetric = symmetric;
        knownHollow = hollow;
        this.lists = lists;
        this.columns = columns;
        this.field = field;
        this.words = words;
    }

    /** The same block, of which it is known that it equals its transpose, or that its diagonal is empty. */
    Block known(boolean symmetric, boolean hollow) {
        return new Block(lists, columns, field, words, symmetric, hollow);
    }

    /** Shares the lists. */
    public static Block patternOf(Adjacency lists, int columns) {
        return new Block(lists, columns, Field.PATTERN, new long[0][]);
    }

    /** Builds a block page by page on the team's threads. The expected entries only choose the size of a page. */
    public static Block ofRows(Shape shape, long expectedEntries, Team team, Supplier<RowMaker> makers) {
        record Writer(RowMaker maker, Page page) {}
        Pages pages = new Pages(shape, Pages.shift(shape.rows(), expectedEntries, team.grain()));
        Queue<Writer> idle = new ConcurrentLinkedQueue<>();
        team.forEach(pages.count(), expectedEntries + shape.rows(), number -> {
            Writer writer =
                    Objects.requireNonNullElseGet(idle.poll(), () -> new Writer(makers.get(), new Page(shape.field())));
            for (int row = pages.firstRow(number), end = pages.endRow(number); row < end; row++) {
                writer.maker.make(row, writer.page);
                pages.ends[row] = writer.page.endRow();
            }
            pages.columns[number] = writer.page.copyOfColumns();
            pages.words[number] = writer.page.copyOfWords();
            writer.page.clear();
            idle.add(writer);
        });
        return pages.toBlock();
    }

    /** What that many entries take. */
    public static long bytes(long entries, Field field) {
        return entries * (Integer.BYTES + Long.BYTES * field.words());
    }

    public Adjacency lists() {
        return lists;
    }

    public int rows() {
        return lists.lists();
    }

    public int columns() {
        return columns;
    }

    public Field field() {
        return field;
    }

    public Shape shape() {
        return new Shape(rows(), columns, field);
    }

    public long entries() {
        return lists.entries();
    }

    public long bytes() {
        return bytes(entries(), field) + (long) Integer.BYTES * rows();
    }

    /** The values of the page that holds that row. */
    public long[] words(int row) {
        return field == Field.PATTERN ? NO_WORDS : words[lists.pageOf(row)];
    }

    /** The value at that place of a page's {@link #words}, in any field but the complex one. */
    public double real(long[] page, int at) {
        if (field == Field.REAL) {
            return Double.longBitsToDouble(page[at]);
        }
        return field == Field.PATTERN ? 1 : exactly(page[at]);
    }

    /** Loads each cache line of a row, so that the misses of several overlap. The caller must keep the result. */
    public long touch(int row) {
        int start = lists.start(row);
        int end = lists.end(row);
        long sum = Adjacency.touch(lists.page(row), start, end);
        if (field != Field.PATTERN) {
            long[] page = words[lists.pageOf(row)];
            for (int at = end * field.words() - 1; at > start * field.words(); at -= WORDS_PER_CACHE_LINE) {
                sum += page[at];
            }
            sum += start < end ? page[start * field.words()] : 0;
        }
        return sum;
    }

    /** As {@link Adjacency#touchEnds}, with the values. */
    public long touchEnds(int[] rows, int from, int to) {
        long sum = lists.touchEnds(rows, from, to);
        for (int k = from; k < to && field.words() == 1 && !lists.fitsCache(); k++) {
            int start = lists.start(rows[k]);
            int end = lists.end(rows[k]);
            if (start < end) {
                long[] page = words[lists.pageOf(rows[k])];
                sum += page[start] + page[end - 1];
            }
        }
        return sum;
    }

    /** The same places, with one new word for each entry. */
    public Block withValues(Field newField, Team team, Revaluation value) {
        long[][] changed = new long[lists.pages()][];
        team.forEach(changed.length, entries(), number -> {
            int row = lists.firstListOf(number);
            long[] old = words(row);
            changed[number] = new long[lists.page(row).length];
            Arrays.setAll(changed[number], at -> value.wordFor(real(old, at)));
        });
        return new Block(lists, columns, newField, changed);
    }

    /** Turns an old value into a new one's word. */
    @FunctionalInterface
    public interface Revaluation {
        long wordFor(double value);
    }

    private static double exactly(long integer) {
        double real = (double) integer;
        // The cast back saturates, which would hide that the largest long was rounded up.
        if ((long) real != integer || integer == Long.MAX_VALUE) {
            throw new RefusedException("the computation is in doubles, and no double equals the integer " + integer);
        }
        return real;
    }
}
