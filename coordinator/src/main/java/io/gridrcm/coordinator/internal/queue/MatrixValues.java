package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Workspace;
import java.io.IOException;
import java.util.List;

/** The values of a matrix that is ordered, which the ordering itself never loads. */
interface MatrixValues {
    /** As the files declare it. */
    Header header();

    /** Loads the matrix with every value as it is. */
    Result.OfMatrix load(Attempt grid, Workspace space) throws IOException;

    /** What the user should know about the values that were loaded. */
    List<String> warnings();
}
