package io.gridrcm.job.internal;

import io.gridrcm.sparse.internal.RefusedException;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.Symmetry;

/**
 * What is known of an operand before it is loaded. A list is a matrix of one column.
 *
 * @param entries about how many a load gives, mirror images included
 * @param symmetry as the files state it
 * @param weighsEdges whether it is a graph file with {@linkplain Weighted weights} for its edges
 * @param constraints how many weights such a file gives each vertex
 */
public record Header(Shape shape, long entries, Symmetry symmetry, boolean weighsEdges, int constraints) {
    public Header(Shape shape, long entries, Symmetry symmetry) {
        this(shape, entries, symmetry, false, 0);
    }

    public boolean weighs(Weighted what) {
        return what == Weighted.EDGES ? weighsEdges : constraints > 0;
    }

    /** Refuses a matrix that is not square, in the name of that kind. */
    public Header square(String kind) {
        if (shape.rows() != shape.columns()) {
            throw new RefusedException(kind + " needs a square matrix, not " + shape);
        }
        return this;
    }
}
