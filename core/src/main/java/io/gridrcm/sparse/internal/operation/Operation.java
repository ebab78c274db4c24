package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.Iterator;
import java.util.List;

/**
 * A step of the algebra, which every cell takes. It names its operands and its result by number, so it can travel to a
 * grid as it is. On one machine the same code runs, and its exchanges are with itself.
 */
public sealed interface Operation
        permits ApplyToEntries,
                CheckSymmetry,
                CloseMatrix,
                Combine,
                Convert,
                Count,
                CountDiagonal,
                CountTerms,
                CountTrianglesLocally,
                DropDiagonal,
                DropSigns,
                Free,
                Gather,
                Histogram,
                Lowest,
                Merge,
                MultiplyMatrices,
                MultiplyVector,
                NewVector,
                OpenMatrix,
                ReadRows,
                ReadVector,
                Reduce,
                ReduceColumns,
                ReduceEntries,
                ReduceRows,
                Relabel,
                RelaxLocally,
                Scatter,
                SelectByEnds,
                SelectByValue,
                Sequence,
                SetEntry,
                Fused,
                SortPermutation,
                Transpose,
                UniteLocally {
    /**
     * Takes this cell's part in the step, and gives its part of the answer, which is empty unless the step is a
     * question.
     */
    Later<int[]> runOn(Shard shard);

    /** Takes the steps one after another, and gives the last one's answer. */
    static Later<int[]> runAll(List<Operation> batch, Shard shard) {
        Iterator<Operation> earlier = batch.subList(0, batch.size() - 1).iterator();
        return Later.repeat(
                        () -> earlier.hasNext() ? earlier.next().runOn(shard).map(answer -> true) : Later.of(false))
                .then(end -> batch.get(batch.size() - 1).runOn(shard));
    }
}
