package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an operand before it is loaded. A list is a matrix of one column.
 *
 * @param entries about how many a load gives, mirror images included
 * @param symmetry as the files state it
 * @param weighsEdges whether the files call their values weights
 * @param weightColumn the name or number of the table's column that gives the values
 * @param constraints how many weights a graph file gives each vertex
 */
public record Header(
        Shape shape,
        long entries,
        Symmetry symmetry,
        Meaning meaning,
        boolean weighsEdges,
        @Nullable String weightColumn,
        int constraints) {
    public Header(Shape shape, long entries, Symmetry symmetry) {
        this(shape, entries, symmetry, Meaning.MATRIX, false, null, 0);
    }

    public boolean weighs(Weighted what) {
        return what == Weighted.EDGES ? weighsEdges && meaning == Meaning.NEIGHBOURS : constraints > 0;
    }

    /** Refuses a matrix that is not square, in the name of that kind. */
    public Header square(String kind) {
        if (shape.rows() != shape.columns()) {
            throw new RefusedException(kind + " needs a square matrix, not " + shape);
        }
        return this;
    }
}
