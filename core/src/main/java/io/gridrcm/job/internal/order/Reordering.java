package io.gridrcm.job.internal.order;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.View;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.job.internal.matrix.MatrixKind;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Handle;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.LoadedGraph;
import io.gridrcm.sparse.internal.MatrixGraphs;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.shard.Shard;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The two ends of an ordering: it loads the graph, and gives the permutation and the matrix in that order. */
final class Reordering {
    /** The matrix, its graph, the ordering's arrays and the reordered matrix, with slack for the collector. */
    private static final int ROOM_TO_READ_ONCE = 4;

    private final Operands operands;
    private final boolean ofColumns;
    private final boolean withValues;
    private final boolean asPattern;
    private @Nullable Matrix matrix; // if it was loaded with the graph

    Reordering(Operands operands, Arguments arguments) {
        this.operands = operands;
        ofColumns = arguments.get(OrderParameters.COLUMNS);
        asPattern = arguments.get(OrderParameters.PATTERN);
        withValues = arguments.get(OrderParameters.MATRIX) && !asPattern;
    }

    static Footprint footprint(Header matrix, Arguments arguments) {
        Shape shape = arguments.get(OrderParameters.PATTERN) ? matrix.shape().with(Field.PATTERN) : matrix.shape();
        return MatrixKind.moving(new Header(shape, matrix.entries(), matrix.symmetry()));
    }

    /** Values that are wanted later come along if there is plenty of room, which saves reading the files again. */
    LoadedGraph loadGraph() throws IOException {
        Shard alone = Workspaces.onlyShard(operands.space());
        Header header = operands.header(Operand.MATRIX);
        if (!withValues
                || alone == null
                || Footprint.built(header) + Graph.bytesToOrder(header.shape().rows(), 0)
                        > alone.room() / ROOM_TO_READ_ONCE) {
            return operands.graph(Operand.MATRIX);
        }
        matrix = operands.matrix(Operand.MATRIX, Duplicates.KEEP);
        return MatrixGraphs.of(matrix);
    }

    /** Frees all but those, and what is still to be reordered. */
    void keepOnly(Run run, Handle... kept) {
        Handle[] all = Arrays.copyOf(kept, kept.length + 1);
        all[kept.length] = matrix == null ? kept[0] : matrix;
        run.keepOnly(all);
    }

    /** The matrix goes first: it may yet be refused, and what has gone to standard output cannot be taken back. */
    void give(Vector newOfOld, Run run) throws IOException {
        keepOnly(run, newOfOld); // the graph makes room for the values
        if (run.wants(Result.MATRIX)) {
            giveMatrix(newOfOld, run);
            run.keepOnly(newOfOld);
        }
        run.give(Result.PERMUTATION, new Result.OfPermutation(newOfOld));
    }

    private void giveMatrix(Vector newOfOld, Run run) throws IOException {
        run.listener().entered(Listener.Phase.LOADING, 0);
        Matrix a = matrix != null
                ? matrix
                : operands.load(
                        Operand.MATRIX,
                        asPattern ? View.PATTERN : View.MATRIX,
                        asPattern ? Duplicates.SUM : Duplicates.KEEP);
        Symmetry stated = operands.header(Operand.MATRIX).symmetry();
        Result.OfMatrix reordered = Extract.movedTo(
                a,
                asPattern && stated != Symmetry.GENERAL ? Symmetry.SYMMETRIC : stated,
                ofColumns ? operands.space().indices(a.rows()) : newOfOld,
                newOfOld);
        run.keepOnly(newOfOld, reordered.handle());
        run.give(Result.MATRIX, reordered);
    }
}
