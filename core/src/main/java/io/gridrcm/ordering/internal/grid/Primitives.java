package io.gridrcm.ordering.internal.grid;

import io.gridrcm.ordering.internal.start.Keys;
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
    public static int[] ind(Pairs x) {
        int[] indices = new int[x.size()];
        for (int k = 0; k < indices.length; k++) {
            indices[k] = x.index(k);
        }
        return indices;
    }

    /** SELECT: the entries of x whose index passes the test. */
    public static Pairs select(Pairs x, IntPredicate test) {
        int[] pairs = new int[2 * x.size()];
        int end = 0;
        for (int k = 0; k < x.size(); k++) {
            pairs[end] = x.index(k);
            pairs[end + 1] = x.value(k);
            end += test.test(x.index(k)) ? 2 : 0;
        }
        return Pairs.wrap(Arrays.copyOf(pairs, end));
    }

    /** SET: {@code y[i] = x[i]} for each entry of x. */
    public static void set(int[] y, Pairs x) {
        for (int k = 0; k < x.size(); k++) {
            y[x.index(k)] = x.value(k);
        }
    }

    /** REDUCE: folds the dense vector's values at the indices of x into a running result. */
    public static void reduce(Pairs x, IntToLongFunction y, LongConsumer result) {
        for (int k = 0; k < x.size(); k++) {
            result.accept(y.applyAsLong(x.index(k)));
        }
    }

    /**
     * SORTPERM: the entries of x in order of {@code (x[i], y[i], i)}. It counts the values into runs and sorts each
     * run, so the values should span a short range, as the labels of one level do.
     *
     * @param y the dense vector's value at each entry of x, in x's order
     */
    public static Pairs sortperm(Pairs x, int[] y) {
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
        int[] pairs = new int[2 * x.size()];
        for (int k = 0; k < x.size(); k++) {
            int place = next[x.value(k) - lowest]++;
            keys[place] = Keys.of(y[k], x.index(k));
            pairs[2 * place + 1] = x.value(k);
        }
        sortRuns(keys, pairs, next);
        for (int k = 0; k < keys.length; k++) {
            pairs[2 * k] = Keys.vertex(keys[k]);
        }
        return Pairs.wrap(pairs);
    }

    /** Most runs hold a key or two, so one insertion pass serves them all, where a loop for each would mispredict. */
    private static void sortRuns(long[] keys, int[] pairs, int[] ends) {
        int start = 0;
        for (int end : ends) {
            if (end - start > SHORT_RUN) {
                Arrays.sort(keys, start, end);
            }
            start = end;
        }
        for (int k = 1; k < keys.length; k++) {
            long key = keys[k];
            int at = k;
            for (; at > 0 && outranks(keys[at - 1] - key, pairs[2 * at - 1] - pairs[2 * k + 1]); at--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }

    /** Whether the key before is no lower and in the same run, as one branch. Its value is never the higher. */
    private static boolean outranks(long keyGap, int valueGap) {
        return (keyGap | valueGap) >= 0;
    }
}
