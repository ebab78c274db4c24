package io.gridrcm.ordering.internal;

import static io.gridrcm.sparse.Operator.MINUS;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Semiring.OR_AND;
import static io.gridrcm.sparse.Semiring.SELECT2ND_MIN;

import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;

/**
 * Each vertex's place in the RCM order under the start rule {@code george-liu}: algorithms 3 and 4 of Azad, Jacquelin,
 * Buluç and Ng, "The Reverse Cuthill-McKee Algorithm in Distributed-Memory". Ties fall to the lower degree, then to the
 * lower vertex. This is the program to learn from; the fused kernels run in its place, and tests hold them to it.
 */
public final class PlainRcm {
    private final Workspace space;
    private final Matrix a;
    private final int n;
    private final Vector degree;
    private final Vector labels;

    private PlainRcm(Matrix a) {
        this.a = a;
        space = a.workspace();
        n = a.rows();
        degree = space.filled(n, 0).assign(a.reduceRows(PLUS));
        labels = space.empty(n);
    }

    /** Takes a symmetric pattern without a diagonal. */
    public static Vector newOfOld(Matrix a) {
        try (Scope scope = a.workspace().scope()) {
            Vector labels = new PlainRcm(a).labelAll();
            return scope.export(a.workspace().filled(a.rows(), a.rows() - 1).intersect(MINUS, labels));
        }
    }

    private Vector labelAll() {
        try (Scope scope = space.scope()) {
            while (labels.count() < n) {
                labelFrom(pseudoPeripheral(lowestDegree(Mask.not(labels))));
                scope.keepOnly();
            }
        }
        return labels;
    }

    /** Algorithm 3, before the reversal. */
    private void labelFrom(int root) {
        try (Scope scope = space.scope()) {
            long labelled = labels.count();
            Vector level = space.empty(n).set(root, (double) labelled);
            while (level.count() > 0) {
                labels.assign(level);
                labelled += level.count();
                Vector parents = a.times(SELECT2ND_MIN, level, Mask.not(labels));
                level = parents.sortperm(degree).apply(PLUS, (double) labelled);
                scope.keepOnly(level);
            }
        }
    }

    /** Algorithm 4. As the paper's own program does, it returns the last search's root. */
    private int pseudoPeripheral(int seed) {
        int root = seed;
        for (int before = -1; ; ) {
            try (Scope scope = space.scope()) {
                Vector visited = space.empty(n);
                Vector level = space.empty(n).set(root, 1);
                Vector last = level;
                int depth = 0;
                for (; level.count() > 0; depth++) {
                    last = level;
                    level = a.times(OR_AND, last, Mask.not(visited.assign(last)));
                    scope.keepOnly(visited, last, level);
                }
                if (depth <= before) {
                    return root;
                }
                before = depth;
                root = lowestDegree(Mask.of(last));
            }
        }
    }

    private int lowestDegree(Mask<Vector> among) {
        return degree.select(among).lowest(1)[0];
    }
}
