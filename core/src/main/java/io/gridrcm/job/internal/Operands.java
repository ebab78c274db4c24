package io.gridrcm.job.internal;

import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import java.io.IOException;

/** A job's inputs, wherever they lie, and the workspace that they load into. */
public interface Operands {
    Workspace space();

    Header header(Operand operand);

    /** Loads a matrix with its direction, its diagonal, its values and the mirror images that its files imply. */
    Matrix matrix(Operand operand, Duplicates duplicates) throws IOException;

    /** Loads a list, with vertices numbered from 0. One that is not what its {@link Operand.Type} says is refused. */
    Vector list(Operand operand) throws IOException;
}
