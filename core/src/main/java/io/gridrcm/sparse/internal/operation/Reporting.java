package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** A fused kernel that runs for long, and tells the program how far it has come. */
public interface Reporting extends Fused {
    /** Hears a kernel's reports. On a grid, that is on another thread than the program's. */
    @FunctionalInterface
    interface Reports {
        Reports NONE = (stage, items) -> {};

        /** The kernel says what its stages and its items are. */
        void reached(int stage, int items);
    }

    Later<int[]> runOn(Shard shard, Reports reports);

    @Override
    default Later<int[]> runOn(Shard shard) {
        return runOn(shard, shard.site()::report);
    }
}
