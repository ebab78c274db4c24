package io.gridrcm.graph;

/** Takes the positions of a matrix's entries, in any order and from several threads at once. */
@FunctionalInterface
public interface EntrySink {
    /**
     * Takes the entries {@code (rows[k], columns[k])} for {@code k < count}, 0-based. Duplicates and diagonal entries
     * are allowed. The arrays stay the caller's, who may refill them after the call.
     *
     * @param symmetric whether each entry also stands for its mirror image, as in a file that stores one triangle
     */
    void accept(int[] rows, int[] columns, int count, boolean symmetric);
}
