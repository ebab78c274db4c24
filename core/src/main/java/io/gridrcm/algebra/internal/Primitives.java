package io.gridrcm.algebra.internal;

import io.gridrcm.algebra.Semiring;
import io.gridrcm.algebra.SparseVector;
import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;

/**
 * Table I of Azad, Jacquelin, Buluç and Ng, "The Reverse Cuthill-McKee Algorithm in Distributed-Memory", on the data of
 * one process. {@code x} is a sparse vector, {@code y} a dense one, and a matrix is stored by columns.
 */
public final class Primitives {
    private static final int SHORT_RUN = 16;

    private Primitives() {}

    /** IND: the indices of x's entries. */
    public static int[] ind(SparseVector x) {
        int[] indices = new int[x.size()];
        for (int k = 0; k < indices.length; k++) {
            indices[k] = x.index(k);
        }
        return indices;
    }

    /** SELECT: the entries of x whose index passes the test. */
    public static SparseVector select(SparseVector x, IntPredicate test) {
        SparseVector z = new SparseVector(x.size());
        for (int k = 0; k < x.size(); k++) {
            if (test.test(x.index(k))) {
                z.add(x.index(k), x.value(k));
            }
        }
        return z;
    }

    /** SET: {@code y[i] = x[i]} for each entry of x. */
    public static void set(int[] y, SparseVector x) {
        for (int k = 0; k < x.size(); k++) {
            y[x.index(k)] = x.value(k);
        }
    }

    /** REDUCE: folds the dense vector's values at the indices of x into a running result. */
    public static void reduce(SparseVector x, IntToLongFunction y, LongConsumer result) {
        for (int k = 0; k < x.size(); k++) {
            result.accept(y.applyAsLong(x.index(k)));
        }
    }

    /** SPMSPV: the rows of {@code A x} over the semiring that the mask lets through, summed in {@code product}. */
    public static SparseVector spmspv(
            Adjacency columns, SparseVector x, Semiring semiring, IntPredicate mask, Accumulator product) {
        product.clear();
        for (int k = 0; k < x.size(); k++) {
            int column = x.index(k);
            int term = semiring.multiply().applyAsInt(x.value(k));
            int[] page = columns.page(column);
            for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
                if (mask.test(page[at])) {
                    product.add(page[at], term, semiring.add());
                }
            }
        }
        return product.toVector();
    }

    /**
     * SORTPERM: the entries of x in order of {@code (x[i], y[i], i)}. It counts the values into runs and sorts each
     * run, so the values should span a short range, as the labels of one level do.
     *
     * @param y the dense vector's value at each entry of x, in x's order
     */
    public static SparseVector sortperm(SparseVector x, int[] y) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int k = 0; k < x.size(); k++) {
            lowest = Math.min(lowest, x.value(k));
            highest = Math.max(highest, x.value(k));
        }
        int runs = x.size() == 0 ? 0 : highest - lowest + 1;
        int[] next = new int[runs + 1];
        for (int k = 0; k < x.size(); k++) {
            next[x.value(k) - lowest + 1]++;
        }
        for (int run = 0; run < runs; run++) {
            next[run + 1] += next[run];
        }
        long[] keys = new long[x.size()];
        for (int k = 0; k < x.size(); k++) {
            keys[next[x.value(k) - lowest]++] = Keys.of(y[k], x.index(k));
        }
        SparseVector sorted = new SparseVector(x.size());
        for (int run = 0; run < runs; run++) {
            int start = sorted.size();
            sort(keys, start, next[run]);
            for (int k = start; k < next[run]; k++) {
                sorted.add(Keys.vertex(keys[k]), lowest + run);
            }
        }
        return sorted;
    }

    /** Most runs hold a key or two, for which the library's sort takes longer to start than to finish. */
    private static void sort(long[] keys, int from, int to) {
        if (to - from > SHORT_RUN) {
            Arrays.sort(keys, from, to);
            return;
        }
        for (int k = from + 1; k < to; k++) {
            long key = keys[k];
            int at = k;
            for (; at > from && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }
}
