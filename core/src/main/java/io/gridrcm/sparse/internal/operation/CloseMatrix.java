package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** Builds a matrix from the entries that were fed. */
public record CloseMatrix(int result, Duplicates duplicates) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        return shard.close(result, duplicates);
    }
}
