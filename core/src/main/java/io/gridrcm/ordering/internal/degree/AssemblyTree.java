package io.gridrcm.ordering.internal.degree;

/**
 * The record of an elimination: the pivots, the vertices that went with each, and the later pivot that absorbed each
 * one's element. A postorder of this forest has the same fill, and keeps the columns of a subtree together.
 */
final class AssemblyTree {
    private static final int ROOT = -1;

    private final int[] pivots; // in the order of elimination
    private final int[] parent;
    private final int[] size; // the vertices of a pivot's subtree, as far as it is known
    private final int[] nextMember; // a ring for each supervariable
    private int pivotCount;

    AssemblyTree(int vertices) {
        pivots = new int[vertices];
        parent = new int[vertices];
        size = new int[vertices];
        nextMember = new int[vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            nextMember[vertex] = vertex;
        }
    }

    /** Puts the vertices of one supervariable before those of the other. Those of the halo have no place here. */
    void merge(int variable, int into) {
        if (into < nextMember.length) {
            int first = nextMember[variable];
            nextMember[variable] = nextMember[into];
            nextMember[into] = first;
        }
    }

    /** Elements that were there from the start have no place here. */
    void absorb(int element, int pivot) {
        if (element < parent.length) {
            parent[element] = pivot;
            size[pivot] += size[element];
        }
    }

    void addPivot(int pivot, int vertices) {
        pivots[pivotCount++] = pivot;
        parent[pivot] = ROOT;
        size[pivot] += vertices;
    }

    /** Writes the eliminated vertices, that many, at the start of the array. Siblings keep their order. */
    void writePostorder(int[] oldOfNew, int vertices) {
        int[] childrenEnd = new int[parent.length];
        int rootsEnd = vertices;
        for (int k = pivotCount - 1; k >= 0; k--) {
            int pivot = pivots[k];
            int end;
            if (parent[pivot] == ROOT) {
                end = rootsEnd;
                rootsEnd -= size[pivot];
            } else {
                end = childrenEnd[parent[pivot]];
                childrenEnd[parent[pivot]] -= size[pivot];
            }
            childrenEnd[pivot] = writeMembers(pivot, oldOfNew, end);
        }
    }

    /** Writes backwards from the end, and returns where they begin. */
    private int writeMembers(int pivot, int[] oldOfNew, int end) {
        int at = end;
        int member = pivot;
        do {
            oldOfNew[--at] = member;
            member = nextMember[member];
        } while (member != pivot);
        return at;
    }
}
