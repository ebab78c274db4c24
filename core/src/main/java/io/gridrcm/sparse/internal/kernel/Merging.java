package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Page;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.threads.internal.Team;

/** An element-wise operation on two blocks of one size, by merging their sorted rows. */
public final class Merging implements Block.RowMaker {
    private static final int NO_COLUMN = Integer.MAX_VALUE;

    private final Block a;
    private final Operator operator;
    private final Block b;
    private final Overlap overlap;
    private final Field field;

    private Merging(Block a, Operator operator, Block b, Overlap overlap) {
        this.a = a;
        this.operator = operator;
        this.b = b;
        this.overlap = overlap;
        field = fieldOf(a.field(), operator, b.field());
    }

    public static Block of(Block a, Operator operator, Block b, Overlap overlap, Team team) {
        Merging merging = new Merging(a, operator, b, overlap);
        return Block.ofRows(a.shape().with(merging.field), a.entries() + b.entries(), team, () -> merging);
    }

    /** Choosing one of two values needs no arithmetic, and so keeps their field. */
    public static Field fieldOf(Field a, Operator operator, Field b) {
        return a == b && (operator == Operator.FIRST || operator == Operator.SECOND) ? a : Field.REAL;
    }

    @Override
    public void make(int row, Page out) {
        Adjacency left = a.lists();
        Adjacency right = b.lists();
        out.reserve((long) left.length(row) + right.length(row));
        int i = left.start(row);
        int j = right.start(row);
        while (i < left.end(row) || j < right.end(row)) {
            int inA = i < left.end(row) ? left.page(row)[i] : NO_COLUMN;
            int inB = j < right.end(row) ? right.page(row)[j] : NO_COLUMN;
            if (inA == inB && overlap != Overlap.FIRST_ONLY) {
                combine(row, i, j, out);
            } else if (inA < inB && overlap != Overlap.BOTH) {
                copy(a, row, i, out);
            } else if (inB < inA && overlap == Overlap.EITHER) {
                copy(b, row, j, out);
            }
            i += inA <= inB ? 1 : 0;
            j += inB <= inA ? 1 : 0;
        }
    }

    private void combine(int row, int i, int j, Page out) {
        if (field == Field.REAL) {
            out.add(a.lists().page(row)[i], operator.apply(a.real(a.words(row), i), b.real(b.words(row), j)));
        } else if (operator == Operator.FIRST) {
            copy(a, row, i, out);
        } else {
            copy(b, row, j, out);
        }
    }

    private void copy(Block from, int row, int at, Page out) {
        int column = from.lists().page(row)[at];
        if (from.field() == field) {
            out.add(column, from.words(row), at);
        } else {
            out.add(column, from.real(from.words(row), at));
        }
    }
}
