package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;

/** Combines the entries of one vector into another, in place. */
public record Accumulate(int target, Operator operator, int vector) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(target);
        VectorPart y = shard.vector(vector);
        shard.team()
                .forEach(
                        x.width(),
                        y.entries(),
                        k -> Elementwise.accumulate(x.piece(k), operator, y.piece(k), shard.team()));
        return Shard.done();
    }
}
