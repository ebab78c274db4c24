package io.gridrcm.job.internal;

import io.gridrcm.sparse.internal.RefusedException;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.Symmetry;

/**
 * What is known of an operand before it is loaded. A list is a matrix of one column.
 *
 * @param entries about how many a load gives, mirror images included
 * @param symmetry as the files state it
 */
public record Header(Shape shape, long entries, Symmetry symmetry) {
    /** Refuses a matrix that is not square, in the name of that kind. */
    public Header square(String kind) {
        if (shape.rows() != shape.columns()) {
            throw new RefusedException(kind + " needs a square matrix, not " + shape);
        }
        return this;
    }
}
