package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.kernel.VectorProduct;
import io.gridrcm.sparse.internal.piece.Pass;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.List;

/**
 * Combines a vector, entry by entry, with another or else with a scalar. A result under the vector's own name is made
 * in place, and keeps the entries of either.
 *
 * @param other {@link #SCALAR} if there is none
 */
public record Combine(int result, int vector, Operator operator, Overlap overlap, int other, double scalar)
        implements Operation {
    public static final int SCALAR = -1;
    /** Each column is a step, and a pass compares its steps in pairs. */
    private static final int WIDEST_TO_WAIT = 64;

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.unfinished(vector);
        int owned = x.piece(0).length();
        VectorPart y = other == SCALAR
                ? new VectorPart(x.length(), List.of(Piece.uniform(owned, scalar)))
                : shard.unfinished(other);
        Elementwise step = new Elementwise(operator, overlap);
        shard.pass().prepare(owned);
        if (x.width() <= WIDEST_TO_WAIT && canWait(step, x, y, shard.pass())) {
            Piece[] z = new Piece[x.width()];
            Arrays.setAll(z, k -> {
                Piece target = changesInPlace(x.piece(k)) ? x.piece(k) : Piece.unfilled(owned);
                return step.later(x.piece(k), y.piece(k), target, shard.pass());
            });
            return shard.putUnfinished(result, new VectorPart(x.length(), List.of(z)));
        }
        shard.pass().run();
        Team team = shard.team();
        team.checkpoint();
        long work = VectorProduct.COST_OF_TERM
                * 2
                * (overlap == Overlap.EITHER ? y.entries() : Math.min(x.entries(), y.entries()));
        return shard.put(
                result,
                shard.byColumn(
                        x,
                        work,
                        k -> result == vector
                                ? step.into(x.piece(k), y.piece(k), team)
                                : step.of(x.piece(k), y.piece(k), team)));
    }

    private boolean canWait(Elementwise step, VectorPart x, VectorPart y, Pass pass) {
        for (int k = 0; k < x.width(); k++) {
            boolean allowed = result != vector || (y.piece(k).isWide() && pass.mayChange(x.piece(k)));
            if (!allowed || !step.isWide(x.piece(k), y.piece(k))) {
                return false;
            }
        }
        return true;
    }

    private boolean changesInPlace(Piece x) {
        return result == vector && !x.isUniform();
    }
}
