package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.List;

/** Builds a matrix from the entries that were fed, and answers whether a graph's input lacked some mirror image. */
public record CloseMatrix(int result) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        return Later.of(new int[] {shard.close(result) ? 1 : 0});
    }

    public static boolean wasSymmetrised(List<int[]> answers) {
        return answers.stream().anyMatch(answer -> answer[0] == 1);
    }
}
