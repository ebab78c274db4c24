package io.gridrcm.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A renumbering of {@code 0..n-1} that names its direction. {@code oldOfNew[k]} is the input vertex at position
 * {@code k}, so the reordered matrix is {@code A[oldOfNew][:, oldOfNew]}; {@code newOfOld} is its inverse.
 *
 * <p>Arrays are shared, never copied, on the way in and on the way out: do not change them.
 */
public final class Permutation {
    private final int[] oldOfNew;
    private final int[] newOfOld;

    private Permutation(int[] oldOfNew, int[] newOfOld) {
        this.oldOfNew = oldOfNew;
        this.newOfOld = newOfOld;
    }

    /** Shares an array that holds each of {@code 0..n-1} once, or throws {@link IllegalArgumentException}. */
    public static Permutation wrapOldOfNew(int[] oldOfNew) {
        return new Permutation(oldOfNew, invert("oldOfNew", oldOfNew));
    }

    /** Shares an array that holds each of {@code 0..n-1} once, or throws {@link IllegalArgumentException}. */
    public static Permutation wrapNewOfOld(int[] newOfOld) {
        return new Permutation(invert("newOfOld", newOfOld), newOfOld);
    }

    public static Permutation identity(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("the size " + size + " is negative");
        }
        int[] same = new int[size];
        Arrays.setAll(same, k -> k);
        return new Permutation(same, same);
    }

    public int size() {
        return oldOfNew.length;
    }

    /** The input vertex at that position. */
    public int oldOf(int position) {
        return oldOfNew[position];
    }

    /** The position of that input vertex. */
    public int newOf(int vertex) {
        return newOfOld[vertex];
    }

    public int[] oldOfNew() {
        return oldOfNew;
    }

    public int[] newOfOld() {
        return newOfOld;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Permutation that && Arrays.equals(oldOfNew, that.oldOfNew);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(oldOfNew);
    }

    @Override
    public String toString() {
        return "Permutation[size=" + size() + "]";
    }

    private static int[] invert(String name, int[] values) {
        int[] inverse = new int[values.length];
        Arrays.fill(inverse, -1);
        for (int k = 0; k < values.length; k++) {
            int value = values[k];
            if (value < 0 || value >= values.length) {
                throw new IllegalArgumentException(
                        name + "[" + k + "] is " + value + ", outside 0.." + (values.length - 1));
            }
            if (inverse[value] >= 0) {
                throw new IllegalArgumentException(
                        name + " holds " + value + " twice, at " + inverse[value] + " and at " + k);
            }
            inverse[value] = k;
        }
        return inverse;
    }
}
