package io.gridrcm.job.internal;

import io.gridrcm.sparse.Handle;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.internal.Symmetry;

/** What a job gives. It lies in the job's workspace, and an engine streams it to a file. */
public sealed interface Result {
    Handle handle();

    /** A matrix with all its entries. A writer may leave out the mirror images that the symmetry implies. */
    record OfMatrix(Matrix handle, Symmetry symmetry) implements Result {}
}
