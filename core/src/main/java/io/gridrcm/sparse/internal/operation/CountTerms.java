package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.TermCount;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Summa;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** The row sums of a masked product over plus.pair. Each stage's terms are counted and forgotten. */
public record CountTerms(int result, int left, int right, int mask) implements Operation {
    /** No sum of matrices is paid for each stage, so they may as well be small. */
    private static final int STAGES_PER_CELL = 4;

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(left);
        TermCount count = new TermCount(shard.matrix(mask).block(), shard.team());
        return Summa.forEachStage(shard, a, shard.matrix(right), STAGES_PER_CELL, count::add)
                .then(end -> Routing.combine(
                        shard, Axis.ROW, new VectorPart(a.shape().rows(), List.of(count.byRow())), Operator.PLUS))
                .then(y -> shard.put(result, y));
    }
}
