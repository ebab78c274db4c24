package io.gridrcm.cut.internal.dissection;

import java.util.Arrays;

/**
 * Counts the entries below the diagonal in a subtree's columns of the Cholesky factor, in near-linear time.
 *
 * <p>A row of the factor is the union of the paths from the matrix's entries in that row up the elimination tree, as
 * far as the diagonal. With the entries in postorder, each adds the path up to its common ancestor with the one before,
 * so depths give the length (Gilbert, Ng and Peyton). One extra root stands for the whole halo, whose rows end there.
 */
final class Fill {
    private static final int NONE = -1;

    private final HaloGraph graph;
    private final int[] oldOfNew;
    private final int[] newOfOld; // the halo keeps its numbers
    private final int root;
    private final int[] parent;

    private Fill(HaloGraph graph, int[] oldOfNew) {
        this.graph = graph;
        this.oldOfNew = oldOfNew;
        root = graph.inner;
        newOfOld = new int[graph.start.length - 1];
        Arrays.setAll(newOfOld, v -> v);
        for (int k = 0; k < root; k++) {
            newOfOld[oldOfNew[k]] = k;
        }
        parent = new int[root];
    }

    /** Under that order of the inner vertices. */
    static long of(HaloGraph graph, int[] oldOfNew) {
        Fill fill = new Fill(graph, oldOfNew);
        fill.findParents();
        return fill.addUpRows();
    }

    private void findParents() {
        int[] shortcut = new int[root];
        for (int row = 0; row < root; row++) {
            parent[row] = root;
            shortcut[row] = root;
            for (int at = graph.start[oldOfNew[row]], end = graph.start[oldOfNew[row] + 1]; at < end; at++) {
                int node = newOfOld[graph.neighbours[at]];
                while (node < row) {
                    int next = shortcut[node];
                    shortcut[node] = row;
                    if (next == root) {
                        parent[node] = row;
                    }
                    node = next;
                }
            }
        }
    }

    private long addUpRows() {
        int[] depth = new int[root + 1];
        for (int node = root - 1; node >= 0; node--) {
            depth[node] = depth[parent[node]] + 1;
        }
        int[] latestEntry = new int[newOfOld.length]; // by row
        Arrays.fill(latestEntry, NONE);
        int[] unfinishedAncestor = new int[root + 1];
        Arrays.setAll(unfinishedAncestor, node -> node);
        long entries = 0;
        for (int column : postorder()) {
            for (int at = graph.start[oldOfNew[column]], end = graph.start[oldOfNew[column] + 1]; at < end; at++) {
                int row = newOfOld[graph.neighbours[at]];
                if (row > column) {
                    int latest = latestEntry[row];
                    int joint = latest == NONE ? Math.min(row, root) : find(unfinishedAncestor, latest);
                    entries += depth[column] - depth[joint];
                    latestEntry[row] = column;
                }
            }
            unfinishedAncestor[column] = parent[column];
        }
        return entries;
    }

    private int[] postorder() {
        int[] descendants = new int[root + 1];
        for (int node = 0; node < root; node++) {
            descendants[parent[node]] += descendants[node] + 1;
        }
        int[] order = new int[root];
        int[] nextChildStart = new int[root + 1];
        for (int node = root - 1; node >= 0; node--) {
            nextChildStart[node] = nextChildStart[parent[node]];
            nextChildStart[parent[node]] += descendants[node] + 1;
            order[nextChildStart[node] + descendants[node]] = node;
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
}
