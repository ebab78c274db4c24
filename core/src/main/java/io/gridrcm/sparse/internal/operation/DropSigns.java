package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;

/** Turns a real matrix into that of its absolute values, in its own memory, which it must share with no other. */
public record DropSigns(int matrix) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Block block = a.block();
        shard.team().forEach(block.lists().pages(), block.entries(), page -> {
            long[] words = block.words(block.lists().firstListOf(page));
            for (int at = 0; at < words.length; at++) {
                words[at] &= Long.MAX_VALUE;
            }
        });
        return shard.put(matrix, a.shape(), block); // forgets a kept transpose
    }
}
