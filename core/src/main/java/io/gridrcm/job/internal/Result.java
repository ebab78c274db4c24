package io.gridrcm.job.internal;

import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.sparse.Handle;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.Symmetry;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.List;

/** What a job gives. It lies in the job's workspace, and an engine streams it to a file. */
public sealed interface Result {
    Handle handle();

    /** All that must stay in the workspace for it. */
    default List<Handle> handles() {
        return List.of(handle());
    }

    /**
     * A matrix with all its entries. A writer may leave out the mirror images that the symmetry implies.
     *
     * @param handle has the result's shape and count. On a grid it is the result; on threads it may be the matrix that
     *     the entries are drawn from, so never write it
     * @param entries what a writer scans, for as long as the workspace is open
     */
    record OfMatrix(Matrix handle, Symmetry symmetry, SortedEntries entries) implements Result {
        public OfMatrix(Matrix handle, Symmetry symmetry) {
            this(handle, symmetry, Workspaces.entriesOf(handle));
        }
    }

    /**
     * A value for each vertex of the first matrix, in one column or several.
     *
     * @param columns their headings
     * @param missing stands for a vertex without an entry
     * @param summariser computes in the workspace, so it must be called while that is open
     */
    record OfVertices(Vector handle, List<String> columns, Values values, double missing, Summariser summariser)
            implements Result {
        /** What a kind calls such a result. */
        public static final String NAME = "values";
    }

    /** A graph's spy plot, with each vertex's part as a block. Only an engine that keeps the picture draws it. */
    record OfBlocks(Vector handle, Matrix graph, Division division) implements Result {

        /** What a kind calls such a result. */
        public static final String NAME = "spy.png";

        @Override
        public List<Handle> handles() {
            return List.of(handle, graph);
        }
    }

    /** How values are written. Vertices go by the user's names for them. */
    enum Values {
        INTEGERS,
        REALS,
        /** Whole numbers that divide the vertices. A text file lists them alone, if the vertices have no own ids. */
        PARTS,
        VERTICES
    }

    /** Sums a result up, outside the time of the computation. */
    @FunctionalInterface
    interface Summariser {
        Summary summarise() throws IOException;
    }
}
