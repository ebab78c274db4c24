package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.ordering.Options;
import java.io.IOException;

/** A place where a matrix is ordered. All engines find the same permutation. */
public interface Engine {
    /** What the report calls this engine. */
    String name();

    /**
     * Loads the matrix once and orders it {@code repeat} times.
     *
     * @param options their start vertex, if any, lies inside the matrix
     */
    Outcome order(MatrixFile matrix, Options options, int repeat, Activity activity) throws IOException;
}
