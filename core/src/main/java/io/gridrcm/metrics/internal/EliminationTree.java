package io.gridrcm.metrics.internal;

import java.util.Arrays;

/**
 * The forest in which a column's parent is the first row below the diagonal where the Cholesky factor has an entry.
 *
 * <p><b>Column counts:</b> row {@code i} of the factor is the union of the paths from the matrix's entries in that row
 * up to {@code i}. With those entries in postorder, add 1 at each, take 1 at the common ancestor of each two in a row,
 * and take 1 at the parent of {@code i}. The sum over a subtree is then 1 if its root is in the row, and else 0. This
 * is the method of Gilbert, Ng and Peyton.
 */
public final class EliminationTree {
    private static final int NONE = -1;

    private final SymmetricPattern rows;
    private final int[] parent; // above its child, or NONE

    /** The entries off the diagonal, in the order of elimination. */
    public interface SymmetricPattern {
        int size();

        int length(int row);

        /** The row's columns, in any order, at the start of an array that the next call may overwrite. */
        int[] columns(int row);
    }

    public EliminationTree(SymmetricPattern rows) {
        this.rows = rows;
        parent = filledWithNone();
        int[] ancestor = filledWithNone();
        for (int row = 0; row < rows.size(); row++) {
            int[] columns = rows.columns(row);
            for (int k = 0, length = rows.length(row); k < length; k++) {
                hangUnder(row, columns[k], ancestor);
            }
        }
    }

    /** The nonzeros in each column of the factor, the diagonal included. */
    public int[] columnCounts() {
        int[] counts = new int[parent.length];
        int[] latestEntry = filledWithNone(); // by row
        int[] unfinishedAncestor = new int[parent.length];
        Arrays.setAll(unfinishedAncestor, column -> column);
        for (int column : postorder()) {
            // The diagonal entry comes last in its row, and is its own common ancestor with any other.
            counts[column] += latestEntry[column] == NONE ? 1 : 0;
            int[] entries = rows.columns(column);
            for (int k = 0, length = rows.length(column); k < length; k++) {
                int row = entries[k];
                if (row > column) {
                    counts[column]++;
                    if (latestEntry[row] != NONE) {
                        counts[find(unfinishedAncestor, latestEntry[row])]--;
                    }
                    latestEntry[row] = column;
                }
            }
            if (parent[column] != NONE) {
                counts[parent[column]] += counts[column] - 1;
                unfinishedAncestor[column] = parent[column];
            }
        }
        return counts;
    }

    /** The columns on the longest path from a leaf to a root. */
    public int height() {
        int[] depth = new int[parent.length];
        int height = 0;
        for (int column = parent.length - 1; column >= 0; column--) {
            depth[column] = parent[column] == NONE ? 1 : depth[parent[column]] + 1;
            height = Math.max(height, depth[column]);
        }
        return height;
    }

    /** Counts the fundamental supernodes, given the {@link #columnCounts}. */
    public int supernodes(int[] counts) {
        int[] children = new int[parent.length];
        for (int above : parent) {
            if (above != NONE) {
                children[above]++;
            }
        }
        int supernodes = 0;
        for (int column = 0; column < parent.length; column++) {
            int above = parent[column];
            boolean joinsParent = above != NONE && children[above] == 1 && counts[column] == counts[above] + 1;
            supernodes += joinsParent ? 0 : 1;
        }
        return supernodes;
    }

    /** Makes the row the parent of the root of that column's tree, and a shortcut for all on the way. */
    private void hangUnder(int row, int column, int[] ancestor) {
        int node = column;
        while (node < row) {
            int next = ancestor[node];
            ancestor[node] = row;
            if (next == NONE) {
                parent[node] = row;
                return;
            }
            node = next;
        }
    }

    private int[] postorder() {
        int[] subtreeSize = new int[parent.length];
        for (int node = 0; node < parent.length; node++) {
            subtreeSize[node]++;
            if (parent[node] != NONE) {
                subtreeSize[parent[node]] += subtreeSize[node];
            }
        }
        int[] order = new int[parent.length];
        int[] nextChildStart = new int[parent.length];
        int nextRootStart = 0;
        for (int node = parent.length - 1; node >= 0; node--) {
            if (parent[node] == NONE) {
                nextChildStart[node] = nextRootStart;
                nextRootStart += subtreeSize[node];
            } else {
                nextChildStart[node] = nextChildStart[parent[node]];
                nextChildStart[parent[node]] += subtreeSize[node];
            }
            order[nextChildStart[node] + subtreeSize[node] - 1] = node;
        }
        return order;
    }

    /** Follows the links to their end, and halves the path. */
    private static int find(int[] link, int from) {
        int node = from;
        while (link[node] != node) {
            link[node] = link[link[node]];
            node = link[node];
        }
        return node;
    }

    private int[] filledWithNone() {
        int[] values = new int[rows.size()];
        Arrays.fill(values, NONE);
        return values;
    }
}
