package io.gridrcm.node.internal.exchange;

import io.gridrcm.sparse.internal.shard.Later;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A row of the grid, a column or all of it, with the collectives that MPI gives a communicator. */
public final class Group {
    private final Exchanges exchanges;
    private final int[] cells;

    Group(Exchanges exchanges, IntStream cells) {
        this.exchanges = exchanges;
        this.cells = cells.toArray();
    }

    public int size() {
        return cells.length;
    }

    /** Each member sends its k-th parcel to the k-th member. */
    public Later<int[][]> allToAll(IntFunction<int[]> parcelFor) {
        return exchanges.exchange(cells, parcelFor, cells);
    }

    /** Each member sends one parcel to all. */
    public Later<int[][]> allGather(int[] parcel) {
        return allToAll(member -> parcel);
    }

    /** Each member sends its k-th parcel to the k-th of a few cells. The others go on with no parcels. */
    public Later<int[][]> gather(int[] roots, IntFunction<int[]> parcelFor) {
        return exchanges.gather(cells, roots, parcelFor);
    }

    /** Each member sends one parcel to the first. The others go on with no parcels. */
    public Later<int[][]> gatherAtFirst(int[] parcel) {
        return gather(new int[] {cells[0]}, root -> parcel);
    }

    /** Each of a few cells sends its k-th parcel to the k-th member. */
    public Later<int[][]> scatter(int[] roots, IntFunction<int[]> parcelFor) {
        return exchanges.scatter(roots, cells, parcelFor);
    }
}
