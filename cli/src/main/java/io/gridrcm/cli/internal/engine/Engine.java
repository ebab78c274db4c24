package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A place where a matrix is ordered. All engines find the same permutation. */
public interface Engine {
    /** Loads the matrix once, and orders it as often as the request says. */
    Result order(MatrixInputs inputs, Request request, Activity activity) throws IOException;

    /**
     * How to order.
     *
     * @param base the number by which the user knows the first row
     * @param needsPermutation false when the report is enough
     */
    record Request(Options options, int base, int repeat, boolean needsPermutation) {
        /** The start as the user would write it. */
        public String start() {
            return options.start() instanceof Start.Vertex vertex
                    ? Integer.toString(vertex.index() + base)
                    : options.start().toString();
        }
    }

    /**
     * What an engine found.
     *
     * @param permutation of the rows' positions, counted from 0; present if the request needs it
     */
    record Result(Report report, @Nullable Permutation permutation) {}
}
