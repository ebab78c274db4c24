package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** What a job gives. It lies in the job's workspace, and an engine streams it to a file. */
public sealed interface Result {
    String MATRIX = "matrix";
    String VALUES = "values";
    String PERMUTATION = "permutation";
    String SPY = "spy.png";

    /**
     * A matrix with all its entries. A writer may leave out the mirror images that the symmetry implies.
     *
     * @param handle has the result's shape and count. On a grid it is the result; on threads it may be the matrix that
     *     the entries are drawn from, so never write it
     * @param entries what a writer scans, for as long as the workspace is open
     */
    record OfMatrix(Matrix handle, Symmetry symmetry, SortedEntries entries) implements Result, Kind.Conclusion {
        public OfMatrix(Matrix handle, Symmetry symmetry) {
            this(handle, symmetry, Workspaces.entriesOf(handle));
        }

        /** The same result, with the work done on all threads that would otherwise be left to its writer. */
        public OfMatrix built() {
            return new OfMatrix(handle, symmetry, entries.built(0, handle.rows()));
        }

        @Override
        public void conclude(Run run) throws IOException {
            run.keepOnly(handle);
            run.report()
                    .put("rows", handle.rows())
                    .put("columns", handle.columns())
                    .put("entries", handle.count());
            run.give(MATRIX, this);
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
            implements Result, Kind.Conclusion {
        @Override
        public void conclude(Run run) throws IOException {
            run.keepOnly(handle);
            if (run.wantsFigures()) {
                report(run.report());
            }
            run.give(VALUES, this);
        }

        /** Puts the values of a range of vertices at the start of the array, row by row. */
        public void copyTo(double[] stretch, int from, int to) {
            int width = columns.size();
            Arrays.fill(stretch, missing);
            handle.forEach(from, to, (index, column, value) -> stretch[(index - from) * width + column] = value);
        }

        public void report(Report report) throws IOException {
            Summary summary = summariser.summarise();
            report.put("rows", handle.length())
                    .put("columns", columns.size())
                    .put("entries", (long) handle.length() * columns.size())
                    .put("edges", summary.edges())
                    .put("summary", summary);
        }
    }

    /** Each vertex's new position. */
    record OfPermutation(Vector newOfOld) implements Result {
        /** The items of either direction in a range. */
        public static int[] stretchOf(Vector permutation, int from, int to) {
            int[] items = new int[to - from];
            permutation.forEach(from, to, (index, column, item) -> items[index - from] = (int) item);
            return items;
        }

        /** Turns either direction of a permutation into the other. */
        public static Vector inverseOf(Vector permutation) {
            try (Scope scope = permutation.workspace().scope()) {
                int length = permutation.length();
                return scope.export(permutation.workspace().indices(length).scatter(Operator.MIN, permutation, length));
            }
        }
    }

    /** A graph's spy plot in its own order, and perhaps in a new one. Each has its density. */
    record OfOrders(List<Measures> orders) implements Result {}

    /** A graph's spy plot, with each part as a block. */
    record OfBlocks(Density density, Division division) implements Result {}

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
