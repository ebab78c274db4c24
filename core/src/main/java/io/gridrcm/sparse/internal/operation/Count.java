package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.List;

/** Answers with the number of entries of a matrix or a vector. */
public record Count(int id) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        return Later.of(new Parcel().putLong(shard.part(id).entries()).toInts());
    }

    public static long total(List<int[]> answers) {
        long total = 0;
        for (int[] answer : answers) {
            total += new Parcel.Reader(answer).nextLong();
        }
        return total;
    }
}
