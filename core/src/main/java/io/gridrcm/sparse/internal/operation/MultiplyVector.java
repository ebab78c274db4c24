package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.kernel.Allowed;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.kernel.Pull;
import io.gridrcm.sparse.internal.kernel.Stripes;
import io.gridrcm.sparse.internal.kernel.VectorProduct;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import io.gridrcm.threads.internal.Team;
import java.util.List;

/**
 * {@code A x}, or {@code x A} if {@code fromLeft}: x is spread along one side of the grid, each cell multiplies its
 * block, and the terms are combined along the other side.
 *
 * @param symmetric whether A is its own transpose
 */
public record MultiplyVector(
        int result, int matrix, int vector, Semiring semiring, Masking mask, boolean fromLeft, boolean symmetric)
        implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        VectorPart own = shard.vector(vector);
        if (shard.isAlone()
                && (!fromLeft || symmetric)
                && !mask.exists()
                && own.width() == 1
                && Pull.canWait(semiring, a.block(), own.piece(0))) {
            Stripes stripes = a.stripes(shard.team());
            Piece y = stripes == null
                    ? new Pull(semiring, a.block()).later(own.piece(0), shard.pass())
                    : stripes.times(own.piece(0), shard.team());
            return shard.putUnfinished(result, new VectorPart(y.length(), List.of(y)));
        }
        // Only from the left can a block push without a transposed copy.
        boolean left = fromLeft || symmetric;
        Axis outward = left ? Axis.COLUMN : Axis.ROW;
        int length = left ? a.shape().columns() : a.shape().rows();
        // Spreading a mask would cost its size in every step, so other cells' terms are masked by their owners.
        boolean masksLate = mask.exists() && shard.site().members(outward) > 1;
        return Routing.spread(shard, left ? Axis.ROW : Axis.COLUMN, own)
                .map(x -> new VectorPart(length, multiply(shard, a, x, left, masksLate ? Masking.NONE : mask)))
                .then(terms -> Routing.combine(shard, outward, terms, semiring.add()))
                .then(y -> shard.put(result, masksLate ? masked(shard, y) : y));
    }

    private List<Piece> multiply(Shard shard, MatrixPart a, VectorPart x, boolean left, Masking masking) {
        Team team = shard.team();
        if (!left && !x.pieces().stream().allMatch(Piece::isWide)) {
            a.transposed(team);
        }
        Block other = symmetric && shard.isAlone() ? a.block() : a.transposedIfKept();
        Block toPush = left ? a.block() : other;
        Block toPull = left ? other : a.block();
        long work = VectorProduct.COST_OF_TERM
                * x.entries()
                * (1 + a.entries() / Math.max(1, x.piece(0).length()));
        VectorPart pattern = masking.exists() ? shard.vector(masking.id()) : null;
        return shard.byColumn(x, work, k -> {
                    try (Allowed allowed =
                            pattern != null ? new Allowed(pattern.piece(k), masking.complement(), team) : Allowed.ALL) {
                        return VectorProduct.of(semiring, x.piece(k), toPush, toPull, allowed, team);
                    }
                })
                .pieces();
    }

    private VectorPart masked(Shard shard, VectorPart y) {
        VectorPart pattern = shard.vector(mask.id());
        Elementwise within = new Elementwise(Operator.FIRST, mask.complement() ? Overlap.FIRST_ONLY : Overlap.BOTH);
        return shard.byColumn(y, y.entries(), k -> within.of(y.piece(k), pattern.piece(k), shard.team()));
    }
}
